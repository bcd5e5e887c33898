package org.lcdsmith.compiler.program;

import java.util.ArrayList;
import java.util.List;

/**
 * The cells that an item asks for, which may lie beyond the glass or under another item.
 *
 * @param placement an index into the screen's placements
 * @param item an index into that placement's items
 */
public record Footprint(int placement, int item, int row, int column, int width, int height) {
    /** The first column after it. */
    public int right() {
        return column + width;
    }

    /** The first row below it. */
    public int bottom() {
        return row + height;
    }

    /** Joins the neighbours that belong to one item. Text that runs in both directions can leave an item in parts. */
    public static List<Footprint> joined(List<Footprint> parts) {
        List<Footprint> joined = new ArrayList<>();
        for (Footprint part : parts) {
            Footprint last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && last.placement == part.placement && last.item == part.item) {
                joined.set(
                        joined.size() - 1,
                        new Footprint(
                                last.placement,
                                last.item,
                                last.row,
                                last.column,
                                last.width + part.width,
                                last.height));
            } else {
                joined.add(part);
            }
        }
        return List.copyOf(joined);
    }
}
