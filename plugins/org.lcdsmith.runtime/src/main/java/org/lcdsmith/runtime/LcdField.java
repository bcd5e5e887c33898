package org.lcdsmith.runtime;

import java.util.Arrays;

/** The symbols that a field shows, row by row. It is blank until set. For generated code only. */
public class LcdField {
    final int width;
    final int[] cells;

    LcdField(int width, int height) {
        this.width = width;
        this.cells = new int[width * height];
        Arrays.fill(cells, ' ');
    }
}
