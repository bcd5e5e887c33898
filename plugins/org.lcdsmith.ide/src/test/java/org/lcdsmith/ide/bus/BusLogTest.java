package org.lcdsmith.ide.bus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcdsmith.emulator.Pins;
import org.lcdsmith.ide.source.Language;

class BusLogTest {
    private final BusLog log = BusLog.of(
            Language.analyse("design d module 16x2 screen s { row 1: \"Hi\" }")
                    .program()
                    .orElseThrow(),
            "s",
            Map.of());

    @Test
    void steppingBackUnwritesTheGlassAndTheMemory() {
        int last = indexOf('i');
        assertEquals("Hi", log.after(last).frame().text(1).strip());
        Moment earlier = log.after(last - 1);
        assertEquals("H", earlier.frame().text(1).strip());
        assertTrue(
                earlier.memory().stream().anyMatch(line -> line.startsWith("40: 48 20 20")),
                earlier.memory()::toString);
    }

    @Test
    void theWaveformHasBothNibblesUnderItsPulses() {
        List<Integer> nibbles = log.waveform(indexOf('H')).steps().stream()
                .filter(step -> (step.pins() & Pins.E) != 0)
                .map(step -> (step.pins() & Pins.DATA) >> 4)
                .toList();
        assertEquals(List.of(0x4, 0x8), nibbles);
    }

    private int indexOf(char character) {
        return IntStream.range(0, log.entries().size())
                .filter(index -> log.entries().get(index).transfer().isData()
                        && log.entries().get(index).transfer().value() == character)
                .findFirst()
                .orElseThrow();
    }
}
