package org.lcdsmith.ide.glyph;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.dsl.syntax.Token;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.Replacement;
import org.lcdsmith.ide.edit.Spacing;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.ide.source.Statement;

/** The declaration of a glyph in one version of a text. */
public final class Drawing {
    private final String text;
    private final Statement statement;
    private final List<Token> rows;
    private final Bitmap bitmap;

    Drawing(String text, Statement statement, List<Token> rows) {
        this.text = text;
        this.statement = statement;
        this.rows = rows;
        int width = rows.stream().mapToInt(row -> row.text().length()).max().orElse(Shape.WIDTH);
        bitmap = rows.isEmpty()
                ? Bitmap.blank(width, Bitmap.CELL_HEIGHT)
                : Bitmap.of(width, rows.size(), (x, y) -> rows.get(y).text().startsWith("#", x));
    }

    /** As it is written: a name, or a character in quotes. */
    public String name() {
        return statement.name();
    }

    public boolean isCharacter() {
        return glyph().isCharacter();
    }

    /** Short rows are padded, and a glyph with no rows is one blank cell. */
    public Bitmap bitmap() {
        return bitmap;
    }

    public NamedGlyph glyph() {
        return new NamedGlyph(name(), bitmap);
    }

    public Span span() {
        return statement.span();
    }

    public Span nameSpan() {
        return Span.of(statement.tokens().get(1));
    }

    /** Touches only the rows that differ, and keeps every comment. */
    public Edit redraw(String label, Bitmap wanted) {
        List<Replacement> replacements = new ArrayList<>();
        for (int row = 0; row < Math.min(rows.size(), wanted.height()); row++) {
            replacements.add(
                    Replacement.of(Span.of(rows.get(row)), wanted.rows().get(row)));
        }
        if (wanted.height() > rows.size()) {
            replacements.add(addition(wanted.rows().subList(rows.size(), wanted.height())));
        } else if (wanted.height() < rows.size()) {
            replacements.add(removalAfter(rows.get(wanted.height() - 1)));
        }
        return Edit.of(label, text, replacements);
    }

    private Replacement addition(List<String> more) {
        Spacing spacing = new Spacing(text);
        Token last = rows.isEmpty() ? statement.tokens().get(2) : rows.get(rows.size() - 1);
        OptionalInt endOfLine = spacing.endOfLine(last.end());
        String separator = rows.isEmpty() ? spacing.lineEnd() + Spacing.INDENT : spacing.separatorLike(last.offset());
        String added = separator + String.join(separator, more);
        if (separator.equals(" ")) {
            return Replacement.insertion(last.end(), added);
        }
        return Replacement.insertion(
                endOfLine.orElse(last.end()),
                rows.isEmpty() && endOfLine.isEmpty() ? added + spacing.lineEnd() : added);
    }

    private Replacement removalAfter(Token lastKept) {
        Spacing spacing = new Spacing(text);
        Token lastRow = rows.get(rows.size() - 1);
        OptionalInt endOfLine = spacing.endOfLine(lastRow.end());
        Span removed = Span.between(lastKept.end(), endOfLine.orElse(lastRow.end()));
        StringBuilder comments = new StringBuilder();
        String space = "";
        for (Token token : Language.tokens(removed.in(text))) {
            if (token.kind() == Token.Kind.WS) {
                // A comment moves into the place of the row that it stood beside.
                space = Spacing.lineEndsIn(token.text()) > 0 || space.isEmpty() ? token.text() : space;
            } else if (token.isHidden()) {
                comments.append(space).append(token.text());
                space = "";
            }
        }
        return Replacement.of(
                removed, comments + (comments.isEmpty() || endOfLine.isPresent() ? "" : spacing.lineEnd()));
    }
}
