package org.lcdsmith.compiler.field;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.compiler.program.FieldPlan.Range;
import org.lcdsmith.compiler.program.FieldPlan.Style;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.compiler.program.Symbol;
import org.lcdsmith.compiler.text.Cell;
import org.lcdsmith.compiler.text.Shapes;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.model.BarField;
import org.lcdsmith.model.LcdPackage.Literals;
import org.lcdsmith.model.NumberField;
import org.lcdsmith.model.RangeField;
import org.lcdsmith.model.WidthOption;

/** Plans number and bar fields. */
final class RangeFields {
    private static final int MOST_DECIMALS = 9;
    private static final int WIDEST_ROW = 40;
    private static final int FULL_BLOCK = 0x2588;
    private static final int BIG_FIGURE_WIDTH = 3;

    private final DisplaySpec display;
    private final Shapes shapes;
    private final Diagnostics diagnostics;

    RangeFields(DisplaySpec display, Shapes shapes, Diagnostics diagnostics) {
        this.display = display;
        this.shapes = shapes;
        this.diagnostics = diagnostics;
    }

    Optional<FieldPlan> number(NumberField field, Palette palette) {
        Options options = new Options(field, diagnostics);
        options.exclude("left", "zeros", "zeros leave no room to move into");
        options.exclude("hex", "sign", "hexadecimal numbers have no sign");
        options.exclude("big", "sign", "big digits have no plus sign");
        return range(field).map(range -> {
            if (options.has("hex") && (range.low() < 0 || range.decimals() > 0)) {
                options.reject("hex", "`hex` is for whole numbers from 0 up", "Remove it, or change the bounds.");
            }
            List<Style> styles = Stream.of(Style.values())
                    .filter(style -> options.has(style.name().toLowerCase(Locale.ROOT)))
                    .toList();
            int characters = Math.max(length(range, range.low(), styles), length(range, range.high(), styles));
            if (!options.has("big")) {
                return new FieldPlan.Digits(
                        field.getName(), characters, sample(options, range), range, characters, styles, List.of());
            }
            int point = range.decimals() > 0 ? 1 : 0;
            int width = (characters - point) * BIG_FIGURE_WIDTH + point;
            List<List<Symbol>> figures = BigFigures.of(options.has("hex") ? 16 : 10, shapes, palette);
            return new FieldPlan.Digits(
                    field.getName(), width, sample(options, range), range, characters, styles, figures);
        });
    }

    Optional<FieldPlan> bar(BarField field, Palette palette) {
        Options options = new Options(field, diagnostics);
        Optional<Range> range = range(field);
        Optional<WidthOption> width = options.find(WidthOption.class);
        if (width.isEmpty()) {
            diagnostics.add(
                    Code.INVALID_WIDTH,
                    Place.of(field, Literals.PLACEABLE__NAME),
                    "the bar has no width",
                    "Add one in cells, such as `, width 10`.");
            return Optional.empty();
        }
        int cells = width.get().getCells();
        if (cells < 1 || cells > WIDEST_ROW) {
            diagnostics.add(
                    Code.INVALID_WIDTH,
                    Place.of(width.get(), Literals.WIDTH_OPTION__CELLS),
                    "a bar cannot be " + cells + " cells wide",
                    "Use 1 to " + WIDEST_ROW + ".");
            return Optional.empty();
        }
        return range.map(
                bounds -> new FieldPlan.Bar(field.getName(), cells, sample(options, bounds), bounds, fills(palette)));
    }

    /** A bar has one partly lit cell at most, so those four shapes share a slot. */
    private List<Symbol> fills(Palette palette) {
        // As high as the ROM's own full block, which leaves the cursor's row of a 5x10 cell dark.
        int height = Math.min(shapes.height(), 10);
        List<Symbol> fills = new ArrayList<>(List.of(Symbol.SPACE));
        for (int lit = 1; lit < Shape.WIDTH; lit++) {
            int row = 0x1F & 0x1F << Shape.WIDTH - lit;
            fills.add(palette.symbol(shapes.of("bar " + lit + "/5", Collections.nCopies(height, row)), lit, 0));
        }
        OptionalInt block = display.rom().codeFor(FULL_BLOCK);
        Cell full = block.isPresent()
                ? new Cell.InRom(block.getAsInt())
                : shapes.of("bar 5/5", Collections.nCopies(height, 0x1F));
        fills.add(palette.symbol(full, Palette.ALWAYS, 0));
        return List.copyOf(fills);
    }

    private Optional<Range> range(RangeField field) {
        int decimals = Math.max(field.getLow().scale(), field.getHigh().scale());
        for (EStructuralFeature feature : List.of(Literals.RANGE_FIELD__LOW, Literals.RANGE_FIELD__HIGH)) {
            BigDecimal bound = (BigDecimal) field.eGet(feature);
            if (bound.scale() > MOST_DECIMALS
                    || decimals <= MOST_DECIMALS
                            && bound.movePointRight(decimals).toBigInteger().bitLength() >= Integer.SIZE) {
                diagnostics.add(
                        Code.INVALID_BOUNDS,
                        Place.of(field, feature),
                        "with " + Words.count(decimals, "decimal") + ", this bound does not fit a 32-bit number",
                        "Use at most 9 decimals, and keep the bound, without its point, between -2147483648 and 2147483647.");
                return Optional.empty();
            }
        }
        int order = field.getLow().compareTo(field.getHigh());
        if (order >= 0) {
            diagnostics.add(
                    Code.INVALID_BOUNDS,
                    Place.of(field, Literals.RANGE_FIELD__LOW),
                    order == 0 ? "the bounds are equal" : "the bounds are reversed",
                    "Write the lower bound first, and a higher one after `to`.");
            return Optional.empty();
        }
        return Optional.of(new Range(
                field.getLow().movePointRight(decimals).intValueExact(),
                field.getHigh().movePointRight(decimals).intValueExact(),
                decimals));
    }

    private static int length(Range range, int bound, List<Style> styles) {
        if (styles.contains(Style.HEX)) {
            return Integer.toHexString(bound).length();
        }
        return range.spell(bound).length() + (styles.contains(Style.SIGN) && bound >= 0 ? 1 : 0);
    }

    private static Optional<String> sample(Options options, Range range) {
        return options.sample(Literals.SAMPLE_OPTION__NUMBER, range.spell(range.high()))
                .map(BigDecimal.class::cast)
                .map(value -> {
                    BigDecimal scaled = value.movePointRight(range.decimals());
                    if (scaled.compareTo(BigDecimal.valueOf(range.low())) < 0
                            || scaled.compareTo(BigDecimal.valueOf(range.high())) > 0) {
                        options.rejectSample(
                                "the sample " + value.toPlainString() + " is out of range",
                                "Use a value from " + range + ".");
                    }
                    return value.toPlainString();
                });
    }
}
