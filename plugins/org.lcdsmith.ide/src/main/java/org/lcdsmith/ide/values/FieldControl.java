package org.lcdsmith.ide.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.ScreenPlan;
import org.lcdsmith.dsl.syntax.LiteralException;
import org.lcdsmith.dsl.syntax.LiteralText;

/**
 * The widget for one field. Values are spelled as {@link Simulation#set} takes them.
 *
 * @param sample empty for none
 * @param low with {@code high} and {@code decimals}, for a slider
 * @param options for a list
 */
public record FieldControl(
        String name, Kind kind, String sample, String low, String high, int decimals, List<String> options) {
    public enum Kind {
        SLIDER,
        TEXT,
        LIST
    }

    public static List<FieldControl> of(Program program) {
        return program.fields().stream().map(FieldControl::of).toList();
    }

    /** The controls for the fields of one screen. */
    public static List<FieldControl> of(Program program, String screen) {
        return program.screen(screen).stream()
                .flatMap(plan -> plan.spans().stream())
                .map(ScreenPlan.Span::field)
                .distinct()
                .map(field -> of(program.fields().get(field)))
                .toList();
    }

    private static FieldControl of(FieldPlan field) {
        String sample = field.sample().orElse("");
        if (field instanceof FieldPlan.Ranged ranged) {
            FieldPlan.Range range = ranged.range();
            return new FieldControl(
                    field.name(),
                    Kind.SLIDER,
                    sample,
                    range.spell(range.low()),
                    range.spell(range.high()),
                    range.decimals(),
                    List.of());
        }
        if (field instanceof FieldPlan.Selection selection) {
            return new FieldControl(
                    field.name(),
                    Kind.LIST,
                    sample,
                    "0",
                    "0",
                    0,
                    selection.options().stream().map(FieldPlan.Option::name).toList());
        }
        return new FieldControl(field.name(), Kind.TEXT, sample, "0", "0", 0, List.of());
    }

    /** A slider runs from step 0 to this one, a unit of the last decimal at a time. */
    public long steps() {
        return stepOf(high);
    }

    public String valueAt(long step) {
        return new BigDecimal(low).add(BigDecimal.valueOf(step, decimals)).toPlainString();
    }

    /** The nearest step; 0 for what is not a number. */
    public long stepOf(String value) {
        try {
            BigDecimal lowest = new BigDecimal(low);
            return LiteralText.number(value.strip())
                    .max(lowest)
                    .min(new BigDecimal(high))
                    .subtract(lowest)
                    .movePointRight(decimals)
                    .setScale(0, RoundingMode.HALF_UP)
                    .longValue();
        } catch (LiteralException e) {
            return 0;
        }
    }
}
