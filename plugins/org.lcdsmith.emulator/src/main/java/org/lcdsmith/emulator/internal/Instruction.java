package org.lcdsmith.emulator.internal;

import org.lcdsmith.emulator.text.Notation;
import org.lcdsmith.hardware.Timing;

/** The instruction table. The highest set bit of a byte names the instruction, so the order here matters. */
public enum Instruction {
    NONE,
    CLEAR,
    HOME,
    ENTRY_MODE,
    DISPLAY_CONTROL,
    SHIFT,
    FUNCTION_SET,
    SET_CGRAM_ADDRESS,
    SET_DDRAM_ADDRESS;

    static final int INCREMENT = 0x02;
    static final int SHIFT_ON_WRITE = 0x01;
    static final int DISPLAY_ON = 0x04;
    static final int CURSOR_ON = 0x02;
    static final int BLINK_ON = 0x01;
    static final int WHOLE_DISPLAY = 0x08;
    static final int RIGHT = 0x04;
    static final int EIGHT_BIT = 0x10;
    static final int TWO_LINES = 0x08;
    static final int TALL_FONT = 0x04;

    private static final Instruction[] BY_BIT_LENGTH = values();

    public static Instruction of(int value) {
        return BY_BIT_LENGTH[Integer.SIZE - Integer.numberOfLeadingZeros(value)];
    }

    public long executionNanos(Timing timing) {
        return switch (this) {
            case NONE -> 0;
            case CLEAR, HOME -> timing.clearNanos();
            default -> timing.instructionNanos();
        };
    }

    public static String describe(int value) {
        return switch (of(value)) {
            case NONE -> "No instruction";
            case CLEAR -> "Clear display";
            case HOME -> "Return home";
            case ENTRY_MODE ->
                "Entry mode: " + pick(value, INCREMENT, "increment", "decrement")
                        + pick(value, SHIFT_ON_WRITE, ", shift the display", ", no shift");
            case DISPLAY_CONTROL ->
                "Display " + pick(value, DISPLAY_ON, "on", "off") + ", cursor " + pick(value, CURSOR_ON, "on", "off")
                        + ", blink " + pick(value, BLINK_ON, "on", "off");
            case SHIFT ->
                pick(value, WHOLE_DISPLAY, "Shift display ", "Move cursor ") + pick(value, RIGHT, "right", "left");
            case FUNCTION_SET ->
                "Function set: " + pick(value, EIGHT_BIT, "8-bit, ", "4-bit, ")
                        + pick(value, TWO_LINES, "2 lines, 5x8", pick(value, TALL_FONT, "1 line, 5x10", "1 line, 5x8"));
            case SET_CGRAM_ADDRESS -> "Set CGRAM address " + Notation.hex(value & 0x3F);
            case SET_DDRAM_ADDRESS -> "Set DDRAM address " + Notation.hex(value & 0x7F);
        };
    }

    private static String pick(int value, int bit, String set, String clear) {
        return (value & bit) != 0 ? set : clear;
    }
}
