package org.lcdsmith.compiler.settings;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.diagnostic.Words;

/** A physical quantity that a design writes with its unit. */
public enum Quantity {
    /** In millivolts. */
    SUPPLY(
            Map.of("v", 3, "mv", 0),
            2700,
            5500,
            "a supply voltage",
            "Write one from 2.7V to 5.5V, such as `5V` or `3.3V`."),
    /** In hertz. Datasheets allow 125 to 410 kHz; some old modules are a little slower. */
    OSCILLATOR(
            Map.of("hz", 0, "khz", 3, "mhz", 6),
            100_000,
            410_000,
            "a controller's oscillator frequency",
            "Write one from 100kHz to 410kHz, such as `270kHz`. This is the display's clock, not the processor's."),
    /** In hertz. */
    I2C_SPEED(
            Map.of("hz", 0, "khz", 3, "mhz", 6),
            32_000,
            400_000,
            "an I2C speed",
            "Write `100kHz` or `400kHz`, or another from 32kHz to 400kHz.");

    private static final Pattern FORM = Pattern.compile("(\\d{1,7}(?:\\.\\d{1,6})?)\\s*([a-z]+)");

    private final Map<String, Integer> powersOfTen;
    private final int least;
    private final int most;
    private final String subject;
    private final String help;

    Quantity(Map<String, Integer> powersOfTen, int least, int most, String subject, String help) {
        this.powersOfTen = powersOfTen;
        this.least = least;
        this.most = most;
        this.subject = subject;
        this.help = help;
    }

    /** Empty if the text is no such quantity, or is out of its range. */
    public OptionalInt parse(String text) {
        Matcher form = FORM.matcher(text.toLowerCase(Locale.ROOT));
        Integer power = form.matches() ? powersOfTen.get(form.group(2)) : null;
        if (power == null) {
            return OptionalInt.empty();
        }
        long value = new BigDecimal(form.group(1)).movePointRight(power).longValue();
        return value < least || value > most ? OptionalInt.empty() : OptionalInt.of((int) value);
    }

    public String complaint(String text) {
        return Words.quote(text) + " is not " + subject;
    }

    public String help() {
        return help;
    }

    OptionalInt read(String text, Place place, Diagnostics diagnostics) {
        OptionalInt value = parse(text);
        if (value.isEmpty()) {
            diagnostics.add(Code.INVALID_SETTING, place, complaint(text), help);
        }
        return value;
    }
}
