package org.lcdsmith.ide.preview;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.ScreenPlan;
import org.lcdsmith.dsl.syntax.LiteralException;
import org.lcdsmith.dsl.syntax.LiteralText;
import org.lcdsmith.runtime.LcdBar;
import org.lcdsmith.runtime.LcdChoice;
import org.lcdsmith.runtime.LcdDisplay;
import org.lcdsmith.runtime.LcdField;
import org.lcdsmith.runtime.LcdNumber;
import org.lcdsmith.runtime.LcdText;

/** The calls of a design's generated API, by name, on the very runtime that the Java generator emits. */
public final class Firmware {
    private final Program program;
    private final RuntimeParts parts;
    private final Map<String, LcdField> fields = new LinkedHashMap<>();
    private final LcdDisplay display;

    public Firmware(Program program, Board board) {
        this.program = program;
        parts = new RuntimeParts(program);
        program.fields().forEach(field -> fields.put(field.name(), parts.field(field)));
        display = parts.display(board, List.copyOf(fields.values()));
    }

    public void init() {
        display.init();
    }

    public void restore() {
        display.restore();
    }

    public void display(boolean on) {
        display.display(on);
    }

    public void backlight(boolean on) {
        display.backlight(on);
    }

    public boolean poll() {
        return display.poll();
    }

    public void tick() {
        for (LcdField field : fields.values()) {
            if (field instanceof LcdText text && text.scrolls()) {
                display.update(text.tick());
            }
        }
    }

    /** @throws UnknownValueException if the design has no such screen */
    public void show(String screen) {
        display.show(parts.screen(program.screen(screen)
                .orElseThrow(() -> new UnknownValueException(
                        "screen",
                        screen,
                        program.screens().stream().map(ScreenPlan::name).toList()))));
    }

    /**
     * @param value a number, a text, or the name of a choice
     * @throws UnknownValueException if the design has no such field, or the field no such value
     */
    public void set(String name, String value) {
        LcdField field = fields.get(name);
        if (field == null) {
            throw new UnknownValueException("field", name, List.copyOf(fields.keySet()));
        }
        if (field instanceof LcdNumber number) {
            number.set(number(name, value));
        } else if (field instanceof LcdBar bar) {
            bar.set(number(name, value));
        } else if (field instanceof LcdText text) {
            text.set(value);
        } else {
            ((LcdChoice) field).set(option(name, value));
        }
        display.update(field);
    }

    private int option(String field, String value) {
        List<String> names = ((FieldPlan.Selection) program.field(field).orElseThrow())
                .options().stream().map(FieldPlan.Option::name).toList();
        if (!names.contains(value)) {
            throw new UnknownValueException("choice", value, names);
        }
        return names.indexOf(value);
    }

    private static double number(String field, String value) {
        try {
            return switch (value.strip().toLowerCase(Locale.ROOT)) {
                case "nan" -> Double.NaN;
                case "inf", "infinity" -> Double.POSITIVE_INFINITY;
                case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
                default -> LiteralText.number(value.strip()).doubleValue();
            };
        } catch (LiteralException e) {
            throw new UnknownValueException(
                    "field " + Words.quote(field) + " takes a number, not " + Words.quote(value),
                    "Write one such as `21.5`, with a point before the decimals.");
        }
    }
}
