package org.lcdsmith.hardware;

import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;

/** A character ROM: the dots of each code, and the Unicode characters that they stand for. Read on first use. */
public final class Rom {
    private final String name;
    private final String description;

    /** Two threads may both load it; they get equal tables. */
    private volatile @Nullable RomTable table;

    Rom(Data data) {
        name = data.text("name");
        description = data.text("description");
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** One row of a character, bit 4 leftmost; 0 below the character and for the CGRAM codes, those under 0x10. */
    public int dots(int code, int row) {
        return table().dots(code, row);
    }

    /** The code that shows a character. A cell that the character names beats a look-alike; then the lowest wins. */
    public OptionalInt codeFor(int codePoint) {
        return table().codeFor(codePoint);
    }

    /** The character that names a cell; empty for CGRAM, unused cells and symbols that Unicode lacks. */
    public OptionalInt characterAt(int code) {
        return table().characterAt(code);
    }

    /** Every code point that {@link #codeFor} knows, in ascending order. */
    public int[] characters() {
        return table().characters();
    }

    private RomTable table() {
        RomTable loaded = table;
        if (loaded == null) {
            loaded = new RomTable(Data.load("roms/" + name + ".json"));
            table = loaded;
        }
        return loaded;
    }

    @Override
    public String toString() {
        return name;
    }
}
