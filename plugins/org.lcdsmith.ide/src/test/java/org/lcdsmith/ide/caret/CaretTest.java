package org.lcdsmith.ide.caret;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lcdsmith.ide.Texts;
import org.lcdsmith.ide.source.Language;

class CaretTest {
    private static final String DESIGN =
            Texts.HEAD + Texts.BELL + "screen a { row 0: \"x\" } screen b { row 0: bell } screen c { row 1: bell }";

    private static Caret at(String words) {
        return Caret.at(Language.analyse(DESIGN), DESIGN.indexOf(words));
    }

    @Test
    void aGlyphIsShownOnAScreenThatUsesIt() {
        Caret caret = at("#####");
        assertEquals("bell", caret.glyph().orElseThrow().name());
        assertEquals(Optional.of("b"), caret.screen("a"));
        assertEquals(Optional.of("c"), caret.screen("c"));
    }

    @Test
    void aScreenIsShownWithTheGlyphNamedAtTheCaret() {
        assertEquals(new Caret(List.of("a"), Optional.empty()), at("\"x\""));
        assertEquals("bell", at("bell }").glyph().orElseThrow().name());
        assertEquals(new Caret(List.of(), Optional.empty()), at("16x2"));
    }
}
