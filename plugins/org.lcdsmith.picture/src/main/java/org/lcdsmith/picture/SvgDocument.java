package org.lcdsmith.picture;

import java.util.List;
import java.util.stream.Collectors;
import org.lcdsmith.hardware.DisplaySpec;

/** Writes frames as one SVG file. */
final class SvgDocument {
    /** Datasheets give lengths to 0.01 mm, so at this scale no dot or gap is rounded. */
    private static final int UNITS_PER_MM = 100;

    /** The size at which a browser shows it: 10 pixels a mm. */
    private static final int UNITS_PER_PIXEL = 10;

    private static final double FONT_MM = 2.6;

    private SvgDocument() {}

    static String of(DisplaySpec spec, List<Captioned> frames, boolean captions) {
        Layout layout = Layout.withScale(spec, UNITS_PER_MM);
        int band = captions ? layout.pixels(Caption.BAND_MM) : 0;
        int step = band + layout.height();
        int height = step * frames.size();
        StringBuilder out = new StringBuilder();
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + layout.width() / UNITS_PER_PIXEL
                + "\" height=\"" + height / UNITS_PER_PIXEL + "\" viewBox=\"0 0 " + layout.width() + " " + height
                + "\" fill-rule=\"evenodd\" role=\"img\">\n");
        out.append(title(frames.stream().map(Captioned::title).collect(Collectors.joining(", "))));
        ModulePainter painter = new ModulePainter(new SvgCanvas(out), spec, layout);
        for (int i = 0; i < frames.size(); i++) {
            Captioned frame = frames.get(i);
            out.append("<g transform=\"translate(0 " + (i * step + band) + ")\">\n");
            if (captions) {
                out.append("<text x=\"" + layout.pixels(0.6) + "\" y=\"" + -layout.pixels(1)
                        + "\" font-family=\"sans-serif\" font-size=\"" + layout.pixels(FONT_MM) + "\" fill=\""
                        + SvgCanvas.colour(Caption.COLOUR) + "\">" + escaped(frame.title()) + "</text>\n");
            }
            painter.paintBody();
            painter.paintDots(frame.frame());
            out.append("</g>\n");
        }
        return out.append("</svg>\n").toString();
    }

    private static String title(String text) {
        return "<title>" + escaped(text) + "</title>\n";
    }

    /** All ASCII, so that the file is right in any charset. What XML cannot hold becomes U+FFFD. */
    private static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                default ->
                    out.append(c >= ' ' && c <= '~' ? Character.toString(c) : "&#" + (isXml(c) ? c : 0xFFFD) + ";");
            }
        });
        return out.toString();
    }

    private static boolean isXml(int c) {
        return c == '\t' || c == '\n' || c >= ' ' && c < 0xD800 || c >= 0xE000 && c <= 0xFFFD || c > 0xFFFF;
    }
}
