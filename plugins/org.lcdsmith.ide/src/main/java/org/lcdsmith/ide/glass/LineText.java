package org.lcdsmith.ide.glass;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdsmith.dsl.syntax.Token;
import org.lcdsmith.ide.edit.Replacement;
import org.lcdsmith.ide.edit.Spacing;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.source.Nodes;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.model.LcdPackage.Literals;
import org.lcdsmith.model.Placement;

/** Rewrites the tokens of one placement, and leaves the comments between them alone. */
final class LineText {
    private final String text;
    private final Spacing spacing;
    private final Placement placement;

    LineText(String text, Placement placement) {
        this.text = text;
        this.placement = placement;
        spacing = new Spacing(text);
    }

    static String head(int row, int column) {
        return "row " + row + columnWords(column) + ": ";
    }

    private static String columnWords(int column) {
        return column == 0 ? "" : " column " + column;
    }

    List<Replacement> setRow(int row) {
        return row == placement.getRow() ? List.of() : List.of(Replacement.of(rowNumber(), String.valueOf(row)));
    }

    /** Takes the place of an alignment, if there is one. */
    Replacement setColumn(int column) {
        Optional<Span> number = Nodes.span(placement, Literals.PLACEMENT__COLUMN);
        Optional<Span> given = number.or(() -> Nodes.span(placement, Literals.PLACEMENT__ALIGNMENT));
        Span words = Span.between(rowNumber().end(), given.orElse(rowNumber()).end());
        if (words.in(text).contains("/")) {
            return Replacement.of(given.orElseThrow(), (number.isPresent() ? "" : "column ") + column);
        }
        return Replacement.of(words, columnWords(column));
    }

    /** Makes an item the first of a placement of its own. */
    List<Replacement> breakBefore(int item, int row, int column) {
        Span gap = gapBefore(item);
        String separator = spacing.separatorLike(Nodes.span(placement).offset());
        if (!hasComment(gap)) {
            return List.of(Replacement.of(gap, separator + head(row, column)));
        }
        return List.of(
                Replacement.of(comma(gap), ""),
                Replacement.insertion(gap.end(), (spacing.startsLine(gap.end()) ? "" : separator) + head(row, column)));
    }

    /** Removes an item with its comma, or the placement if it has no other. */
    List<Replacement> remove(int item) {
        if (placement.getItems().size() == 1) {
            Span whole = Nodes.span(placement);
            return hasComment(whole)
                    ? visibleTokens(whole)
                            .map(token -> Replacement.of(token, ""))
                            .toList()
                    : List.of(spacing.removal(whole));
        }
        Span gap = gapBefore(Math.max(1, item));
        return List.of(
                Replacement.of(Nodes.span(placement.getItems().get(item)), ""),
                Replacement.of(hasComment(gap) ? comma(gap) : gap, ""));
    }

    private Span rowNumber() {
        return Nodes.span(placement, Literals.PLACEMENT__ROW).orElseThrow();
    }

    private Span gapBefore(int item) {
        return Span.between(
                Nodes.span(placement.getItems().get(item - 1)).end(),
                Nodes.span(placement.getItems().get(item)).offset());
    }

    private boolean hasComment(Span span) {
        return Language.tokens(span.in(text)).stream()
                .anyMatch(token -> token.isHidden() && token.kind() != Token.Kind.WS);
    }

    private Span comma(Span gap) {
        return visibleTokens(gap).findFirst().orElseThrow();
    }

    private Stream<Span> visibleTokens(Span span) {
        return Language.tokens(span.in(text)).stream()
                .filter(token -> !token.isHidden())
                .map(token ->
                        new Span(span.offset() + token.offset(), token.text().length()));
    }
}
