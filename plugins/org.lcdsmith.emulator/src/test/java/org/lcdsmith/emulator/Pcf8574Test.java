package org.lcdsmith.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdsmith.hardware.BackpackWiring;
import org.lcdsmith.hardware.Catalogue;

class Pcf8574Test {
    /** Nine clocks at 400 kHz. */
    private static final long BYTE_NANOS = 22_500;

    private Emulator lcd = new Emulator(Host.spec("16x2"));
    private Pcf8574 backpack;
    private long now = 50 * Host.MS;
    private int rsMask;
    private int enableMask;
    private int dataShift;

    @ParameterizedTest
    @CsvSource({
        "ywrobot, 0, 2, 4",
        "robot-arduino, 0, 2, 4",
        "mjkdz, 6, 4, 0",
        "electrofun, 4, 6, 0",
        "lcdproc, 4, 6, 0"
    })
    void hitachisSequenceBreaksNoRuleAfterPinsStartHigh(String wiring, int rs, int e, int d4) {
        initialise(Catalogue.wiring(wiring).orElseThrow(), rs, e, d4);
        assertEquals("Hi", lcd.frame(now).text(0).strip());
        assertEquals(List.of(), lcd.violations());
    }

    @Test
    void groundedReadWriteTurnsTheStrayPulseIntoAHarmlessWrite() {
        initialise(new BackpackWiring("grounded", 0, -1, 2, List.of(4, 5, 6, 7), 3, true), 0, 2, 4);
        assertEquals("Hi", lcd.frame(now).text(0).stripTrailing());
        assertEquals(List.of(), lcd.violations());
    }

    @Test
    void readWriteBitIsTheSecondEnableOfA40x4() {
        lcd = new Emulator(Host.spec("40x4"));
        initialise(Catalogue.wiring("ywrobot").orElseThrow(), 0, 1, 4);
        assertEquals("", lcd.frame(now).text(0).replace('█', ' ').strip());
        assertEquals("Hi", lcd.frame(now).text(2).stripTrailing());
        assertEquals(List.of(), lcd.violations());
    }

    @Test
    void onlyPinsWrittenHighShowTheAnswer() {
        initialise(Catalogue.wiring("ywrobot").orElseThrow(), 0, 2, 4);
        send(0, 0xE6);
        write(0xF2, 0xF6);
        assertEquals(0x66, backpack.read(now));
        write(0xF2, 0x32, 0x36);
        assertEquals(0x26, backpack.read(now));
    }

    @Test
    void raisingRsAndEnableInOneByteBreaksTheSetUpTime() {
        initialise(Catalogue.wiring("ywrobot").orElseThrow(), 0, 2, 4);
        write(0x00, 0x45, 0x41);
        assertEquals(1, lcd.violationCount(Rule.ADDRESS_SETUP));
    }

    @Test
    void backlightFollowsItsPolarity() {
        Pcf8574 activeHigh = new Pcf8574(lcd, Catalogue.wiring("ywrobot").orElseThrow());
        Pcf8574 activeLow = new Pcf8574(
                new Emulator(Host.spec("16x2")), Catalogue.wiring("mjkdz").orElseThrow());
        assertTrue(activeHigh.isBacklightOn());
        assertFalse(activeLow.isBacklightOn());
        activeHigh.write(now, 0xF7);
        activeLow.write(now, 0x7F);
        assertFalse(activeHigh.isBacklightOn());
        assertTrue(activeLow.isBacklightOn());
    }

    private void initialise(BackpackWiring wiring, int rs, int e, int d4) {
        backpack = new Pcf8574(lcd, wiring);
        rsMask = 1 << rs;
        enableMask = 1 << e;
        dataShift = d4;
        nibble(0, 3);
        now += 4100 * Host.US;
        nibble(0, 3);
        now += 100 * Host.US;
        nibble(0, 3);
        nibble(0, 2);
        for (int instruction : new int[] {0x28, 0x08, 0x01, 0x06, 0x0C}) {
            send(0, instruction);
            now += instruction == 0x01 ? 2200 * Host.US : 0;
        }
        send(rsMask, 'H');
        send(rsMask, 'i');
    }

    private void send(int control, int value) {
        nibble(control, value >> 4);
        nibble(control, value & 0x0F);
    }

    private void nibble(int control, int nibble) {
        int port = control | nibble << dataShift;
        write(port, port | enableMask, port);
    }

    private void write(int... values) {
        for (int value : values) {
            backpack.write(now, value);
            now += BYTE_NANOS;
        }
    }
}
