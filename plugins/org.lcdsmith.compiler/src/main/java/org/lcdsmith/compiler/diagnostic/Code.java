package org.lcdsmith.compiler.diagnostic;

import java.util.Locale;

/** The stable code of each kind of diagnostic. Codes are only ever added. */
public enum Code {
    SYNTAX,
    INVALID_STRING,
    INVALID_NUMBER,
    EMPTY_DESIGN,
    ENCODING,
    UNREADABLE_FILE,
    TOO_LARGE,
    MISSING_MODULE,
    UNKNOWN_MODULE,
    UNKNOWN_PART(false),
    UNKNOWN_FONT,
    UNKNOWN_CONTROLLER,
    UNKNOWN_PANEL,
    UNRATED_SUPPLY(false),
    UNKNOWN_NAME,
    INVALID_SETTING,
    DUPLICATE_SETTING,
    CONFLICTING_SETTINGS,
    INVALID_ADDRESS,
    MISSING_PIN,
    DUPLICATE_PIN,
    PIN_COUNT,
    INVALID_PIN,
    INVALID_OUTPUT,
    DUPLICATE_NAME,
    NAME_COLLISION,
    RAGGED_GLYPH,
    GLYPH_SIZE,
    GLYPH_CHARACTER,
    MISSING_CHARACTER,
    INVALID_CODE,
    NO_SUCH_ROW,
    NO_SUCH_COLUMN,
    ROW_OVERFLOW,
    OFF_GLASS,
    OVERLAP,
    TOO_MANY_GLYPHS,
    DUPLICATE_CURSOR,
    INVALID_BOUNDS,
    INVALID_WIDTH,
    INVALID_OPTION,
    CONFLICTING_OPTIONS,
    INVALID_CHOICE,
    INVALID_SAMPLE,
    SAMPLE_NOT_SHOWN(false),
    UNUSED_GLYPH(false),
    UNUSED_FIELD(false);

    private final boolean error;

    Code() {
        this(true);
    }

    Code(boolean error) {
        this.error = error;
    }

    /** An error stops generation; a warning does not. */
    public boolean isError() {
        return error;
    }

    /** Whether something is only in the wrong place on the glass, so that the rest can still be drawn. */
    public boolean isMisplacement() {
        return this == NO_SUCH_ROW
                || this == NO_SUCH_COLUMN
                || this == ROW_OVERFLOW
                || this == OFF_GLASS
                || this == OVERLAP;
    }

    /** As users see it, such as {@code row-overflow}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Code of(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
