package org.lcdsmith.emulator.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
    @ParameterizedTest
    @CsvSource({"0, 0 ns", "999, 999 ns", "36999, 36.999 us", "1520000, 1.52 ms", "2000000000000, 2000 s"})
    void durationsAreExactBothWays(long nanos, String text) {
        assertEquals(text, Notation.duration(nanos));
        assertEquals(OptionalLong.of(nanos), Notation.parseDuration(text));
    }

    @ParameterizedTest
    @CsvSource({"270kHz, 270000", "270KHZ, 270000", "1.5 MHz, 1500000"})
    void readsFrequencies(String text, long hertz) {
        assertEquals(OptionalLong.of(hertz), Notation.parseFrequency(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "15", "-1s", "1,5s", "3 kHz", "99999999999999999s"})
    void refusesWhatIsNoDuration(String text) {
        assertEquals(OptionalLong.empty(), Notation.parseDuration(text));
    }
}
