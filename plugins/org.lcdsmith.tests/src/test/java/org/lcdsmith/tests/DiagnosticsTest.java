package org.lcdsmith.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.dsl.LcdStandaloneSetup;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.analysis.Lines;
import org.lcdsmith.dsl.services.LcdGrammarAccess;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.tests.rig.Designs;

/** One mistake gives one message. In each case, the text between « and » is where it must point. */
class DiagnosticsTest {
    private static final String ROWS = "..... ..... ..... ..... ..... #...#";

    /** Lines of the file: the code, the design after its name and module, and words of the message or its help. */
    static Stream<Arguments> cases() throws IOException {
        try (InputStream file = DiagnosticsTest.class.getResourceAsStream("diagnostics.txt")) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .filter(line -> !line.isBlank() && !line.startsWith("#"))
                            .map(line -> Arguments.of((Object[]) line.split(" +\\| ")))
                            .toList()
                            .stream();
        }
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("cases")
    void oneMessageAtTheRightPlace(String code, String design, String words) {
        String marked = (design.startsWith("!")
                        ? design.substring(1)
                        : "design t " + (design.matches(".*\\bmodule\\b.*") ? "" : "module 16x2 ") + design)
                .replace("ROWS", ROWS)
                .replace("GLYPHS", TextAndSlotsTest.glyphs(9))
                .replace("⏎", "\n");
        Analysis analysis = Designs.analyse(marked.replaceAll("[«»]", ""));
        List<Problem> problems = analysis.problems().stream()
                .filter(problem -> problem.isError() || !Code.of(code).isError())
                .toList();
        assertEquals(1, problems.size(), problems::toString);
        Problem problem = problems.get(0);
        assertEquals(code, problem.code().id(), problem::toString);
        String text = analysis.text();
        int end = problem.offset() + problem.length();
        assertEquals(
                marked,
                text.substring(0, problem.offset()) + "«" + text.substring(problem.offset(), end) + "»"
                        + text.substring(end));
        assertTrue((problem.message() + " / " + problem.help()).contains(words), problem::toString);
        assertTrue(problem.help().matches(".*[.?]"), problem::toString);
        assertEquals(problem.isError(), analysis.program().isEmpty());
    }

    @Test
    void everyCodeHasACaseAndADescription() throws IOException {
        Set<Object> tested = cases().map(each -> each.get()[0]).collect(Collectors.toCollection(HashSet::new));
        // These are about files, and are tested with them.
        tested.addAll(List.of("encoding", "unreadable-file", "too-large"));
        String manual = Files.readString(Cli.ROOT.resolve("docs/diagnostics.md"));
        assertEquals(
                List.of(),
                Stream.of(Code.values())
                        .map(Code::id)
                        .filter(id -> !tested.contains(id) || !manual.contains("| `" + id + "` |"))
                        .toList());
    }

    @Test
    void separateSyntaxErrorsAreAllReported() {
        String text =
                "design t\nmodule 16x2\nscreen a { row: \"x\" }\nscreen b { row 0: \"y\" }\nglyph g { ..o.. }\nbus 5-bit";
        assertEquals(
                List.of(2, 4, 5),
                Designs.analyse(text).problems().stream()
                        .map(problem -> new Lines(text).lineOf(problem.offset()))
                        .toList());
    }

    @Test
    void everyKeywordIsAValidName() {
        List<String> keywords =
                GrammarUtil.getAllKeywords(LcdStandaloneSetup.injector()
                                .getInstance(LcdGrammarAccess.class)
                                .getGrammar())
                        .stream()
                        .filter(word -> word.matches("[a-z]\\w*"))
                        .toList();
        assertTrue(keywords.size() > 50);
        for (String word : keywords) {
            String glyph = "design N module 16x2 pins rs N, e 1, data 2 3 4 5 glyph N { #.... " + ROWS
                    + " } screen N { row 0: N, N row 1: N }";
            String field =
                    "design N field N: choice { N: \"a\" other: \"b\" }, sample N module 16x2 screen N { row 0: N cursor blink at row 0 column 0 }";
            assertEquals(List.of(), Designs.analyse(glyph.replace("N", word)).problems(), word);
            assertEquals(List.of(), Designs.analyse(field.replace("N", word)).problems(), word);
        }
    }

    @Test
    void xtextsValidatorReportsTheSameProblems() throws IOException {
        Injector injector = LcdStandaloneSetup.injector();
        Resource resource = new XtextResourceSet().createResource(URI.createURI("t.lcd"));
        resource.load(
                new ByteArrayInputStream(
                        "design t module 8x1\nscreen s { row 1: \"x\" }".getBytes(StandardCharsets.UTF_8)),
                Map.of());
        List<Issue> issues = injector.getInstance(IResourceValidator.class).validate(resource, CheckMode.ALL, null);
        assertEquals(
                List.of("no-such-row 2:16"),
                issues.stream()
                        .map(issue -> issue.getCode() + " " + issue.getLineNumber() + ":" + issue.getColumn())
                        .toList());
    }
}
