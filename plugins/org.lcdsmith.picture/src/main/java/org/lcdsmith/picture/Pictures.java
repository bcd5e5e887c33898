package org.lcdsmith.picture;

import java.util.List;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Geometry;

/**
 * Draws frames as the module shows them. Safe on any thread. Each method throws {@link IllegalArgumentException} for
 * a frame whose size is not that of the spec, and for an empty list.
 */
public final class Pictures {
    /** Pixels from dot to dot in a PNG: a gap of one pixel is then close to its true width. */
    private static final int PNG_PITCH = 12;

    /** For displays of more than 24 columns, whose PNG would otherwise be wider than a screen. */
    private static final int WIDE_PNG_PITCH = 8;

    private static final int WIDE_COLUMNS = 24;

    private Pictures() {}

    /**
     * The largest crisp picture that fits, in device pixels, transparent outside the module. Where even one pixel a
     * dot does not fit, it is larger than asked. {@link Layout#fit} tells where its dots are.
     */
    public static Raster raster(DisplaySpec spec, Frame frame, int maxWidth, int maxHeight) {
        requireSameSize(spec, frame);
        return paint(spec, frame, Layout.fit(spec, maxWidth, maxHeight));
    }

    /** One frame alone, or several one above the other, each under its title. */
    public static byte[] png(DisplaySpec spec, List<Captioned> frames) {
        requireSameSize(spec, frames);
        Layout layout =
                Layout.withPitch(spec, spec.geometry().columns() > WIDE_COLUMNS ? WIDE_PNG_PITCH : PNG_PITCH, true);
        try (PngEncoder png = new PngEncoder(layout.width())) {
            for (Captioned frame : frames) {
                if (needsCaptions(frames)) {
                    png.add(Caption.band(frame.title(), layout));
                }
                png.add(paint(spec, frame.frame(), layout));
            }
            return png.finish();
        }
    }

    /** A raster as it is, pixel for pixel. */
    public static byte[] png(Raster raster) {
        try (PngEncoder png = new PngEncoder(raster.width())) {
            png.add(raster);
            return png.finish();
        }
    }

    /** Arranged as {@link #png(DisplaySpec, List)} is. The text is all ASCII. */
    public static String svg(DisplaySpec spec, List<Captioned> frames) {
        requireSameSize(spec, frames);
        return SvgDocument.of(spec, frames, needsCaptions(frames));
    }

    /**
     * The dots in a border, each line ending in {@code \n}: half blocks, or Braille where those would be wider than
     * {@code maxColumns}, or else Braille in several strips.
     *
     * @param colour whether to add the panel's colours as 24-bit ANSI escapes
     */
    public static String terminal(DisplaySpec spec, Frame frame, boolean colour, int maxColumns) {
        requireSameSize(spec, frame);
        return TerminalPicture.of(spec.panel(), frame, colour, maxColumns);
    }

    private static boolean needsCaptions(List<Captioned> frames) {
        return frames.size() > 1;
    }

    private static Raster paint(DisplaySpec spec, Frame frame, Layout layout) {
        RasterCanvas canvas = new RasterCanvas(layout.width(), layout.height());
        ModulePainter painter = new ModulePainter(canvas, spec, layout);
        painter.paintBody();
        painter.paintDots(frame);
        return canvas.raster();
    }

    private static void requireSameSize(DisplaySpec spec, List<Captioned> frames) {
        if (frames.isEmpty()) {
            throw new IllegalArgumentException("A picture needs at least one frame");
        }
        frames.forEach(frame -> requireSameSize(spec, frame.frame()));
    }

    private static void requireSameSize(DisplaySpec spec, Frame frame) {
        Geometry geometry = spec.geometry();
        if (frame.columns() != geometry.columns()
                || frame.rows() != geometry.rows()
                || frame.cellHeight() != spec.cellHeight()) {
            throw new IllegalArgumentException("The frame has " + frame.columns() + "x" + frame.rows() + " cells, "
                    + frame.cellHeight() + " dots high, which do not fit the glass of " + spec
                    + "; pass the spec that the emulator was given");
        }
    }
}
