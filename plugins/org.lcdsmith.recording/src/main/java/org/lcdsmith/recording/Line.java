package org.lcdsmith.recording;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdsmith.emulator.Pins;

/** A line of the display's bus, and the names that people give it. */
enum Line {
    RS(Pins.RS, "rs|regsel|registerselect"),
    RW(Pins.RW, "rw|rnw|rwn|readwrite"),
    E(Pins.E, "(?:e|en|ena|enable)1?"),
    E2(Pins.E2, "(?:e|en|ena|enable)2"),
    D0(0),
    D1(1),
    D2(2),
    D3(3),
    D4(4),
    D5(5),
    D6(6),
    D7(7);

    static final List<Line> LOWER_DATA = List.of(D0, D1, D2, D3);
    static final List<Line> UPPER_DATA = List.of(D4, D5, D6, D7);
    static final int LOWER_DATA_MASK = 0x0F;
    static final int ENABLE_MASK = Pins.E | Pins.E2;

    private final int mask;
    private final Pattern names;

    Line(int bit) {
        this(1 << bit, "(?:d|db|dat|data|databus)" + bit);
    }

    Line(int mask, String names) {
        this.mask = mask;
        this.names =
                Pattern.compile("(?:i|o|io|pin)?(lcd|hd44780|disp|display)?(?:pin)?(" + names + ")(?:i|o|io|out|pin)?");
    }

    static Optional<Line> called(String name) {
        for (Line line : values()) {
            if (line.matcher(name).matches()) {
                return Optional.of(line);
            }
        }
        return Optional.empty();
    }

    int mask() {
        return mask;
    }

    boolean isData() {
        return (mask & Pins.DATA) != 0;
    }

    /** The line's name in {@code --signal}. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * How surely a name means this line, or 0 if it does not. LCD_EN beats EN, DB4 beats the D4 that an analyser calls
     * an unnamed channel, and any whole name beats a word in a name such as "RS (PD2)".
     */
    int likelihood(String name) {
        Matcher matcher = matcher(name);
        if (matcher.matches()) {
            String stem = matcher.group(2);
            return 2
                    + (matcher.group(1) == null ? 0 : 3)
                    + (stem.startsWith("db") ? 2 : stem.startsWith("dat") ? 1 : 0);
        }
        if (name.indexOf('_') < 0 && called(name).isEmpty()) {
            for (String word : name.split("[^A-Za-z0-9]+")) {
                if (matcher(word).matches()) {
                    return 1;
                }
            }
        }
        return 0;
    }

    private Matcher matcher(String name) {
        String letters = name.toLowerCase(Locale.ROOT).replaceAll("_(?:i|o|io|out)(?=\\[)|[^a-z0-9]", "");
        return names.matcher(letters);
    }
}
