package org.lcdsmith.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.text.FallbackFont;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.ide.preview.Simulation;
import org.lcdsmith.tests.rig.Call;
import org.lcdsmith.tests.rig.Designs;
import org.lcdsmith.tests.rig.HostedC;
import org.lcdsmith.tests.rig.HostedJava;
import org.lcdsmith.tests.rig.ReferenceJob;
import org.lcdsmith.tests.rig.Run;

/** What each kind of field shows, in the Java runtime and in the compiled C. */
class FieldsTest {
    @TempDir
    Path folder;

    @Test
    void numbersAreRightAtTheirBoundsAndTheirTypesExtremes() {
        assertShows(
                "number -40.0 to 125.0",
                "21.5| 21.5",
                "-0.5| -0.5",
                "0|  0.0",
                "-40|-40.0",
                "125|125.0",
                "125.1|#####",
                "-40.1|#####",
                "3276.7|#####",
                "-3276.8|#####");
        assertShows("number -32768 to 32767", "-32768|-32768", "32767| 32767", "0|     0");
        assertShows("number -2147483648 to 2147483647", "-2147483648|-2147483648", "2147483647| 2147483647");
        assertShows("number -1.00 to 1", "-0.05|-0.05", "1| 1.00");
        assertShows("number 0 to 100", "100|100", "99| 99");
    }

    @Test
    void numberOptions() {
        assertShows("number -99 to 999, left", "7|7  ", "-7|-7 ", "999|999");
        assertShows("number -9.9 to 99.9, zeros", "0.7|00.7", "-0.7|-0.7");
        assertShows("number -5 to 50, sign, zeros", "0|+00", "-5|-05", "50|+50");
        assertShows("number 0 to 0xFFFF, hex, zeros", "171|00AB", "65535|FFFF", "65536|####");
    }

    @Test
    void floatsRoundHalfAwayFromZeroAndWhatIsNoNumberShowsAsOutOfRange() {
        Program program = Designs.program(
                "design t module 16x2 field f: number -40.0 to 125.0 field b: bar 0 to 10, width 2 screen s { row 0: f, b }");
        List<String> java =
                List.of("-0.05", "-0.04", "21.25", "125.04", "125.06", "nan", "inf", "-inf", "1000000000000");
        List<String> c =
                List.of("-0.05f", "-0.04f", "21.25f", "125.04f", "125.06f", "NAN", "INFINITY", "-INFINITY", "1e12f");
        List<String> expected = List.of(
                " -0.1  ", "  0.0  ", " 21.3██", "125.0██", "#####██", "#####  ", "#####██", "#####  ", "#####██");
        Run hosted = HostedC.runStatements(
                program,
                c.stream()
                        .map(value ->
                                "t_init(); t_show_s(); t_set_f_float(%s); t_set_b_float(%s);".formatted(value, value))
                        .toList(),
                folder);
        assertEquals(
                expected,
                hosted.frames.stream()
                        .map(frame -> frame.text(0).substring(0, 7))
                        .toList());
        Simulation preview = new Simulation(program);
        preview.show("s");
        for (int index = 0; index < java.size(); index++) {
            preview.set("f", java.get(index));
            preview.set("b", java.get(index));
            assertEquals(expected.get(index), preview.frame().text(0).substring(0, 7));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.285, 0.29", "1.005, 1.01", "1.015, 1.02"})
    void aTieIsJudgedByTheDecimalsAsWritten(String value, String shown) {
        assertEquals(
                shown,
                Glass.of("module 8x1 field f: number 0.00 to 9.99, sample " + value + " screen s { row 0: f }")
                        .text(0)
                        .strip());
    }

    @Test
    void bigDigitsLightTheSevenSegmentsOfEachFigure() {
        // The usual table for seven-segment displays: bit 0 is the top, and the others follow clockwise.
        int[] segments = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F, 0x77, 0x7C, 0x39, 0x5E, 0x79, 0x71
        };
        int[][] probes = {{0, 1, 0}, {0, 2, 3}, {1, 2, 3}, {1, 1, 7}, {1, 0, 3}, {0, 0, 3}, {0, 1, 7}};
        Program program =
                Designs.program("design t module 16x2 field f: number 0 to 15, hex, big screen s { row 0: f }");
        List<Call> calls = Stream.concat(
                        Stream.of(Call.INIT, Call.show("s")),
                        IntStream.range(0, 16).mapToObj(digit -> Call.set("f", "" + digit)))
                .toList();
        for (Run run : List.of(Run.preview(program, calls), HostedC.run(program, calls, folder))) {
            for (int digit = 0; digit < segments.length; digit++) {
                Frame frame = run.frames.get(digit + 2);
                assertEquals(
                        segments[digit],
                        IntStream.range(0, 7)
                                .map(bit -> Integer.signum(frame.dots(probes[bit][0], probes[bit][1], probes[bit][2]))
                                        << bit)
                                .sum());
            }
        }
    }

    @Test
    void bigNumbersAcrossBothControllersHaveAPointAndASign() {
        Program program =
                Designs.program("design t module 40x4 field f: number -9.9 to 99.9, big screen s { row 1: f, \"C\" }");
        List<Call> calls = List.of(Call.INIT, Call.show("s"), Call.set("f", "-1.7"), Call.set("f", "100"));
        Run run = Run.preview(program, calls);
        assertEquals(
                List.of(" x   x  xxC", "     x.  x "),
                List.of(
                        outline(run.frames.get(2).text(1)),
                        outline(run.frames.get(2).text(2))));
        assertEquals("########## ", outline(run.lastFrame().text(2)));
        assertEquals(run.traffic, HostedC.run(program, calls, folder).traffic);
    }

    @Test
    void textIsPaddedCutAndCleaned() {
        assertShows(
                "text 5",
                "Küche|Küche",
                "Hi|Hi   ",
                "Too long|Too l",
                "a\r\n|a    ",
                "\u0001b\u0085| b   ",
                "中\\~😀|???? ",
                "21°C|21°C ");
        assertShows("text 5, right, ascii", "ü1|   ?1", "|     ");
        assertShows("text 6, center", "ab|  ab  ", "abc| abc  ", "ガス| ｶﾞｽ  ", "abcdeガ|abcde ");
    }

    @Test
    void reservedCharactersComeFromTheDesignOrTheBuiltInFont() {
        Program program = Designs.program("""
                design t module 16x2 glyph "ą" { #.... .#... ..#.. ...#. ....# ..... ..... } glyph "🔥" { ##### ..... ..... ..... ..... ..... ....# }
                field f: text 4, chars "ąę🔥" screen s { row 0: f }""");
        List<Call> calls = List.of(Call.INIT, Call.show("s"), Call.set("f", "ąęć🔥"));
        Run run = HostedC.run(program, calls, folder);
        assertEquals(List.of(16, 8, 4, 2, 1, 0, 0, 0), Glass.dots(run.lastFrame(), 0, 0));
        assertEquals(FallbackFont.rows('ę').orElseThrow(), Glass.dots(run.lastFrame(), 0, 1));
        assertEquals('?', run.lastFrame().code(0, 2));
        assertEquals(List.of(31, 0, 0, 0, 0, 0, 1, 0), Glass.dots(run.lastFrame(), 0, 3));
        assertEquals(Run.preview(program, calls).traffic, run.traffic);
    }

    /** The JDK's implementation of Unicode's algorithm, which the compiler uses for fixed text, is the reference. */
    @Test
    void hebrewAtRunTimeIsOrderedAsInADesign() {
        Random random = new Random(5);
        List<String> words = List.of("שלום", "חם", "21.5", "7", "50%", "ab", "OK", " ", " ", " ", "-", ":", "!", "°");
        List<String> lines = Stream.generate(() ->
                        random.ints(5, 0, words.size()).mapToObj(words::get).collect(Collectors.joining()))
                .limit(60)
                .toList();
        Program program = Designs.program("design t module 20x2 font hebrew field f: text 20 screen s { row 0: f }");
        List<Call> calls = Stream.concat(
                        Stream.of(Call.INIT, Call.show("s")), lines.stream().map(line -> Call.set("f", line)))
                .toList();
        Run run = HostedC.run(program, calls, folder);
        for (int index = 0; index < lines.size(); index++) {
            assertEquals(
                    Glass.of("module 20x2 font hebrew screen s { row 0: \"" + lines.get(index) + "\" }")
                            .text(0),
                    run.frames.get(index + 2).text(0),
                    lines.get(index));
        }
        assertEquals(Run.preview(program, calls).traffic, run.traffic);
    }

    @Test
    void aMarqueeMovesOneRowAndStartsAtTheBeginningOfItsText() {
        Program program = Designs.program(
                "design t module 8x2 font hebrew field f: text 9, window 3 screen s { row 0: f row 1: \"fixed\" }");
        List<Call> calls = List.of(
                Call.INIT,
                Call.show("s"),
                Call.set("f", "abcd"),
                Call.TICK,
                Call.set("f", "abcd"),
                Call.TICK,
                Call.set("f", "אב(ג)ד"),
                Call.TICK,
                Call.set("f", "ab"),
                Call.TICK);
        for (Run run : List.of(Run.preview(program, calls), HostedC.run(program, calls, folder))) {
            assertEquals(
                    List.of("abc", "bcd", "bcd", "cd ", ")בא", "ג)ב", "ab ", "ab "),
                    run.frames.stream()
                            .skip(2)
                            .map(frame -> frame.text(0).substring(0, 3))
                            .toList());
            assertEquals("fixed   ", run.frames.get(5).text(1));
        }
    }

    @Test
    void badArgumentsInCShowAsBlankOrQuestionMarksAndSpareTheNeighbours() {
        Program program = Designs.program(
                "design t module 16x2 field f: text 4 field c: choice { a: \"AA\" } screen s { row 0: \"[\", f, \"|\", c, \"]\" }");
        // Each string is on the heap at its exact size, so that the sanitiser sees a read past its end.
        Stream<String> malformed = Stream.of(
                        "a\\303",
                        "\\342\\202",
                        "\\200\\200b",
                        "\\300\\257",
                        "\\355\\240\\200",
                        "\\360\\237\\230",
                        "\\303x",
                        "\\377")
                .map(bytes -> "char *text = strdup(\"" + bytes + "\"); t_set_f(text); free(text);");
        List<String> statements = Stream.concat(
                        Stream.of(
                                "t_init(); t_show_s(); t_set_f(\"x\"); t_set_c(T_C_A);",
                                "t_set_f(NULL); t_set_c((t_c_t)-1);"),
                        malformed)
                .toList();
        assertEquals(
                List.of(
                        "[x   |AA]",
                        "[    |  ]",
                        "[a?  |  ]",
                        "[?   |  ]",
                        "[??b |  ]",
                        "[?   |  ]",
                        "[?   |  ]",
                        "[?   |  ]",
                        "[?x  |  ]",
                        "[?   |  ]"),
                HostedC.runStatements(program, statements, folder).frames.stream()
                        .map(frame -> frame.text(0).strip())
                        .toList());
    }

    @Test
    void badArgumentsInJavaThrowAndChangeNothing() {
        HostedJava java = new HostedJava(
                Designs.program(
                        "design t module 16x2 field room: text 4 field mode: choice { a: \"A\" } screen s { row 0: room, mode }"),
                folder);
        assertTrue(assertThrows(IllegalStateException.class, () -> java.call(Call.show("s")))
                .getMessage()
                .contains("call init() first"));
        List.of(Call.set("room", "x"), Call.INIT, Call.show("s")).forEach(java::call);
        assertTrue(assertThrows(NullPointerException.class, () -> java.invoke("setRoom", (Object) null))
                .getMessage()
                .startsWith("room cannot show null"));
        assertTrue(assertThrows(NullPointerException.class, () -> java.invoke("setMode", (Object) null))
                .getMessage()
                .startsWith("mode cannot show null"));
        java.call(Call.RESTORE);
        assertEquals("x", java.run().lastFrame().text(0).strip());
    }

    @Test
    void onlyChangedCellsAreWritten() {
        Program job = ReferenceJob.program("");
        Call warm = Call.set("temp", "21.5");
        assertEquals("", Glass.sentBy(job, Call.INIT, Call.show("home"), warm, warm));
        assertEquals("i89 d36", Glass.sentBy(job, Call.INIT, Call.show("home"), warm, Call.set("temp", "21.6")));
        assertEquals("", Glass.sentBy(job, Call.INIT, Call.show("home"), Call.show("home")));
        assertEquals("", Glass.sentBy(job, Call.INIT, Call.show("full"), warm));
        assertFalse(Glass.sentBy(job, Call.INIT, Call.show("full"), Call.show("home"))
                .contains("i01"));
        assertEquals(
                "Temp  21.5°C    ",
                Run.preview(job, List.of(Call.INIT, Call.show("full"), warm, Call.show("home")))
                        .lastFrame()
                        .text(0));
    }

    /** @param cases each a value, a bar, and what it must show */
    private void assertShows(String field, String... cases) {
        Program program =
                Designs.program("design t module 16x2 field f: " + field + " screen s { row 0: \"[\", f, \"]\" }");
        List<Call> calls = Stream.concat(
                        Stream.of(Call.INIT, Call.show("s")),
                        Stream.of(cases).map(each -> Call.set("f", each.split("\\|")[0])))
                .toList();
        List<String> expected =
                Stream.of(cases).map(each -> "[" + each.split("\\|")[1] + "]").toList();
        for (Run run : List.of(Run.preview(program, calls), HostedC.run(program, calls, folder))) {
            assertEquals(
                    expected,
                    run.frames.stream()
                            .skip(2)
                            .map(frame -> frame.text(0).strip())
                            .toList());
        }
    }

    private static String outline(String row) {
        return row.substring(0, 11).replaceAll("[^ -~]", "x");
    }
}
