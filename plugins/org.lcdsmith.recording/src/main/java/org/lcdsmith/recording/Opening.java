package org.lcdsmith.recording;

import java.util.List;
import java.util.stream.IntStream;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Pins;
import org.lcdsmith.hardware.DisplaySpec;

/**
 * What each controller was doing when a recording began.
 *
 * @param loadingGlyphs the E lines of the controllers whose first data are rows of a glyph, and no text
 */
record Opening(List<Start> starts, int loadingGlyphs) {
    private static final long POWER_ON_NANOS = -1_000_000_000_000L;
    private static final long STEP_NANOS = 10_000_000_000L;

    /** A time after {@link #emulator} has finished and long before the recording. */
    static final long SETTLED_NANOS = -2 * STEP_NANOS;

    private static final int SET_CGRAM_ADDRESS = 0x40;
    private static final int FUNCTION_SET = 0x20;
    private static final int DISPLAY_ON = 0x0C;

    static int enable(int controller) {
        return controller == 0 ? Pins.E : Pins.E2;
    }

    /** The E lines of the controllers in a state. */
    int enables(Start start) {
        return IntStream.range(0, starts.size())
                .filter(i -> starts.get(i) == start)
                .map(Opening::enable)
                .sum();
    }

    boolean showsInitialisation() {
        return starts.stream().allMatch(Start.UNINITIALISED::equals);
    }

    /** An emulator that was powered on long ago, and brought into this state through its pins. */
    Emulator emulator(DisplaySpec spec, long resolutionNanos) {
        Emulator emulator = Emulator.following(spec, resolutionNanos, POWER_ON_NANOS);
        int eightBit = enables(Start.EIGHT_BIT);
        int fourBit = enables(Start.FOUR_BIT) | enables(Start.MID_BYTE);
        int function = FUNCTION_SET | (spec.geometry().twoLineMode() ? 0x08 : 0) | (spec.cellHeight() > 8 ? 0x04 : 0);
        // All go over the 8-bit bus, which a controller starts with.
        instruct(emulator, -40 * STEP_NANOS, eightBit | fourBit, DISPLAY_ON);
        instruct(emulator, -30 * STEP_NANOS, loadingGlyphs, SET_CGRAM_ADDRESS);
        instruct(emulator, -20 * STEP_NANOS, eightBit, function | 0x10);
        instruct(emulator, -10 * STEP_NANOS, fourBit, function);
        return emulator;
    }

    private static void instruct(Emulator emulator, long nanos, int enables, int instruction) {
        emulator.drive(nanos, instruction | enables);
        emulator.drive(nanos + STEP_NANOS, instruction);
    }
}
