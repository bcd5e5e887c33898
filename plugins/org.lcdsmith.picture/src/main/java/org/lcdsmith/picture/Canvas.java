package org.lcdsmith.picture;

import java.util.List;

/** What a module is painted on: pixels or SVG. Colours are 0xRRGGBB. */
interface Canvas {
    /** Fills a shape, shading from top to bottom, except for its holes. Whatever lies under a hole must have it too. */
    void fill(Shape shape, int topColour, int bottomColour, List<Shape> holes);

    default void fill(Shape shape, int topColour, int bottomColour) {
        fill(shape, topColour, bottomColour, List.of());
    }

    /** Fills rectangles, with sharp edges. */
    void fillAll(List<Bounds> rectangles, int colour);
}
