package org.lcdsmith.recording;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.emulator.Transfer;
import org.lcdsmith.emulator.text.Notation;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Timing;

/** Finds the waits that were long enough for the fastest oscillator, but are not for the slowest. */
final class SlowWaits {
    /** The range of the RC oscillator in the HD44780U and KS0066U datasheets. */
    static final int SLOWEST_HERTZ = 190_000;

    static final int FASTEST_HERTZ = 350_000;

    private final Timing fast;
    private final Timing slow;
    private final long resolutionNanos;
    private final @Nullable Transfer[] executing = new @Nullable Transfer[2];

    private long count;
    private double neededHertz;
    private String tightest = "";

    SlowWaits(DisplaySpec spec, long resolutionNanos) {
        fast = spec.withOscillatorHertz(FASTEST_HERTZ).timing();
        slow = spec.withOscillatorHertz(SLOWEST_HERTZ).timing();
        this.resolutionNanos = resolutionNanos;
    }

    void accept(Transfer transfer) {
        Transfer before = executing[transfer.controller()];
        boolean status = transfer.isRead() && !transfer.isData();
        if (transfer.isLost() || status && transfer.value() < 0x80) {
            // Already reported, or the chip itself said that it was ready.
            executing[transfer.controller()] = null;
        } else if (!status) {
            if (before != null && before.executionNanos() > 0) {
                judge(before, transfer.startNanos() - before.nanos());
            }
            executing[transfer.controller()] = transfer;
        }
    }

    private void judge(Transfer before, long waited) {
        long required = before.isData()
                ? slow.dataNanos()
                : before.executionNanos() == fast.clearNanos() ? slow.clearNanos() : slow.instructionNanos();
        if (waited + resolutionNanos >= required) {
            return;
        }
        count++;
        double hertz = (double) SLOWEST_HERTZ * required / (waited + resolutionNanos);
        if (hertz > neededHertz) {
            neededHertz = hertz;
            tightest = "tightest at " + Notation.duration(before.nanos()) + ", after \"" + before.meaning()
                    + "\": measured " + Notation.duration(waited) + ", required " + Notation.duration(required) + " at "
                    + Notation.frequency(SLOWEST_HERTZ);
        }
    }

    Optional<String> describe() {
        if (count == 0) {
            return Optional.empty();
        }
        return Optional.of(Report.count(count, "wait") + " would be too short only for a slow chip, one under "
                + Notation.frequency((long) Math.ceil(neededHertz / 1000) * 1000) + ":\n  " + tightest);
    }
}
