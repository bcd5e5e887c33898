package org.lcdsmith.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.Rom;

/** The title above a stacked frame. In pixels it is lettered from the character ROMs, since there may be no font. */
final class Caption {
    /** A gray that shows on light pages and on dark ones. */
    static final int COLOUR = 0x7D8590;

    /** The band that holds the title and parts it from the frame above. */
    static final double BAND_MM = 5.5;

    private static final double DOT_MM = 0.3;
    private static final int ADVANCE = Layout.CELL_WIDTH + 1;
    private static final int LINES = 8;
    private static final String CUT = "...";

    private Caption() {}

    static Raster band(String title, Layout layout) {
        int height = layout.pixels(BAND_MM);
        int dot = layout.pixels(DOT_MM);
        int[] letters = shortened(title, layout.width() / (ADVANCE * dot) - 1)
                .codePoints()
                .toArray();
        int top = height - (LINES + 2) * dot;
        List<Bounds> dots = new ArrayList<>();
        for (int i = 0; i < letters.length; i++) {
            int[] lines = linesOf(letters[i]);
            for (int line = 0; line < LINES; line++) {
                for (int x = 0; x < Layout.CELL_WIDTH; x++) {
                    if ((lines[line] >> (Layout.CELL_WIDTH - 1 - x) & 1) != 0) {
                        dots.add(new Bounds((2 + i * ADVANCE + x) * dot, top + line * dot, dot, dot));
                    }
                }
            }
        }
        RasterCanvas canvas = new RasterCanvas(layout.width(), height);
        canvas.fillAll(dots, COLOUR);
        return canvas.raster();
    }

    private static String shortened(String title, int maxLetters) {
        if (title.codePointCount(0, title.length()) <= maxLetters) {
            return title;
        }
        return title.substring(0, title.offsetByCodePoints(0, maxLetters - CUT.length())) + CUT;
    }

    private static int[] linesOf(int character) {
        for (Rom rom : Catalogue.roms()) {
            OptionalInt code = rom.codeFor(character);
            if (code.isPresent()) {
                int[] lines = new int[LINES];
                for (int line = 0; line < LINES; line++) {
                    lines[line] = rom.dots(code.getAsInt(), line);
                }
                return lines;
            }
        }
        return linesOf('?');
    }
}
