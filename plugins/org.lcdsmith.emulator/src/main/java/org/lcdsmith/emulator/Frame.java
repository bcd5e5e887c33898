package org.lcdsmith.emulator;

import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.emulator.internal.Cell;

/** What the glass shows at one moment. Immutable. Rows, columns and lines count from 0. */
public final class Frame {
    private final int columns;
    private final int cellHeight;
    private final Cell[] cells;

    Frame(int columns, int cellHeight, Cell[] cells) {
        this.columns = columns;
        this.cellHeight = cellHeight;
        this.cells = cells;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return cells.length / columns;
    }

    /** Lines of dots in a cell: 8, or 11 on 5x10 glass. */
    public int cellHeight() {
        return cellHeight;
    }

    /** The five dots of one line of a cell, cursor included. Bit 4 is the leftmost. */
    public int dots(int row, int column, int line) {
        return cell(row, column).line(Objects.checkIndex(line, cellHeight));
    }

    /** The character code that a cell shows, or 0x20 where none is shown, as when the display is off. */
    public int code(int row, int column) {
        return cell(row, column).code();
    }

    /**
     * A row as text, one character a cell, from left to right. A CGRAM glyph is its slot number in a circle (U+24EA,
     * then U+2460 onwards), and a ROM character with no counterpart in Unicode is U+FFFD.
     */
    public String text(int row) {
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < columns; column++) {
            text.appendCodePoint(cell(row, column).codePoint());
        }
        return text.toString();
    }

    private Cell cell(int row, int column) {
        return cells[Objects.checkIndex(row, rows()) * columns + Objects.checkIndex(column, columns)];
    }

    /** Frames are equal if they have the same size, dots, codes and text. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Frame frame
                && columns == frame.columns
                && cellHeight == frame.cellHeight
                && Arrays.equals(cells, frame.cells);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(cells);
    }

    /** The text of each row between bars, one row a line. */
    @Override
    public String toString() {
        StringJoiner lines = new StringJoiner("\n");
        for (int row = 0; row < rows(); row++) {
            lines.add("|" + text(row) + "|");
        }
        return lines.toString();
    }
}
