package org.lcdsmith.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StartUpTest {
    @ParameterizedTest
    @EnumSource(Host.Bus.class)
    void hitachisSequenceWorksFromEveryState(Host.Bus bus) {
        for (String module : List.of("16x2", "16x1", "40x4")) {
            assertRecovers(new Host(Host.spec(module), bus), bus, "cold");
            assertRecovers(Host.ready(module, Host.Bus.FOUR_BIT_OPEN).text("old"), bus, "aligned");
            for (int control : new int[] {0, Pins.RS, Pins.RW, Pins.RS | Pins.RW}) {
                for (int half = 0; half < 16; half++) {
                    Host host = Host.ready(module, Host.Bus.FOUR_BIT_OPEN).nibble(control, half);
                    assertRecovers(host, bus, "half " + half + " with control lines " + control);
                }
            }
        }
    }

    private static void assertRecovers(Host host, Host.Bus bus, String state) {
        host.bus = bus;
        assertEquals("Hi", host.initialise().text("Hi").row(0), state);
        assertEquals(List.of(), host.lcd.violations(), state);
    }

    @Test
    void samsungsChartWorksOnlyFromCold() {
        assertEquals(
                "Hi",
                samsung(new Host(Host.spec("16x2"), Host.Bus.FOUR_BIT_LOW)).row(0));
        assertNotEquals("Hi", samsung(Host.ready("16x2", Host.Bus.FOUR_BIT_LOW)).row(0));
    }

    private static Host samsung(Host host) {
        for (int nibble : new int[] {2, 2, 8, 0, 0xC, 0, 1, 0, 6}) {
            host.nibble(0, nibble).pause(3 * Host.MS);
        }
        return host.text("Hi");
    }

    @Test
    void internalResetAloneGivesOneLineOnTheEightBitBus() {
        Host host = new Host(Host.spec("16x2"), Host.Bus.EIGHT_BIT);
        assertEquals("Hi", host.command(0x0C).text("Hi").row(0));
        assertEquals(0x28, host.command(0xA7).text("x").status());
    }

    @Test
    void resetIsBusyForTenMilliseconds() {
        ControllerView view = new Emulator(Host.spec("HD44780", 5000, 270_000)).controller(0);
        assertEquals(List.of(true, false), List.of(view.isBusy(9_999_999), view.isBusy(10_000_000)));
    }

    @Test
    void linesLeftHighByAHostInResetAreNoFault() {
        Host host = Host.ready("16x2", Host.Bus.FOUR_BIT_OPEN);
        host.lcd.drive(host.now, Pins.RS | Pins.E | Pins.DATA);
        host.lcd.drive(host.pause(60 * Host.MS).now, Pins.E | Pins.DATA);
        assertRecovers(host.pause(Host.US), Host.Bus.FOUR_BIT_OPEN, "host reset");
    }
}
