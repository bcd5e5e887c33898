package org.lcdsmith.recording;

import org.lcdsmith.recording.format.Capture;

/** Feeds recorded levels to the emulator. */
final class Playback implements Capture.Sink {
    /** No controller takes a shorter pulse: this is the ST7066U at 5 V. */
    private static final long SHORTEST_PULSE_NANOS = 140;

    /** E is high this long only while nobody drives it, which says nothing of the driver's pulses. */
    private static final long UNDRIVEN_NANOS = 5_000_000;

    private final PinListener bus;
    private final SampleGrid grid;
    private final boolean fromPowerOn;
    private final long untilNanos;
    private final long resolutionNanos;

    /** The E lines whose first pulse is still to be left out. */
    private int skipping;

    private int last = -1;
    private long rose;
    private long longerPulses;
    private long oneSamplePulses;

    Playback(PinListener bus, Conditions conditions, SampleGrid grid, long untilNanos) {
        this.bus = bus;
        this.grid = grid;
        this.untilNanos = untilNanos;
        fromPowerOn = conditions.fromPowerOn();
        resolutionNanos = conditions.resolutionNanos();
        skipping = conditions.opening().enables(Start.MID_BYTE);
    }

    @Override
    public boolean levels(long nanos, int levels) {
        if (nanos > untilNanos) {
            return false;
        }
        int driven = levels & ~skipping;
        if (last >= 0) {
            grid.edge(nanos);
            follow(nanos, levels);
            bus.drive(nanos, driven);
        } else if (fromPowerOn) {
            bus.drive(nanos, driven);
        } else {
            // The first levels are no edges: nobody knows how long they had stood.
            bus.drive(Opening.SETTLED_NANOS, driven & ~Line.ENABLE_MASK);
            bus.drive(Opening.SETTLED_NANOS / 2, driven);
            rose = Opening.SETTLED_NANOS;
        }
        last = levels;
        return true;
    }

    private void follow(long nanos, int levels) {
        if ((last & ~levels & Line.ENABLE_MASK) != 0) {
            skipping &= ~(last & ~levels);
            if (nanos - rose <= resolutionNanos) {
                oneSamplePulses++;
            } else if (nanos - rose < UNDRIVEN_NANOS) {
                longerPulses++;
            }
        }
        if ((~last & levels & Line.ENABLE_MASK) != 0) {
            rose = nanos;
        }
    }

    /** If hardly any pulse shows in two samples, they may be shorter than the period, and some fall between two. */
    boolean mayHaveMissedPulses() {
        return resolutionNanos > SHORTEST_PULSE_NANOS && oneSamplePulses > 9 * longerPulses;
    }
}
