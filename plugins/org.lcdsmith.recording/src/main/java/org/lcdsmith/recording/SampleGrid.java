package org.lcdsmith.recording;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Infers the sample period of a file that does not state it, from the times of its edges. The answer may be longer
 * than the true period, but is not shorter, so no fault is claimed on its strength.
 */
final class SampleGrid {
    private static final int KEPT = 512;

    /** Fewer edges could fit a wrong rate by chance. */
    private static final int ENOUGH = 32;

    private static final int FASTEST_MEGAHERTZ = 200;

    private final long tickNanos;
    private final long[] offsets = new long[KEPT];
    private int count;
    private long first;
    private long divisor;

    SampleGrid(long tickNanos) {
        this.tickNanos = tickNanos;
    }

    /** The longest by which a time between two samples can be wrong, once rounded to the file's ticks. */
    static long resolutionNanos(long hertz, long tickNanos) {
        long period = 999_999_999 / hertz + 1;
        boolean whole = 1_000_000_000 % hertz == 0 && period % tickNanos == 0;
        return whole ? period : period + tickNanos;
    }

    void edge(long nanos) {
        if (count == 0) {
            first = nanos;
        }
        long offset = nanos - first;
        if (count < KEPT) {
            offsets[count++] = offset;
        }
        if (divisor == 0 || offset % divisor != 0) {
            divisor =
                    BigInteger.valueOf(divisor).gcd(BigInteger.valueOf(offset)).longValue();
        }
    }

    long resolutionNanos() {
        if (divisor > tickNanos || count < ENOUGH) {
            return Math.max(divisor, tickNanos);
        }
        // At a rate such as 24 MHz the period is no whole number of ticks, and rounding hides it from the divisor.
        for (int megahertz = 1; megahertz <= FASTEST_MEGAHERTZ; megahertz++) {
            double period = 1000.0 / megahertz;
            if (period > 4 * tickNanos && period != Math.rint(period) && fits(period)) {
                return resolutionNanos(megahertz * 1_000_000L, tickNanos);
            }
        }
        return tickNanos;
    }

    /** Two times that each end in half a tick may be rounded apart, by a whole tick. */
    private boolean fits(double period) {
        return Arrays.stream(offsets, 0, count)
                .allMatch(offset -> Math.abs(Math.IEEEremainder(offset, period)) <= tickNanos);
    }
}
