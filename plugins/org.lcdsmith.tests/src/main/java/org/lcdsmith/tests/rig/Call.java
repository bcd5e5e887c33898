package org.lcdsmith.tests.rig;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.lcdsmith.compiler.naming.CNames;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.ScreenPlan;
import org.lcdsmith.ide.preview.Board;
import org.lcdsmith.ide.preview.Firmware;

/**
 * One call of a design's generated API.
 *
 * @param name of a screen or a field
 * @param value as on the command line; a number has no more decimals than its field
 */
public record Call(Kind kind, String name, String value) {
    /** How long the main loop takes between two polls. */
    public static final int LOOP_MICROS = 20;

    public static final Call INIT = new Call(Kind.INIT, "", "");
    public static final Call RESTORE = new Call(Kind.RESTORE, "", "");
    public static final Call TICK = new Call(Kind.TICK, "", "");

    /** Polls until there is nothing left to do. */
    public static final Call DRAIN = new Call(Kind.DRAIN, "", "");

    public enum Kind {
        INIT,
        RESTORE,
        TICK,
        SHOW,
        SET,
        DISPLAY,
        BACKLIGHT,
        POLL,
        DRAIN
    }

    public static Call show(String screen) {
        return new Call(Kind.SHOW, screen, "");
    }

    public static Call set(String field, String value) {
        return new Call(Kind.SET, field, value);
    }

    public static Call poll(int times) {
        return new Call(Kind.POLL, "", Integer.toString(times));
    }

    /** Starts, sets each sample, and shows each screen. */
    public static List<Call> tour(Program program) {
        List<Call> calls = new ArrayList<>(List.of(INIT));
        program.fields().forEach(field -> field.sample().ifPresent(sample -> calls.add(set(field.name(), sample))));
        for (ScreenPlan screen : program.screens()) {
            calls.add(show(screen.name()));
            if (program.connection().polled()) {
                calls.add(DRAIN);
            }
        }
        return calls;
    }

    /** As a statement of C. */
    public String inC(Program program) {
        String design = program.name();
        return switch (kind) {
            case INIT, RESTORE, TICK -> design + "_" + kind.name().toLowerCase(Locale.ROOT) + "();";
            case DISPLAY, BACKLIGHT -> design + "_" + kind.name().toLowerCase(Locale.ROOT) + "(" + value + ");";
            case SHOW -> CNames.showFunction(design, name) + "();";
            case SET -> CNames.setter(design, name) + "(" + argument(program) + ");";
            case POLL -> "for (int i = 0; i < " + value + "; i++) { " + design + "_poll(); LOOP; }";
            case DRAIN -> "while (" + design + "_poll()) { LOOP; }";
        };
    }

    /** On the runtime that the preview uses. */
    public void on(Firmware firmware, Board board) {
        switch (kind) {
            case INIT -> firmware.init();
            case RESTORE -> firmware.restore();
            case TICK -> firmware.tick();
            case DISPLAY -> firmware.display(Boolean.parseBoolean(value));
            case BACKLIGHT -> firmware.backlight(Boolean.parseBoolean(value));
            case SHOW -> firmware.show(name);
            case SET -> firmware.set(name, value);
            case POLL, DRAIN -> loop(firmware::poll, board);
        }
    }

    void loop(BooleanSupplier poll, Board board) {
        for (int count = 0; kind == Kind.DRAIN || count < Integer.parseInt(value); count++) {
            if (!poll.getAsBoolean() && kind == Kind.DRAIN) {
                return;
            }
            board.delayMicros(LOOP_MICROS);
        }
    }

    private String argument(Program program) {
        FieldPlan field = program.field(name).orElseThrow();
        if (field instanceof FieldPlan.Ranged ranged) {
            int scaled = new BigDecimal(value)
                    .movePointRight(ranged.range().decimals())
                    .intValueExact();
            return scaled == Integer.MIN_VALUE ? "INT32_MIN" : Integer.toString(scaled);
        }
        if (field instanceof FieldPlan.Selection) {
            return CNames.constant(program.name(), name, value);
        }
        StringBuilder literal = new StringBuilder("\"");
        for (byte unit : value.getBytes(StandardCharsets.UTF_8)) {
            literal.append(String.format(Locale.ROOT, "\\%03o", unit & 0xFF));
        }
        return literal + "\"";
    }
}
