package org.lcdsmith.ide.glass;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lcdsmith.ide.edit.Replacement;
import org.lcdsmith.model.Placement;

/** Moves neighbouring items of one placement, and splits it so that its other items stay in their cells. */
final class Moves {
    private final Glass glass;
    private final Placement placement;
    private final List<PlacedItem> line;

    Moves(Glass glass, int placement) {
        this.glass = glass;
        this.placement = glass.screen().getPlacements().get(placement);
        line = glass.line(placement);
    }

    int lastItem() {
        return placement.getItems().size() - 1;
    }

    List<Replacement> move(int first, int last, int down, int right) {
        if (down == 0 && right == 0) {
            return List.of();
        }
        LineText text = new LineText(glass.text(), placement);
        List<Integer> starts = starts(first, last);
        List<Replacement> replacements = new ArrayList<>();
        for (int part = 0; part < starts.size(); part++) {
            int start = starts.get(part);
            boolean moves = start >= first && start <= last;
            int row = placement.getRow() + (moves ? down : 0);
            int column = columnOf(start, part + 1 < starts.size() ? starts.get(part + 1) : lastItem() + 1)
                    + (moves ? right : 0);
            if (start > 0) {
                replacements.addAll(text.breakBefore(start, row, Math.max(0, column)));
                continue;
            }
            replacements.addAll(text.setRow(row));
            // A line that only changes its row keeps its `center` or `right`.
            if (right != 0 || starts.size() > 1) {
                replacements.add(text.setColumn(Math.max(0, column)));
            }
        }
        return replacements;
    }

    /** The items that begin a placement afterwards. Where text runs right to left, only single items keep their order. */
    private List<Integer> starts(int first, int last) {
        boolean whole = first == 0 && last == lastItem();
        boolean reordered = IntStream.range(1, line.size())
                .anyMatch(index -> line.get(index).item() <= line.get(index - 1).item());
        return IntStream.rangeClosed(0, lastItem())
                .filter(item -> item == 0 || item == first || item == last + 1 || reordered && !whole)
                .boxed()
                .toList();
    }

    /** Empty strings have no cells, so a part with nothing else goes to the start of the line. */
    private int columnOf(int start, int end) {
        return line.stream()
                .filter(item -> item.item() >= start && item.item() < end)
                .findFirst()
                .orElse(line.get(0))
                .column();
    }
}
