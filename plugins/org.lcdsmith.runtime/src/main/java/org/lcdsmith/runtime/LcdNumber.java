package org.lcdsmith.runtime;

import java.util.Arrays;
import java.util.Locale;

/** A number in fixed-point digits. For generated code only. */
public class LcdNumber extends LcdField {
    public static final int LEFT = 1;
    public static final int ZEROS = 2;
    public static final int SIGN = 4;
    public static final int HEX = 8;

    private final LcdRange range;
    private final int characters;
    private final int style;

    public LcdNumber(LcdRange range, int characters, int style) {
        this(range, characters, style, characters, 1);
    }

    LcdNumber(LcdRange range, int characters, int style, int width, int height) {
        super(width, height);
        this.range = range;
        this.characters = characters;
        this.style = style;
    }

    public final LcdField set(double value) {
        long scaled = range.scale(value);
        char[] text = new char[characters];
        if (scaled < range.low || scaled > range.high) {
            Arrays.fill(text, '#');
        } else {
            format(scaled, text);
        }
        layOut(text);
        return this;
    }

    void layOut(char[] text) {
        for (int index = 0; index < text.length; index++) {
            cells[index] = text[index];
        }
    }

    private void format(long value, char[] text) {
        String sign = value < 0 ? "-" : has(SIGN) ? "+" : "";
        StringBuilder digits = new StringBuilder(
                Long.toString(Math.abs(value), has(HEX) ? 16 : 10).toUpperCase(Locale.ROOT));
        while (digits.length() <= range.decimals) {
            digits.insert(0, '0');
        }
        if (range.decimals > 0) {
            digits.insert(digits.length() - range.decimals, '.');
        }
        while (has(ZEROS) && sign.length() + digits.length() < text.length) {
            digits.insert(0, '0');
        }
        digits.insert(0, sign);
        Arrays.fill(text, ' ');
        digits.getChars(0, digits.length(), text, has(LEFT) ? 0 : text.length - digits.length());
    }

    private boolean has(int option) {
        return (style & option) != 0;
    }
}
