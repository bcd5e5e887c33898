package org.lcdsmith.ide.glyph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.Replacement;
import org.lcdsmith.ide.edit.Spacing;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.ide.source.Statement;

/** Adds glyphs to a design. */
public final class NewGlyphs {
    private NewGlyphs() {}

    /** After the last glyph, or else before the fields and screens. A name that is taken gets a number. */
    public static Edit declare(String text, List<NamedGlyph> glyphs) {
        String label = glyphs.size() == 1 ? "Add glyph" : "Add glyphs";
        if (glyphs.isEmpty()) {
            return Edit.of(label, text, List.of());
        }
        List<Statement> statements = Statement.in(text);
        Set<String> taken = statements.stream()
                .filter(Statement::isPlaceable)
                .map(Statement::name)
                .collect(Collectors.toCollection(HashSet::new));
        List<NamedGlyph> named = new ArrayList<>();
        glyphs.forEach(glyph -> named.add(glyph.distinctFrom(taken)));
        int after = Stream.concat(
                        statements.stream().takeWhile(statement -> !statement.is("field") && !statement.is("screen")),
                        statements.stream().filter(statement -> statement.is("glyph")))
                .mapToInt(statement -> statement.span().end())
                .max()
                .orElse(text.length());
        Replacement insertion = new Spacing(text)
                .paragraphAfter(
                        after, named.stream().map(NamedGlyph::declaration).collect(Collectors.joining("\n\n")));
        String opening = "glyph ";
        Span firstName = new Span(
                insertion.offset() + insertion.text().indexOf(opening) + opening.length(),
                named.get(0).name().length());
        return new Edit(label, text, List.of(insertion), Optional.of(firstName));
    }
}
