package org.lcdsmith.runtime;

/** One of several alternatives. For generated code only. */
public final class LcdChoice extends LcdField {
    private final int[][] options;

    /** @param options the symbols of each alternative, row by row */
    public LcdChoice(int width, int height, int[]... options) {
        super(width, height);
        this.options = options.clone();
    }

    public LcdField set(int option) {
        System.arraycopy(options[option], 0, cells, 0, cells.length);
        return this;
    }
}
