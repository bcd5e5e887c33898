package org.lcdsmith.compiler.program;

import java.util.List;

/**
 * The dots of a cell that the ROM lacks.
 *
 * @param label what the design calls it, which may be users' text
 * @param rows from the top, with bit 4 on the left
 */
public record Shape(String label, List<Integer> rows) {
    public static final int WIDTH = 5;

    /** One row as a design writes it, such as {@code ..#..}. */
    public static String drawn(int row) {
        StringBuilder dots = new StringBuilder();
        for (int bit = WIDTH - 1; bit >= 0; bit--) {
            dots.append((row >> bit & 1) == 0 ? '.' : '#');
        }
        return dots.toString();
    }

    /** The reverse of {@link #drawn}. */
    public static int row(String dots) {
        return Integer.parseInt(dots.replace('.', '0').replace('#', '1'), 2);
    }
}
