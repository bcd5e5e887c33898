package org.lcdsmith.runtime;

/** The bounds of a number, scaled by its decimals. For generated code only. */
public final class LcdRange {
    final int low;
    final int high;
    final int decimals;

    public LcdRange(int low, int high, int decimals) {
        this.low = low;
        this.high = high;
        this.decimals = decimals;
    }

    /** Scales a value and rounds it half away from zero. NaN comes out below every bound. */
    long scale(double value) {
        if (Double.isNaN(value)) {
            return Long.MIN_VALUE;
        }
        long size = Math.round(Math.abs(value) * Math.pow(10, decimals));
        return value < 0 ? -size : size;
    }
}
