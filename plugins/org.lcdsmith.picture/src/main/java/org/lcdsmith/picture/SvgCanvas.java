package org.lcdsmith.picture;

import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/** Paints as SVG paths, with whole numbers for coordinates. */
final class SvgCanvas implements Canvas {
    private final StringBuilder out;
    private final Set<String> gradients = new HashSet<>();

    SvgCanvas(StringBuilder out) {
        this.out = out;
    }

    static String colour(int rgb) {
        return "#" + hex(rgb);
    }

    private static String hex(int rgb) {
        return HexFormat.of().toHexDigits(rgb, 6);
    }

    @Override
    public void fill(Shape shape, int topColour, int bottomColour, List<Shape> holes) {
        String paint = topColour == bottomColour ? colour(topColour) : gradient(topColour, bottomColour);
        out.append("<path fill=\"").append(paint).append("\" d=\"");
        outline(shape);
        holes.forEach(this::outline);
        out.append("\"/>\n");
    }

    @Override
    public void fillAll(List<Bounds> rectangles, int colour) {
        if (rectangles.isEmpty()) {
            return;
        }
        out.append("<path fill=\"").append(colour(colour)).append("\" fill-rule=\"nonzero\" d=\"");
        for (Bounds area : rectangles) {
            out.append('M').append(area.x()).append(' ').append(area.y());
            out.append('h').append(area.width()).append('v').append(area.height());
            out.append('h').append(-area.width()).append('z');
        }
        out.append("\"/>\n");
    }

    /** Named after its colours, so that several pictures can share one web page. */
    private String gradient(int top, int bottom) {
        String id = "shade-" + hex(top) + "-" + hex(bottom);
        if (gradients.add(id)) {
            out.append(
                    "<linearGradient id=\"" + id + "\" x2=\"0\" y2=\"1\"><stop offset=\"0\" stop-color=\"" + colour(top)
                            + "\"/><stop offset=\"1\" stop-color=\"" + colour(bottom) + "\"/></linearGradient>\n");
        }
        return "url(#" + id + ")";
    }

    private void outline(Shape shape) {
        long radius = (long) shape.radius();
        long across = Math.round(shape.width()) - 2 * radius;
        long down = Math.round(shape.height()) - 2 * radius;
        String arc = "a" + radius + " " + radius + " 0 0 1 ";
        out.append("M" + (Math.round(shape.x()) + radius) + " " + Math.round(shape.y()));
        out.append("h" + across + arc + radius + " " + radius);
        out.append("v" + down + arc + -radius + " " + radius);
        out.append("h" + -across + arc + -radius + " " + -radius);
        out.append("v" + -down + arc + radius + " " + -radius + "z");
    }
}
