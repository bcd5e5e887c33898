package org.lcdsmith.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.dsl.analysis.Limits;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.tests.rig.Designs;

/** A design gives the same result however an editor saved it, or a message that names the cause. */
class OrdinaryFilesTest {
    private static final String DESIGN = "// Größe\ndesign d\nmodule 8x1\nscreen s {\n  row 0: \"Küche\"\n}\n";

    @TempDir
    Path folder;

    static Stream<Arguments> sameDesign() {
        return Stream.of(
                Arguments.of("UTF-8", "\uFEFF" + DESIGN),
                Arguments.of("UTF-16LE", "\uFEFF" + DESIGN),
                Arguments.of("UTF-16BE", "\uFEFF" + DESIGN),
                Arguments.of("UTF-16LE", DESIGN),
                Arguments.of("UTF-32LE", "\uFEFF" + DESIGN),
                Arguments.of("UTF-8", DESIGN.replace("\n", "\r\n")),
                Arguments.of("UTF-8", DESIGN.replace('\n', '\r')),
                Arguments.of("UTF-8", Normalizer.normalize(DESIGN, Normalizer.Form.NFD)),
                Arguments.of("UTF-8", DESIGN.replace(' ', '\t')),
                Arguments.of("UTF-8", DESIGN.replace(' ', '\u00A0')),
                Arguments.of("UTF-8", DESIGN.strip()));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("sameDesign")
    void theResultIsTheSame(String charset, String text) throws IOException {
        assertEquals(
                new Cli(0, "s\n|Küche   |\n", ""),
                Cli.run("render", "--text", Files.write(folder.resolve("my design.lcd"), text.getBytes(charset))));
    }

    @Test
    void aLegacyEncodingIsNamedWhereItShows() throws IOException {
        Cli check = Cli.run("check", Files.write(folder.resolve("d.lcd"), DESIGN.getBytes("windows-1252")));
        assertEquals(1, check.status());
        assertTrue(
                check.err()
                        .matches("(?s).*d.lcd:1:6: error: .*legacy encoding.*\\[encoding].*Save it again as UTF-8.*"),
                check.err());
    }

    @Test
    void aDesignPastAnyLimitIsRefused() throws IOException {
        Map<String, String> excesses = Map.of(
                "15,000 screens",
                repeated("screen s%d {}", 15_001),
                "500,000 words",
                "/*" + " a".repeat(250_000) + "*/",
                "2,000 characters",
                "screen s { row 0: \"" + "a".repeat(2000) + "\" }",
                "line is longer",
                "screen s { row 0: " + "0x41, ".repeat(2001) + "0x41 }",
                "500 fields",
                repeated("field f%d: text 1 ", 501),
                "256 options",
                "field f: choice {" + repeated(" o%d: 0x41", 257) + "}");
        excesses.forEach((words, text) -> {
            List<Problem> problems =
                    Designs.analyse("design d module 8x1 " + text).problems();
            assertEquals(
                    List.of(Code.TOO_LARGE),
                    problems.stream().map(Problem::code).toList());
            assertTrue(problems.get(0).message().contains(words), problems::toString);
        });
        assertTrue(Cli.run("check", Files.write(folder.resolve("d.lcd"), new byte[Limits.MOST_BYTES + 1]))
                .err()
                .contains("larger than 4 MB [too-large]"));
        assertEquals(
                Code.TOO_LARGE,
                Designs.analyse("design d module 8x1 screen s { row 0: " + "0x20,".repeat(50_001))
                        .problems()
                        .get(0)
                        .code());
    }

    private static String repeated(String format, int times) {
        return IntStream.range(0, times).mapToObj(format::formatted).collect(Collectors.joining());
    }
}
