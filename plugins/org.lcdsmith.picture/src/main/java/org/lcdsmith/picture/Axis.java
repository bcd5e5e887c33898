package org.lcdsmith.picture;

/**
 * The dots along one direction, in whole pixels, so that all are alike.
 *
 * @param dots in a cell
 * @param pitch from one dot to the next
 * @param gap the part of the pitch that is not dot
 * @param cellPitch from one cell to the next
 */
record Axis(int cells, int dots, int pitch, int gap, int cellPitch) {
    /** Under this pitch a gap would take half the dot. */
    static final int LEAST_PITCH_WITH_GAP = 3;

    /** Lengths are in mm; the scale is in pixels a mm. */
    static Axis of(int cells, int dots, double dot, double dotPitch, double betweenCells, double scale) {
        int pitch = pixels(dotPitch, scale);
        int gap = dotPitch * scale > LEAST_PITCH_WITH_GAP - 0.5 ? pixels(dotPitch - dot, scale) : 0;
        return new Axis(cells, dots, pitch, gap, dots * pitch + pixels(betweenCells, scale));
    }

    /** At least one, so that nothing vanishes. */
    static int pixels(double millimetres, double scale) {
        return Math.max(1, (int) Math.round(millimetres * scale));
    }

    int dotLength() {
        return pitch - gap;
    }

    int cellLength() {
        return dots * pitch - gap;
    }

    int length() {
        return (cells - 1) * cellPitch + cellLength();
    }

    int offset(int cell, int dot) {
        return cell * cellPitch + dot * pitch;
    }
}
