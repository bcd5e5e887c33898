package org.lcdsmith.runtime;

/** The dots of one cell, a row to a number, with bit 4 on the left. For generated code only. */
public final class LcdGlyph {
    final int[] rows;

    public LcdGlyph(int... rows) {
        this.rows = rows.clone();
    }

    /** This glyph in a slot. Slots 8 to 15 are those of the second controller. */
    public Binding inSlot(int slot) {
        return new Binding(this, slot);
    }

    /** A glyph and the slot that holds it on one screen. */
    public static final class Binding {
        final LcdGlyph glyph;
        final int slot;

        Binding(LcdGlyph glyph, int slot) {
            this.glyph = glyph;
            this.slot = slot;
        }
    }
}
