package org.lcdsmith.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.files.FileException;
import org.lcdsmith.generator.Sources;
import org.lcdsmith.tests.rig.Call;
import org.lcdsmith.tests.rig.Designs;
import org.lcdsmith.tests.rig.Run;

/** Seeded mutations of the examples: whatever the text, there is a program that runs, or an error in the user's words. */
class DesignFuzzTest {
    private static final int ROUNDS = Integer.getInteger("lcdsmith.fuzz.rounds", 150);
    private static final List<String> SCRAPS = List.of(
            "0",
            "-1",
            "1",
            "3",
            "40",
            "255",
            "0x100",
            "99999999999",
            "1e9",
            "0.0000000001",
            "\"",
            "\"\"",
            "\"\\",
            "\"\\ud83d\"",
            "\"א(\"",
            "\"ガ\"",
            "/*",
            "//",
            "{",
            "}",
            ",",
            ":",
            "\0",
            "\r",
            "😀",
            "40x4",
            "8x1",
            "16x1 split",
            "dots 5x10",
            "font a02",
            "wait busy-flag",
            "updates polled",
            ", big",
            ", hex",
            ", window 2",
            ", ascii",
            ", chars \"ą\\\\\"",
            "##########",
            "bus i2c pcf8574 0x27",
            "generate avr to \"\"");

    @ParameterizedTest
    @MethodSource("org.lcdsmith.tests.Cli#examples")
    void noMutationThrowsOrLeaksTheParsersWords(Path example) throws IOException, FileException {
        List<String> words =
                List.of(Files.readString(example).replaceAll("//.*", "").split("(?<=\\s)(?=\\S)"));
        List<String> vocabulary = words.stream().distinct().toList();
        Random random = new Random(example.getFileName().toString().hashCode());
        for (int round = 0; round < ROUNDS; round++) {
            List<String> mutated = new ArrayList<>(words);
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                int at = mutated.indexOf(vocabulary.get(random.nextInt(vocabulary.size()))) + 1;
                String scrap = random.nextBoolean()
                        ? SCRAPS.get(random.nextInt(SCRAPS.size())) + " "
                        : vocabulary.get(random.nextInt(vocabulary.size()));
                at = Math.min(at, mutated.size() - 1);
                mutated.set(at, List.of("", scrap, scrap + mutated.get(at)).get(random.nextInt(3)));
            }
            String text = String.join("", mutated);
            exercise(random.nextInt(8) == 0 ? text.substring(0, random.nextInt(text.length())) : text);
        }
    }

    private static void exercise(String text) throws FileException {
        Analysis analysis = assertDoesNotThrow(() -> Designs.analyse(text), text);
        assertEquals(analysis.program().isEmpty(), analysis.problems().stream().anyMatch(Problem::isError), text);
        for (Problem problem : analysis.problems()) {
            assertFalse(
                    (problem.message() + problem.help())
                            .matches("(?s).*(RULE_|viable|mismatched|EOF|null|two ways|expected ,|expected  ).*"),
                    problem + text);
            assertTrue(problem.offset() + problem.length() <= text.length(), text);
        }
        if (analysis.program().isPresent()) {
            Program program = analysis.program().get();
            assertEquals(List.of(), Run.preview(program, Call.tour(program)).violations(), text);
            assertEquals(
                    program.outputs().isEmpty(),
                    new Sources(program, program.outputs(), Path.of("unwritten"))
                            .paths()
                            .isEmpty());
        }
    }
}
