package org.lcdsmith.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.tests.rig.Designs;

/** The designs and links in the manual are right. */
class DocumentationTest {
    private static final Pattern DESIGN = Pattern.compile("(?s)```(?:lcd|text)?\n((?://[^\n]*\n)*design \\w.*?)```");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#]+)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Cli.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Cli.ROOT.resolve("README.md"), Cli.ROOT.resolve("NOTICE.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @Test
    void everyDesignHasNoError() throws IOException {
        int designs = 0;
        for (Path page : pages()) {
            Matcher design = DESIGN.matcher(Files.readString(page));
            while (design.find()) {
                assertEquals(
                        List.of(),
                        Designs.analyse(design.group(1)).problems().stream()
                                .filter(Problem::isError)
                                .toList(),
                        page.toString());
                designs++;
            }
        }
        assertTrue(designs >= 5);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFile(Path page) throws IOException {
        assertEquals(
                List.of(),
                LINK.matcher(Files.readString(page))
                        .results()
                        .map(link -> link.group(1))
                        .filter(link -> !Files.exists(page.resolveSibling(link)))
                        .toList());
    }
}
