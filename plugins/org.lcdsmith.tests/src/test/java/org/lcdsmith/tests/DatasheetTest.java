package org.lcdsmith.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.emulator.Pins;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.Geometry;
import org.lcdsmith.tests.rig.Call;
import org.lcdsmith.tests.rig.Designs;
import org.lcdsmith.tests.rig.HostedC;
import org.lcdsmith.tests.rig.HostedJava;
import org.lcdsmith.tests.rig.Run;

/** Bytes, waits and dots written out from the datasheets, so that the emulator and the runtimes cannot be wrong together. */
class DatasheetTest {
    private static final String HELLO = """
            glyph arrow { ..#.. .###. #.#.# ..#.. ..#.. ..#.. ..#.. }
            screen s { row 0: "Hi" row 1 column 2: arrow }""";

    @TempDir
    Path folder;

    /** HD44780U, figure 24; then display on, the text, the glyph at CGRAM address 0, and its cell. */
    @Test
    void fourBitTrafficIsHitachisSequence() {
        String expected =
                "3 3 3 2 2 8 0 8 0 1 0 6 0 C d4 d8 d6 d9 4 0 d0 d4 d0 dE d1 d5 d0 d4 d0 d4 d0 d4 d0 d4 d0 d0 C 2 d0 d0";
        for (Run run : everyRuntime("module 16x2 " + HELLO)) {
            assertEquals(
                    expected,
                    latched(run).stream()
                            .map(edge -> (isData(edge) ? "d%X" : "%X").formatted(edge.get(1) >> 4 & 0xF))
                            .collect(Collectors.joining(" ")));
        }
    }

    /** HD44780U, figure 23. */
    @Test
    void eightBitTrafficIsHitachisSequence() {
        String expected = "30 30 30 38 08 01 06 0C d48 d69 40 d04 d0E d15 d04 d04 d04 d04 d00 C2 d00";
        for (Run run : everyRuntime("module 16x2 bus 8-bit " + HELLO)) {
            assertEquals(
                    expected,
                    latched(run).stream()
                            .map(edge -> (isData(edge) ? "d%02X" : "%02X").formatted(edge.get(1) & 0xFF))
                            .collect(Collectors.joining(" ")));
        }
    }

    /** 40 ms, 4.1 ms and 100 us from figure 23; the KS0066U's 39 us, 1.53 ms and 43 us, times 270 / 190. */
    @Test
    void waitsAreAtLeastTheDatasheets() {
        long[] leastNanos = {40_000_000, 4_100_000, 100_000, 55_422, 55_422, 55_422, 2_174_211, 55_422, 55_422, 61_106};
        for (Run run : everyRuntime("module BC1604A bus 8-bit " + HELLO)) {
            List<List<Long>> edges = latched(run);
            for (int edge = 0; edge < leastNanos.length; edge++) {
                long gap = edges.get(edge).get(0)
                        - (edge == 0 ? 0 : edges.get(edge - 1).get(0));
                assertTrue(gap >= leastNanos[edge] && gap < leastNanos[edge] * 1.3, "wait " + edge + " is " + gap);
            }
        }
    }

    /** HD44780U, table 4: 0x48 is H. */
    @Test
    void theGlassShowsTheRomsDotsAndTheGlyphs() {
        Frame frame = Glass.of("module 16x2 " + HELLO);
        assertEquals(
                List.of(0b10001, 0b10001, 0b10001, 0b11111, 0b10001, 0b10001, 0b10001, 0), Glass.dots(frame, 0, 0));
        assertEquals(
                List.of(0b00100, 0b01110, 0b10101, 0b00100, 0b00100, 0b00100, 0b00100, 0), Glass.dots(frame, 1, 2));
    }

    @ParameterizedTest
    @CsvSource({
        "8x1, i20",
        "16x1, i20",
        "16x1 split, i28",
        "16x1 dots 5x10, i24",
        "20x4 bus 8-bit, i38",
        "8x1 dots 5x10 bus 8-bit, i34"
    })
    void functionSetFollowsTheModule(String module, String instruction) {
        assertTrue(Glass.sentBy(Designs.program("design t module " + module), Call.INIT)
                .endsWith(instruction + " i08 i01 i06 i0C"));
    }

    /** The first address of each row, or of each half of a split row, from the modules' address maps. */
    @ParameterizedTest
    @CsvSource({
        "8x1, 00",
        "8x2, 00 40",
        "12x2, 00 40",
        "16x1, 00",
        "16x1 split, 00 40",
        "16x2, 00 40",
        "16x4, 00 40 10 50",
        "20x1, 00",
        "20x2, 00 40",
        "20x4, 00 40 14 54",
        "24x2, 00 40",
        "40x2, 00 40",
        "40x4, 00 40 00 40",
        "BC1604A, 00 40 10 50",
        "BC0802B, 00 40",
        "BL1602AM, 00 40"
    })
    void everyCellOfEverySizeIsAtItsAddress(String module, String firstAddresses) {
        Geometry geometry = Catalogue.module(module).orElseThrow().spec().geometry();
        int cells = geometry.rows() * geometry.columns();
        StringBuilder design = new StringBuilder("design t module " + module + " screen s {");
        for (int cell = 0; cell < cells; cell++) {
            design.append(" row %d column %d: 0x%02X"
                    .formatted(cell / geometry.columns(), cell % geometry.columns(), 0x21 + cell));
        }
        Run run = Run.preview(Designs.program(design + "}"), List.of(Call.INIT, Call.show("s")));
        String[] firsts = firstAddresses.split(" ");
        int length = cells / firsts.length;
        for (int cell = 0; cell < cells; cell++) {
            int address = Integer.parseInt(firsts[cell / length], 16) + cell % length;
            assertEquals(0x21 + cell, run.board.emulator().controller(cell / 80).ddram(address), "cell " + cell);
            assertEquals(0x21 + cell, run.lastFrame().code(cell / geometry.columns(), cell % geometry.columns()));
        }
        assertEquals(List.of(), run.violations());
    }

    /** HD44780U, table 5: with 5x10 dots, the second glyph is at CGRAM address 0x10 and has the code 2. */
    @Test
    void tallGlyphsTakeTwoCodesEach() {
        Program program = Designs.program("""
                design t module 8x1 dots 5x10
                glyph a { #.... ..... ..... ..... ..... ..... ..... ..... ..... ....# }
                glyph b { .#... ..... ..... ..... ..... ..... ..... ..... }
                screen s { row 0: a, b }""");
        assertEquals(
                "i40 d10 d00 d00 d00 d00 d00 d00 d00 d00 d01 d00 i80 d00 i50 d08 d00 d00 d00 d00 d00 d00 d00 d00 d00 d00 i81 d02",
                Glass.sentBy(program, Call.INIT, Call.show("s")));
    }

    @Test
    void theCursorIsSwitchedOnAndParkedAfterEveryChange() {
        Program program = Designs.program(
                "design t module 16x2 field n: number 0 to 9 screen s { row 0: n cursor underline at row 1 column 3 cursor blink at row 1 column 3 } screen plain {}");
        assertEquals("i0F iC3", Glass.sentBy(program, Call.INIT, Call.show("s")));
        assertEquals("i80 d37 iC3", Glass.sentBy(program, Call.INIT, Call.show("s"), Call.set("n", "7")));
        assertEquals("i0C", Glass.sentBy(program, Call.INIT, Call.show("s"), Call.show("plain")));
    }

    private List<Run> everyRuntime(String design) {
        Program program = Designs.program("design t " + design);
        List<Call> calls = Call.tour(program);
        return List.of(
                Run.preview(program, calls),
                HostedC.run(program, calls, folder),
                HostedJava.run(program, calls, folder));
    }

    /** The changes in which E falls. */
    private static List<List<Long>> latched(Run run) {
        return IntStream.range(1, run.traffic.size())
                .filter(index -> (run.traffic.get(index - 1).get(1)
                                & ~run.traffic.get(index).get(1)
                                & Pins.E)
                        != 0)
                .mapToObj(run.traffic::get)
                .toList();
    }

    private static boolean isData(List<Long> edge) {
        return (edge.get(1) & Pins.RS) != 0;
    }
}
