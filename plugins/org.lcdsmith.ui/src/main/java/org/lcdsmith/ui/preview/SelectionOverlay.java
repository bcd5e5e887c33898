package org.lcdsmith.ui.preview;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.lcdsmith.ide.glass.Glass;
import org.lcdsmith.ide.glass.Mark;
import org.lcdsmith.ui.ThemeColour;
import org.lcdsmith.ui.live.Bench;
import org.lcdsmith.ui.widgets.ModulePicture;

/** Draws the faults, the selection and the target of a drag. Frames lie in the gaps, so no dot is hidden. */
final class SelectionOverlay implements GlassCanvas.Overlay {
    private static final int FAULT_ALPHA = 110;

    private final GlassSelection selection;
    private final Supplier<Optional<Bench>> bench;

    SelectionOverlay(GlassSelection selection, Supplier<Optional<Bench>> bench) {
        this.selection = selection;
        this.bench = bench;
    }

    @Override
    public void paint(GC gc, String screen, ModulePicture picture, Point origin) {
        gc.setForeground(ThemeColour.ERROR.get());
        gc.setBackground(ThemeColour.ERROR.get());
        for (Mark mark : selection.glass(screen).map(Glass::marks).orElse(List.of())) {
            Rectangle cell = picture.cell(mark.row(), mark.column());
            cell.x += origin.x;
            cell.y += origin.y;
            paintFault(gc, mark.kind(), cell);
        }
        gc.setForeground(ThemeColour.SELECTION.get());
        selection
                .item(screen)
                .ifPresent(item ->
                        frame(gc, picture.cells(item.row(), item.column(), item.width(), item.height()), origin));
        selection
                .cell()
                .filter(cell -> cell.screen().equals(screen))
                .ifPresent(cell -> frame(gc, picture.cell(cell.row(), cell.column()), origin));
        if (bench.get().flatMap(Bench::screen).equals(Optional.of(screen))) {
            gc.setLineStyle(SWT.LINE_DOT);
            selection
                    .target()
                    .ifPresent(cells -> frame(gc, picture.cells(cells.y, cells.x, cells.width, cells.height), origin));
            gc.setLineStyle(SWT.LINE_SOLID);
        }
    }

    /** An overlap is crossed out and an overflow has an arrow, so that colour is not the only sign. */
    private static void paintFault(GC gc, Mark.Kind kind, Rectangle cell) {
        gc.setAlpha(FAULT_ALPHA);
        gc.fillRectangle(cell);
        gc.setAlpha(255);
        int right = cell.x + cell.width;
        int bottom = cell.y + cell.height;
        if (kind == Mark.Kind.OVERFLOW) {
            gc.fillPolygon(new int[] {
                right + 2, cell.y, right + 2 + cell.width / 2, cell.y + cell.height / 2, right + 2, bottom
            });
        } else {
            gc.setLineWidth(2);
            gc.drawLine(cell.x, cell.y, right, bottom);
            gc.drawLine(cell.x, bottom, right, cell.y);
            gc.setLineWidth(0);
        }
    }

    private static void frame(GC gc, Rectangle cells, Point origin) {
        gc.setLineWidth(2);
        gc.drawRectangle(origin.x + cells.x - 2, origin.y + cells.y - 2, cells.width + 4, cells.height + 4);
        gc.setLineWidth(0);
    }
}
