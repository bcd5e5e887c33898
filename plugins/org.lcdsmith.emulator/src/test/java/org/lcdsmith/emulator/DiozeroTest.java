package org.lcdsmith.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.diozero.devices.HD44780Lcd;
import com.diozero.devices.LcdConnection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcdsmith.hardware.Catalogue;

/** A driver that was written with no knowledge of this emulator. */
class DiozeroTest {
    private final Emulator lcd = new Emulator(Host.spec("20x4").withOscillatorHertz(270_000));

    @Test
    void itsTextAndGlyphAppear() {
        HD44780Lcd driver = new HD44780Lcd(new Backpack(), 20, 4);
        driver.createChar(2, new byte[] {0, 10, 31, 31, 14, 4, 0, 0});
        for (int row = 0; row < 4; row++) {
            driver.setText(row, " ".repeat(row) + "diozero row " + row);
        }
        driver.setCursorPosition(19, 3).addText(2);

        Frame frame = lcd.frame(0);
        assertEquals("""
                |diozero row 0       |
                | diozero row 1      |
                |  diozero row 2     |
                |   diozero row 3   ②|""", frame.toString());
        assertEquals(0b01010, frame.dots(3, 19, 1));
        // It raises E in the same byte that changes RS.
        assertEquals(
                List.of(Rule.ADDRESS_SETUP),
                lcd.violations().stream().map(Violation::rule).distinct().toList());
    }

    /** The driver sleeps by the real clock, which the test cannot see, so each write counts as a millisecond. */
    private final class Backpack implements LcdConnection {
        private final Pcf8574 expander =
                new Pcf8574(lcd, Catalogue.wiring("ywrobot").orElseThrow());
        private long now = 50 * Host.MS;

        @Override
        public void write(byte value) {
            now += Host.MS;
            expander.write(now, value);
        }

        @Override
        public boolean isDataInHighNibble() {
            return true;
        }

        @Override
        public int getRegisterSelectBit() {
            return 0;
        }

        @Override
        public int getDataReadWriteBit() {
            return 1;
        }

        @Override
        public int getEnableBit() {
            return 2;
        }

        @Override
        public int getBacklightBit() {
            return 3;
        }

        @Override
        public void close() {}
    }
}
