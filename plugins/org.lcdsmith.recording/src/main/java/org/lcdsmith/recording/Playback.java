package org.lcdsmith.recording;

import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.recording.format.Capture;

/** Feeds recorded levels to the emulator. */
final class Playback implements Capture.Sink {
    private final Emulator emulator;
    private final SampleGrid grid;
    private final boolean fromPowerOn;
    private final long untilNanos;

    private boolean skipping;
    private int last = -1;
    private long rose;
    private long shortestPulse = Long.MAX_VALUE;

    Playback(Emulator emulator, Conditions conditions, SampleGrid grid, long untilNanos) {
        this.emulator = emulator;
        this.grid = grid;
        this.untilNanos = untilNanos;
        fromPowerOn = conditions.fromPowerOn();
        skipping = conditions.start() == Start.MID_BYTE;
    }

    @Override
    public boolean levels(long nanos, int levels) {
        if (nanos > untilNanos) {
            return false;
        }
        int driven = skipping ? levels & ~Line.ENABLE_MASK : levels;
        if (last >= 0) {
            grid.edge(nanos);
            follow(nanos, levels);
            emulator.drive(nanos, driven);
        } else if (fromPowerOn) {
            emulator.drive(nanos, driven);
        } else {
            // The first levels are no edges: nobody knows how long they had stood.
            emulator.drive(Start.SETTLED_NANOS, driven & ~Line.ENABLE_MASK);
            emulator.drive(Start.SETTLED_NANOS / 2, driven);
            rose = Start.SETTLED_NANOS;
        }
        last = levels;
        return true;
    }

    private void follow(long nanos, int levels) {
        if ((last & ~levels & Line.ENABLE_MASK) != 0) {
            skipping = false;
            shortestPulse = Math.min(shortestPulse, nanos - rose);
        }
        if ((~last & levels & Line.ENABLE_MASK) != 0) {
            rose = nanos;
        }
    }

    long shortestPulseNanos() {
        return shortestPulse;
    }
}
