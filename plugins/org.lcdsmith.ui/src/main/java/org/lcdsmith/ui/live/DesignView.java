package org.lcdsmith.ui.live;

import java.util.Optional;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.lcdsmith.ui.widgets.Actions;

/** A view of the design in the active editor. Undo and Redo in it are the editor's. */
public abstract class DesignView extends ViewPart {
    private Optional<DesignPane> pane = Optional.empty();

    protected abstract DesignPane createPane(Composite parent, IActionBars bars);

    @Override
    public final void createPartControl(Composite parent) {
        IActionBars bars = getViewSite().getActionBars();
        DesignPane created = createPane(parent, bars);
        pane = Optional.of(created);
        forward(bars, ActionFactory.UNDO, ITextOperationTarget.UNDO);
        forward(bars, ActionFactory.REDO, ITextOperationTarget.REDO);
        IWorkbenchPage page = getSite().getPage();
        EditorTracker tracker = new EditorTracker(this, parent, created::follow);
        page.addPartListener(tracker);
        parent.addDisposeListener(event -> {
            page.removePartListener(tracker);
            created.detach();
        });
        tracker.update();
    }

    @Override
    public final void setFocus() {
        pane.ifPresent(DesignPane::setFocus);
    }

    private void forward(IActionBars bars, ActionFactory action, int operation) {
        Runnable run = () -> pane.flatMap(DesignPane::design)
                .map(design -> design.viewer().getTextOperationTarget())
                .filter(target -> target.canDoOperation(operation))
                .ifPresent(target -> target.doOperation(operation));
        bars.setGlobalActionHandler(
                action.getId(), Actions.push(operation == ITextOperationTarget.UNDO ? "&Undo" : "&Redo", run));
    }
}
