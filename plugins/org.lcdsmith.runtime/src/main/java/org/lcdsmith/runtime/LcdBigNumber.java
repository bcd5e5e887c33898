package org.lcdsmith.runtime;

import java.util.Arrays;

/** A number in digits three cells wide and two high. The decimal point takes one column. For generated code only. */
public final class LcdBigNumber extends LcdNumber {
    private static final String FIGURES = "-0123456789ABCDEF";
    private static final int FIGURE_WIDTH = 3;

    private final int[][] figures;

    /** @param figures for the minus sign and then each digit, its six symbols in reading order */
    public LcdBigNumber(LcdRange range, int characters, int style, int[]... figures) {
        super(range, characters, style, characters * FIGURE_WIDTH - (range.decimals > 0 ? FIGURE_WIDTH - 1 : 0), 2);
        this.figures = figures.clone();
    }

    @Override
    void layOut(char[] text) {
        Arrays.fill(cells, text[0] == '#' ? '#' : ' ');
        int column = 0;
        for (char character : text) {
            int figure = FIGURES.indexOf(character);
            if (character == '.') {
                cells[width + column] = '.';
            } else if (figure >= 0) {
                System.arraycopy(figures[figure], 0, cells, column, FIGURE_WIDTH);
                System.arraycopy(figures[figure], FIGURE_WIDTH, cells, width + column, FIGURE_WIDTH);
            }
            column += character == '.' ? 1 : FIGURE_WIDTH;
        }
    }
}
