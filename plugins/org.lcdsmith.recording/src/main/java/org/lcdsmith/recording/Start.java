package org.lcdsmith.recording;

import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.hardware.DisplaySpec;

/** The state of the controller when a recording began, likeliest first. */
enum Start {
    /** The recording opens with the initialisation. */
    UNINITIALISED,
    EIGHT_BIT,
    FOUR_BIT,
    /** The first pulse is the second half of a byte, and is left out. */
    MID_BYTE;

    private static final long POWER_ON_NANOS = -1_000_000_000_000L;
    private static final long STEP_NANOS = 10_000_000_000L;

    /** A time after {@link #emulator} has finished and long before the recording. */
    static final long SETTLED_NANOS = -2 * STEP_NANOS;

    private static final int FUNCTION_SET = 0x20;
    private static final int DISPLAY_ON = 0x0C;

    /** An emulator that was powered on long ago, and brought into this state through its pins. */
    Emulator emulator(DisplaySpec spec, long resolutionNanos) {
        Emulator emulator = Emulator.following(spec, resolutionNanos, POWER_ON_NANOS);
        if (this != UNINITIALISED) {
            int lines = spec.geometry().twoLineMode() ? 0x08 : 0;
            int font = spec.cellHeight() > 8 ? 0x04 : 0;
            // Both go over the 8-bit bus, which the controller starts with.
            instruct(emulator, -20 * STEP_NANOS, DISPLAY_ON);
            instruct(emulator, -10 * STEP_NANOS, FUNCTION_SET | (this == EIGHT_BIT ? 0x10 : 0) | lines | font);
        }
        return emulator;
    }

    private static void instruct(Emulator emulator, long nanos, int instruction) {
        emulator.drive(nanos, instruction | Line.ENABLE_MASK);
        emulator.drive(nanos + STEP_NANOS, instruction);
    }
}
