package org.lcdsmith.ide.glass;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.Arrangement;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.hardware.Geometry;
import org.lcdsmith.ide.source.Nodes;
import org.lcdsmith.model.Screen;

/** One screen as the compiler arranged it, errors and all. */
public final class Glass {
    private final Analysis analysis;
    private final Screen screen;
    private final Geometry geometry;
    private final List<PlacedItem> items;

    private Glass(Analysis analysis, Arrangement arrangement, int index) {
        this.analysis = analysis;
        screen = Nodes.declared(analysis, Screen.class).get(index);
        geometry = arrangement.display().geometry();
        items = arrangement.footprints().get(index).stream()
                .map(area -> new PlacedItem(
                        area.placement(),
                        area.item(),
                        area.row(),
                        area.column(),
                        area.width(),
                        area.height(),
                        Nodes.span(screen.getPlacements()
                                .get(area.placement())
                                .getItems()
                                .get(area.item()))))
                .toList();
    }

    /** What to simulate: the design's program, or a draft with what fits while items are only misplaced. */
    public static Optional<Program> program(Analysis analysis) {
        return analysis.arrangement().flatMap(Arrangement::draft);
    }

    /** Empty if there is no such screen, or the syntax is wrong. */
    public static Optional<Glass> of(Analysis analysis, String screen) {
        return of(analysis, candidate -> screen.equals(candidate.getName()));
    }

    /** The screen whose declaration a caret is in. */
    public static Optional<Glass> at(Analysis analysis, int offset) {
        return of(analysis, candidate -> Nodes.span(candidate).touches(offset));
    }

    private static Optional<Glass> of(Analysis analysis, Predicate<Screen> wanted) {
        List<Screen> screens = Nodes.declared(analysis, Screen.class);
        return analysis.arrangement()
                .flatMap(arrangement -> IntStream.range(0, screens.size())
                        .filter(index -> wanted.test(screens.get(index)))
                        .mapToObj(index -> new Glass(analysis, arrangement, index))
                        .findFirst());
    }

    public Geometry geometry() {
        return geometry;
    }

    /** By placement, and within one from left to right. */
    public List<PlacedItem> items() {
        return items;
    }

    /** The items of one placement, from left to right. */
    public List<PlacedItem> line(int placement) {
        return items.stream().filter(item -> item.placement() == placement).toList();
    }

    /** Of two that overlap, the later, which is the one in error. */
    public Optional<PlacedItem> itemAt(int row, int column) {
        return items.stream().filter(item -> item.covers(row, column)).reduce((earlier, later) -> later);
    }

    public Optional<PlacedItem> itemAtOffset(int offset) {
        return items.stream().filter(item -> item.span().touches(offset)).findFirst();
    }

    /** Every cell that two items want, and the cells at the edge where an item leaves the glass. */
    public List<Mark> marks() {
        List<Mark> marks = new ArrayList<>();
        for (int row = 0; row < geometry.rows(); row++) {
            for (int column = 0; column < geometry.columns(); column++) {
                markAt(row, column).ifPresent(marks::add);
            }
        }
        return marks;
    }

    private Optional<Mark> markAt(int row, int column) {
        List<PlacedItem> here =
                items.stream().filter(item -> item.covers(row, column)).limit(2).toList();
        if (here.size() > 1) {
            return Optional.of(
                    new Mark(row, column, Mark.Kind.OVERLAP, quote(here.get(1)) + " overlaps " + quote(here.get(0))));
        }
        return items.stream()
                .filter(item -> column == geometry.columns() - 1
                                && item.column() + item.width() > geometry.columns()
                                && item.covers(row, Math.max(column, item.column()))
                        || row == geometry.rows() - 1
                                && item.row() + item.height() > geometry.rows()
                                && item.covers(Math.max(row, item.row()), column))
                .findFirst()
                .map(item -> new Mark(row, column, Mark.Kind.OVERFLOW, quote(item) + " runs off the glass"));
    }

    private String quote(PlacedItem item) {
        return Words.quote(item.span().in(text()));
    }

    Analysis analysis() {
        return analysis;
    }

    String text() {
        return analysis.text();
    }

    Screen screen() {
        return screen;
    }
}
