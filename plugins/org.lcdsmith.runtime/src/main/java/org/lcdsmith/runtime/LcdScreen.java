package org.lcdsmith.runtime;

import java.util.ArrayList;
import java.util.List;

/**
 * What a screen shows. A cell holds a symbol: the code of a ROM character, or {@link #glyph} of an index into the
 * bindings that go with it. For generated code only.
 */
public final class LcdScreen {
    static final int FIRST_GLYPH = 0x100;
    static final int NO_CURSOR = 0;

    final int[] cells;
    final List<Span> spans = new ArrayList<>();
    LcdGlyph.Binding[] bindings = {};
    int cursorCell;
    int cursorBits = NO_CURSOR;

    /** @param cells a symbol for every cell, in reading order */
    public LcdScreen(int... cells) {
        this.cells = cells.clone();
    }

    public static int glyph(int index) {
        return FIRST_GLYPH + index;
    }

    public LcdScreen glyphs(LcdGlyph.Binding... glyphs) {
        bindings = glyphs.clone();
        return this;
    }

    /** Shows one row of a field, from a cell on. Spans are added in reading order. */
    public LcdScreen span(int cell, int field, int fieldRow, LcdGlyph.Binding... glyphs) {
        spans.add(new Span(cell, field, fieldRow, glyphs.clone()));
        return this;
    }

    /** @param bits the cursor and blink bits of the display control instruction */
    public LcdScreen cursor(int cell, int bits) {
        cursorCell = cell;
        cursorBits = bits;
        return this;
    }

    static final class Span {
        final int cell;
        final int field;
        final int fieldRow;
        final LcdGlyph.Binding[] bindings;

        Span(int cell, int field, int fieldRow, LcdGlyph.Binding[] bindings) {
            this.cell = cell;
            this.field = field;
            this.fieldRow = fieldRow;
            this.bindings = bindings;
        }
    }
}
