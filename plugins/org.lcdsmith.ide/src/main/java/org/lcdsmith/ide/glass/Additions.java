package org.lcdsmith.ide.glass;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lcdsmith.ide.edit.Replacement;
import org.lcdsmith.ide.edit.Spacing;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.source.Nodes;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.model.Alignment;
import org.lcdsmith.model.Item;
import org.lcdsmith.model.Placement;

/** Puts a new item into the text of a screen, among its placements in reading order. */
final class Additions {
    private final Glass glass;
    private final Spacing spacing;

    Additions(Glass glass) {
        this.glass = glass;
        spacing = new Spacing(glass.text());
    }

    /** The item that ends a line just before a cell, if the line can grow there without moving. */
    Optional<Item> itemBefore(int row, int column) {
        return glass.itemAt(row, column - 1).flatMap(before -> {
            Placement placement = glass.screen().getPlacements().get(before.placement());
            boolean grows = before.row() == row
                    && placement.getAlignment() == Alignment.LEFT
                    && before.item() == placement.getItems().size() - 1;
            return grows ? Optional.of(placement.getItems().get(before.item())) : Optional.empty();
        });
    }

    Replacement add(int row, int column, String item) {
        return itemBefore(row, column)
                .map(before -> Replacement.insertion(Nodes.span(before).end(), ", " + item))
                .orElseGet(() -> addLine(row, column, LineText.head(row, column) + item));
    }

    private Replacement addLine(int row, int column, String line) {
        List<Placement> placements = glass.screen().getPlacements();
        Optional<Span> before = glass.items().stream()
                .filter(item -> item.row() < row || item.row() == row && item.column() < column)
                .max(Comparator.comparingInt(PlacedItem::row).thenComparingInt(PlacedItem::column))
                .map(item -> Nodes.span(placements.get(item.placement())));
        int after = before.map(Span::end).orElseGet(this::endOfOpeningBrace);
        OptionalInt endOfLine = spacing.endOfLine(after);
        String indented = spacing.lineEnd() + Spacing.INDENT;
        if (endOfLine.isEmpty()) {
            return Replacement.insertion(
                    after, placements.isEmpty() ? indented + line + spacing.lineEnd() : " " + line);
        }
        String separator = before.or(() -> placements.stream().findFirst().map(Nodes::span))
                .map(Span::offset)
                .filter(spacing::startsLine)
                .map(spacing::separatorLike)
                .orElse(indented);
        return Replacement.insertion(endOfLine.getAsInt(), separator + line);
    }

    private int endOfOpeningBrace() {
        Span screen = Nodes.span(glass.screen());
        return screen.offset()
                + Language.tokens(screen.in(glass.text())).stream()
                        .filter(token -> token.text().equals("{"))
                        .findFirst()
                        .orElseThrow()
                        .end();
    }
}
