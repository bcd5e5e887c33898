package org.lcdsmith.ide.imports;

import java.util.Locale;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.glyph.NamedGlyph;
import org.lcdsmith.ide.source.Letter;
import org.lcdsmith.ide.source.Span;

/** Writes a glyph as the array that `createChar` and its like take. */
public final class CBytes {
    private CBytes() {}

    /** A picture becomes a table of its cells in reading order. The suffix keeps a name clear of C's own. */
    public static String of(NamedGlyph glyph) {
        Bitmap dots = glyph.bitmap();
        int height = Math.max(Bitmap.CELL_HEIGHT, dots.cellHeight());
        int cells = dots.columns() * dots.cellRows();
        String name = glyph.isCharacter() ? nameOfCharacter(glyph.name()) : glyph.name();
        StringBuilder code = new StringBuilder(
                "uint8_t " + name + "_glyph" + (cells == 1 ? "" : "[" + cells + "]") + "[" + height + "] = {\n");
        for (int cell = 0; cell < cells; cell++) {
            int left = cell % dots.columns() * Shape.WIDTH;
            int top = cell / dots.columns() * height;
            code.append(cells == 1 ? "" : "  {\n");
            for (String row : Bitmap.of(Shape.WIDTH, height, (x, y) -> dots.get(left + x, top + y))
                    .rows()) {
                code.append(String.format(
                        Locale.ROOT, "%s0x%02X, // %s\n", cells == 1 ? "  " : "    ", Shape.row(row), row));
            }
            code.append(cells == 1 ? "" : "  },\n");
        }
        return code.append("};\n").toString();
    }

    private static String nameOfCharacter(String quoted) {
        return Letter.in(quoted, new Span(0, quoted.length())).stream()
                .findFirst()
                .map(letter -> Words.unicode(letter.codePoint()).replace("U+", "u"))
                .orElse("character");
    }
}
