package org.lcdsmith.ide.outline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.syntax.Token;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.glyph.Drawings;
import org.lcdsmith.ide.source.Statement;

/** The glyphs and fields of a design: what an item can name. */
public final class Placeables {
    /** @param picture for a glyph */
    public record Entry(String name, String detail, Optional<Bitmap> picture) {}

    private Placeables() {}

    /** Found by their tokens, since they are wanted most while an item is half typed. */
    public static List<Entry> of(Analysis analysis) {
        Map<String, Bitmap> pictures = Drawings.pictures(analysis.text());
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Statement statement : Statement.in(analysis.text())) {
            Bitmap picture = statement.is("glyph") ? pictures.get(statement.name()) : null;
            if (picture != null) {
                entries.putIfAbsent(
                        statement.name(), new Entry(statement.name(), sizeOf(picture), Optional.of(picture)));
            } else if (statement.is("field") && statement.word(2).equals(":")) {
                String kind = statement.tokens().stream()
                        .skip(3)
                        .map(Token::text)
                        .takeWhile(word -> !word.equals(",") && !word.equals("{"))
                        .collect(Collectors.joining(" "));
                entries.putIfAbsent(statement.name(), new Entry(statement.name(), kind, Optional.empty()));
            }
        }
        return List.copyOf(entries.values());
    }

    private static String sizeOf(Bitmap picture) {
        return picture.columns() * picture.cellRows() == 1
                ? "glyph"
                : "picture of " + picture.columns() + "x" + picture.cellRows() + " cells";
    }
}
