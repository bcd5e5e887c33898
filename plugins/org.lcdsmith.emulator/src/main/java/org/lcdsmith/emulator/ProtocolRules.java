package org.lcdsmith.emulator;

import org.lcdsmith.emulator.internal.Controller;
import org.lcdsmith.emulator.internal.Instruction;
import org.lcdsmith.emulator.text.Notation;

/** The rules of one controller that concern what is sent, not when. */
final class ProtocolRules {
    /** The nibble that initialisation by instruction repeats to force 8-bit mode from any state. */
    private static final int RESYNCHRONISE = 3;

    private static final int NONE = -1;

    private final int index;
    private final Controller controller;
    private final ViolationLog log;

    private int suspectAddress = NONE;
    private long suspectNanos;

    ProtocolRules(int index, Controller controller, ViolationLog log) {
        this.index = index;
        this.controller = controller;
        this.log = log;
    }

    /** Sees every accepted pulse before it takes effect. */
    void pulse(int pins) {
        if (suspectAddress != NONE && !resynchronises(pins)) {
            undefinedAddress(suspectNanos, suspectAddress);
        }
        suspectAddress = NONE;
    }

    void nibblePair(long nanos, int first, int second) {
        if (((first ^ second) & Pins.ADDRESS) != 0 && !resynchronises(second) && log.tally(Rule.NIBBLES_OUT_OF_STEP)) {
            String detail = "half of " + kind(first) + " was paired with half of " + kind(second);
            log.keep(new Violation(Rule.NIBBLES_OUT_OF_STEP, nanos, index, detail));
        }
    }

    void instruction(long nanos, int value) {
        int address = value & 0x7F;
        if (Instruction.of(value) != Instruction.SET_DDRAM_ADDRESS || controller.defines(address)) {
            return;
        }
        if (!controller.eightBit() && (value & 0x0F) == RESYNCHRONISE) {
            // A resynchronisation may have completed a half-sent byte. The next pulse tells.
            suspectAddress = address;
            suspectNanos = nanos;
        } else {
            undefinedAddress(nanos, address);
        }
    }

    void dataWrite(long nanos, int value) {
        if (!controller.inCgram()) {
            return;
        }
        // A row of dots is below 0x20. Tables often write a full row as 0xFF, so only ASCII counts as text.
        boolean text = value >= ' ' && value <= '~';
        if ((text || controller.cgramWrapped()) && log.tally(Rule.DATA_IN_CGRAM)) {
            String detail = text
                    ? "'" + (char) value + "' was written to CGRAM " + Notation.hex(controller.address())
                            + ", where a row of dots is 0x00-0x1F"
                    : Notation.hex(value) + " ran past the end of CGRAM and overwrote "
                            + Notation.hex(controller.address());
            log.keep(new Violation(Rule.DATA_IN_CGRAM, nanos, index, detail));
        }
    }

    private void undefinedAddress(long nanos, int address) {
        if (log.tally(Rule.UNDEFINED_ADDRESS)) {
            String valid =
                    controller.twoLines() ? "two-line mode has 0x00-0x27 and 0x40-0x67" : "one-line mode has 0x00-0x4F";
            log.keep(new Violation(Rule.UNDEFINED_ADDRESS, nanos, index, Notation.hex(address) + ", but " + valid));
        }
    }

    private static boolean resynchronises(int pins) {
        return (pins & (Pins.ADDRESS | Pins.UPPER_DATA)) == RESYNCHRONISE << 4;
    }

    private static String kind(int pins) {
        return switch (pins & Pins.ADDRESS) {
            case 0 -> "an instruction";
            case Pins.RS -> "a data write";
            case Pins.RW -> "a status read";
            default -> "a data read";
        };
    }
}
