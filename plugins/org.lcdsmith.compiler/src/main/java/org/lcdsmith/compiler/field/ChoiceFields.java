package org.lcdsmith.compiler.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.compiler.program.Symbol;
import org.lcdsmith.compiler.text.Cell;
import org.lcdsmith.compiler.text.Piece;
import org.lcdsmith.compiler.text.Typesetter;
import org.lcdsmith.model.Choice;
import org.lcdsmith.model.ChoiceField;
import org.lcdsmith.model.LcdPackage.Literals;
import org.lcdsmith.model.ReferenceItem;

/** Plans choice fields. */
final class ChoiceFields {
    /** Many more would not fit the tables of a Java class. */
    private static final int MOST_OPTIONS = 256;

    private static final int MOST_CELLS = 4000;

    private final Typesetter typesetter;
    private final Diagnostics diagnostics;

    ChoiceFields(Typesetter typesetter, Diagnostics diagnostics) {
        this.typesetter = typesetter;
        this.diagnostics = diagnostics;
    }

    Optional<FieldPlan> choice(ChoiceField field, Palette palette) {
        Options options = new Options(field, diagnostics);
        List<String> names = field.getChoices().stream().map(Choice::getName).toList();
        List<List<Piece>> lines = new ArrayList<>();
        field.getChoices()
                .forEach(choice ->
                        typesetter.set(choice.getItems(), this::refuse).ifPresent(lines::add));
        if (lines.size() < names.size()) {
            return Optional.empty();
        }
        int width = lines.stream()
                .mapToInt(line ->
                        line.stream().mapToInt(piece -> piece.block().width()).sum())
                .max()
                .orElse(0);
        int height = lines.stream()
                .flatMap(List::stream)
                .mapToInt(piece -> piece.block().height())
                .max()
                .orElse(0);
        if (width == 0) {
            diagnostics.add(
                    Code.INVALID_CHOICE,
                    Place.of(field, Literals.PLACEABLE__NAME),
                    "the choice has nothing to show",
                    "List its options, such as `off: \"Off\" on: \"On\"`.");
            return Optional.empty();
        }
        if (names.size() > MOST_OPTIONS || (long) names.size() * width * height > MOST_CELLS) {
            diagnostics.add(
                    Code.TOO_LARGE,
                    Place.of(field, Literals.PLACEABLE__NAME),
                    "a choice has at most " + MOST_OPTIONS + " options, of " + MOST_CELLS + " cells in all",
                    "Split it, or use a text field.");
            return Optional.empty();
        }
        Optional<String> sample =
                options.sample(Literals.SAMPLE_OPTION__CHOICE, names.get(0)).map(String.class::cast);
        sample.filter(name -> !names.contains(name))
                .ifPresent(
                        name -> diagnostics.unknown(Code.INVALID_SAMPLE, options.samplePlace(), "choice", name, names));

        List<FieldPlan.Option> planned = new ArrayList<>();
        for (int option = 0; option < lines.size(); option++) {
            List<Symbol> cells = new ArrayList<>();
            for (int row = 0; row < height; row++) {
                for (Cell cell : rowOf(lines.get(option), row, width)) {
                    cells.add(palette.symbol(cell, option, row));
                }
            }
            planned.add(new FieldPlan.Option(names.get(option), List.copyOf(cells)));
        }
        return Optional.of(new FieldPlan.Selection(field.getName(), width, height, sample, List.copyOf(planned)));
    }

    private static List<Cell> rowOf(List<Piece> line, int row, int width) {
        List<Cell> cells = new ArrayList<>();
        for (Piece piece : line) {
            for (int column = 0; column < piece.block().width(); column++) {
                cells.add(row < piece.block().height() ? piece.block().at(row, column) : Cell.SPACE);
            }
        }
        cells.addAll(Collections.nCopies(width - cells.size(), Cell.SPACE));
        return cells;
    }

    private Optional<FieldPlan> refuse(ReferenceItem item) {
        diagnostics.add(
                Code.INVALID_CHOICE,
                Place.of(item),
                "a choice cannot hold a field",
                "Use strings, glyphs and ROM codes here, and put the field on a screen.");
        return Optional.empty();
    }
}
