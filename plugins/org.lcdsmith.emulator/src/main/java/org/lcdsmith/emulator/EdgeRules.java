package org.lcdsmith.emulator;

import org.lcdsmith.hardware.Timing;

/** The bus timing diagram of one controller: pulse widths, set-up times and hold times. */
final class EdgeRules {
    /** Far enough back to satisfy any limit, and near enough for differences not to overflow. */
    static final long LONG_AGO = Long.MIN_VALUE / 4;

    private final int index;
    private final Timing timing;
    private final ViolationLog log;

    private long rose = LONG_AGO;
    private long fell = LONG_AGO;
    private long addressChanged = LONG_AGO;
    private long upperDataChanged = LONG_AGO;
    private long lowerDataChanged = LONG_AGO;
    private boolean riseSeen;

    /** The lines latched by the last pulse that have not changed since. */
    private int held;

    EdgeRules(int index, Timing timing, ViolationLog log) {
        this.index = index;
        this.timing = timing;
        this.log = log;
    }

    void linesChanged(long nanos, int changed) {
        if ((changed & Pins.ADDRESS) != 0) {
            addressChanged = nanos;
        }
        if ((changed & Pins.UPPER_DATA) != 0) {
            upperDataChanged = nanos;
        }
        if ((changed & Pins.LOWER_DATA) != 0) {
            lowerDataChanged = nanos;
        }
        if ((changed & held & Pins.ADDRESS) != 0) {
            held &= ~Pins.ADDRESS;
            log.check(Rule.ADDRESS_HOLD, nanos, index, nanos - fell, timing.addressHoldNanos());
        }
        if ((changed & held & Pins.DATA) != 0) {
            held &= ~Pins.DATA;
            log.check(Rule.DATA_HOLD, nanos, index, nanos - fell, timing.dataHoldNanos());
        }
    }

    void enableRose(long nanos) {
        log.check(Rule.ENABLE_CYCLE, nanos, index, nanos - rose, timing.enableCycleNanos());
        log.check(Rule.ENABLE_LOW, nanos, index, nanos - fell, timing.enableLowNanos());
        rose = nanos;
        riseSeen = true;
        held = 0;
    }

    /** Judges the pulse that ends now. {@code written} is the data lines that it latches: none on a read. */
    void enableFell(long nanos, int written) {
        if (riseSeen) {
            // Judged only now, so that a change while E was high counts too, as a negative set-up time.
            log.check(Rule.ADDRESS_SETUP, rose, index, rose - addressChanged, timing.addressSetupNanos());
            long width = written == 0 ? timing.readEnableHighNanos() : timing.enableHighNanos();
            log.check(Rule.ENABLE_HIGH, nanos, index, nanos - rose, width);
        }
        if (written != 0) {
            long settled = written == Pins.DATA ? Math.max(upperDataChanged, lowerDataChanged) : upperDataChanged;
            log.check(Rule.DATA_SETUP, nanos, index, nanos - settled, timing.dataSetupNanos());
        }
        fell = nanos;
        held = Pins.ADDRESS | written;
    }

    void sampled(long nanos) {
        log.check(Rule.READ_DELAY, nanos, index, nanos - rose, timing.readDelayNanos());
    }
}
