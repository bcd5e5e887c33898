package org.lcdsmith.runtime;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Turns Unicode text into symbols. For generated code only. */
public final class LcdAlphabet {
    private static final int HEBREW_ALEF = 0x05D0;
    private static final int HEBREW_TAV = 0x05EA;

    private final boolean asciiOnly;
    private final Map<Integer, int[]> symbols = new HashMap<>();

    /** An alphabet in which printable ASCII stands for itself, and all else is a question mark. */
    public LcdAlphabet(boolean asciiOnly) {
        this.asciiOnly = asciiOnly;
    }

    /** @param entries each a code point, then its one or two symbols */
    public LcdAlphabet with(int[]... entries) {
        for (int[] entry : entries) {
            symbols.put(entry[0], Arrays.copyOfRange(entry, 1, entry.length));
        }
        return this;
    }

    /** Fills {@code cells} from the left with as many whole characters as fit, and returns the cells used. */
    int encode(String text, int[] cells, int[] codePoints) {
        int length = 0;
        for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
            int codePoint = text.codePointAt(index);
            int[] found = symbols.getOrDefault(codePoint, new int[] {plain(codePoint)});
            if (length + found.length > cells.length) {
                break;
            }
            for (int symbol : found) {
                codePoints[length] = symbols.containsKey(codePoint) ? codePoint : symbol;
                cells[length++] = symbol;
            }
        }
        return length;
    }

    public static boolean isHebrew(int codePoint) {
        return codePoint >= HEBREW_ALEF && codePoint <= HEBREW_TAV;
    }

    private int plain(int codePoint) {
        if (codePoint > 0x7F && asciiOnly) {
            return '?';
        }
        return Character.isISOControl(codePoint) ? ' ' : codePoint < 0x7F ? codePoint : '?';
    }
}
