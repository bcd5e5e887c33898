package org.lcdsmith.compiler.text;

import java.util.List;

/**
 * A rectangle of cells.
 *
 * @param cells in reading order
 */
public record Block(int width, int height, List<Cell> cells) {
    public static Block of(List<Cell> row) {
        return new Block(row.size(), 1, row);
    }

    public Cell at(int row, int column) {
        return cells.get(row * width + column);
    }
}
