package org.lcdsmith.compiler.screen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.field.Fields;
import org.lcdsmith.compiler.program.Footprint;
import org.lcdsmith.compiler.program.ScreenPlan.CursorPlan;
import org.lcdsmith.compiler.program.ScreenPlan.Origin;
import org.lcdsmith.compiler.text.Cell;
import org.lcdsmith.compiler.text.Piece;
import org.lcdsmith.compiler.text.Typesetter;
import org.lcdsmith.hardware.Geometry;
import org.lcdsmith.model.Cursor;
import org.lcdsmith.model.CursorStyle;
import org.lcdsmith.model.Item;
import org.lcdsmith.model.LcdPackage.Literals;
import org.lcdsmith.model.Placement;
import org.lcdsmith.model.ReferenceItem;
import org.lcdsmith.model.Screen;
import org.lcdsmith.model.TextItem;

/** Puts the items of one screen into its cells. */
public final class ScreenLayout {
    /** The C and B bits of the display control instruction. */
    private static final Map<CursorStyle, Integer> CURSOR_BITS =
            Map.of(CursorStyle.UNDERLINE, 0x02, CursorStyle.BLINK, 0x01);

    /** One row of a field. */
    record FieldRow(Fields.Planned field, int row) {}

    /** A piece, and where its line wants it. */
    private record Spot(Piece piece, Footprint area) {}

    final Screen screen;
    final List<Cell> cells;
    final Map<Integer, FieldRow> fieldRows = new TreeMap<>();
    final Map<Integer, Origin> origins = new HashMap<>();
    final Optional<CursorPlan> cursor;

    private final List<Spot> spots = new ArrayList<>();
    private final Geometry geometry;
    private final Fields fields;
    private final Diagnostics diagnostics;

    public ScreenLayout(
            Screen screen, Geometry geometry, Typesetter typesetter, Fields fields, Diagnostics diagnostics) {
        this.screen = screen;
        this.geometry = geometry;
        this.fields = fields;
        this.diagnostics = diagnostics;
        cells = new ArrayList<>(Collections.nCopies(geometry.rows() * geometry.columns(), Cell.SPACE));
        for (int index = 0; index < screen.getPlacements().size(); index++) {
            Placement placement = screen.getPlacements().get(index);
            List<Spot> line = spots(
                    index, typesetter.set(placement.getItems(), fields::use).orElse(List.of()));
            spots.addAll(line);
            // A line that does not fit takes no cells yet, so that it causes no overlaps besides.
            if (hasCell(
                            placement.getRow(),
                            columnOf(placement),
                            placement,
                            Literals.PLACEMENT__ROW,
                            Literals.PLACEMENT__COLUMN)
                    && line.stream()
                            .allMatch(spot ->
                                    fits(spot, line.get(line.size() - 1).area().right()))) {
                line.forEach(this::put);
            }
        }
        // A draft shows as much of those lines as there is room for.
        for (Spot spot : spots) {
            if (isFree(spot.area())) {
                put(spot);
            }
        }
        cursor = readCursor();
    }

    public List<Footprint> footprints() {
        return Footprint.joined(spots.stream().map(Spot::area).toList());
    }

    int controllerOf(int cell) {
        return geometry.controllerAt(cell / geometry.columns());
    }

    int controllerBelow(int cell, int rows) {
        return controllerOf(cell + rows * geometry.columns());
    }

    /** The item that covers a cell. */
    Place placeOf(int cell) {
        Origin origin = Objects.requireNonNull(origins.get(cell));
        return Place.of(
                screen.getPlacements().get(origin.placement()).getItems().get(origin.item()));
    }

    private static int columnOf(Placement placement) {
        return placement.getColumn() == null ? 0 : placement.getColumn();
    }

    private List<Spot> spots(int index, List<Piece> line) {
        Placement placement = screen.getPlacements().get(index);
        int width = line.stream().mapToInt(piece -> piece.block().width()).sum();
        int spare = Math.max(0, geometry.columns() - width);
        int column =
                switch (placement.getAlignment()) {
                    case LEFT -> columnOf(placement);
                    case CENTER -> spare / 2;
                    case RIGHT -> spare;
                };
        List<Spot> found = new ArrayList<>();
        for (Piece piece : line) {
            found.add(new Spot(
                    piece,
                    new Footprint(
                            index,
                            piece.item(),
                            placement.getRow(),
                            column,
                            piece.block().width(),
                            piece.block().height())));
            column += piece.block().width();
        }
        return found;
    }

    private boolean isFree(Footprint area) {
        return area.right() <= geometry.columns()
                && area.bottom() <= geometry.rows()
                && IntStream.range(0, area.width() * area.height())
                        .noneMatch(index -> origins.containsKey((area.row() + index / area.width()) * geometry.columns()
                                + area.column()
                                + index % area.width()));
    }

    private boolean fits(Spot spot, int endOfLine) {
        Piece piece = spot.piece();
        Place place = Place.of(
                screen.getPlacements().get(spot.area().placement()).getItems().get(piece.item()));
        int row = spot.area().row();
        int column = spot.area().column();
        if (column + piece.block().width() > geometry.columns()) {
            diagnostics.add(
                    Code.ROW_OVERFLOW,
                    place,
                    "this runs " + Words.count(endOfLine - geometry.columns(), "cell") + " past the end of row " + row,
                    "A row has " + geometry.columns() + " cells. Shorten the line, or move a part to another row.");
            return false;
        }
        if (row + piece.block().height() > geometry.rows()) {
            diagnostics.add(
                    Code.OFF_GLASS,
                    place,
                    "this is " + piece.block().height() + " rows high, so from row " + row + " it leaves the glass",
                    piece.block().height() > geometry.rows()
                            ? "The module has " + Words.count(geometry.rows(), "row")
                                    + ". Make it lower, or use a larger module."
                            : "Move it up to row "
                                    + (geometry.rows() - piece.block().height()) + ".");
            return false;
        }
        for (int index = 0; index < piece.block().cells().size(); index++) {
            int atRow = row + index / piece.block().width();
            int atColumn = column + index % piece.block().width();
            Origin earlier = origins.get(atRow * geometry.columns() + atColumn);
            if (earlier != null) {
                diagnostics.add(
                        Code.OVERLAP,
                        place,
                        "this overlaps " + describe(earlier) + " at row " + atRow + ", column " + atColumn,
                        "Move or shorten one of the two. Spaces in a string take cells too.");
                return false;
            }
        }
        return true;
    }

    private String describe(Origin origin) {
        Item item = screen.getPlacements().get(origin.placement()).getItems().get(origin.item());
        if (item instanceof ReferenceItem reference) {
            return Words.quote(reference.getTarget().getName());
        }
        return item instanceof TextItem text ? Words.quote('"' + text.getText() + '"') : "a ROM code";
    }

    private void put(Spot spot) {
        Piece piece = spot.piece();
        Origin origin = new Origin(spot.area().placement(), piece.item());
        for (int row = 0; row < piece.block().height(); row++) {
            int first =
                    (spot.area().row() + row) * geometry.columns() + spot.area().column();
            for (int column = 0; column < piece.block().width(); column++) {
                cells.set(first + column, piece.block().at(row, column));
                origins.put(first + column, origin);
            }
            if (piece.field().isPresent()) {
                fieldRows.put(first, new FieldRow(fields.of(piece.field().get()), row));
            }
        }
    }

    /** The controller has one cursor, which may be underlined and blink at once. */
    private Optional<CursorPlan> readCursor() {
        Optional<CursorPlan> plan = Optional.empty();
        for (Cursor given : screen.getCursors()) {
            if (!hasCell(given.getRow(), given.getColumn(), given, Literals.CURSOR__ROW, Literals.CURSOR__COLUMN)) {
                continue;
            }
            int cell = given.getRow() * geometry.columns() + given.getColumn();
            int bit = CURSOR_BITS.getOrDefault(given.getStyle(), 0);
            if (plan.isPresent() && (plan.get().cell() != cell || (plan.get().bits() & bit) != 0)) {
                diagnostics.add(
                        Code.DUPLICATE_CURSOR,
                        Place.of(given),
                        "the screen already has a cursor",
                        "Remove one. `underline` and `blink` can be combined only at the same cell.");
            } else {
                plan = Optional.of(
                        new CursorPlan(cell, bit | plan.map(CursorPlan::bits).orElse(0)));
            }
        }
        return plan;
    }

    private boolean hasCell(
            int row, int column, EObject element, EStructuralFeature rowFeature, EStructuralFeature columnFeature) {
        if (row >= geometry.rows()) {
            diagnostics.add(
                    Code.NO_SUCH_ROW,
                    Place.of(element, rowFeature),
                    "a " + geometry.name() + " module has no row " + row,
                    "Rows count from 0, so the last is row " + (geometry.rows() - 1) + ".");
            return false;
        }
        if (column >= geometry.columns()) {
            diagnostics.add(
                    Code.NO_SUCH_COLUMN,
                    Place.of(element, columnFeature),
                    "a " + geometry.name() + " module has no column " + column,
                    "Columns count from 0, so the last is column " + (geometry.columns() - 1) + ".");
            return false;
        }
        return true;
    }
}
