package org.lcdsmith.picture;

import java.util.Arrays;
import java.util.List;

/** Paints into pixels that start transparent. Only the edges of a shape cost more than an array fill. */
final class RasterCanvas implements Canvas {
    private static final int OPAQUE = 0xFF000000;
    private static final int RGB = 0xFFFFFF;

    private final int width;
    private final int height;
    private final int[] argb;

    RasterCanvas(int width, int height) {
        this.width = width;
        this.height = height;
        argb = new int[width * height];
    }

    Raster raster() {
        return new Raster(width, height, argb);
    }

    @Override
    public void fill(Shape shape, int topColour, int bottomColour, List<Shape> holes) {
        Bounds area = pixelsOf(shape);
        int edge = (int) Math.ceil(shape.radius()) + 1;
        int innerLeft = Math.min(area.x() + edge, area.right());
        int innerRight = Math.max(area.right() - edge, innerLeft);
        for (int y = area.y(); y < area.bottom(); y++) {
            int colour = Colours.mix(topColour, bottomColour, (y - area.y()) / (double) area.height());
            if (shape.coverage(area.centerX(), y) < 1) {
                blend(shape, y, area.x(), area.right(), colour);
            } else {
                blend(shape, y, area.x(), innerLeft, colour);
                Arrays.fill(argb, y * width + innerLeft, y * width + innerRight, OPAQUE | colour);
                blend(shape, y, innerRight, area.right(), colour);
            }
        }
        holes.forEach(this::drill);
    }

    @Override
    public void fillAll(List<Bounds> rectangles, int colour) {
        for (Bounds area : rectangles) {
            for (int y = area.y(); y < area.bottom(); y++) {
                Arrays.fill(argb, y * width + area.x(), y * width + area.right(), OPAQUE | colour);
            }
        }
    }

    private void blend(Shape shape, int y, int fromX, int toX, int colour) {
        for (int x = fromX; x < toX; x++) {
            double coverage = shape.coverage(x, y);
            int index = y * width + x;
            if (coverage == 1) {
                argb[index] = OPAQUE | colour;
            } else if (coverage > 0) {
                double alpha = coverage + (argb[index] >>> 24) / 255.0 * (1 - coverage);
                argb[index] = (int) Math.round(alpha * 255) << 24 | Colours.mix(argb[index], colour, coverage / alpha);
            }
        }
    }

    private void drill(Shape hole) {
        Bounds area = pixelsOf(hole);
        for (int y = area.y(); y < area.bottom(); y++) {
            for (int x = area.x(); x < area.right(); x++) {
                int index = y * width + x;
                int alpha = (int) Math.round((argb[index] >>> 24) * (1 - hole.coverage(x, y)));
                argb[index] = alpha == 0 ? 0 : alpha << 24 | argb[index] & RGB;
            }
        }
    }

    private Bounds pixelsOf(Shape shape) {
        int left = (int) Math.floor(shape.x());
        int top = (int) Math.floor(shape.y());
        int right = (int) Math.ceil(shape.x() + shape.width());
        int bottom = (int) Math.ceil(shape.y() + shape.height());
        return new Bounds(left, top, right - left, bottom - top).within(new Bounds(0, 0, width, height));
    }
}
