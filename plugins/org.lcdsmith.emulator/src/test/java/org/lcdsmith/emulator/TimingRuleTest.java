package org.lcdsmith.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdsmith.hardware.DisplaySpec;

/** Each limit is written out from the maker's datasheet, and is tried at the limit and one nanosecond short of it. */
class TimingRuleTest {
    private static final long T = 100 * Host.MS;
    private static final int READ = Pins.RW;

    private static void assertLimit(String code, long limit, LongFunction<Emulator> scenario) {
        assertEquals(List.of(), scenario.apply(limit).violations());
        List<Violation> found = scenario.apply(limit - 1).violations();
        assertEquals(List.of(code), found.stream().map(Violation::code).toList());
        assertEquals(OptionalLong.of(limit - 1), found.get(0).measuredNanos());
        assertEquals(OptionalLong.of(limit), found.get(0).requiredNanos());
    }

    /** Takes a time after T and then the levels, for each change. */
    private static Emulator play(DisplaySpec spec, long... changes) {
        Emulator lcd = new Emulator(spec);
        for (int i = 0; i < changes.length; i += 2) {
            lcd.drive(T + changes[i], (int) changes[i + 1]);
        }
        return lcd;
    }

    @ParameterizedTest
    @CsvSource({
        "HD44780, 5000, 230, 80, 10",
        "HD44780, 3300, 450, 195, 10",
        "KS0066, 4500, 230, 80, 10",
        "KS0066, 4499, 450, 195, 10",
        "ST7066, 5000, 150, 40, 10",
        "PT0066, 5000, 166, 66, 25"
    })
    void writePulse(String chip, int millivolts, long high, long setup, long hold) {
        DisplaySpec spec = Host.spec(chip, millivolts, 270_000);
        assertLimit("enable-high", high, t -> play(spec, 0, Pins.E, t, 0));
        assertLimit("data-setup", setup, t -> play(spec, 0, Pins.E, 1000 - t, Pins.E | 1, 1000, 1));
        assertLimit("data-hold", hold, t -> play(spec, 0, Pins.E, 1000, 0, 1000 + t, 0x80));
    }

    @ParameterizedTest
    @CsvSource({"HD44780, 5000, 40, 10, 500, 160", "KS0066, 3300, 60, 20, 1000, 360", "ST7066, 5000, 30, 10, 1200, 100"
    })
    void addressCycleAndRead(String chip, int millivolts, long setup, long hold, long cycle, long delay) {
        DisplaySpec spec = Host.spec(chip, millivolts, 270_000);
        assertLimit("address-setup", setup, t -> play(spec, 0, Pins.RS, t, Pins.RS | Pins.E, 1000, Pins.RS));
        assertLimit("address-hold", hold, t -> play(spec, 0, Pins.E, 1000, 0, 1000 + t, READ));
        assertLimit("enable-cycle", cycle, t -> play(spec, 0, Pins.E, cycle / 2, 0, t, Pins.E));
        assertLimit("read-delay", delay, t -> {
            Emulator lcd = play(spec, 0, READ, 1000, READ | Pins.E);
            lcd.read(T + 1000 + t);
            return lcd;
        });
    }

    @Test
    void enableLowAndTheLongerReadPulse() {
        DisplaySpec samsung = Host.spec("KS0066", 5000, 270_000);
        assertLimit("enable-low", 230, t -> play(samsung, 0, Pins.E, 1000, 0, 1000 + t, Pins.E));
        DisplaySpec oled = Host.spec("PT0066", 5000, 270_000);
        assertLimit("enable-high", 200, t -> play(oled, 0, READ, 1000, READ | Pins.E, 1000 + t, READ));
    }

    @ParameterizedTest
    @CsvSource({"HD44780, 5000, 15", "HD44780, 3300, 40", "KS0066, 5000, 30", "ST7066, 5000, 40", "PT0066, 5000, 15"})
    void powerOnWait(String chip, int millivolts, long milliseconds) {
        DisplaySpec spec = Host.spec(chip, millivolts, 270_000);
        assertLimit("power-on-wait", milliseconds * Host.MS, t -> play(spec, t - T - 1000, Pins.E | 0x30, t - T, 0x30));
    }

    /** The HD44780U's data time is 37 us and a clock and a half. */
    @ParameterizedTest
    @CsvSource({
        "HD44780, 270000, 1520000, 37000, 42556",
        "HD44780, 135000, 3040000, 74000, 85112",
        "KS0066, 270000, 1530000, 39000, 43000",
        "ST7066, 270000, 1520000, 37000, 43000"
    })
    void executionTimes(String chip, int hertz, long clear, long instruction, long data) {
        DisplaySpec spec = Host.spec(chip, 5000, hertz);
        for (Host.Bus bus : List.of(Host.Bus.EIGHT_BIT, Host.Bus.FOUR_BIT_OPEN)) {
            assertLimit(
                    "write-while-busy", clear, t -> after(spec, bus, 0, 0x01, t).nibble(0, 8).lcd);
            assertLimit(
                    "write-while-busy", clear, t -> after(spec, bus, 0, 0x02, t).nibble(0, 8).lcd);
            assertLimit(
                    "write-while-busy",
                    instruction,
                    t -> after(spec, bus, 0, 0x0C, t).nibble(0, 8).lcd);
            assertLimit(
                    "write-while-busy",
                    data,
                    t -> after(spec, bus, Pins.RS, 'a', t).nibble(0, 8).lcd);
            assertLimit(
                    "read-while-busy",
                    instruction,
                    t -> after(spec, bus, 0, 0x80, t).nibble(Pins.RS | READ, 0).lcd);
        }
    }

    private static Host after(DisplaySpec spec, Host.Bus bus, int control, int value, long nanos) {
        Host host = new Host(spec, bus);
        if (bus != Host.Bus.EIGHT_BIT) {
            host.nibble(0, 2).pause(Host.MS);
        }
        return host.send(control, value).nextFallAfter(nanos);
    }

    @Test
    void messageGivesTheTimeAndBothValues() {
        Emulator lcd = play(Host.spec("HD44780", 5000, 270_000), 0, Pins.E, 125, 0);
        assertEquals(
                "at 100.000125 ms: E pulse too short: measured 125 ns, required 230 ns [enable-high]",
                lcd.violations().get(0).toString());
    }

    @Test
    void addressChangeWhileEnableIsHighIsANegativeSetUp() {
        Emulator lcd = play(Host.spec("16x2"), 0, Pins.E, 300, Pins.E | Pins.RS, 1000, Pins.RS);
        assertEquals(OptionalLong.of(-300), lcd.violations().get(0).measuredNanos());
    }

    @Test
    void unusedLowerLinesMayChangeAtAnyTime() {
        Host host = Host.ready("16x2", Host.Bus.FOUR_BIT_LOW);
        host.lcd.drive(host.now, Pins.E);
        host.lcd.drive(host.now + 999, Pins.E | 0x05);
        host.lcd.drive(host.now + 1000, 0x0A);
        assertEquals(List.of(), host.codes());
    }

    @Test
    void resolutionGivesTheBenefitOfTheDoubt() {
        for (long width : new long[] {129, 130}) {
            Emulator lcd = Emulator.following(Host.spec("HD44780", 5000, 270_000), 100, -T);
            lcd.drive(0, Pins.E);
            lcd.drive(width, 0);
            assertEquals(130 - width, lcd.violationCount(Rule.ENABLE_HIGH));
        }
    }

    @Test
    void floodIsCountedButNotKeptAndHidesNoOtherRule() {
        Host host = Host.ready("16x2", Host.Bus.EIGHT_BIT);
        for (int i = 0; i < 10_000; i++) {
            host.command(0xA8);
        }
        host.command(0x40).text("x");
        assertEquals(10_001, host.lcd.violationCount());
        assertEquals(101, host.codes().size());
        assertEquals("data-in-cgram", host.codes().get(100));
    }
}
