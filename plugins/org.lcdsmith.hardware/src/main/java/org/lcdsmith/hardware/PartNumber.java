package org.lcdsmith.hardware;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A maker's part number, such as {@code FDCC1602B-RNNYBW-76XR}, taken apart. It may stop after any part. */
public final class PartNumber {
    /** Far longer than any real number. */
    private static final int MAX_LENGTH = 80;

    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}\\p{Pd}]");

    /**
     * One field of a part number.
     *
     * @param text its letters, in upper case
     * @param subject what the field tells, such as "font"
     * @param meaning what the letters say or, if they are not understood, why not
     */
    public record Part(String text, String subject, String meaning, boolean understood) {}

    private final String text;
    private final String maker;
    private final List<Part> parts;
    private final Traits traits;

    private PartNumber(String text, String maker, PartReader reader) {
        this.text = text;
        this.maker = maker;
        this.parts = reader.parts();
        this.traits = reader.traits();
    }

    /** Ignores letter case, hyphens and spaces. Empty if the text does not start as a known maker's numbers do. */
    public static Optional<PartNumber> decode(String text) {
        String letters = SEPARATORS.matcher(text).replaceAll("").toUpperCase(Locale.ROOT);
        if (letters.length() > MAX_LENGTH || letters.chars().anyMatch(Character::isISOControl)) {
            return Optional.empty();
        }
        for (Data system : Index.FILE.list("systems", item -> item)) {
            if (Pattern.compile(system.text("form")).matcher(letters).lookingAt()) {
                Data fields = Data.load("part-numbers/" + system.text("name") + ".json");
                return Optional.of(new PartNumber(text.strip(), system.text("maker"), new PartReader(letters, fields)));
            }
        }
        return Optional.empty();
    }

    /** As it was given. */
    public String text() {
        return text;
    }

    public String maker() {
        return maker;
    }

    /** From left to right; together they are the whole number. */
    public List<Part> parts() {
        return parts;
    }

    /**
     * The catalogue's module of this series, or else the generic one of this size, with the font, panel and supply
     * that the number sets. What the number leaves out, or what is not understood, stays at the module's default.
     * Empty unless it is a character display of a known size.
     */
    public Optional<DisplayModule> module() {
        return traits.module(Index.FILE.list("panelRules", item -> item));
    }

    /**
     * The font that the number names, if there is no ROM for it or its code is not understood. The font of
     * {@link #module()} is then only a stand-in.
     */
    public Optional<String> unsupportedFont() {
        return traits.get(Traits.UNSUPPORTED_FONT);
    }

    @Override
    public String toString() {
        return text;
    }

    private static final class Index {
        static final Data FILE = Data.load("part-numbers.json");
    }
}
