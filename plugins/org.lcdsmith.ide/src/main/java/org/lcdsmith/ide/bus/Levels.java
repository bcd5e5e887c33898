package org.lcdsmith.ide.bus;

import java.util.Arrays;
import org.lcdsmith.recording.PinListener;

/** The changes of a bus's lines, in order of time. */
final class Levels implements PinListener {
    /** 24 MB, and some 300,000 transfers. Later changes are not kept. */
    static final int MOST = 2_000_000;

    private long[] times = new long[256];
    private int[] levels = new int[256];
    private int size;

    @Override
    public void drive(long nanos, int pins) {
        if (size == MOST) {
            return;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, Math.min(MOST, size * 2));
            levels = Arrays.copyOf(levels, times.length);
        }
        times[size] = nanos;
        levels[size++] = pins;
    }

    int size() {
        return size;
    }

    long nanos(int index) {
        return times[index];
    }

    int pins(int index) {
        return levels[index];
    }
}
