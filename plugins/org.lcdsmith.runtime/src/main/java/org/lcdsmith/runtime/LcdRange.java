package org.lcdsmith.runtime;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The bounds of a number, scaled by its decimals. For generated code only. */
public final class LcdRange {
    private static final double BEYOND_EVERY_BOUND = 4e9;

    final int low;
    final int high;
    final int decimals;

    public LcdRange(int low, int high, int decimals) {
        this.low = low;
        this.high = high;
        this.decimals = decimals;
    }

    /** Scales a value as it is written in decimal, and rounds half away from zero. NaN comes out below every bound. */
    long scale(double value) {
        if (Double.isNaN(value) || Math.abs(value) > BEYOND_EVERY_BOUND) {
            return value > 0 ? Long.MAX_VALUE : Long.MIN_VALUE;
        }
        return BigDecimal.valueOf(value)
                .movePointRight(decimals)
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
    }
}
