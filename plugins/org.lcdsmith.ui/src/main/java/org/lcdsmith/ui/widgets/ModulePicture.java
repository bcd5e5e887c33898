package org.lcdsmith.ui.widgets;

import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.picture.Bounds;
import org.lcdsmith.picture.Layout;
import org.lcdsmith.picture.Pictures;

/** The picture of a module at one size, and where its cells lie, in points from its top left corner. */
public final class ModulePicture {
    private final DisplaySpec spec;
    private final Density density;
    private final int maxWidth;
    private final int maxHeight;
    private final Layout layout;

    /** The largest that fits in so many points. */
    public ModulePicture(DisplaySpec spec, Density density, int width, int height) {
        this.spec = spec;
        this.density = density;
        maxWidth = density.pixels(Math.max(1, width));
        maxHeight = density.pixels(Math.max(1, height));
        layout = Layout.fit(spec, maxWidth, maxHeight);
    }

    public DisplaySpec spec() {
        return spec;
    }

    public Point size() {
        return new Point(density.points(layout.width()), density.points(layout.height()));
    }

    /** The caller disposes of it. */
    public Image image(Display display, Frame frame) {
        return density.image(display, Pictures.raster(spec, frame, maxWidth, maxHeight));
    }

    /** A block of cells, cut to the glass. */
    public Rectangle cells(int row, int column, int width, int height) {
        return cell(row, column).union(cell(row + height - 1, column + width - 1));
    }

    /** The cell itself, or the nearest that the glass has. */
    public Rectangle cell(int row, int column) {
        Bounds bounds = layout.cellBounds(
                Math.max(0, Math.min(row, spec.geometry().rows() - 1)),
                Math.max(0, Math.min(column, spec.geometry().columns() - 1)));
        return new Rectangle(
                density.points(bounds.x()),
                density.points(bounds.y()),
                density.points(bounds.width()),
                density.points(bounds.height()));
    }

    /** The column and row of the cell nearest to a point, so that the gaps between cells are no dead ground. */
    public Point nearestCell(int x, int y) {
        int column = 0;
        while (column + 1 < spec.geometry().columns() && cell(0, column + 1).x <= x) {
            column++;
        }
        int row = 0;
        while (row + 1 < spec.geometry().rows() && cell(row + 1, 0).y <= y) {
            row++;
        }
        return new Point(column, row);
    }
}
