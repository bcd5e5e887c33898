package org.lcdsmith.recording;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

    private static final int LONGEST_NAME = 64;
    private static final int CERTAIN = 8;
    private static final Pattern PUNCTUATION = Pattern.compile("[^A-Za-z0-9]+");
    private static final Pattern IGNORED = Pattern.compile("_(?:i|o|io|out)(?=\\[)|[^a-z0-9]");

    /** A bit of a vector that is named after its lines, as "D4-D7" is in simavr's example. */
    private static final Pattern DATA_RANGE = Pattern.compile("(?i)(?:lcd.?)?db?([04])[-_.]+(?:db?)?7\\[([0-7])\\]");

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
        String letters = letters(name);
        return Arrays.stream(values())
                .filter(line -> line.names.matcher(letters).matches())
                .findFirst();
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
     * The lines that a name may mean, and how surely. LCD_EN beats EN, DB4 beats the D4 that an analyser calls an
     * unnamed channel, and any whole name beats a word in a name such as "RS (PD2)".
     */
    static Map<Line, Integer> likelihoods(String name) {
        if (name.length() > LONGEST_NAME) {
            return Map.of();
        }
        Matcher range = DATA_RANGE.matcher(name);
        if (range.matches()) {
            int bit = Integer.parseInt(range.group(1)) + Integer.parseInt(range.group(2));
            return called("d" + bit).map(line -> Map.of(line, CERTAIN)).orElse(Map.of());
        }
        String letters = letters(name);
        for (Line line : values()) {
            Matcher matcher = line.names.matcher(letters);
            if (matcher.matches()) {
                String stem = matcher.group(2);
                int prefix = matcher.group(1) == null ? 0 : 3;
                return Map.of(line, 2 + prefix + (stem.startsWith("db") ? 2 : stem.startsWith("dat") ? 1 : 0));
            }
        }
        Map<Line, Integer> words = new EnumMap<>(Line.class);
        if (name.indexOf('_') < 0) {
            PUNCTUATION.splitAsStream(name).forEach(word -> called(word).ifPresent(line -> words.put(line, 1)));
        }
        return words;
    }

    private static String letters(String name) {
        return IGNORED.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
