package org.lcdsmith.ide.glass;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.dsl.syntax.LiteralText;
import org.lcdsmith.hardware.Geometry;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.edit.Replacement;
import org.lcdsmith.ide.glyph.Drawings;
import org.lcdsmith.ide.glyph.NamedGlyph;
import org.lcdsmith.ide.glyph.NewGlyphs;
import org.lcdsmith.ide.outline.Placeables;
import org.lcdsmith.ide.source.Nodes;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.model.TextItem;

/** The edit behind each gesture on a screen. It may leave an overlap, which the glass then marks. */
public final class Gestures {
    private final Glass glass;

    public Gestures(Glass glass) {
        this.glass = glass;
    }

    /** Gives an item a new top left cell. The other items of its line stay where they are. */
    public Edit move(PlacedItem item, int row, int column) throws RefusedException {
        return move(item, item.item(), item.item(), row, column);
    }

    /** Gives an item a new top left cell, and takes its whole line along. */
    public Edit moveLine(PlacedItem item, int row, int column) throws RefusedException {
        return move(item, 0, Integer.MAX_VALUE, row, column);
    }

    /** Gives an item a new top left cell, and takes the items after it along. */
    public Edit moveRest(PlacedItem item, int row, int column) throws RefusedException {
        return move(item, item.item(), Integer.MAX_VALUE, row, column);
    }

    /** Puts text into an empty cell, as part of a string that ends just before it if there is one. */
    public Edit type(int row, int column, String text) throws RefusedException {
        requireEmpty(row, column);
        String string = LiteralText.quote(text);
        Optional<Span> before = new Additions(glass)
                .itemBefore(row, column)
                .filter(TextItem.class::isInstance)
                .map(Nodes::span);
        if (before.isEmpty()) {
            return add("Type", row, column, string, List.of());
        }
        return Edit.of(
                        "Type",
                        glass.text(),
                        List.of(Replacement.insertion(
                                before.get().end() - 1, string.substring(1, string.length() - 1))))
                .selecting(before.get());
    }

    /** Puts a glyph or field of the design into an empty cell. */
    public Edit drop(int row, int column, String name) throws RefusedException {
        requireEmpty(row, column);
        if (Placeables.of(glass.analysis()).stream()
                .noneMatch(entry -> entry.name().equals(name))) {
            throw new RefusedException("The design has no glyph or field " + Words.quote(name) + ".");
        }
        return add("Place " + name, row, column, name, List.of());
    }

    /** Puts a glyph from elsewhere into an empty cell, and declares it unless the design has it. */
    public Edit dropGlyph(int row, int column, NamedGlyph glyph) throws RefusedException {
        requireEmpty(row, column);
        if (Drawings.in(glass.text()).stream()
                .anyMatch(drawing -> drawing.glyph().equals(glyph))) {
            return drop(row, column, glyph.name());
        }
        Edit declaration = NewGlyphs.declare(glass.text(), List.of(glyph));
        String name = declaration.selection().orElseThrow().in(declaration.result());
        return add("Place " + name, row, column, name, declaration.replacements());
    }

    /** The rest of its line closes up. */
    public Edit remove(PlacedItem item) throws RefusedException {
        requireKnown(item);
        return Edit.of(
                "Delete",
                glass.text(),
                new LineText(glass.text(), glass.screen().getPlacements().get(item.placement())).remove(item.item()));
    }

    private Edit move(PlacedItem item, int first, int last, int row, int column) throws RefusedException {
        requireKnown(item);
        int down = row - item.row();
        int right = column - item.column();
        for (PlacedItem moved : glass.line(item.placement())) {
            if (moved.item() >= first && moved.item() <= last && leavesGlass(moved, down, right)) {
                throw new RefusedException("That would move it off the glass.");
            }
        }
        Moves moves = new Moves(glass, item.placement());
        return Edit.of("Move", glass.text(), moves.move(first, Math.min(last, moves.lastItem()), down, right))
                .selecting(item.span());
    }

    /** What sticks out already may move, as long as it sticks out no further. */
    private boolean leavesGlass(PlacedItem item, int down, int right) {
        Geometry geometry = glass.geometry();
        return item.row() + down < 0
                || item.column() + right < 0
                || down > 0 && down > geometry.rows() - item.row() - item.height()
                || right > 0 && right > geometry.columns() - item.column() - item.width();
    }

    private Edit add(String label, int row, int column, String item, List<Replacement> others) {
        Replacement addition = new Additions(glass).add(row, column, item);
        return Edit.of(
                        label,
                        glass.text(),
                        Stream.concat(others.stream(), Stream.of(addition)).toList())
                .selecting(addition, item);
    }

    private void requireKnown(PlacedItem item) throws RefusedException {
        if (!glass.items().contains(item)) {
            throw RefusedException.outOfDate();
        }
    }

    private void requireEmpty(int row, int column) throws RefusedException {
        if (row < 0
                || column < 0
                || row >= glass.geometry().rows()
                || column >= glass.geometry().columns()) {
            throw new RefusedException("That is off the glass.");
        }
        if (glass.itemAt(row, column).isPresent()) {
            throw new RefusedException("That cell is taken. Choose an empty one, or edit the item in the text.");
        }
    }
}
