package org.lcdsmith.emulator;

import org.lcdsmith.emulator.internal.Characters;
import org.lcdsmith.emulator.internal.Instruction;
import org.lcdsmith.emulator.text.Notation;
import org.lcdsmith.hardware.Rom;

/** One byte on the bus, as the controller understood it, or one pulse that it lost. Immutable. */
public final class Transfer {
    /** Where the address counter pointed before the transfer. */
    record Target(int controller, boolean cgram, int address, Rom rom) {}

    private final long startNanos;
    private final long nanos;
    private final int levels;
    private final long executionNanos;
    private final boolean lost;
    private final Target target;

    Transfer(long startNanos, long nanos, int levels, long executionNanos, boolean lost, Target target) {
        this.startNanos = startNanos;
        this.nanos = nanos;
        this.levels = levels;
        this.executionNanos = executionNanos;
        this.lost = lost;
        this.target = target;
    }

    /** When E fell on the first nibble. In 8-bit mode, the same as {@link #nanos}. */
    public long startNanos() {
        return startNanos;
    }

    /** When the fall of E completed the transfer. */
    public long nanos() {
        return nanos;
    }

    /** 0, or 1 for the controller on E2. */
    public int controller() {
        return target.controller();
    }

    /** The level of RS: data, as opposed to an instruction or the status. */
    public boolean isData() {
        return (levels & Pins.RS) != 0;
    }

    /** The level of R/W. */
    public boolean isRead() {
        return (levels & Pins.RW) != 0;
    }

    /** The byte written or read. A lost nibble is in bits 4 to 7. */
    public int value() {
        return levels & Pins.DATA;
    }

    /** Whether the controller was busy and ignored the pulse. */
    public boolean isLost() {
        return lost;
    }

    /** How long the transfer keeps the controller busy. */
    public long executionNanos() {
        return executionNanos;
    }

    /** The transfer in words, for people. The wording may change. */
    public String meaning() {
        int value = value();
        if (lost) {
            return "Lost: the controller was busy";
        }
        if (!isData()) {
            return isRead()
                    ? "Read status: " + (value >= 0x80 ? "busy" : "ready") + ", address " + Notation.hex(value & 0x7F)
                    : Instruction.describe(value);
        }
        String what = target.cgram() ? Characters.dots(value) : Characters.describe(target.rom(), value);
        String where = (target.cgram() ? "CGRAM " : "DDRAM ") + Notation.hex(target.address());
        return isRead() ? "Read " + what + " at " + where : "Write " + what + " to " + where;
    }

    @Override
    public String toString() {
        return "at " + Notation.duration(nanos) + ": " + Notation.hex(value()) + " " + meaning();
    }
}
