package org.lcdsmith.runtime;

import java.util.Arrays;

/** A string, padded or cut. One that is longer than its window scrolls. For generated code only. */
public final class LcdText extends LcdField {
    /** Each alignment is the number of halves of the padding that go on the left. */
    public static final int LEFT = 0;

    public static final int CENTER = 1;
    public static final int RIGHT = 2;

    /** Blank cells between the end of a scrolling text and its next beginning. */
    private static final int GAP = 3;

    private final LcdAlphabet alphabet;
    private final int capacity;
    private final int alignment;

    private int[] text = {};
    private boolean rightToLeft;
    private int scrolled;

    public LcdText(LcdAlphabet alphabet, int capacity, int window, int alignment) {
        super(window, 1);
        this.alphabet = alphabet;
        this.capacity = capacity;
        this.alignment = alignment;
    }

    public LcdField set(String value) {
        int[] symbols = new int[capacity];
        int[] codePoints = new int[capacity];
        int length = alphabet.encode(value, symbols, codePoints);
        rightToLeft = LcdBidi.reorder(symbols, codePoints, length);
        int[] next = Arrays.copyOf(symbols, length);
        // The same text again keeps scrolling, so a loop may set it every time round.
        if (!Arrays.equals(text, next)) {
            text = next;
            scrolled = 0;
        }
        return layOut();
    }

    public boolean scrolls() {
        return capacity > width;
    }

    public LcdField tick() {
        if (text.length > width) {
            scrolled = (scrolled + 1) % (text.length + GAP);
        }
        return layOut();
    }

    private LcdField layOut() {
        Arrays.fill(cells, ' ');
        if (text.length <= width) {
            System.arraycopy(text, 0, cells, (width - text.length) * alignment / 2, text.length);
            return this;
        }
        for (int cell = 0; cell < width; cell++) {
            int index = (scrolled + cell) % (text.length + GAP);
            if (index < text.length) {
                cells[rightToLeft ? width - 1 - cell : cell] = text[rightToLeft ? text.length - 1 - index : index];
            }
        }
        return this;
    }
}
