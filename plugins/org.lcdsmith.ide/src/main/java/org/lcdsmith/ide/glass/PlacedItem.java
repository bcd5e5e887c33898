package org.lcdsmith.ide.glass;

import org.lcdsmith.ide.source.Span;

/**
 * An item's cells, which may reach beyond the glass, and its text.
 *
 * @param placement an index into the screen's placements
 * @param item an index into that placement's items
 */
public record PlacedItem(int placement, int item, int row, int column, int width, int height, Span span) {
    public boolean covers(int atRow, int atColumn) {
        return atRow >= row && atRow < row + height && atColumn >= column && atColumn < column + width;
    }
}
