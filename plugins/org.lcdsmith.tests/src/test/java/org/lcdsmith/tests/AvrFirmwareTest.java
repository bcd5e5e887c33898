package org.lcdsmith.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.ide.preview.Simulation;
import org.lcdsmith.tests.rig.AvrRun;
import org.lcdsmith.tests.rig.AvrTools;
import org.lcdsmith.tests.rig.Call;
import org.lcdsmith.tests.rig.Designs;
import org.lcdsmith.tests.rig.ReferenceJob;
import org.lcdsmith.tests.rig.Tool;

/** The optimised AVR binary runs in simavr, and its cycle-stamped pins go into the emulator. */
class AvrFirmwareTest {
    private static final String SCREENS = """

            glyph heart { ..... .#.#. ##### ##### .###. ..#.. ..... }
            field n: number -9.9 to 9.9, sample -0.5
            field t: text 3, chars "ą", sample "ąb"
            screen one { row 0: "first" }
            screen two { row 0: heart, n row 1 right: t, "Z" }""";

    private static final String EIGHT_BIT = "bus 8-bit pins rs 12, e 11, data A0 A1 A2 A3 5 4 3 2";
    private static final String EIGHT_LINES = "C0 C1 C2 C3 D5 D4 D3 D2 B4 - B3 -";
    private static final String WITH_RW = "pins rs 12, rw 10, e 11, data 5 4 3 2";
    private static final String RW_LINES = "- - - - D5 D4 D3 D2 B4 B2 B3 -";
    private static final List<String> STRICT = Tool.words("-Wall -Wextra -Werror");

    private static AvrTools uno;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildTheCoreOnce(@TempDir Path shared) {
        uno = AvrTools.uno(shared);
    }

    static Stream<Arguments> modulesAndBuses() {
        return Catalogue.modules().stream()
                .flatMap(module -> Stream.of(
                        Arguments.of(module.name(), ReferenceJob.PARALLEL, ReferenceJob.LINES),
                        Arguments.of(module.name(), EIGHT_BIT, EIGHT_LINES),
                        Arguments.of(
                                module.name(),
                                ReferenceJob.I2C + (module.name().startsWith("B") ? ", 400kHz" : ""),
                                ReferenceJob.LINES)));
    }

    @ParameterizedTest
    @MethodSource("modulesAndBuses")
    void startsFromAllEighteenStates(String module, String bus, String lines) {
        Program program = program(module + " " + bus);
        Path firmware = sketch(uno, program, tour(program));
        assertShows(program, prepared(program).play(uno, firmware, lines));
        for (int pending = -1; pending < 16; pending++) {
            assertShows(program, prepared(program).after(pending).play(uno, firmware, lines));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "wait busy-flag",
                "updates polled",
                "wait busy-flag updates polled",
                "oscillator 350kHz supply 5V controller HD44780"
            })
    void everyWayOfWaitingBreaksNoRule(String settings) {
        Program program = program("16x2 " + WITH_RW + " " + settings);
        assertShows(program, prepared(program).play(uno, sketch(uno, program, tour(program)), RW_LINES));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-O0", "-Os", "-O3"})
    void theAvrTargetHoldsItsTimingAtEveryLevelOfOptimisation(String level) {
        Program program = program("40x4 pins rs PB4, e PB3, e2 PB1, backlight PB0, data PD5 PD4 PD3 PD2");
        assertShows(
                program,
                prepared(program).play(uno, plain(program, tour(program), level), "- - - - D5 D4 D3 D2 B4 - B3 B1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "100kHz, wiring mjkdz",
                "400kHz, wiring robot-arduino",
                "100kHz, wiring electrofun updates polled"
            })
    void theAvrTargetDrivesABackpack(String bus) {
        Program program = program("16x2 bus i2c pcf8574 0x3F, " + bus);
        AvrRun run = new AvrRun(program.display())
                .behind(Catalogue.wiring(bus.split(" ")[2]).orElseThrow(), 0x3F)
                .play(uno, plain(program, tour(program), "-Os"), ReferenceJob.LINES);
        assertShows(program, run);
        assertEquals(1e9 / program.connection().backpack().orElseThrow().hertz(), run.i2cClockNanos);
    }

    @Test
    void aMegaUsesPortsThatSbiCannotReach(@TempDir Path core) {
        Program program = program("20x4 pins rs 6, e 49, data A8 22 7 2");
        AvrTools mega = new AvrTools(core, "atmega2560", "mega");
        assertShows(
                program,
                prepared(program).play(mega, sketch(mega, program, tour(program)), "- - - - K0 A0 H4 E4 H3 - L0 -"));
    }

    @Test
    void anUnknownBoardGoesThroughDigitalWrite() {
        Program program = program("16x2 " + WITH_RW + " wait busy-flag");
        Path firmware = sketch(
                uno,
                program,
                tour(program),
                "-U__AVR_ATmega328P__",
                "-D__AVR_ATmega328PB__",
                "-D__AVR_DEV_LIB_NAME__=m328p",
                "-include",
                "avr/sfr_defs.h");
        assertShows(program, prepared(program).play(uno, firmware, RW_LINES));
        assertTrue(Tool.run(folder, "avr-nm", firmware).contains("digitalWrite"));
    }

    /** The core's own tables are the reference. */
    @ParameterizedTest
    @CsvSource({"standard, Uno, 20", "mega, Mega, 70", "leonardo, Leonardo, 31"})
    void everyPinIsResolvedAsTheArduinoCoreHasIt(String variant, String board, int count) throws IOException {
        String header = Files.readString(AvrTools.ARDUINO.resolve("variants/" + variant + "/pins_arduino.h"))
                .replaceAll("//.*", "");
        List<String> ports = table(header, "digital_pin_to_port_PGM", "\\bP([A-L])\\b");
        List<String> bits = table(header, "digital_pin_to_bit_mask_PGM", "_BV\\( *(\\d) *\\)");
        assertEquals(count, ports.size());
        for (int pin = 0; pin < count; pin++) {
            String others = pin < 13 ? "e 13, data 14 15 16 17" : "e 0, data 1 2 3 7";
            Path source = Designs.generate(program("16x2 pins rs " + pin + ", " + others), Target.ARDUINO, folder)
                    .get(1);
            String section = Files.readString(source).split("/\\* " + board)[1].split("#e")[0];
            assertTrue(
                    section.contains("LCD_RS_PORT (&PORT" + ports.get(pin) + ")\n#define LCD_RS_BIT " + bits.get(pin)),
                    pin + section);
        }
    }

    @ParameterizedTest
    @CsvSource({"22, no digital pin 22", "14, are one pin"})
    void aPinThatTheBoardLacksOrSharesStopsItsCompiler(String pin, String message) {
        Program program = program("16x2 pins rs " + pin + ", e A0, data 5 4 3 2");
        assertTrue(assertThrows(IllegalStateException.class, () -> sketch(uno, program, ""))
                .getMessage()
                .contains(message));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                WITH_RW + " wait busy-flag | ARDUINO",
                WITH_RW + " wait busy-flag updates polled | ARDUINO",
                ReferenceJob.I2C + " | ARDUINO",
                ReferenceJob.I2C + " updates polled | AVR"
            })
    void anUnpluggedDisplayHangsNothingAndComesBack(String bus, Target target) {
        Program program = program("16x2 " + bus);
        String drain = program.connection().polled() ? "while (t_poll()) {}" : "";
        String body = tour(program) + "GPIOR0 = 1; t_show_one();" + drain
                + "if (t_responding()) for (;;) {} GPIOR0 = 2; t_show_two(); t_restore();" + drain
                + "if (!t_responding()) for (;;) {}";
        AvrRun run = prepared(program);
        run.unpluggedFrom = 1;
        run.unpluggedUntil = 2;
        run.play(uno, target == Target.AVR ? plain(program, body, "-Os") : sketch(uno, program, body), RW_LINES);
        assertEquals(Glass.dots(preview(program)), Glass.dots(run.lastFrame()));
        assertTrue(run.marks.get(1).nanos() - run.marks.get(0).nanos() < 10_000_000, "it gives up within 10 ms");
    }

    /** Simulated cycles are exact, so these limits are no timed test. */
    @Test
    void aPollIsShortAndASetterSendsNothing() {
        Program program = program("16x2 " + ReferenceJob.PARALLEL + " updates polled");
        String body =
                "t_init(); t_show_two(); t_set_n(-5); t_set_t(\"\\304\\205b\"); uint8_t mark = 0; do { mark = mark % 2 + 1; GPIOR0 = mark; } while (t_poll());";
        AvrRun run = prepared(program).play(uno, sketch(uno, program, body), ReferenceJob.LINES);
        assertShows(program, run);
        assertEquals("", String.join("", Glass.rows(run.marks.get(0).frame())).strip());
        long longest = IntStream.range(1, run.marks.size())
                .mapToLong(mark ->
                        run.marks.get(mark).nanos() - run.marks.get(mark - 1).nanos())
                .max()
                .orElseThrow();
        assertTrue(longest < 100_000, "the longest poll takes " + longest + " ns");
    }

    @ParameterizedTest
    @CsvSource({"190kHz, 2400", "270kHz, 1750"})
    void theReferenceJobKeepsWithinItsBudgets(String oscillator, int frameMicros) {
        Program program = ReferenceJob.program(ReferenceJob.PARALLEL + " oscillator " + oscillator);
        Path firmware = ReferenceJob.build(program, uno, folder);
        AvrRun run = ReferenceJob.run(program, uno, firmware);
        assertEquals(List.of(), run.emulator.violations());
        assertEquals("Temp  21.6°C    ", run.marks.get(2).frame().text(0));
        assertTrue(run.marks.get(2).nanos() - run.marks.get(1).nanos() <= 200_000);
        assertTrue(run.marks.get(3).nanos() - run.marks.get(2).nanos() <= frameMicros * 1000L);
        assertTrue(AvrTools.flash(firmware) <= 1700 && AvrTools.ram(firmware) <= 57);
        // simavr's own HD44780 keeps each character at its DDRAM address.
        String memory = new String(run.peerMemory, StandardCharsets.ISO_8859_1);
        assertEquals(
                List.of("ABCDEFGHIJKLMNOP", "abcdefghijklmnop"),
                List.of(memory.substring(0, 16), memory.substring(0x40, 0x50)));
    }

    @Test
    void theReferenceJobKeepsWithinItsWireBytes() {
        Program program = ReferenceJob.program(ReferenceJob.I2C);
        AvrRun run = ReferenceJob.run(program, uno, ReferenceJob.build(program, uno, folder));
        assertEquals(List.of("ABCDEFGHIJKLMNOP", "abcdefghijklmnop"), Glass.rows(run.lastFrame()));
        assertTrue(run.marks.get(2).wireBytes() - run.marks.get(1).wireBytes() <= 12);
        assertTrue(run.marks.get(3).wireBytes() - run.marks.get(2).wireBytes() <= 150);
    }

    @Test
    void theExampleSketchBuildsAndDraws() throws IOException {
        Program program = Cli.example("printer");
        Designs.generate(program, Target.ARDUINO, folder);
        String sketch = Files.readString(Cli.EXAMPLES.resolve("printer/printer.ino"))
                .replace("printer_poll();", "printer_poll(); if (millis() > 500) GPIOR0 = 255;");
        Path firmware = uno.sketch(
                folder,
                List.of(
                        Tool.write(folder.resolve("sketch.cpp"), "#include <Arduino.h>\n" + sketch),
                        folder.resolve("printer.cpp")),
                STRICT);
        AvrRun run = prepared(program).play(uno, firmware, ReferenceJob.LINES);
        assertEquals(
                List.of("Z  0.96mm    Fan 75%", "benchy.gcode        "),
                List.of(run.lastFrame().text(1), run.lastFrame().text(3)));
        assertEquals(List.of(), run.emulator.violations());
    }

    private static Program program(String settings) {
        return Designs.program("design t module " + settings + SCREENS);
    }

    private static String tour(Program program) {
        return Call.tour(program).stream()
                .map(call -> call.inC(program).replace("LOOP", ""))
                .collect(Collectors.joining());
    }

    private Path sketch(AvrTools tools, Program program, String body, String... more) {
        Designs.generate(program, Target.ARDUINO, folder);
        Path sketch = Tool.write(
                folder.resolve("sketch.cpp"),
                "#include <Arduino.h>\n#include \"t.h\"\nvoid setup() {" + body + " GPIOR0 = 255; }\nvoid loop() {}\n");
        return tools.sketch(
                folder,
                List.of(sketch, folder.resolve("t.cpp")),
                Stream.concat(STRICT.stream(), Stream.of(more)).toList());
    }

    private Path plain(Program program, String body, String level) {
        Designs.generate(program, Target.AVR, folder);
        Path main = Tool.write(
                folder.resolve("main.c"),
                "#include <avr/io.h>\n#include \"t.h\"\nint main(void) {" + body + " GPIOR0 = 255; for (;;) {} }\n");
        return uno.program(
                folder,
                List.of(main, folder.resolve("t.c")),
                Stream.concat(STRICT.stream(), Stream.of(level)).toList());
    }

    private static AvrRun prepared(Program program) {
        AvrRun run = new AvrRun(program.display());
        return program.connection()
                .backpack()
                .map(backpack -> run.behind(Catalogue.wirings().get(0), backpack.address()))
                .orElse(run);
    }

    private static Frame preview(Program program) {
        Simulation preview = new Simulation(program);
        preview.show("two");
        return preview.frame();
    }

    private static void assertShows(Program program, AvrRun run) {
        assertEquals(List.of(), run.emulator.violations());
        assertEquals(preview(program), run.lastFrame());
    }

    private static List<String> table(String header, String name, String entry) {
        String body = header.split(name + "\\[\\] *= *\\{")[1].split("}")[0];
        return Pattern.compile(entry)
                .matcher(body)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
