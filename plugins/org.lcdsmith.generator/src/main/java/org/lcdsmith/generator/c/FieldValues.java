package org.lcdsmith.generator.c;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdsmith.compiler.naming.CNames;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.compiler.program.FieldPlan.Range;
import org.lcdsmith.compiler.program.FieldPlan.Style;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.compiler.program.Symbol;
import org.lcdsmith.generator.source.CommonValues;
import org.lcdsmith.generator.source.Syntax;
import org.lcdsmith.generator.source.Values;
import org.lcdsmith.hardware.Rom;

/** The values for the setters, and for the number formatting that they need. */
final class FieldValues {
    private static final List<String> PARAMETERS = List.of("value", "tenths", "hundredths", "thousandths");

    private final Program program;
    private final Rom rom;
    private final int[] firstValues;

    FieldValues(Program program) {
        this.program = program;
        rom = program.display().rom();
        firstValues = new int[program.fields().size() + 1];
        for (int index = 0; index < program.fields().size(); index++) {
            firstValues[index + 1] = firstValues[index]
                    + program.fields().get(index).width()
                            * program.fields().get(index).height();
        }
    }

    /** Where a field's symbols start among those of all fields. The C knows a field by this number. */
    int firstValue(int field) {
        return firstValues[field];
    }

    int valueCount() {
        return firstValues[firstValues.length - 1];
    }

    Values values() {
        List<FieldPlan.Digits> numbers = program.fields(FieldPlan.Digits.class);
        List<FieldPlan.Bar> bars = program.fields(FieldPlan.Bar.class);
        List<Style> styles = numbers.stream()
                .flatMap(number -> number.styles().stream())
                .distinct()
                .sorted()
                .toList();
        boolean shortNumbers =
                numbers.stream().allMatch(number -> number.range().fitsShort());
        // Every bar has the same symbols, and so has every big number, as far as its digits go.
        List<List<Symbol>> figures = numbers.stream()
                .map(FieldPlan.Digits::figures)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        Values values = Values.of(
                        "fields",
                        IntStream.range(0, program.fields().size())
                                .mapToObj(this::field)
                                .toList())
                .with("anyField", !program.fields().isEmpty())
                .with("anyRanged", !numbers.isEmpty() || !bars.isEmpty())
                .with(
                        "anyDecimals",
                        program.fields(FieldPlan.Ranged.class).stream()
                                .anyMatch(field -> field.range().decimals() > 0))
                .with("anyDigits", !numbers.isEmpty())
                .with("shortNumbers", shortNumbers)
                .with("numberBits", shortNumbers ? 16 : 32)
                .with("anyStyle", !styles.isEmpty())
                .with(
                        "styles",
                        styles.stream()
                                .map(style -> Values.of("style", style).with("bit", 1 << style.ordinal()))
                                .toList())
                .with("anyBig", !figures.isEmpty())
                .with(
                        "figures",
                        figures.stream()
                                .map(figure -> Syntax.C.joined(figure, rom))
                                .toList())
                .with("anyBar", !bars.isEmpty())
                .with("fills", bars.isEmpty() ? "" : Syntax.C.joined(bars.get(0).fills(), rom));
        Stream.of(Style.values()).forEach(style -> values.with("style" + style, styles.contains(style)));
        return values;
    }

    private Values field(int index) {
        FieldPlan field = program.fields().get(index);
        int size = field.width() * field.height();
        Values values = CommonValues.field(field)
                .with("first", firstValue(index))
                .with("size", size)
                .with("blanks", Syntax.wrapped(Collections.nCopies(size, "' '")))
                .with("setter", CNames.setter(program.name(), field.name()));
        if (field instanceof FieldPlan.Ranged ranged) {
            return values.with(ranged(ranged, String.valueOf(values.get("description"))));
        }
        if (field instanceof FieldPlan.Text text) {
            return values.with("capacity", text.capacity())
                    .with("halves", text.justify().ordinal())
                    .with("ascii", text.asciiOnly())
                    .with("description", values.get("description") + " It is copied, and NULL shows as blank.");
        }
        List<FieldPlan.Option> options = ((FieldPlan.Selection) field).options();
        return values.with("type", CNames.choiceType(program.name(), field.name()))
                .with("count", options.size())
                .with("offset", firstValue(index) > 0)
                .with("counter", size < 0xFF ? "uint8_t" : "uint16_t")
                .with(
                        "options",
                        options.stream()
                                .map(option -> Values.of("option", option.name())
                                        .with("constant", CNames.constant(program.name(), field.name(), option.name()))
                                        .with("cells", Syntax.C.joined(option.cells(), rom)))
                                .toList());
    }

    private Values ranged(FieldPlan.Ranged field, String description) {
        Range range = field.range();
        int decimals = range.decimals();
        String parameter = decimals < PARAMETERS.size() ? PARAMETERS.get(decimals) : "scaled";
        Values values = Values.of("type", range.fitsShort() ? "int16_t" : "int32_t")
                .with("parameter", parameter)
                .with("floatSetter", CNames.floatSetter(program.name(), field.name()))
                .with("scaledFloat", decimals == 0 ? "value" : "value * 1" + "0".repeat(decimals) + ".0f")
                .with("decimals", decimals)
                .with("hasDecimals", decimals > 0)
                .with("low", literal(range.low()))
                .with("high", literal(range.high()))
                .with(
                        "description",
                        description
                                + (decimals == 0
                                        ? ""
                                        : " As an integer, " + range.high() + " is " + range.spell(range.high())
                                                + "."));
        if (field instanceof FieldPlan.Digits number) {
            String style = number.styles().stream().map(each -> "STYLE_" + each).collect(Collectors.joining(" | "));
            return values.with("big", number.big())
                    .with("characters", number.characters())
                    .with("style", style.isEmpty() ? "0" : style)
                    .withOptional("outOfRange", outOfRange(range, parameter));
        }
        long span = (long) range.high() - range.low();
        int steps = field.width() * Shape.WIDTH;
        long largest = span * steps + span / 2;
        return values.with("span", span + "u")
                .with("steps", steps)
                .with("wide", largest <= 0xFFFF ? "uint16_t" : largest <= 0xFFFFFFFFL ? "uint32_t" : "uint64_t");
    }

    /** A bound at the limit of its type is left out, since compilers warn of a comparison that cannot be true. */
    private static String outOfRange(Range range, String parameter) {
        List<String> tests = new ArrayList<>();
        if (range.low() > (range.fitsShort() ? Short.MIN_VALUE : Integer.MIN_VALUE)) {
            tests.add(parameter + " < " + literal(range.low()));
        }
        if (range.high() < (range.fitsShort() ? Short.MAX_VALUE : Integer.MAX_VALUE)) {
            tests.add(parameter + " > " + literal(range.high()));
        }
        return String.join(" || ", tests);
    }

    private static String literal(int value) {
        return value == Integer.MIN_VALUE ? "(-2147483647 - 1)" : Integer.toString(value);
    }
}
