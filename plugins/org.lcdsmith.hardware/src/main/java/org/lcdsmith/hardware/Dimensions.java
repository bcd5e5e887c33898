package org.lcdsmith.hardware;

import java.util.List;

/**
 * The mechanical drawing of a module with cells of 5x8 dots, in mm.
 *
 * @param outline the circuit board
 * @param depth the greatest thickness
 * @param viewArea the window in the bezel
 * @param dot one dot
 * @param dotPitch a dot and the gap to the next
 * @param characterPitch a cell and the gap to the next
 */
public record Dimensions(
        Extent outline, double depth, Extent viewArea, Extent dot, Extent dotPitch, Extent characterPitch) {
    /** A width and a height in mm. */
    public record Extent(double width, double height) {}

    static Dimensions read(Data data) {
        return new Dimensions(
                extent(data, "outline"),
                data.number("depth"),
                extent(data, "view"),
                extent(data, "dot"),
                extent(data, "dotPitch"),
                extent(data, "characterPitch"));
    }

    private static Extent extent(Data data, String key) {
        List<Double> pair = data.list(key, length -> Double.valueOf(length.text()));
        return new Extent(pair.get(0), pair.get(1));
    }

    /** One cell, from its first dot to its last. */
    public Extent character() {
        return new Extent(4 * dotPitch.width() + dot.width(), 7 * dotPitch.height() + dot.height());
    }

    /** All cells, from the first dot to the last. */
    public Extent activeArea(Geometry geometry) {
        return new Extent(
                (geometry.columns() - 1) * characterPitch.width() + character().width(),
                (geometry.rows() - 1) * characterPitch.height() + character().height());
    }
}
