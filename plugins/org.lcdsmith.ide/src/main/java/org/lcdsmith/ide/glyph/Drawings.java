package org.lcdsmith.ide.glyph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lcdsmith.dsl.syntax.Token;
import org.lcdsmith.ide.source.Statement;

/** Finds glyphs by their tokens, so that they can be painted at once, and while other parts of the text are broken. */
public final class Drawings {
    private Drawings() {}

    /** Leaves out a glyph that is larger than any glass. */
    public static List<Drawing> in(String text) {
        List<Drawing> drawings = new ArrayList<>();
        for (Statement statement : Statement.in(text)) {
            if (statement.is("glyph") && statement.word(2).equals("{")) {
                List<Token> rows = statement.tokens().stream()
                        .skip(3)
                        .takeWhile(token -> !token.text().equals("}"))
                        .filter(token -> token.kind() == Token.Kind.DOTS)
                        .toList();
                if (rows.size() <= Bitmap.MOST_HEIGHT
                        && rows.stream().allMatch(row -> row.text().length() <= Bitmap.MOST_WIDTH)) {
                    drawings.add(new Drawing(text, statement, rows));
                }
            }
        }
        return drawings;
    }

    public static Optional<Drawing> named(String text, String name) {
        return in(text).stream().filter(drawing -> drawing.name().equals(name)).findFirst();
    }

    /** The glyph whose declaration a caret is in. */
    public static Optional<Drawing> at(String text, int offset) {
        return in(text).stream()
                .filter(drawing -> drawing.span().touches(offset))
                .findFirst();
    }

    /** The dots of each glyph, by its name as written. */
    public static Map<String, Bitmap> pictures(String text) {
        return in(text).stream().collect(Collectors.toMap(Drawing::name, Drawing::bitmap, (first, second) -> first));
    }
}
