package org.lcdsmith.runtime;

/** A number as a horizontal bar, five steps to a cell. For generated code only. */
public final class LcdBar extends LcdField {
    private static final int STEPS_PER_CELL = 5;

    private final LcdRange range;
    private final int[] fills;

    /** @param fills the symbols for a cell with none to five of its columns lit */
    public LcdBar(LcdRange range, int width, int... fills) {
        super(width, 1);
        this.range = range;
        this.fills = fills.clone();
    }

    public LcdField set(double value) {
        long span = (long) range.high - range.low;
        long above = Math.max(range.low, Math.min(range.high, range.scale(value))) - range.low;
        long steps = (above * width * STEPS_PER_CELL + span / 2) / span;
        for (int cell = 0; cell < width; cell++) {
            int lit = (int) Math.min(steps, STEPS_PER_CELL);
            cells[cell] = fills[lit];
            steps -= lit;
        }
        return this;
    }
}
