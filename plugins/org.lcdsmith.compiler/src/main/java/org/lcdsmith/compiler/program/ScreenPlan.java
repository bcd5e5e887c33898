package org.lcdsmith.compiler.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One screen, laid out. Cells are numbered in reading order.
 *
 * @param cells a space where a field is
 * @param bindings for the glyphs among the cells
 * @param spans in reading order
 * @param slots the slots that the screen takes, in order
 * @param origins for each cell that an item covers, that item
 */
public record ScreenPlan(
        String name,
        List<Symbol> cells,
        List<Binding> bindings,
        List<Span> spans,
        Optional<CursorPlan> cursor,
        List<SlotUse> slots,
        Map<Integer, Origin> origins) {

    /**
     * One row of a field, from a cell on.
     *
     * @param field an index into {@link Program#fields()}
     * @param bindings for the glyphs among the field's symbols
     */
    public record Span(int cell, int field, int fieldRow, List<Binding> bindings) {}

    /** @param bits the cursor and blink bits of the display control instruction */
    public record CursorPlan(int cell, int bits) {}

    /** @param shapes what the slot may hold, as indexes into {@link Program#shapes()} */
    public record SlotUse(int slot, String takenBy, List<Integer> shapes) {}

    /** Indexes into the screen's placements, and that placement's items. */
    public record Origin(int placement, int item) {}
}
