package org.lcdsmith.emulator.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes times, frequencies and bytes, the same in every locale. */
public final class Notation {
    private static final String[] TIME_UNITS = {"ns", "us", "ms", "s"};
    private static final String[] FREQUENCY_UNITS = {"Hz", "kHz", "MHz", "GHz"};
    private static final Pattern QUANTITY = Pattern.compile("(\\d{1,18}(?:\\.\\d{1,18})?|\\.\\d{1,18}) *([A-Za-z]+)");

    private Notation() {}

    /** Never rounds, so that a time one nanosecond short of its limit does not read as equal to it. */
    public static String duration(long nanos) {
        return scaled(nanos, TIME_UNITS);
    }

    public static String frequency(long hertz) {
        return scaled(hertz, FREQUENCY_UNITS);
    }

    /** Reads {@code 1.5s}, {@code 20 ms}, {@code 40us} or {@code 450ns} as nanoseconds. */
    public static OptionalLong parseDuration(String text) {
        return parse(text.replace('µ', 'u').replace('μ', 'u'), TIME_UNITS);
    }

    /** Reads {@code 270kHz} or {@code 1.5 MHz} as hertz. */
    public static OptionalLong parseFrequency(String text) {
        return parse(text, FREQUENCY_UNITS);
    }

    public static String hex(int value) {
        return String.format(Locale.ROOT, "0x%02X", value);
    }

    private static String scaled(long value, String[] units) {
        int unit = 0;
        for (long rest = Math.abs(value); rest >= 1000 && unit < units.length - 1; rest /= 1000) {
            unit++;
        }
        return BigDecimal.valueOf(value, 3 * unit).stripTrailingZeros().toPlainString() + " " + units[unit];
    }

    private static OptionalLong parse(String text, String[] units) {
        Matcher matcher = QUANTITY.matcher(text.strip());
        for (int unit = 0; matcher.matches() && unit < units.length; unit++) {
            if (units[unit].equalsIgnoreCase(matcher.group(2))) {
                BigInteger value = new BigDecimal(matcher.group(1))
                        .movePointRight(3 * unit)
                        .toBigInteger();
                return value.bitLength() < Long.SIZE ? OptionalLong.of(value.longValue()) : OptionalLong.empty();
            }
        }
        return OptionalLong.empty();
    }
}
