package org.lcdsmith.emulator.internal;

/**
 * One cell of the glass.
 *
 * @param dots five bits for each line of dots, the top line lowest
 */
public record Cell(int code, int codePoint, long dots) {
    static final int WIDTH = 5;
    static final int FULL_LINE = 0x1F;

    public int line(int line) {
        return (int) (dots >> WIDTH * line) & FULL_LINE;
    }
}
