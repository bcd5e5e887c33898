package org.lcdsmith.ide.imports;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.ide.imports.Lexeme.Kind;

/** Reads one element of a list as a number, however it is spelled. */
final class Values {
    enum Notation {
        /** Binary, or drawn with characters: nobody writes pins so. */
        BITS,
        HEX,
        DECIMAL
    }

    /** @param spelling of a decimal number, whose leading zeros only its list can explain */
    record Value(int number, Notation notation, String spelling) {}

    private record Spelling(Pattern pattern, int radix, Notation notation) {}

    private static final String SUFFIX = "(?:[ul]{1,3}|[ui]8|n)?";
    private static final List<Spelling> SPELLINGS = List.of(
            spelling("(?:0b|&b|b|%)([01]{1,30})" + SUFFIX, 2, Notation.BITS),
            spelling("([01]{4,30})b", 2, Notation.BITS),
            spelling("(?:0x|&h|\\$)0*(\\p{XDigit}{1,7})" + SUFFIX, 16, Notation.HEX),
            spelling("(\\p{XDigit}{1,7})h", 16, Notation.HEX),
            spelling("(?:0o|&o)([0-7]{1,9})", 8, Notation.HEX),
            spelling("(\\d{1,9})" + SUFFIX, 10, Notation.DECIMAL));
    private static final Pattern DRAWN_ROW = Pattern.compile("[01]{5}|[ ._\\-#*Xx@Oo█]{5}");
    private static final Pattern BARE_BITS = Pattern.compile("[01]{5}|000[01]{5}");
    private static final Pattern OCTAL = Pattern.compile("0[0-7]+");
    private static final String UNLIT = "0 ._-";
    private static final Pattern CONVERSION = Pattern.compile("(?i)byte|u?int8(_t)?|u8|char|chr|const");

    private static final Pattern CAST = Pattern.compile("static_cast");

    private Values() {}

    private static Spelling spelling(String pattern, int radix, Notation notation) {
        return new Spelling(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), radix, notation);
    }

    static boolean isDrawnRow(Lexeme lexeme) {
        return lexeme.is(Kind.STRING) && DRAWN_ROW.matcher(lexeme.text()).matches();
    }

    /** @param element what stands between two commas, without line ends */
    static Optional<Value> of(List<Lexeme> element) {
        Lexeme last = Lexeme.at(element, element.size() - 1);
        if (element.size() == 1) {
            return of(last);
        }
        if (element.size() > 2
                && element.get(0).isWord(CAST)
                && element.get(element.size() - 2).isSymbol(">")) {
            return of(last);
        }
        if (element.size() != 2) {
            return Optional.empty();
        }
        Lexeme first = element.get(0);
        boolean cast = first.isGroup("(") && first.children().stream().allMatch(word -> word.is(Kind.WORD));
        return cast || first.isWord(CONVERSION) && last.isGroup("(") ? of(last) : Optional.empty();
    }

    private static Optional<Value> of(Lexeme lexeme) {
        if (isDrawnRow(lexeme)) {
            return Optional.of(new Value(
                    lexeme.text().chars().reduce(0, (row, dot) -> row << 1 | (UNLIT.indexOf(dot) < 0 ? 1 : 0)),
                    Notation.BITS,
                    ""));
        }
        return switch (lexeme.kind()) {
            case NUMBER -> number(lexeme.text());
            // JSON has no other way to write binary or hexadecimal.
            case STRING -> number(lexeme.text()).filter(value -> value.notation() != Notation.DECIMAL);
            case BYTES ->
                lexeme.text().length() == 1 ? Optional.of(ofByte(lexeme.text().charAt(0))) : Optional.empty();
            case GROUP ->
                lexeme.isGroup("(") && lexeme.children().size() == 1
                        ? of(lexeme.children().get(0))
                        : rowOfBits(lexeme);
            default -> Optional.empty();
        };
    }

    static Value ofByte(int value) {
        return new Value(value, Notation.HEX, "");
    }

    /** Such as {@code [0, 1, 1, 1, 0]}. */
    private static Optional<Value> rowOfBits(Lexeme group) {
        if (group.children().size() > 2 * Shape.WIDTH) {
            return Optional.empty();
        }
        String bits = group.children().stream()
                .filter(child -> !child.isSymbol(","))
                .map(child -> child.is(Kind.NUMBER) && child.text().length() == 1 ? child.text() : "?")
                .collect(Collectors.joining());
        return bits.length() == Shape.WIDTH ? number("0b" + bits) : Optional.empty();
    }

    private static Optional<Value> number(String written) {
        String plain = written.replace("_", "").replace("'", "");
        for (Spelling spelling : SPELLINGS) {
            Matcher digits = spelling.pattern().matcher(plain);
            if (digits.matches()) {
                return Optional.of(new Value(
                        Integer.parseInt(digits.group(1), spelling.radix()),
                        spelling.notation(),
                        spelling.radix() == 10 ? digits.group(1) : ""));
            }
        }
        return Optional.empty();
    }

    /**
     * Settles what digits without a prefix mean: bits if every row is five of them, and else octal after a zero.
     *
     * @param octal false for BASIC, where zeros only pad
     */
    static List<Value> settled(List<Value> values, boolean octal) {
        boolean bits = values.stream()
                .allMatch(value -> BARE_BITS.matcher(value.spelling()).matches());
        return values.stream()
                .map(value -> bits
                        ? new Value(Integer.parseInt(value.spelling(), 2), Notation.BITS, "")
                        : octal && OCTAL.matcher(value.spelling()).matches()
                                ? ofByte(Integer.parseInt(value.spelling(), 8))
                                : value)
                .toList();
    }
}
