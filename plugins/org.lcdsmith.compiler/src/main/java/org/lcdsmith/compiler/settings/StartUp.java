package org.lcdsmith.compiler.settings;

import java.util.ArrayList;
import java.util.List;
import org.lcdsmith.compiler.program.Connection;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.StartUpStep;
import org.lcdsmith.compiler.program.StartUpStep.Kind;
import org.lcdsmith.hardware.DisplaySpec;

/**
 * Initialisation by instruction, as on pages 45 and 46 of the HD44780U datasheet. It is the only published sequence
 * that works from every state of the controller, so it serves for the clones too.
 */
public final class StartUp {
    /** The longest in any datasheet is 40 ms from a supply of 2.7 V; the processor may start before that. */
    private static final int POWER_ON_MICROS = 50_000;

    /** Hitachi's waits, which cover Return Home and any other instruction over the whole range of temperature. */
    private static final int LONG_WAKE_MICROS = 4100;

    private static final int SHORT_WAKE_MICROS = 100;

    private StartUp() {}

    public static List<StartUpStep> steps(DisplaySpec display, Connection connection) {
        int clear = micros(display.timing().clearNanos());
        int instruction = connection.waits().instruction();
        int longWake = Math.max(LONG_WAKE_MICROS, clear);
        int shortWake = Math.max(SHORT_WAKE_MICROS, instruction);
        boolean eightBit = connection.dataLines() == 8;
        boolean twoLines = display.geometry().twoLineMode();
        boolean tall = Program.codesPerSlot(display) > 1;

        List<StartUpStep> steps = new ArrayList<>();
        if (connection.backpack().isPresent()) {
            // The expander holds E high from power-on, so lowering it is a bus cycle that must wait its turn.
            steps.add(new StartUpStep(Kind.PAUSE, 0, POWER_ON_MICROS, "the power-on reset ends"));
            steps.add(new StartUpStep(Kind.RELEASE, 0, longWake, "E goes low, which may start an instruction"));
        } else {
            steps.add(new StartUpStep(Kind.RELEASE, 0, POWER_ON_MICROS, "E is low until the power-on reset has ended"));
        }
        steps.add(new StartUpStep(Kind.WAKE, 0x3, longWake, "function set: 8-bit bus, or the end of a half-sent byte"));
        steps.add(new StartUpStep(Kind.WAKE, 0x3, shortWake, "function set: 8-bit bus, again"));
        steps.add(new StartUpStep(Kind.WAKE, 0x3, instruction, "function set: 8-bit bus, now from any state"));
        if (!eightBit) {
            steps.add(new StartUpStep(Kind.WAKE, 0x2, instruction, "function set: 4-bit bus"));
        }
        steps.add(new StartUpStep(
                Kind.INSTRUCTION,
                0x20 | (eightBit ? 0x10 : 0) | (twoLines ? 0x08 : 0) | (tall ? 0x04 : 0),
                instruction,
                "function set: " + connection.dataLines() + "-bit bus, " + (twoLines ? "two lines, " : "one line, ")
                        + (tall ? "5x10" : "5x8") + " dots"));
        steps.add(new StartUpStep(Kind.INSTRUCTION, 0x08, instruction, "display control: off"));
        steps.add(new StartUpStep(Kind.INSTRUCTION, 0x01, clear, "clear display"));
        steps.add(new StartUpStep(Kind.INSTRUCTION, 0x06, instruction, "entry mode: left to right, no shift"));
        return List.copyOf(steps);
    }

    static int micros(long nanos) {
        return (int) ((nanos + 999) / 1000);
    }
}
