package org.lcdsmith.ui.live;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPartReference;

/** Tells a view which design to show. A hidden view gets none, so that it costs nothing while the user types. */
final class EditorTracker implements IPartListener2 {
    private final IViewPart view;
    private final Control control;
    private final Consumer<Optional<LiveDesign>> follow;
    private boolean visible = true;

    EditorTracker(IViewPart view, Control control, Consumer<Optional<LiveDesign>> follow) {
        this.view = view;
        this.control = control;
        this.follow = follow;
    }

    void update() {
        if (!control.isDisposed()) {
            follow.accept(visible ? LiveDesign.of(view.getSite().getPage().getActiveEditor()) : Optional.empty());
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partOpened(IWorkbenchPartReference part) {
        control.getDisplay().asyncExec(this::update);
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (part instanceof IEditorReference) {
            // The page still calls the closing editor active, and its widgets are about to go.
            if (part.getPart(false) == view.getSite().getPage().getActiveEditor()) {
                follow.accept(Optional.empty());
            }
            control.getDisplay().asyncExec(this::update);
        }
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        visible |= part.getPart(false) == view;
        update();
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
        if (part.getPart(false) == view) {
            visible = false;
            update();
        }
    }
}
