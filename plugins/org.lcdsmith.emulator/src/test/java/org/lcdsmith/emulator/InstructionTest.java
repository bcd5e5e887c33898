package org.lcdsmith.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The instruction table of the HD44780U datasheet, on each bus. */
@ParameterizedClass
@EnumSource(Host.Bus.class)
class InstructionTest {
    @Parameter
    Host.Bus bus;

    private Host host;

    @BeforeEach
    void initialise() {
        host = Host.ready("16x2", bus);
    }

    @Test
    void clearBlanksUnshiftsAndIncrementsButKeepsShiftOnWrite() {
        host.text("old").command(0x18, 0x05, 0x01);
        assertEquals("", host.row(0));
        assertEquals(0x00, host.status());
        assertEquals(
                "bc",
                host.command(0x82).text("b").command(0x06).text("c").row(0).substring(1));
        assertEquals(0x04, host.status());
    }

    @Test
    void homeUnshiftsAndKeepsTextAndDirection() {
        host.text("abc").command(0x18, 0x04, 0x03).text("X");
        assertEquals("Xbc", host.row(0));
        assertEquals(0x67, host.status());
    }

    @Test
    void entryModeSetsDirectionAndShift() {
        assertEquals("   cba", host.command(0x04, 0x85).text("abc").row(0));
        assertEquals("  abc", host.command(0x01, 0x07, 0x85).text("abc").row(0));
        assertEquals("      cba", host.command(0x01, 0x05, 0x85).text("abc").row(0));
    }

    @Test
    void displayOffKeepsTheText() {
        assertEquals("", host.text("kept").command(0x08).row(0));
        assertEquals("kept", host.command(0x0C).row(0));
    }

    @Test
    void cursorMovesWithoutWriting() {
        assertEquals(
                "aXc Y",
                host.text("abc")
                        .command(0x10, 0x13)
                        .text("X")
                        .command(0x14, 0x17)
                        .text("Y")
                        .row(0));
    }

    @Test
    void displayShiftMovesBothLinesAndNotTheCounter() {
        host.text("abc").command(0xC0).text("def").command(0x18);
        assertEquals(List.of("bc", "ef"), List.of(host.row(0), host.row(1)));
        assertEquals(" abc", host.command(0x1C, 0x1F).row(0));
        assertEquals(0x43, host.status());
    }

    @Test
    void eachLineIsARingOfForty() {
        host.command(0xA7).text("1").command(0xE7).text("2").command(0x1C);
        assertEquals(List.of("1", "2"), List.of(host.row(0), host.row(1)));
        Frame shifted = host.frame();
        for (int i = 0; i < 40; i++) {
            host.command(0x18);
        }
        assertEquals(shifted, host.frame());
    }

    @Test
    void oneLineIsARingOfEighty() {
        assertEquals(
                "z",
                Host.ready("16x1", bus).command(0xCF).text("z").command(0x1C).row(0));
    }

    @Test
    void rowThreeOfTwentyByFourShiftsIntoRowOne() {
        Frame frame = Host.ready("20x4", bus)
                .text("a")
                .command(0x94)
                .text("c")
                .command(0x18)
                .frame();
        assertEquals('c', frame.code(0, 19));
        assertEquals('a', frame.code(2, 19));
    }

    @Test
    void counterWrapsInBothDirections() {
        assertEquals(0x40, host.command(0xA7).text("x").status());
        assertEquals(0x00, host.command(0xE7).text("x").status());
        assertEquals(0x27, host.command(0xC0, 0x10).status());
        assertEquals(0x67, host.command(0x80, 0x10).status());
        assertEquals(0x00, host.command(0x7F).data(0).status());
        assertEquals(0x3F, host.command(0x04, 0x40).data(0).status());
        Host oneLine = Host.ready("16x1", bus);
        assertEquals(0x28, oneLine.command(0xA7).text("x").status());
        assertEquals(0x00, oneLine.command(0xCF).text("x").status());
        assertEquals(0x4F, oneLine.command(0x10).status());
        assertEquals(List.of(), host.codes());
        assertEquals(List.of(), oneLine.codes());
    }

    @Test
    void statusShowsBusyUntilTheInstructionIsDone() {
        host.send(0, 0xC5);
        assertEquals(0xC5, host.status());
        assertEquals(0x45, host.pause(60 * Host.US).status());
        assertEquals(List.of(), host.codes());
    }

    @Test
    void readsFollowAnAddressSetOrACursorMove() {
        host.text("abcd").command(0x80);
        assertEquals('a', host.readData());
        assertEquals('b', host.readData());
        assertEquals('d', host.command(0x14).readData());
        assertEquals(0xF5, host.command(0x49).data(0xF5).command(0x49).readData());
    }

    @Test
    void firstReadAfterAWriteIsStale() {
        host.text("abcd").command(0x80).text("X");
        assertEquals('X', host.readData());
        assertEquals('c', host.readData());
    }

    @Test
    void readsAndCgramWritesNeverShift() {
        host.text("abc").command(0x07, 0x80).readData();
        assertEquals("abc", host.command(0x40).data(1, 2).row(0));
    }

    @Test
    void clearAndHomeReturnToDdram() {
        assertEquals("a", host.command(0x48, 0x02).text("a").row(0));
        assertEquals("b", host.command(0x48, 0x01).text("b").row(0));
    }

    @Test
    void viewShowsTheMemories() {
        ControllerView view =
                host.command(0xC1).text("q").command(0x4A).data(0x15).lcd.controller(0);
        assertEquals(
                List.of((int) 'q', 0x15, 0x0B), List.of(view.ddram(0x41), view.cgram(0x0A), view.addressCounter()));
        assertEquals(bus == Host.Bus.EIGHT_BIT, view.isEightBit());
        assertThrows(IllegalArgumentException.class, () -> view.ddram(0x28));
    }

    @Test
    void listenerHearsEachTransferInWords() {
        List<String> heard = new ArrayList<>();
        host.lcd.onTransfer(transfer -> heard.add(transfer.meaning()));
        host.command(0x48)
                .data(0x0A)
                .command(0xC0)
                .text("A")
                .command(0x0E, 0x1C)
                .status();
        assertEquals(
                List.of(
                        "Set CGRAM address 0x08",
                        "Write .#.#. to CGRAM 0x08",
                        "Set DDRAM address 0x40",
                        "Write 'A' to DDRAM 0x40",
                        "Display on, cursor on, blink off",
                        "Shift display right",
                        "Read status: ready, address 0x41"),
                heard);
    }

    @Test
    void timeCannotGoBack() {
        assertThrows(IllegalArgumentException.class, () -> host.lcd.drive(host.fell - 1, 0));
    }
}
