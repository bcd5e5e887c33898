package org.lcdsmith.ui.live;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.widgets.Control;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.glass.Gestures;

/** Something that can be put into an empty cell of the preview. */
public interface Droppable {
    Edit dropOn(Gestures gestures, int row, int column) throws RefusedException;

    static Droppable named(String glyphOrField) {
        return (gestures, row, column) -> gestures.drop(row, column, glyphOrField);
    }

    /** Lets the user drag out of a control whatever it has chosen. */
    static void offer(Control control, Supplier<Optional<Droppable>> chosen) {
        LocalSelectionTransfer transfer = LocalSelectionTransfer.getTransfer();
        DragSource source = new DragSource(control, DND.DROP_COPY | DND.DROP_MOVE);
        source.setTransfer(transfer);
        source.addListener(DND.DragStart, event -> {
            Optional<Droppable> dragged = chosen.get();
            event.doit = dragged.isPresent();
            dragged.ifPresent(each -> transfer.setSelection(new StructuredSelection(each)));
        });
        source.addListener(DND.DragEnd, event -> transfer.setSelection(null));
    }

    static Optional<Droppable> beingDragged() {
        return LocalSelectionTransfer.getTransfer().getSelection() instanceof IStructuredSelection selection
                        && selection.getFirstElement() instanceof Droppable dragged
                ? Optional.of(dragged)
                : Optional.empty();
    }
}
