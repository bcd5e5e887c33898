package org.lcdsmith.compiler.program;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** A field, checked and measured in cells. */
public sealed interface FieldPlan {
    String name();

    int width();

    int height();

    /** What the preview sets it to, spelled as on the command line. */
    Optional<String> sample();

    /** Bounds, scaled by ten to the power of their decimals. */
    record Range(int low, int high, int decimals) {
        public boolean fitsShort() {
            return low >= Short.MIN_VALUE && high <= Short.MAX_VALUE;
        }

        public String spell(long scaled) {
            return BigDecimal.valueOf(scaled, decimals).toPlainString();
        }

        @Override
        public String toString() {
            return spell(low) + " to " + spell(high);
        }
    }

    /** A field that is set to a number. */
    sealed interface Ranged extends FieldPlan {
        Range range();
    }

    enum Style {
        LEFT,
        ZEROS,
        SIGN,
        HEX
    }

    /** In order of the halves of the padding that go on the left. */
    enum Justify {
        LEFT,
        CENTER,
        RIGHT
    }

    /**
     * A number in digits.
     *
     * @param characters the digits, sign and point of the widest value
     * @param figures for big digits, the six symbols of the minus sign and of each digit; else empty
     */
    record Digits(
            String name,
            int width,
            Optional<String> sample,
            Range range,
            int characters,
            List<Style> styles,
            List<List<Symbol>> figures)
            implements Ranged {
        public boolean big() {
            return !figures.isEmpty();
        }

        @Override
        public int height() {
            return big() ? 2 : 1;
        }
    }

    /** @param fills the symbols for a cell with none to five of its columns lit */
    record Bar(String name, int width, Optional<String> sample, Range range, List<Symbol> fills) implements Ranged {
        @Override
        public int height() {
            return 1;
        }
    }

    /**
     * A string.
     *
     * @param capacity the cells that it keeps; more than the width if it scrolls
     * @param reserved the characters that it has glyphs for, which go before {@link Program#characters()}
     */
    record Text(
            String name,
            int width,
            Optional<String> sample,
            int capacity,
            Justify justify,
            boolean asciiOnly,
            List<CharacterEntry> reserved)
            implements FieldPlan {
        public boolean scrolls() {
            return capacity > width;
        }

        @Override
        public int height() {
            return 1;
        }
    }

    record Selection(String name, int width, int height, Optional<String> sample, List<Option> options)
            implements FieldPlan {}

    /** @param cells the whole width and height of the field, in reading order */
    record Option(String name, List<Symbol> cells) {}
}
