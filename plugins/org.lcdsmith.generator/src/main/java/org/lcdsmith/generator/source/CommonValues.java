package org.lcdsmith.generator.source;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.Connection;
import org.lcdsmith.compiler.program.Connection.Signal;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.ScreenPlan;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.compiler.program.StartUpStep;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Rom;

/** The parts of a program that the C and the Java templates both show. */
public final class CommonValues {
    private final Program program;
    private final Syntax syntax;

    public CommonValues(Program program, Syntax syntax) {
        this.program = program;
        this.syntax = syntax;
    }

    public Values design() {
        DisplaySpec display = program.display();
        Connection connection = program.connection();
        Values values = Values.of("banner", SourceFile.BANNER)
                .with("name", program.name())
                .with(
                        "summary",
                        display.geometry().name() + ", " + display.rom().name() + " font, "
                                + (connection.backpack().isPresent()
                                        ? "I2C backpack"
                                        : connection.dataLines() + "-bit bus"))
                .with(
                        "timingFor",
                        (display.chip().name().equals("any")
                                        ? "any controller"
                                        : "the " + display.chip().name()) + " at " + decimal(display.supplyMillivolts())
                                + " V and " + decimal(display.oscillatorHertz()) + " kHz")
                .with(
                        "wiring",
                        WiringTable.of(program).stream().map(syntax::comment).toList())
                .with(
                        "startUp",
                        program.startUp().stream().map(CommonValues::step).toList())
                .with(
                        "startMillis",
                        (program.startUp().stream()
                                                .mapToInt(StartUpStep::waitMicros)
                                                .sum()
                                        + 999)
                                / 1000)
                .with("dataLines", connection.dataLines())
                .with("dual", display.geometry().controllers() > 1)
                .with("i2c", connection.backpack().isPresent())
                .with("busyFlag", connection.busyFlag())
                .with("polled", connection.polled())
                .with("answers", connection.getsAnswers())
                .with("backlight", connection.has(Signal.BACKLIGHT))
                .with("instructionMicros", connection.waits().instruction())
                .with("dataMicros", connection.waits().data())
                .with("timeoutMicros", connection.waits().timeout())
                .with("settleMicros", connection.waits().settle())
                .with(
                        "anyMarquee",
                        program.fields().stream()
                                .anyMatch(field -> field instanceof FieldPlan.Text text && text.scrolls()));
        connection
                .backpack()
                .ifPresent(backpack -> values.with("i2cAddress", Syntax.hex(backpack.address()))
                        .with("i2cHertz", backpack.hertz())
                        .with("i2cKilohertz", decimal(backpack.hertz()))
                        .with("idleBytes", backpack.idleBytes())
                        .with("rsMask", Syntax.hex(connection.mask(Signal.RS)))
                        .with("eMask", Syntax.hex(connection.mask(Signal.E)))
                        .with("e2Mask", Syntax.hex(connection.mask(Signal.E2)))
                        .with("backlightOnMask", Syntax.hex(connection.backlightMask(true)))
                        .with("backlightOffMask", Syntax.hex(connection.backlightMask(false))));
        return values;
    }

    public Values shape(int index) {
        return Values.of("index", index)
                .with("label", label(index))
                .with(
                        "rows",
                        program.shapes().get(index).rows().stream()
                                .map(row -> Values.of("value", Syntax.hex(row)).with("dots", Shape.drawn(row)))
                                .toList());
    }

    public String label(int shape) {
        return syntax.comment(program.shapes().get(shape).label());
    }

    /** Each row's symbols, under a picture of it in which a glyph is {@code @} and a field is {@code _}. */
    public List<Values> rows(ScreenPlan screen) {
        Rom rom = program.display().rom();
        int[] picture = screen.cells().stream()
                .mapToInt(symbol ->
                        symbol.isGlyph() ? '@' : rom.characterAt(symbol.value()).orElse('@'))
                .toArray();
        screen.spans()
                .forEach(span -> Arrays.fill(
                        picture,
                        span.cell(),
                        span.cell() + program.fields().get(span.field()).width(),
                        '_'));
        int columns = program.display().geometry().columns();
        List<Values> rows = new ArrayList<>();
        for (int first = 0; first < picture.length; first += columns) {
            rows.add(Values.of("picture", syntax.comment(new String(picture, first, columns)))
                    .with(
                            "lines",
                            Syntax.wrapped(syntax.symbols(screen.cells().subList(first, first + columns), rom))));
        }
        return rows;
    }

    /** The kind of a field as sections, and what its setter does. */
    public static Values field(FieldPlan field) {
        Values values = Values.of("field", field.name())
                .with("width", field.width())
                .with("ranged", field instanceof FieldPlan.Ranged)
                .with("digits", field instanceof FieldPlan.Digits)
                .with("bar", field instanceof FieldPlan.Bar)
                .with("text", field instanceof FieldPlan.Text)
                .with("choice", field instanceof FieldPlan.Selection);
        if (field instanceof FieldPlan.Text text) {
            values.with("scrolls", text.scrolls())
                    .with(
                            "description",
                            "Up to " + Words.count(text.capacity(), "cell") + " of "
                                    + (text.asciiOnly() ? "ASCII " : "") + "text; the rest is cut.");
        } else if (field instanceof FieldPlan.Ranged ranged) {
            values.with(
                    "description",
                    "From " + ranged.range()
                            + (field instanceof FieldPlan.Bar
                                    ? "; beyond that, the bar is empty or full."
                                    : "; anything else shows as #."));
        }
        return values;
    }

    private static Values step(StartUpStep step) {
        return Values.of("kind", step.kind().name().toLowerCase(Locale.ROOT))
                .with("release", step.kind() == StartUpStep.Kind.RELEASE)
                .with("hasValue", step.value() != 0)
                .with("value", step.kind() == StartUpStep.Kind.WAKE ? "0x" + step.value() : Syntax.hex(step.value()))
                .with("wait", step.waitMicros())
                .with("meaning", step.meaning());
    }

    private static String decimal(int thousandths) {
        return BigDecimal.valueOf(thousandths, 3).stripTrailingZeros().toPlainString();
    }
}
