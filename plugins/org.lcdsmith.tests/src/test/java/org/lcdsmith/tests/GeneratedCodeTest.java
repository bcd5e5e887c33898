package org.lcdsmith.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.ScreenPlan;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.ide.preview.Simulation;
import org.lcdsmith.tests.rig.Call;
import org.lcdsmith.tests.rig.Designs;
import org.lcdsmith.tests.rig.HostedC;
import org.lcdsmith.tests.rig.HostedJava;
import org.lcdsmith.tests.rig.Run;
import org.lcdsmith.tests.rig.Tool;

/** The generated C and Java are compiled and run, and must draw what the preview shows. */
class GeneratedCodeTest {
    @TempDir
    Path folder;

    static Stream<Arguments> modulesAndBuses() {
        return Catalogue.modules().stream()
                .flatMap(module -> Stream.of("4-bit", "8-bit").map(bus -> Arguments.of(module.name(), bus)));
    }

    @ParameterizedTest
    @MethodSource("modulesAndBuses")
    void everyModuleOnBothBuses(String module, String bus) {
        assertDrawsThePreview(Designs.program("design demo module " + module + " bus " + bus + """

                glyph heart { ..... .#.#. ##### ##### .###. ..#.. ..... }
                glyph box { ##### #...# #...# #...# #...# #...# #...# ##### }
                screen one { row 0: "I ", heart, " it" row 1 right: box, 0xFF }
                screen two { row 0 center: "2°" row 1 column 1: box, "é" }"""));
    }

    @ParameterizedTest
    @MethodSource("org.lcdsmith.tests.Cli#examples")
    void everyExampleIsCleanAndDrawsItsPreview(Path example) throws IOException {
        assertEquals(new Cli(0, "", ""), Cli.run("check", example));
        Program program = Designs.program(Files.readString(example));
        assertDrawsThePreview(program);
        String source = program.name() + ".c";
        Tool.run(folder, "g++", "-x", "c++", "-Wall", "-Wextra", "-Werror", "-c", source);
        Tool.run(
                folder,
                "arm-none-eabi-gcc",
                "-ffreestanding",
                "-mcpu=cortex-m0",
                "-mthumb",
                "-Os",
                HostedC.STRICT,
                "-c",
                source);
        assertEquals("", Tool.run(folder, "sdcc", "-mstm8", "--std-c99", "--Werror", "-c", source));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "field unused: choice { a: \"é\" }",
                "updates polled bus i2c pcf8574 0x20",
                "wait busy-flag updates polled screen s {}"
            })
    void aDesignWithNothingToShowCompiles(String rest) {
        assertDrawsThePreview(Designs.program("design bare module 8x1 " + rest));
    }

    @Test
    void usersTextStaysText() {
        assertDrawsThePreview(Designs.program("""
                design texts module 40x2 font a02
                glyph "*" { #...# ..... ..... ..#.. ..... ..... #...# }
                glyph "\\\\" { ##... ..... ..... ..#.. ..... ..... ...## }
                glyph "\\"" { ##.## ..... ..... ..#.. ..... ..... ...## }
                field t: text 4, chars "\\\\\\"*"
                screen a { row 0: "*/ /* ??/ ??) \\\\u000a \\u000a < ' \\" {{x}} %s" row 1: t row 1 right: "\\\\" }"""));
        assertDrawsThePreview(Designs.program("""
                design plain module 40x2 font a02
                screen a { row 0: "*/ /* /*/ ???/ \\\\u000a \\\\\\\\u000a \\\\user \\u202e" row 1 right: "??/\\\\" }"""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"int", "class", "string", "stdint", "lcd_bus", "system", "list", "_1", "screen", "port"})
    void reservedNamesStillCompile(String design) {
        assertDrawsThePreview(Designs.program("design " + design + """
                 module 20x2
                glyph char { #.... ..... ..... ..... ..... ..... ....# }
                field object: choice { null: "n" default: char _: "_" }, sample default
                field display: text 3, sample "abc"
                field backlight: number 0 to 9, sample 4
                field\s""" + design + """
                : choice { void: "v" }, sample void
                screen init { row 0: object, display, backlight }
                screen while { row 1: char }"""));
    }

    @Test
    void aDesignBeyondEveryByteSizedTableCompiles() {
        Program program = Designs.program(Designs.large(260, 300));
        List<Call> calls =
                List.of(Call.INIT, Call.set("level", "33"), Call.show("s0"), Call.show("s259"), Call.show("s58"));
        assertEquals(Run.preview(program, calls).traffic, HostedC.run(program, calls, folder).traffic);
        assertEquals(Run.preview(program, calls).traffic, HostedJava.run(program, calls, folder).traffic);
    }

    @Test
    void twoDesignsLinkIntoOneProgramInCppAndShareOneJavaPackage() throws IOException {
        List<Path> java = new ArrayList<>();
        for (String name : List.of("thermostat", "clock")) {
            Designs.generate(Cli.example(name), Target.C, folder);
            java.addAll(Designs.generate(Cli.example(name), Target.JAVA, folder));
            Tool.run(folder, "gcc", "-c", name + ".c");
        }
        Tool.write(folder.resolve("main.cpp"), """
                #include <cstdio>
                #include "thermostat.h"
                #include "clock.h"
                static int pulses[2];
                #define PORT(name, index) void name##_port_rs(bool) {} void name##_port_data(uint8_t) {} \\
                  void name##_port_delay_us(uint16_t) {} void name##_port_e(bool high) { pulses[index] += high; }
                PORT(thermostat, 0) PORT(clock, 1)
                int main() { thermostat_init(); clock_init(); std::printf("%d %d", pulses[0], pulses[1]); }
                """);
        Tool.run(folder, "g++", "-Wall", "-Werror", "main.cpp", "thermostat.o", "clock.o", "-o", "both");
        // Four nibbles and five instructions on the 4-bit bus; eight instructions on the 8-bit bus.
        assertEquals("14 8\n", Tool.run(folder, folder.resolve("both")));
        HostedJava.compile(java.stream().distinct().toList(), folder, "");
    }

    @Test
    void cppRefusesAFractionWhereTenthsAreMeant() throws IOException {
        Designs.generate(Cli.example("thermostat"), Target.C, folder);
        String start = "extern \"C\" {\n#include \"thermostat.h\"\n}\nvoid f(float t) { ";
        Tool.run(
                folder,
                "g++",
                "-c",
                Tool.write(
                        folder.resolve("whole.cpp"),
                        start + "thermostat_set_temp(215); thermostat_set_temp(215UL); thermostat_set_humidity(t); }"));
        Path fraction = Tool.write(folder.resolve("fraction.cpp"), start + "thermostat_set_temp(t); }");
        assertTrue(assertThrows(IllegalStateException.class, () -> Tool.run(folder, "g++", "-c", fraction))
                .getMessage()
                .contains("call thermostat_set_temp_float"));
    }

    @Test
    void extremeSizesRaiseNoWarning() {
        assertDrawsThePreview(
                Designs.program(
                        "design wide module 40x4 updates polled field b: bar 0 to 1, width 1, sample 1 screen s { row 3 right: b }"));
        assertEquals("", Tool.run(folder, "sdcc", "-mstm8", "--std-c99", "--Werror", "-c", "wide.c"));
    }

    @Test
    void onlyWhatADesignUsesIsEmitted() throws IOException {
        String bare = sources("screen s { row 0: \"Hi\" }");
        String number = sources("field n: number 0 to 9 screen s { row 0: n }");
        String text = sources("field t: text 4 screen s { row 0: t }");
        for (String formatter : List.of("format_number", "class LcdNumber")) {
            assertEquals(
                    List.of(false, true, false),
                    Stream.of(bare, number, text)
                            .map(code -> code.contains(formatter))
                            .toList());
        }
        for (String decoder : List.of("next_character", "class LcdAlphabet")) {
            assertEquals(
                    List.of(false, false, true),
                    Stream.of(bare, number, text)
                            .map(code -> code.contains(decoder))
                            .toList());
        }
        assertFalse(text.contains("malloc"));
    }

    @Test
    void thePortCanBeInlinedAwayAndTheDocumentedOneCompiles() throws IOException {
        Designs.generate(Cli.example("thermostat"), Target.C, folder);
        Path port = Cli.EXAMPLES.resolve("stm32");
        Tool.run(
                folder,
                "arm-none-eabi-gcc",
                "-ffreestanding",
                "-mcpu=cortex-m3",
                "-mthumb",
                "-O2",
                HostedC.STRICT,
                "-I" + port,
                "-DTHERMOSTAT_PORT_HEADER=\"stm32_port.h\"",
                "-c",
                "thermostat.c");
        String symbols = Tool.run(folder, "arm-none-eabi-nm", "thermostat.o");
        assertTrue(symbols.contains("T thermostat_init"));
        assertFalse(symbols.contains("thermostat_port_e"), symbols);
    }

    private String sources(String design) throws IOException {
        StringBuilder all = new StringBuilder();
        for (Target target : List.of(Target.C, Target.JAVA)) {
            for (Path file : Designs.generate(Designs.program("design t module 16x2 " + design), target, folder)) {
                all.append(Files.readString(file));
            }
        }
        return all.toString();
    }

    private void assertDrawsThePreview(Program program) {
        List<Call> calls = Call.tour(program);
        Run c = HostedC.run(program, calls, folder);
        Run java = HostedJava.run(program, calls, folder);
        assertEquals(List.of(), c.violations());
        assertEquals(Glass.bytes(c.transfers), Glass.bytes(java.transfers));
        assertEquals(c.traffic, java.traffic);
        Simulation preview = new Simulation(program);
        for (ScreenPlan screen : program.screens()) {
            preview.show(screen.name());
            int call = calls.indexOf(Call.show(screen.name()))
                    + (program.connection().polled() ? 1 : 0);
            assertEquals(preview.emulator().frame(0), c.frames.get(call));
            assertEquals(preview.emulator().frame(0), java.frames.get(call));
        }
    }
}
