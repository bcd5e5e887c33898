package org.lcdsmith.ui.preview;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.lcdsmith.hardware.Geometry;
import org.lcdsmith.ui.widgets.Colours;
import org.lcdsmith.ui.widgets.ModulePicture;

/** Outlines the cells, and numbers the rows and columns as the language does. */
final class GridOverlay implements GlassCanvas.Overlay {
    private static final int GAP = 3;
    private static final int LINE_ALPHA = 120;

    private final GlassCanvas canvas;

    GridOverlay(GlassCanvas canvas) {
        this.canvas = canvas;
    }

    @Override
    public void paint(GC gc, String screen, ModulePicture picture, Point origin) {
        if (!canvas.options().grid()) {
            return;
        }
        Geometry geometry = picture.spec().geometry();
        gc.setForeground(canvas.control().getForeground());
        // Where the numbers would touch, only every fifth column has one.
        int step = gc.stringExtent("00").x < picture.cell(0, 0).width ? 1 : 5;
        for (int column = 0; column < geometry.columns(); column += step) {
            Rectangle cell = picture.cell(0, column);
            Point extent = gc.stringExtent(Integer.toString(column));
            gc.drawString(
                    Integer.toString(column),
                    origin.x + cell.x + (cell.width - extent.x) / 2,
                    origin.y - extent.y - 1,
                    true);
        }
        for (int row = 0; row < geometry.rows(); row++) {
            Rectangle cell = picture.cell(row, 0);
            Point extent = gc.stringExtent(Integer.toString(row));
            gc.drawString(
                    Integer.toString(row),
                    origin.x - extent.x - GAP,
                    origin.y + cell.y + (cell.height - extent.y) / 2,
                    true);
        }
        gc.setForeground(Colours.of(picture.spec().panel().lit()));
        gc.setAlpha(LINE_ALPHA);
        for (int index = 0; index < geometry.rows() * geometry.columns(); index++) {
            Rectangle cell = picture.cell(index / geometry.columns(), index % geometry.columns());
            gc.drawRectangle(origin.x + cell.x - 1, origin.y + cell.y - 1, cell.width + 1, cell.height + 1);
        }
        gc.setAlpha(255);
    }
}
