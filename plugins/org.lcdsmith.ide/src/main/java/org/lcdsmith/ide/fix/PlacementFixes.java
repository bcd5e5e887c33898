package org.lcdsmith.ide.fix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.hardware.Geometry;
import org.lcdsmith.ide.characters.Lettering;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.edit.Replacement;
import org.lcdsmith.ide.glass.Gestures;
import org.lcdsmith.ide.glass.Glass;
import org.lcdsmith.ide.glass.PlacedItem;
import org.lcdsmith.ide.source.Letter;
import org.lcdsmith.ide.source.Nodes;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.model.Placement;

/** Moves or cuts what does not fit on a screen. */
final class PlacementFixes {
    private final Analysis analysis;
    private final Glass glass;
    private final Geometry geometry;

    private interface Move {
        Edit to(PlacedItem item, int row, int column) throws RefusedException;
    }

    PlacementFixes(Analysis analysis, Glass glass) {
        this.analysis = analysis;
        this.glass = glass;
        geometry = glass.geometry();
    }

    List<Edit> of(Problem problem) {
        Optional<Span> placement =
                Nodes.at(analysis, problem.offset(), Placement.class).map(Nodes::span);
        List<PlacedItem> line = glass.items().stream()
                .filter(item -> placement.isPresent()
                        && placement.get().touches(item.span().offset()))
                .toList();
        List<PlacedItem> rest = line.stream()
                .filter(item -> item.span().offset() >= problem.offset())
                .toList();
        Gestures gestures = new Gestures(glass);
        List<Edit> fixes = new ArrayList<>();
        move("the line", line, gestures::moveLine).ifPresent(fixes::add);
        if (rest.size() < line.size()) {
            move(rest.size() == 1 ? "this item" : "the rest of the line", rest, gestures::moveRest)
                    .ifPresent(fixes::add);
        }
        if (problem.code() == Code.ROW_OVERFLOW && !rest.isEmpty()) {
            cut(line, rest.get(0)).ifPresent(fixes::add);
        }
        return fixes;
    }

    /** To the nearest place with room, in the same row if it has one. */
    private Optional<Edit> move(String what, List<PlacedItem> items, Move move) {
        if (items.isEmpty()) {
            return Optional.empty();
        }
        PlacedItem first = items.get(0);
        int columns = geometry.columns();
        Optional<Integer> nearest = IntStream.range(0, geometry.rows() * columns)
                .filter(cell -> items.stream()
                        .allMatch(item ->
                                isFree(item, cell / columns, cell % columns + item.column() - first.column(), items)))
                .boxed()
                .min(Comparator.<Integer>comparingInt(cell -> Math.abs(cell / columns - first.row()))
                        .thenComparingInt(cell -> Math.abs(cell % columns - first.column())));
        if (nearest.isEmpty()) {
            return Optional.empty();
        }
        int row = nearest.get() / columns;
        int column = nearest.get() % columns;
        try {
            return Optional.of(
                    move.to(first, row, column).labelled("Move " + what + " to row " + row + ", column " + column));
        } catch (RefusedException e) {
            throw new IllegalStateException("A free place on the glass was refused", e);
        }
    }

    private boolean isFree(PlacedItem item, int row, int column, List<PlacedItem> moving) {
        return row + item.height() <= geometry.rows()
                && column + item.width() <= geometry.columns()
                && glass.items().stream()
                        .noneMatch(other -> other.row() < row + item.height()
                                && row < other.row() + other.height()
                                && other.column() < column + item.width()
                                && column < other.column() + other.width()
                                && !moving.contains(other));
    }

    /** Keeps as many of the line's items and characters as the row has room for. */
    private Optional<Edit> cut(List<PlacedItem> line, PlacedItem culprit) {
        String text = analysis.text();
        int room = geometry.columns()
                - line.get(0).column()
                - line.stream()
                        .filter(item -> item.item() < culprit.item())
                        .mapToInt(PlacedItem::width)
                        .sum();
        Lettering lettering = Lettering.of(analysis).orElseThrow();
        int keptEnd = -1;
        for (Letter letter :
                text.charAt(culprit.span().offset()) == '"' ? Letter.in(text, culprit.span()) : List.<Letter>of()) {
            room -= Math.max(1, lettering.cells(letter.codePoint()).size());
            keptEnd = room >= 0 ? letter.span().end() : keptEnd;
        }
        Placement placement =
                Nodes.at(analysis, culprit.span().offset(), Placement.class).orElseThrow();
        if (keptEnd < 0 && culprit.item() == 0) {
            return Optional.empty();
        }
        int start = keptEnd >= 0
                ? keptEnd
                : Nodes.span(placement.getItems().get(culprit.item() - 1)).end();
        return Optional.of(Edit.of(
                "Cut off what does not fit",
                text,
                List.of(Replacement.of(Span.between(start, Nodes.span(placement).end()), keptEnd >= 0 ? "\"" : ""))));
    }
}
