package org.lcdsmith.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lcdsmith.emulator.Host.Bus.EIGHT_BIT;
import static org.lcdsmith.emulator.Host.Bus.FOUR_BIT_OPEN;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProtocolRuleTest {
    @ParameterizedTest
    @EnumSource(Host.Bus.class)
    void exactlyTheGapsAreUndefined(Host.Bus bus) {
        for (int address = 0; address < 0x80; address++) {
            boolean twoLines = address <= 0x27 || address >= 0x40 && address <= 0x67;
            assertEquals(
                    twoLines ? List.of() : List.of("undefined-address"),
                    Host.ready("16x2", bus).command(0x80 | address).text("x").codes());
            assertEquals(
                    address <= 0x4F ? List.of() : List.of("undefined-address"),
                    Host.ready("16x1", bus).command(0x80 | address).text("x").codes());
        }
    }

    @Test
    void addressFortyDecimalLandsOnTheSecondLine() {
        assertEquals(
                " x", Host.ready("16x2", EIGHT_BIT).command(0x80 + 41).text("x").row(1));
    }

    @Test
    void writeWhileBusyIsLost() {
        Host host = Host.ready("16x2", EIGHT_BIT)
                .send(0, 0x01)
                .text("a")
                .pause(3 * Host.MS)
                .text("b");
        assertEquals("b", host.row(0));
        assertEquals(List.of("write-while-busy"), host.codes());
    }

    @Test
    void lostNibblePutsTheBusOutOfStep() {
        Host host = Host.ready("16x2", FOUR_BIT_OPEN)
                .send(0, 0x80)
                .nibble(Pins.RS, 4)
                .pause(Host.MS);
        host.nibble(Pins.RS, 4)
                .nibble(Pins.RS, 5)
                .pause(Host.MS)
                .nibble(Pins.RS, 1)
                .command(0xC0);
        assertEquals(
                List.of("write-while-busy", "nibbles-out-of-step"), host.codes().subList(0, 2));
    }

    @Test
    void statusReadNeedsBothPulses() {
        Host whole = Host.ready("16x2", FOUR_BIT_OPEN).nibble(Pins.RW, 0).nibble(Pins.RW, 0);
        assertEquals(List.of(), whole.nibble(Pins.RS, 4).codes());
        Host half = Host.ready("16x2", FOUR_BIT_OPEN).nibble(Pins.RW, 0);
        assertEquals(List.of("nibbles-out-of-step"), half.nibble(Pins.RS, 4).codes());
    }

    @Test
    void textInCgramIsAMistakeButDotsAreNot() {
        assertEquals(
                List.of(),
                Host.ready("16x2", EIGHT_BIT)
                        .command(0x40)
                        .data(0x1F, 0x7F, 0xFF)
                        .codes());
        assertEquals(
                List.of("data-in-cgram", "data-in-cgram"),
                Host.ready("16x2", EIGHT_BIT).command(0x40).data(0x20, 0x7E).codes());
    }

    @Test
    void fillingCgramIsFineButRunningPastItIsNot() {
        Host full = Host.ready("16x2", FOUR_BIT_OPEN).command(0x40).data(new int[64]);
        assertEquals(
                List.of(), full.command(0x80).text("a").command(0x40).data(0).codes());
        assertEquals(
                List.of("data-in-cgram"), full.command(0x40).data(new int[65]).codes());
    }
}
