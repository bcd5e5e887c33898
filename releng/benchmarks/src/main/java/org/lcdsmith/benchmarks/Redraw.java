package org.lcdsmith.benchmarks;

import java.util.List;
import org.lcdsmith.emulator.Pins;
import org.lcdsmith.recording.PinListener;

/** A driver that redraws a 20x4 display within every limit. Each call to the listener changes a line. */
final class Redraw {
    static final String MODULE = "20x4";
    static final List<String> ROWS =
            List.of("The quick brown fox ", "jumps over the lazy ", "dog, 0123456789 more", "times than it cares.");

    private static final int[] ROW_ADDRESSES = {0x00, 0x40, 0x14, 0x54};
    private static final long MICROSECOND = 1_000;

    private final boolean eightBit;
    private final PinListener listener;
    private long nanos = 50_000 * MICROSECOND;
    private int levels;

    Redraw(boolean eightBit, PinListener listener) {
        this.eightBit = eightBit;
        this.listener = listener;
    }

    void initialise() {
        for (int nibble : new int[] {0x30, 0x30, 0x30, eightBit ? 0x30 : 0x20}) {
            pulse(nibble);
            nanos += 4_100 * MICROSECOND;
        }
        send(eightBit ? 0x38 : 0x28);
        send(0x0C);
    }

    void screen() {
        for (int row = 0; row < ROWS.size(); row++) {
            send(0x80 | ROW_ADDRESSES[row]);
            ROWS.get(row).chars().forEach(code -> send(Pins.RS | code));
        }
        set(0);
    }

    private void send(int pins) {
        if (eightBit) {
            pulse(pins);
        } else {
            pulse(pins & ~0x0F);
            pulse(pins & Pins.RS | pins << 4 & 0xF0);
        }
        nanos += 62 * MICROSECOND;
    }

    private void pulse(int pins) {
        set(pins);
        set(pins | Pins.E);
        set(pins);
    }

    private void set(int pins) {
        if (pins != levels) {
            levels = pins;
            listener.drive(nanos, pins);
        }
        nanos += MICROSECOND;
    }
}
