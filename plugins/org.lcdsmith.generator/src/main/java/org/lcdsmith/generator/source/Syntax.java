package org.lcdsmith.generator.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.Symbol;
import org.lcdsmith.hardware.Rom;

/** How C and Java spell tables and comments. */
public enum Syntax {
    C("GLYPH(%d)"),
    JAVA("LcdScreen.glyph(%d)");

    private static final int LINE_WIDTH = 100;

    private final String glyph;

    Syntax(String glyph) {
        this.glyph = glyph;
    }

    public static String hex(int value) {
        return String.format(Locale.ROOT, "0x%02X", value);
    }

    /** Items with a comma after each, on as few lines as fit. */
    public static List<String> wrapped(List<String> items) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String item : items) {
            if (!line.isEmpty() && line.length() + item.length() > LINE_WIDTH) {
                lines.add(line.toString().strip());
                line.setLength(0);
            }
            line.append(item).append(", ");
        }
        lines.add(line.toString().strip());
        return lines;
    }

    /** A code is written as a character only where the ROM shows that character. */
    public List<String> symbols(List<Symbol> symbols, Rom rom) {
        return symbols.stream()
                .map(symbol -> {
                    int value = symbol.value();
                    if (symbol.isGlyph()) {
                        return String.format(Locale.ROOT, glyph, value);
                    }
                    boolean plain = value >= ' '
                            && value < 0x7F
                            && value != '\\'
                            && value != '\''
                            && rom.characterAt(value).orElse(0) == value;
                    return plain ? "'" + (char) value + "'" : hex(value);
                })
                .toList();
    }

    public String joined(List<Symbol> symbols, Rom rom) {
        return String.join(", ", symbols(symbols, rom));
    }

    /**
     * Users' text, for the middle of a comment: it cannot end the comment, nest one, form a trigraph or, in Java, a
     * Unicode escape. Java's stays ASCII, since javac reads source in the locale's encoding.
     */
    public String comment(String text) {
        StringBuilder safe = new StringBuilder();
        int previous = 0;
        for (int point : text.codePoints().toArray()) {
            boolean pairs = previous == '*' && point == '/'
                    || previous == '/' && point == '*'
                    || previous == '?' && point == '?';
            if (!Words.isVisible(point)) {
                safe.append(Words.unicode(point));
            } else if (this == JAVA && point > '~') {
                Character.toString(point)
                        .chars()
                        .forEach(unit -> safe.append(String.format(Locale.ROOT, "\\u%04X", unit)));
            } else {
                safe.append(pairs || this == JAVA && point == '\\' ? "\\" : "").appendCodePoint(point);
            }
            previous = point;
        }
        return safe.toString();
    }
}
