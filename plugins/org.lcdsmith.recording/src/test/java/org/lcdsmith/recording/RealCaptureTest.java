package org.lcdsmith.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdsmith.emulator.Frame;

/** Recordings of real displays, from {@code display/hd44780} of the sigrok-dumps collection. */
class RealCaptureTest extends ReplayFixture {
    private ReplayResult capture(String name) throws RecordingException {
        Path file = Path.of(System.getProperty("lcdsmith.root"), "../shared/captures", "hd44780-" + name);
        assumeTrue(Files.exists(file), () -> file + " is absent");
        return replay.play(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sr", "vcd"})
    void helloUsesAddressFortyDecimalForItsSecondRow(String format) throws RecordingException {
        ReplayResult result = capture("reset-init-hello." + format);
        assertEquals("Hello LCD       ", result.frame().text(0));
        assertEquals(List.of("undefined-address"), codes(result));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sr", "vcd"})
    void customCharacters(String format) throws RecordingException {
        ReplayResult result = capture("customcharacter." + format);
        Frame frame = result.frame();
        assertEquals("|I ⓪ Arduino! ①  |\n|    ③           |", frame.toString());
        assertEquals(
                List.of(0b00000, 0b01010, 0b11111, 0b11111, 0b11111, 0b01110, 0b00100, 0b00000),
                IntStream.range(0, 8).mapToObj(line -> frame.dots(0, 2, line)).toList());
        assertEquals(List.of(), result.violations());
    }

    @Test
    void blinkIsToggledEveryThreeSeconds() throws RecordingException {
        ReplayResult result = capture("blink.sr");
        assertEquals("hello, world!   ", result.frame().text(0));
        assertEquals(List.of(), result.violations());
        assertEquals(at(4000), at(4300));
        assertNotEquals(at(7000), at(7300));
    }

    private Frame at(long milliseconds) throws RecordingException {
        replay.until(milliseconds * Script.MS);
        return capture("blink.sr").frame();
    }

    @Test
    void scrollMovesLeftAndRight() throws RecordingException {
        assertEquals(List.of(), capture("scroll.sr").violations());
        replay.until(2000 * Script.MS);
        assertEquals("hello, world!   ", capture("scroll.sr").frame().text(0));
        replay.until(2500 * Script.MS);
        assertEquals("llo, world!     ", capture("scroll.sr").frame().text(0));
        replay.until(6500 * Script.MS);
        assertEquals("   hello, world!", capture("scroll.sr").frame().text(0));
    }
}
