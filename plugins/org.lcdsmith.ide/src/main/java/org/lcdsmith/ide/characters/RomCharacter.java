package org.lcdsmith.ide.characters;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import org.lcdsmith.compiler.text.Alphabet;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Rom;
import org.lcdsmith.ide.glyph.Bitmap;

/**
 * One cell of a character ROM.
 *
 * @param text what gives this cell in a string; empty where only its code does
 * @param name Unicode's, in lower case; empty if no character is like it
 */
public record RomCharacter(int code, String text, String name, Bitmap bitmap) {
    /** Its code as a design writes it. */
    public String hex() {
        return hex(code);
    }

    public static String hex(int code) {
        return String.format(Locale.ROOT, "0x%02X", code);
    }

    static RomCharacter of(DisplaySpec display, int code) {
        Rom rom = display.rom();
        int codePoint = rom.characterAt(code).orElse(0);
        // A combining mark would join the letter before it, and some characters have two cells.
        boolean typable = codePoint != 0
                && rom.codeFor(codePoint).equals(OptionalInt.of(code))
                && Character.getType(codePoint) != Character.NON_SPACING_MARK
                && Arrays.equals(Alphabet.characters(Character.toString(codePoint)), new int[] {codePoint});
        return new RomCharacter(
                code,
                typable ? Character.toString(codePoint) : "",
                codePoint == 0 ? "" : nameOf(codePoint),
                Bitmap.ofRom(display, code));
    }

    public static String nameOf(int codePoint) {
        return Objects.requireNonNullElse(Character.getName(codePoint), "").toLowerCase(Locale.ROOT);
    }
}
