package org.lcdsmith.recording;

import java.util.ArrayList;
import java.util.List;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Pins;
import org.lcdsmith.recording.format.Capture;

/** A first look at the start of a recording: its pulses, and the grid that its edges lie on. */
final class Survey implements Capture.Sink {
    /** A fall of E, with the levels just before it. */
    record Pulse(long nanos, int pins) {
        void drive(Emulator emulator) {
            emulator.drive(nanos, pins);
            emulator.drive(nanos, pins & ~Line.ENABLE_MASK);
        }

        int kind() {
            return pins & (Pins.RS | Pins.RW);
        }

        int nibble() {
            return pins >> 4 & 0x0F;
        }
    }

    private static final int MOST_PULSES = 2048;

    private final List<Pulse> pulses = new ArrayList<>();
    private final SampleGrid grid;
    private int last = -1;

    Survey(SampleGrid grid) {
        this.grid = grid;
    }

    @Override
    public boolean levels(long nanos, int levels) {
        if (last >= 0) {
            grid.edge(nanos);
            int fallen = last & ~levels & Line.ENABLE_MASK;
            if (fallen != 0) {
                pulses.add(new Pulse(nanos, last & ~Line.ENABLE_MASK | fallen));
            }
        }
        last = levels;
        return pulses.size() < MOST_PULSES;
    }

    List<Pulse> pulses() {
        return pulses;
    }
}
