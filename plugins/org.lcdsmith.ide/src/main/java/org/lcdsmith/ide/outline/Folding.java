package org.lcdsmith.ide.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lcdsmith.dsl.syntax.Token;
import org.lcdsmith.ide.edit.Spacing;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.ide.source.Statement;

/** What an editor can fold away. */
public final class Folding {
    /** @param span a pair of braces with what is between them, or a comment */
    public record Fold(Span span, boolean comment) {}

    private Folding() {}

    public static List<Fold> of(String text) {
        List<Token> tokens = Language.tokens(text);
        List<Fold> folds = new ArrayList<>();
        for (Statement statement : Statement.of(tokens)) {
            int open = -1;
            for (Token token : statement.tokens()) {
                if (token.text().equals("{")) {
                    open = token.offset();
                } else if (token.text().equals("}") && open >= 0) {
                    folds.add(new Fold(Span.between(open, token.end()), false));
                    open = -1;
                }
            }
        }
        comments(text, tokens).forEach(comment -> folds.add(new Fold(comment, true)));
        return folds.stream()
                .filter(fold -> Spacing.lineEndsIn(fold.span().in(text)) > 0)
                .sorted(Comparator.comparingInt(fold -> fold.span().offset()))
                .toList();
    }

    /** Comments that start neighbouring lines count as one. */
    private static List<Span> comments(String text, List<Token> tokens) {
        List<Span> comments = new ArrayList<>();
        for (Token token : tokens) {
            if (token.isHidden() && token.kind() != Token.Kind.WS && token.startsLine()) {
                int last = comments.size() - 1;
                String gap = last < 0 ? "" : text.substring(comments.get(last).end(), token.offset());
                if (gap.isBlank() && Spacing.lineEndsIn(gap) == 1) {
                    comments.set(last, Span.between(comments.get(last).offset(), token.end()));
                } else {
                    comments.add(Span.of(token));
                }
            }
        }
        return comments;
    }
}
