package org.lcdsmith.emulator.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Pins;
import org.lcdsmith.hardware.Catalogue;

class MyDriverTest {
    private final Emulator lcd =
            new Emulator(Catalogue.module("16x2").orElseThrow().spec());
    private long nanos;

    @Test
    void greets() {
        nanos += 40_000_000; // after power-on
        for (int instruction : new int[] {0x30, 0x30, 0x30, 0x38, 0x08, 0x01, 0x06, 0x0C}) {
            write(instruction, 4_100_000);
        }
        "Hello".chars().forEach(code -> write(Pins.RS | code, 62_000));

        assertEquals("Hello           ", lcd.frame(nanos).text(0));
        assertEquals(List.of(), lcd.violations());
    }

    /** One transfer on the 8-bit bus. A delay only adds to the time, so the test never sleeps. */
    private void write(int pins, long waitNanos) {
        lcd.drive(nanos, pins);
        lcd.drive(nanos + 100, pins | Pins.E);
        lcd.drive(nanos + 600, pins);
        nanos += 600 + waitNanos;
    }
}
