package org.lcdsmith.picture;

import java.util.Objects;
import java.util.Optional;
import org.lcdsmith.hardware.Dimensions;
import org.lcdsmith.hardware.Dimensions.Extent;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Geometry;

/**
 * Where everything lies in a picture of a module. Dots and gaps have the datasheet's proportions, rounded to whole
 * pixels; the surround is narrower than the real one, to leave the room to the dots.
 */
public final class Layout {
    static final int CELL_WIDTH = 5;

    /** The rows of dots in the cell that {@link Dimensions} describes. */
    private static final int DRAWN_CELL_HEIGHT = 8;

    /** Bounds the memory of a raster. */
    private static final int MAX_WIDTH = 8192;

    /** Up to this many pixels a dot, one pixel more is worth leaving out the circuit board. */
    private static final int MAX_PITCH_WITHOUT_BOARD = 3;

    private static final double MAX_GLASS_MARGIN_MM = 2.4;
    private static final double BEZEL_MM = 1.9;
    private static final double BOARD_SIDE_MM = 1.4;
    private static final double BOARD_STRIP_MM = 3.9;
    private static final double NARROW_MM = 0.7;

    private final double scale;
    private final Axis across;
    private final Axis down;
    private final Bounds dots;
    private final Bounds glass;
    private final Bounds bezel;
    private final Bounds whole;

    private Layout(DisplaySpec spec, double scale, boolean board) {
        this.scale = scale;
        Geometry geometry = spec.geometry();
        Dimensions sizes = spec.dimensions();
        Extent pitch = sizes.dotPitch();
        across = Axis.of(
                geometry.columns(),
                CELL_WIDTH,
                sizes.dot().width(),
                pitch.width(),
                sizes.characterPitch().width() - CELL_WIDTH * pitch.width(),
                scale);
        down = Axis.of(
                geometry.rows(),
                spec.cellHeight(),
                sizes.dot().height(),
                pitch.height(),
                sizes.characterPitch().height() - DRAWN_CELL_HEIGHT * pitch.height(),
                scale);

        Extent active = sizes.activeArea(geometry);
        double maxMargin = board ? MAX_GLASS_MARGIN_MM : NARROW_MM;
        int marginX = pixels(Math.min(maxMargin, (sizes.viewArea().width() - active.width()) / 2));
        int marginY = pixels(Math.min(maxMargin, (sizes.viewArea().height() - active.height()) / 2));
        int frame = pixels(board ? BEZEL_MM : NARROW_MM);
        int side = board ? pixels(BOARD_SIDE_MM) : 0;
        int strip = board ? pixels(BOARD_STRIP_MM) : 0;
        dots = new Bounds(side + frame + marginX, strip + frame + marginY, across.length(), down.length());
        glass = dots.grown(marginX, marginY);
        bezel = glass.grown(frame, frame);
        whole = bezel.grown(side, strip);
    }

    /**
     * The layout of {@link Pictures#raster} for the same arguments: the largest that fits, or one pixel a dot where
     * even that does not.
     */
    public static Layout fit(DisplaySpec spec, int maxWidth, int maxHeight) {
        int width = Math.min(maxWidth, MAX_WIDTH);
        for (int pitch = width / (spec.geometry().columns() * CELL_WIDTH); pitch >= 1; pitch--) {
            Layout full = withPitch(spec, pitch, true);
            if (full.fits(width, maxHeight)) {
                return full;
            }
            Layout bare = withPitch(spec, pitch, false);
            if (pitch <= MAX_PITCH_WITHOUT_BOARD && bare.fits(width, maxHeight)) {
                return bare;
            }
        }
        return withPitch(spec, 1, false);
    }

    static Layout withPitch(DisplaySpec spec, int pixels, boolean board) {
        return new Layout(spec, pixels / spec.dimensions().dotPitch().width(), board);
    }

    static Layout withScale(DisplaySpec spec, double pixelsPerMillimetre) {
        return new Layout(spec, pixelsPerMillimetre, true);
    }

    private boolean fits(int maxWidth, int maxHeight) {
        return width() <= maxWidth && height() <= maxHeight;
    }

    public int width() {
        return whole.width();
    }

    public int height() {
        return whole.height();
    }

    public Bounds cellBounds(int row, int column) {
        Bounds first = dotBounds(row, column, 0, 0);
        return new Bounds(first.x(), first.y(), across.cellLength(), down.cellLength());
    }

    /** @param x 0 for the leftmost dot of the cell */
    Bounds dotBounds(int row, int column, int x, int line) {
        return new Bounds(
                dots.x()
                        + across.offset(
                                Objects.checkIndex(column, across.cells()), Objects.checkIndex(x, across.dots())),
                dots.y() + down.offset(Objects.checkIndex(row, down.cells()), Objects.checkIndex(line, down.dots())),
                across.dotLength(),
                down.dotLength());
    }

    int pixels(double millimetres) {
        return Axis.pixels(millimetres, scale);
    }

    double scale() {
        return scale;
    }

    Axis across() {
        return across;
    }

    Axis down() {
        return down;
    }

    Bounds glass() {
        return glass;
    }

    Bounds bezel() {
        return bezel;
    }

    Optional<Bounds> board() {
        return whole.width() == bezel.width() ? Optional.empty() : Optional.of(whole);
    }
}
