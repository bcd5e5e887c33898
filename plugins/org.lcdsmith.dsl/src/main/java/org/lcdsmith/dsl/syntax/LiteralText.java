package org.lcdsmith.dsl.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Words;

/** Reads and writes the strings and numbers of the language. */
public final class LiteralText {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\]|u\\p{XDigit}{4})");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d+(\\.\\d+)?");
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX]\\p{XDigit}+");
    private static final int LONGEST_STRING = 2000;
    private static final int LONGEST_NUMBER = 40;
    private static final int LARGEST_COUNT = 1_000_000;

    private LiteralText() {}

    /** @throws LiteralException if it is not closed or has an unknown escape */
    public static String unquote(String literal) {
        if (literal.length() > LONGEST_STRING) {
            throw new LiteralException(
                    Code.TOO_LARGE,
                    "this string is longer than 2,000 characters",
                    "Shorten it. No row has more than 40 cells.",
                    0,
                    literal.length(),
                    "");
        }
        StringBuilder text = new StringBuilder();
        int index = 1;
        while (index < literal.length() && literal.charAt(index) != '"') {
            if (literal.charAt(index) != '\\') {
                text.append(literal.charAt(index++));
                continue;
            }
            Matcher escape = ESCAPE.matcher(literal).region(index, literal.length());
            if (!escape.lookingAt()) {
                int end = Math.min(literal.length(), index + 2);
                throw new LiteralException(
                        Code.INVALID_STRING,
                        Words.quote(literal.substring(index, end)) + " is no escape",
                        "Strings take `\\\"`, `\\\\`, and `\\u` with four hexadecimal digits. Write a ROM code as an item, such as `0xDF`, and a path with `/`.",
                        index,
                        end - index,
                        text.toString());
            }
            String escaped = escape.group(1);
            text.append(escaped.length() == 1 ? escaped.charAt(0) : (char) Integer.parseInt(escaped.substring(1), 16));
            index = escape.end();
        }
        if (index == literal.length()) {
            throw new LiteralException(
                    Code.INVALID_STRING,
                    "this string is not closed",
                    "End it with `\"` on the same line.",
                    0,
                    literal.length(),
                    text.toString());
        }
        return text.toString();
    }

    public static String quote(String text) {
        StringBuilder literal = new StringBuilder("\"");
        text.codePoints().forEach(point -> {
            if (Words.isVisible(point)) {
                literal.append(point == '"' || point == '\\' ? "\\" : "").appendCodePoint(point);
            } else {
                Character.toString(point)
                        .chars()
                        .forEach(unit -> literal.append(String.format(Locale.ROOT, "\\u%04X", unit)));
            }
        });
        return literal.append('"').toString();
    }

    /** @throws LiteralException unless it is decimal, or whole and hexadecimal */
    public static BigDecimal number(String literal) {
        if (literal.length() <= LONGEST_NUMBER && DECIMAL.matcher(literal).matches()) {
            return new BigDecimal(literal);
        }
        if (literal.length() <= LONGEST_NUMBER && HEXADECIMAL.matcher(literal).matches()) {
            return new BigDecimal(new BigInteger(literal.substring(2), 16));
        }
        throw new LiteralException(
                Code.INVALID_NUMBER,
                Words.quote(literal) + " is not a number",
                literal.contains("..")
                        ? "Write bounds like `0 to 100`."
                        : "Write one such as `12`, `-0.5` or `0xDF`, in at most " + LONGEST_NUMBER + " characters.",
                0,
                literal.length(),
                BigDecimal.ZERO);
    }

    /** @throws LiteralException unless it is hexadecimal, since a decimal item was more likely meant as text */
    static int romCode(String literal) {
        if (DECIMAL.matcher(literal).matches()) {
            throw new LiteralException(
                    Code.INVALID_NUMBER,
                    Words.quote(literal) + " is neither text nor a ROM code",
                    "Put it in double quotes to show it, or write a ROM code like `0xDF`.",
                    0,
                    literal.length(),
                    (int) ' ');
        }
        return count(literal);
    }

    /** @throws LiteralException unless it is whole and not negative */
    static int count(String literal) {
        boolean numeric = literal.length() <= LONGEST_NUMBER
                && (DECIMAL.matcher(literal).matches()
                        || HEXADECIMAL.matcher(literal).matches());
        BigDecimal value = numeric ? number(literal) : BigDecimal.ONE.negate();
        if (value.signum() < 0 || value.scale() > 0) {
            throw new LiteralException(
                    Code.INVALID_NUMBER,
                    Words.quote(literal) + " is not a whole number from 0 up",
                    "Write one such as `0`, `12` or `0xDF`.",
                    0,
                    literal.length(),
                    0);
        }
        if (value.compareTo(BigDecimal.valueOf(LARGEST_COUNT)) > 0) {
            throw new LiteralException(
                    Code.INVALID_NUMBER,
                    Words.quote(literal) + " is far too large",
                    "Write a number that a display can have.",
                    0,
                    literal.length(),
                    0);
        }
        return value.intValueExact();
    }
}
