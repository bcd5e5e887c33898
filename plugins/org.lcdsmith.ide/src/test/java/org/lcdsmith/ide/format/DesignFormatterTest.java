package org.lcdsmith.ide.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.syntax.Token;
import org.lcdsmith.ide.Texts;
import org.lcdsmith.ide.source.Language;

class DesignFormatterTest {
    private static final List<String> GAPS =
            List.of(" ", "\n", "\n\n\n", "\t", " \u00A0", " // c\n", "\n/* d */", " /* e\n f */ ", "\n\n// g\n\n");

    private static String format(String text) {
        return DesignFormatter.format(Language.analyse(text)).result();
    }

    private static List<String> words(String text) {
        return Language.tokens(text).stream()
                .filter(token -> token.kind() != Token.Kind.WS)
                .map(Token::text)
                .toList();
    }

    @Test
    void laysOutADesignWrittenOnOneLine() {
        assertEquals(
                "design x\n\nmodule 16x2\nfield row: choice {\n  a: \"A\"\n  b: 0x42\n}, sample a\n\nglyph g {\n  ..#..\n  .#.#.\n}\n\nscreen s {\n  row 0: \"Hi\", row\n  row 1 right: g\n}\n",
                format(
                        " design x module 16x2 field row :choice{a:\"A\" b:0x42},sample a glyph g{..#.. .#.#.}screen s{row 0 :\"Hi\" ,row row 1  right:g}"));
    }

    @Test
    void keepsCommentsWhereTheyStandAndBreaksAfterCommas() {
        assertEquals(
                "design x\n\nmodule 16x2    // lined up\n\n// Home.\nscreen s { // top\n  // first\n  row 0: \"a\",\n      \"b\"\n\n  // last\n}\n// end\n",
                format(
                        "design x\n\n\n\nmodule 16x2    // lined up\n   // Home.\nscreen s {// top\n// first\nrow 0: \"a\",\n\"b\"\n\n// last\n\n}\n// end"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r"})
    void keepsLineEndsAndAByteOrderMark(String end) {
        assertEquals(
                "\uFEFFdesign x\n\nscreen s {\n}\n".replace("\n", end), format("\uFEFFdesign x" + end + "screen s{}"));
    }

    @Test
    void leavesBrokenTextAloneAndSaysWhy() {
        Analysis broken = Language.analyse("design   x screen s { row");
        assertTrue(DesignFormatter.format(broken).isEmpty());
        assertEquals(Code.SYNTAX, DesignFormatter.obstacle(broken).orElseThrow().code());
    }

    @Test
    void theExamplesAreFormatted() throws IOException {
        for (String example : Texts.examples()) {
            assertEquals(example, format(example));
        }
    }

    @Test
    void anySpacingKeepsItsTokensAndSettlesAtOnce() throws IOException {
        Random random = new Random(7);
        for (String example : Texts.examples()) {
            for (int round = 0; round < 15; round++) {
                String scrambled = Language.tokens(example).stream()
                        .filter(token -> !token.isHidden())
                        .map(token -> GAPS.get(random.nextInt(GAPS.size())) + token.text())
                        .collect(Collectors.joining());
                String once = format(scrambled);
                assertNotEquals(scrambled, once);
                assertEquals(words(scrambled), words(once));
                assertEquals(once, format(once));
            }
        }
    }
}
