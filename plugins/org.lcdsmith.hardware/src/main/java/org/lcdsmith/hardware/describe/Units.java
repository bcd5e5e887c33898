package org.lcdsmith.hardware.describe;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.lcdsmith.hardware.Dimensions.Extent;

/** Figures as a datasheet prints them, in ASCII and in any locale. */
final class Units {
    private Units() {}

    static String volts(int millivolts) {
        return plain(BigDecimal.valueOf(millivolts, 3)) + " V";
    }

    static String kilohertz(int hertz) {
        return plain(BigDecimal.valueOf(hertz, 3)) + " kHz";
    }

    /** Rounded up, since every time here is one to wait. */
    static String time(long nanos) {
        if (nanos >= 1_000_000) {
            return plain(BigDecimal.valueOf(nanos, 6).setScale(2, RoundingMode.CEILING)) + " ms";
        }
        return nanos >= 10_000
                ? plain(BigDecimal.valueOf(nanos, 3).setScale(0, RoundingMode.CEILING)) + " us"
                : nanos + " ns";
    }

    static String millimetres(double length) {
        return length(length) + " mm";
    }

    static String millimetres(Extent extent) {
        return length(extent.width()) + " x " + millimetres(extent.height());
    }

    private static String length(double millimetres) {
        return plain(BigDecimal.valueOf(Math.round(millimetres * 100), 2));
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
