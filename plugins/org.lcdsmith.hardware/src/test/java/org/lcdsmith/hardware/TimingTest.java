package org.lcdsmith.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingTest {
    private static Timing timing(String chip, int millivolts, int hertz) {
        return Catalogue.chip(chip).orElseThrow().timing(millivolts, hertz);
    }

    /** At 190 kHz the datasheet's times are multiplied by 270/190; tADD is 1.5 clocks. */
    @ParameterizedTest
    @CsvSource({
        "KS0066, 270000, 1530000, 39000, 43000",
        "KS0066, 190000, 2174211, 55422, 61106",
        "HD44780, 270000, 1520000, 37000, 42556",
        "HD44780, 190000, 2160000, 52579, 60474",
        "ST7066, 270000, 1520000, 37000, 43000",
        "PT0066, 270000, 1520000, 37000, 42556"
    })
    void executionTimesScaleAndRoundUp(String chip, int hertz, long clear, long instruction, long data) {
        Timing t = timing(chip, 5000, hertz);
        assertEquals(List.of(clear, instruction, data), List.of(t.clearNanos(), t.instructionNanos(), t.dataNanos()));
    }

    /** Power-on wait in ms; then E cycle and high, address set-up and hold, data set-up and hold, read delay. */
    @ParameterizedTest
    @CsvSource({
        "HD44780, 4500, 15 500 230 40 10 80 10 160",
        "HD44780, 4499, 40 1000 450 60 20 195 10 360",
        "KS0066, 5000, 30 500 230 40 10 80 10 160",
        "KS0066, 3600, 40 1000 450 60 20 195 10 360",
        "ST7066, 5000, 40 1200 150 30 10 40 10 100",
        "PT0066, 5000, 15 500 166 0 0 66 25 280"
    })
    void busTimesFollowTheSupply(String chip, int millivolts, String expected) {
        Timing t = timing(chip, millivolts, 270_000);
        List<Long> actual = List.of(
                t.powerOnNanos() / 1_000_000,
                t.enableCycleNanos(),
                t.enableHighNanos(),
                t.addressSetupNanos(),
                t.addressHoldNanos(),
                t.dataSetupNanos(),
                t.dataHoldNanos(),
                t.readDelayNanos());
        assertEquals("[" + expected.replace(" ", ", ") + "]", actual.toString());
    }

    @Test
    void theCursorBlinksAtHitachisRate() {
        assertEquals(409_600_000, timing("HD44780", 5000, 250_000).blinkNanos());
    }

    @Test
    void aSizeSuitsEveryChip() throws ReflectiveOperationException {
        DisplaySpec size = Catalogue.module("20x4").orElseThrow().spec();
        for (int supply : new int[] {3300, 5000}) {
            for (var figure : Timing.class.getRecordComponents()) {
                long worst = 0;
                for (Chip chip : Catalogue.chips()) {
                    worst = Math.max(worst, (long) figure.getAccessor().invoke(chip.timing(supply, 190_000)));
                }
                assertEquals(
                        worst,
                        figure.getAccessor()
                                .invoke(size.withSupplyMillivolts(supply).timing()),
                        figure.getName());
            }
        }
    }

    @Test
    void aStoppedOscillatorIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> timing("KS0066", 5000, 0));
    }
}
