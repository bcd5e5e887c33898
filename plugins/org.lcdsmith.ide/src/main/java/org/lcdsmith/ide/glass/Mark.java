package org.lcdsmith.ide.glass;

/** A cell of the glass to flag. */
public record Mark(int row, int column, Kind kind, String message) {
    public enum Kind {
        OVERFLOW,
        OVERLAP
    }
}
