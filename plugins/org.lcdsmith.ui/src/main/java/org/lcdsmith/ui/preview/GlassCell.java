package org.lcdsmith.ui.preview;

import org.lcdsmith.hardware.Geometry;

/** One cell of one screen. */
record GlassCell(String screen, int row, int column) {
    GlassCell moved(int down, int right) {
        return new GlassCell(screen, row + down, column + right);
    }

    /** The nearest cell that the glass has. */
    GlassCell within(Geometry geometry) {
        return new GlassCell(
                screen,
                Math.max(0, Math.min(row, geometry.rows() - 1)),
                Math.max(0, Math.min(column, geometry.columns() - 1)));
    }
}
