package org.lcdsmith.ui.preview;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.lcdsmith.ide.glass.Glass;
import org.lcdsmith.ide.glass.PlacedItem;
import org.lcdsmith.ui.live.Droppable;
import org.lcdsmith.ui.live.StatusLine;

/** Clicking, dragging and dropping on the glass. */
final class GlassMouse {
    /** An item in the hand. Its glass is that of the press, so a text that changes meanwhile refuses the move. */
    private record Grip(Glass glass, PlacedItem item, GlassCell from) {
        Point landing(GlassCell to) {
            return new Point(item.column() + to.column() - from.column(), item.row() + to.row() - from.row());
        }
    }

    private final GlassCanvas canvas;
    private final GlassSelection selection;
    private final GlassEditing editing;
    private Optional<Grip> grip = Optional.empty();

    GlassMouse(GlassCanvas canvas, GlassSelection selection, GlassEditing editing) {
        this.canvas = canvas;
        this.selection = selection;
        this.editing = editing;
    }

    void install() {
        Control control = canvas.control();
        control.addListener(SWT.MouseDown, event -> {
            control.setFocus();
            canvas.cellAt(event.x, event.y).ifPresent(cell -> press(cell, event.button == 1));
        });
        control.addListener(SWT.MouseMove, this::move);
        control.addListener(SWT.MouseUp, this::release);
        control.addListener(SWT.MenuDetect, event -> {
            if (event.detail == SWT.MENU_MOUSE) {
                cellOnScreen(event.x, event.y).ifPresent(cell -> press(cell, false));
            }
        });
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_MOVE);
        target.setTransfer(LocalSelectionTransfer.getTransfer());
        target.addListener(DND.DragOver, event -> {
            Optional<GlassCell> cell = cellOnScreen(event.x, event.y)
                    .filter(each -> Droppable.beingDragged().isPresent());
            event.detail = cell.isPresent() ? DND.DROP_COPY : DND.DROP_NONE;
            cell.ifPresent(this::choose);
            selection.setTarget(cell.map(each -> new Rectangle(each.column(), each.row(), 1, 1)));
        });
        target.addListener(DND.DragLeave, event -> selection.setTarget(Optional.empty()));
        target.addListener(
                DND.Drop,
                event -> cellOnScreen(event.x, event.y)
                        .ifPresent(cell -> Droppable.beingDragged().ifPresent(dragged -> {
                            selection.setCell(Optional.empty());
                            editing.drop(cell, dragged);
                        })));
    }

    private Optional<GlassCell> cellOnScreen(int x, int y) {
        Point point = canvas.control().toControl(x, y);
        return canvas.cellAt(point.x, point.y);
    }

    private void choose(GlassCell cell) {
        editing.design().ifPresent(design -> design.bench().show(cell.screen()));
    }

    private void press(GlassCell cell, boolean mayDrag) {
        choose(cell);
        editing.on(cell.screen(), (design, glass) -> {
            Optional<PlacedItem> item = glass.itemAt(cell.row(), cell.column());
            selection.setCell(item.isPresent() ? Optional.empty() : Optional.of(cell));
            item.ifPresent(found -> design.edits().select(found.span()));
            grip = item.filter(found -> mayDrag).map(found -> new Grip(glass, found, cell));
            StatusLine.say("Row " + cell.row() + ", column " + cell.column()
                    + (item.isPresent()
                            ? ". Drag it or use the arrow keys; with Shift its whole line moves."
                            : ". Type here, or right-click to place a glyph or field."));
        });
    }

    private void move(Event event) {
        Optional<GlassCell> cell = canvas.cellAt(event.x, event.y);
        if ((event.stateMask & SWT.BUTTON1) == 0) {
            grip = Optional.empty();
        }
        selection.setTarget(grip.flatMap(held -> destination(held, event)
                .map(to -> new Rectangle(
                        to.x, to.y, held.item().width(), held.item().height()))));
        canvas.control()
                .setToolTipText(cell.flatMap(at -> selection.glass(at.screen()).stream()
                                .flatMap(glass -> glass.marks().stream())
                                .filter(mark -> mark.row() == at.row() && mark.column() == at.column())
                                .findFirst())
                        .map(mark -> LegacyActionTools.escapeMnemonics(mark.message()))
                        .orElse(""));
    }

    private void release(Event event) {
        grip.ifPresent(held -> destination(held, event)
                .ifPresent(to -> editing.design()
                        .ifPresent(design -> GlassEditing.move(
                                design, held.glass(), held.item(), to, (event.stateMask & SWT.SHIFT) != 0))));
        grip = Optional.empty();
        selection.setTarget(Optional.empty());
    }

    private Optional<Point> destination(Grip held, Event event) {
        return canvas.cellAt(event.x, event.y)
                .filter(cell -> cell.screen().equals(held.from().screen()) && !cell.equals(held.from()))
                .map(held::landing);
    }
}
