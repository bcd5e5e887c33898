package org.lcdsmith.emulator.internal;

import org.lcdsmith.emulator.text.Notation;
import org.lcdsmith.hardware.Rom;

/** Character codes as text. */
public final class Characters {
    /** The codes below this one show CGRAM. */
    static final int FIRST_ROM_CODE = 0x10;

    private static final String SLOTS = "⓪①②③④⑤⑥⑦";
    private static final int UNKNOWN = 0xFFFD;

    private Characters() {}

    /** Codes 0x08 to 0x0F mirror 0x00 to 0x07, and the 5x10 font ignores bit 0 as well. */
    static int slot(int code, boolean tall) {
        return tall ? code >> 1 & 3 : code & 7;
    }

    static int codePoint(Rom rom, int code, boolean tall) {
        if (code < FIRST_ROM_CODE) {
            return SLOTS.charAt(slot(code, tall));
        }
        return rom.characterAt(code).orElseGet(() -> isBlank(rom, code) ? ' ' : UNKNOWN);
    }

    public static String describe(Rom rom, int code) {
        if (code < FIRST_ROM_CODE) {
            return "glyph code " + code;
        }
        int codePoint = codePoint(rom, code, false);
        return codePoint == UNKNOWN ? "ROM code " + Notation.hex(code) : "'" + Character.toString(codePoint) + "'";
    }

    /** A line of dots as a design draws it. */
    public static String dots(int line) {
        StringBuilder text = new StringBuilder();
        for (int bit = Cell.WIDTH - 1; bit >= 0; bit--) {
            text.append((line >> bit & 1) != 0 ? '#' : '.');
        }
        return text.toString();
    }

    private static boolean isBlank(Rom rom, int code) {
        for (int line = 0; line < Glass.TALL_HEIGHT; line++) {
            if (rom.dots(code, line) != 0) {
                return false;
            }
        }
        return true;
    }
}
