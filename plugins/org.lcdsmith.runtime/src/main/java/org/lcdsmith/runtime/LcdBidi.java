package org.lcdsmith.runtime;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Puts a line with Hebrew in it into the order of the glass. This is the part of Unicode's bidirectional algorithm
 * (UAX #9) that a firmware can afford: no embeddings, and brackets are mirrored but not paired. For generated code only.
 */
final class LcdBidi {
    private static final String BRACKETS = "()<>[]{}";

    private enum Kind {
        LEFT,
        RIGHT,
        NUMBER,
        NEUTRAL
    }

    private LcdBidi() {}

    /** Reorders the first {@code length} cells, and returns whether the line as a whole reads right to left. */
    static boolean reorder(int[] cells, int[] codePoints, int length) {
        Kind[] kinds = new Kind[length];
        Kind base = Kind.NEUTRAL;
        for (int index = 0; index < length; index++) {
            kinds[index] = kindOf(codePoints[index]);
            if (base == Kind.NEUTRAL && kinds[index] != Kind.NUMBER) {
                base = kinds[index];
            }
        }
        base = base == Kind.RIGHT ? Kind.RIGHT : Kind.LEFT;
        joinNumbers(kinds, codePoints);
        resolve(kinds, base);
        for (int index = 0; index < length; index++) {
            int bracket = BRACKETS.indexOf(cells[index]);
            if (kinds[index] == Kind.RIGHT && bracket >= 0) {
                cells[index] = BRACKETS.charAt(bracket ^ 1);
            }
        }
        boolean rightToLeft = base == Kind.RIGHT;
        reverseRuns(cells, length, index -> rightToLeft ? kinds[index] != Kind.RIGHT : kinds[index] == Kind.NUMBER);
        reverseRuns(cells, length, index -> rightToLeft || kinds[index] != Kind.LEFT);
        return rightToLeft;
    }

    private static Kind kindOf(int codePoint) {
        if (LcdAlphabet.isHebrew(codePoint)) {
            return Kind.RIGHT;
        }
        if (codePoint >= '0' && codePoint <= '9') {
            return Kind.NUMBER;
        }
        boolean latin = (codePoint | 0x20) >= 'a' && (codePoint | 0x20) <= 'z';
        return latin || codePoint >= 0xC0 && codePoint < 0x2000 ? Kind.LEFT : Kind.NEUTRAL;
    }

    /** A separator between digits, and a unit sign beside them, belong to the number. */
    private static void joinNumbers(Kind[] kinds, int[] codePoints) {
        for (int index = 1; index + 1 < kinds.length; index++) {
            if (".,:/+-".indexOf(codePoints[index]) >= 0
                    && kinds[index - 1] == Kind.NUMBER
                    && kinds[index + 1] == Kind.NUMBER) {
                kinds[index] = Kind.NUMBER;
            }
        }
        for (int index = 1; index < kinds.length; index++) {
            joinUnit(kinds, codePoints, index, index - 1);
        }
        for (int index = kinds.length - 1; index > 0; index--) {
            joinUnit(kinds, codePoints, index - 1, index);
        }
    }

    private static void joinUnit(Kind[] kinds, int[] codePoints, int index, int neighbour) {
        int codePoint = codePoints[index];
        if (kinds[neighbour] == Kind.NUMBER && (codePoint >= '#' && codePoint <= '%' || codePoint == 0xB0)) {
            kinds[index] = Kind.NUMBER;
        }
    }

    /** Digits after Latin letters go with them; neutrals take the direction on both sides of them, else the line's. */
    private static void resolve(Kind[] kinds, Kind base) {
        Kind letters = base;
        Kind before = base;
        int neutralsFrom = 0;
        for (int index = 0; index <= kinds.length; index++) {
            Kind kind = index < kinds.length ? kinds[index] : base;
            if (kind == Kind.NEUTRAL) {
                continue;
            }
            if (kind != Kind.NUMBER) {
                letters = kind;
            } else if (letters == Kind.LEFT) {
                kinds[index] = Kind.LEFT;
            }
            Arrays.fill(kinds, neutralsFrom, index, before == letters ? letters : base);
            before = letters;
            neutralsFrom = index + 1;
        }
    }

    private static void reverseRuns(int[] cells, int length, IntPredicate inRun) {
        int start = 0;
        for (int index = 0; index <= length; index++) {
            if (index < length && inRun.test(index)) {
                continue;
            }
            for (int offset = 0; offset < (index - start) / 2; offset++) {
                int held = cells[start + offset];
                cells[start + offset] = cells[index - 1 - offset];
                cells[index - 1 - offset] = held;
            }
            start = index + 1;
        }
    }
}
