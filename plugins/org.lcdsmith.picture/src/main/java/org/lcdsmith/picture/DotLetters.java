package org.lcdsmith.picture;

/** The two families of Unicode characters that are small grids of dots. */
enum DotLetters {
    HALF_BLOCKS(1, 2, " ▀▄█"),
    BRAILLE(2, 4, "");

    private static final char BLANK_BRAILLE = '\u2800';

    /** The bit of each Braille dot, in reading order. */
    private static final int[] BRAILLE_BITS = {0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80};

    final int width;
    final int height;
    private final String letters;

    DotLetters(int width, int height, String letters) {
        this.width = width;
        this.height = height;
        this.letters = letters;
    }

    /** Letters across one cell and the gap after it. */
    int perCell() {
        return (Layout.CELL_WIDTH + 1) / width;
    }

    /** @param dots one bit a dot, in reading order from bit 0 */
    char letter(int dots) {
        if (this == HALF_BLOCKS) {
            return letters.charAt(dots);
        }
        int pattern = 0;
        for (int i = 0; i < BRAILLE_BITS.length; i++) {
            pattern |= (dots >> i & 1) * BRAILLE_BITS[i];
        }
        return (char) (BLANK_BRAILLE + pattern);
    }
}
