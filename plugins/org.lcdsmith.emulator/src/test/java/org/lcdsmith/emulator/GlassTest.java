package org.lcdsmith.emulator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lcdsmith.emulator.Host.Bus.FOUR_BIT_OPEN;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdsmith.hardware.Catalogue;

class GlassTest {
    /** The letter A of ROM A00, from table 4 of the HD44780U datasheet. */
    private static final int[] LETTER_A = {0x0E, 0x11, 0x11, 0x11, 0x1F, 0x11, 0x11, 0x00};

    private static final int[] FULL = {31, 31, 31, 31, 31, 31, 31, 31};

    private static int[] cell(Frame frame, int row, int column) {
        return IntStream.range(0, frame.cellHeight())
                .map(line -> frame.dots(row, column, line))
                .toArray();
    }

    /** Each run is its first address and length; an address from 0x100 is on the second controller. */
    @ParameterizedTest
    @CsvSource({
        "8x1, 8, 00",
        "8x2, 8, 00 40",
        "12x2, 12, 00 40",
        "16x1, 16, 00",
        "16x1 split, 8, 00 40",
        "16x2, 16, 00 40",
        "16x4, 16, 00 40 10 50",
        "20x1, 20, 00",
        "20x2, 20, 00 40",
        "20x4, 20, 00 40 14 54",
        "24x2, 24, 00 40",
        "40x2, 40, 00 40",
        "40x4, 40, 00 40 100 140",
        "BC1604A, 16, 00 40 10 50",
        "BC0802B, 8, 00 40",
        "BL1602AM, 16, 00 40",
        "NC1602A, 16, 00 40",
        "FDCC1602B, 16, 00 40"
    })
    void eachAddressShowsInItsOwnCellAlone(String module, int length, String starts) {
        int[] runs = Arrays.stream(starts.split(" "))
                .mapToInt(start -> Integer.parseInt(start, 16))
                .toArray();
        Host host = Host.ready(module, FOUR_BIT_OPEN);
        int cells = runs.length * length;
        for (int cell = 0; cell < cells; cell++) {
            int address = runs[cell / length] + cell % length;
            host.enable = address < 0x100 ? Pins.E : Pins.E2;
            Frame frame = host.command(0x80 | address & 0x7F).text("X").frame();
            assertEquals(
                    " ".repeat(cell) + "X" + " ".repeat(cells - cell - 1),
                    frame.toString().replaceAll("[|\n]", ""));
            assertNotEquals(0, frame.dots(cell / frame.columns(), cell % frame.columns(), 3));
            host.command(0x01);
        }
        assertEquals(List.of(), host.codes());
    }

    @Test
    void cursorUnderlinesTheEighthLine() {
        Host host = Host.ready("16x2", FOUR_BIT_OPEN).text("A").command(0x80);
        assertArrayEquals(LETTER_A, cell(host.frame(), 0, 0));
        host.command(0x0E, 0x1C);
        assertArrayEquals(new int[] {0x0E, 0x11, 0x11, 0x11, 0x1F, 0x11, 0x11, 0x1F}, cell(host.frame(), 0, 1));
        assertEquals(Long.MAX_VALUE, host.lcd.nextChange(host.now));
    }

    @Test
    void blinkAlternatesEvery409Point6MillisecondsAt250Kilohertz() {
        Host host = new Host(Host.spec("16x2").withOscillatorHertz(250_000), FOUR_BIT_OPEN).initialise();
        Emulator lcd = host.text("A").command(0x80, 0x0D).lcd;
        assertEquals(409_600_000, lcd.nextChange(host.now));
        assertArrayEquals(FULL, cell(lcd.frame(409_599_999), 0, 0));
        assertArrayEquals(LETTER_A, cell(lcd.frame(409_600_000), 0, 0));
        assertEquals(819_200_000, lcd.nextChange(409_600_000));
        assertEquals(Long.MAX_VALUE, host.command(0xA0).lcd.nextChange(host.now), "the cursor is off the glass");
    }

    @Test
    void codesEightToFifteenMirrorCgramAndHighBitsAreHidden() {
        Host host = Host.ready("16x2", FOUR_BIT_OPEN).command(0x58).data(1, 2, 3, 4, 5, 6, 7, 0xE8);
        Frame frame = host.command(0x80).data(0x03, 0x0B).frame();
        assertArrayEquals(new int[] {1, 2, 3, 4, 5, 6, 7, 8}, cell(frame, 0, 0));
        assertArrayEquals(cell(frame, 0, 0), cell(frame, 0, 1));
        assertEquals("③③", host.row(0));
        assertEquals(0x0B, frame.code(0, 1));
    }

    @Test
    void tallFontHasFourSlotsAndTheCursorOnTheEleventhLine() {
        int[] glyph = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
        Host host = new Host(Host.spec("16x1").withCellHeight(11), FOUR_BIT_OPEN).initialise();
        Frame frame = host.command(0x50)
                .data(glyph)
                .command(0x80)
                .data(0x02, 0x03, 0x0A, 0x0B, 0xE7)
                .command(0x0E)
                .frame();
        for (int column = 0; column < 4; column++) {
            assertArrayEquals(glyph, cell(frame, 0, column));
        }
        assertNotEquals(0, frame.dots(0, 4, 9), "the descender of the tall g");
        assertArrayEquals(new int[] {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 31}, cell(frame, 0, 5));
    }

    @Test
    void tallFontIsIgnoredInTwoLineModeAndByAChipWithoutIt() {
        assertEquals(
                "①", Host.ready("16x2", FOUR_BIT_OPEN).command(0x2C).data(1).row(0));
        Host oled = new Host(Host.spec("16x1").withChip(Catalogue.chip("PT0066").orElseThrow()), FOUR_BIT_OPEN);
        assertEquals("①", oled.initialise().command(0x24).data(1).row(0));
        assertEquals(
                "⓪", Host.ready("16x1", FOUR_BIT_OPEN).command(0x24).data(1).row(0));
    }

    @Test
    void oneLineModeLeavesTheSecondLineDark() {
        assertEquals(
                "",
                Host.ready("16x2", FOUR_BIT_OPEN)
                        .command(0x20, 0xC0)
                        .text("lost")
                        .row(1));
        assertEquals(
                "01234567",
                Host.ready("16x1 split", FOUR_BIT_OPEN)
                        .command(0x20)
                        .text("0123456789")
                        .row(0));
    }

    @Test
    void uninitialisedLcdShowsBlocksOnItsFirstLine() {
        Frame frame = new Emulator(Host.spec("20x4")).frame(0);
        for (int row = 0; row < 4; row++) {
            assertArrayEquals(row % 2 == 0 ? FULL : new int[8], cell(frame, row, 19));
        }
        assertArrayEquals(new int[8], cell(new Emulator(Host.spec("BL1602AM")).frame(0), 0, 0));
    }

    @Test
    void cgramStartsAsTheSameJunkEveryTime() {
        Frame frame = Host.ready("16x2", FOUR_BIT_OPEN).data(0).frame();
        assertTrue(Arrays.stream(cell(frame, 0, 0)).distinct().count() > 2);
        assertEquals(frame, Host.ready("16x2", FOUR_BIT_OPEN).data(0).frame());
    }
}
