package org.lcdsmith.recording.format;

import java.util.Arrays;
import java.util.Map;

/** Finds the changes in a stream of samples. A sample may straddle two buffers. */
final class SigrokSamples {
    private static final long NANOS_PER_SECOND = 1_000_000_000;

    /** The levels that each value of each byte of a sample stands for. Probe 1 is bit 0 of the first byte. */
    private final int[][] levelsOfByte;

    private final int unrecorded;
    private final long hertz;
    private final Capture.Sink sink;

    private long sample;
    private int place;
    private int levels;
    private int sent = -1;

    SigrokSamples(SigrokMetadata metadata, Capture.Routing routing, Capture.Sink sink) {
        this.sink = sink;
        hertz = metadata.sampleHertz();
        levelsOfByte = new int[metadata.unitSize()][256];
        int recorded = 0;
        for (Map.Entry<Signal, Integer> route : routing.masks().entrySet()) {
            int probe = (int) route.getKey().source();
            recorded |= route.getValue();
            for (int value = 0; value < 256 && probe / 8 < levelsOfByte.length; value++) {
                levelsOfByte[probe / 8][value] |= (value >> probe % 8 & 1) * route.getValue();
            }
        }
        unrecorded = routing.pulledUp() & ~recorded;
    }

    /** Returns whether the sink wants more. */
    boolean accept(byte[] buffer, int length) {
        int i = 0;
        while (i < length) {
            levels |= levelsOfByte[place++][buffer[i++] & 0xFF];
            if (place == levelsOfByte.length) {
                if (levels != sent && !sink.levels(nanos(), levels | unrecorded)) {
                    return false;
                }
                sent = levels;
                levels = 0;
                place = 0;
                int repeats = repeats(buffer, i, length);
                sample += 1 + repeats;
                i += repeats * levelsOfByte.length;
            }
        }
        return true;
    }

    /** How many whole samples from here equal the one before. A bus is idle for nearly all of a recording. */
    private int repeats(byte[] buffer, int from, int length) {
        int size = levelsOfByte.length;
        if (from < size) {
            return 0;
        }
        int same = Arrays.mismatch(buffer, from, length, buffer, from - size, length - size);
        return (same < 0 ? length - from : same) / size;
    }

    boolean withinSample() {
        return place != 0;
    }

    long nanos() {
        return sample / hertz * NANOS_PER_SECOND + (long) (sample % hertz * (double) NANOS_PER_SECOND / hertz);
    }
}
