package org.lcdsmith.ide.highlight;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class HighlighterTest {
    private static String styles(String text) {
        return Highlighter.highlight(text).stream()
                .map(part -> text.substring(part.offset(), part.offset() + part.length()) + "=" + part.style())
                .collect(Collectors.joining(" "));
    }

    @Test
    void aKeywordUsedAsANameIsColouredAsAName() {
        assertEquals("field=KEYWORD text=DECLARATION text=KEYWORD 8=NUMBER", styles("field text: text 8"));
        assertEquals(
                "screen=KEYWORD font=DECLARATION row=KEYWORD 0=NUMBER row=REFERENCE screen=REFERENCE",
                styles("screen font { row 0: row, screen }"));
        assertEquals(
                "field=KEYWORD f=DECLARATION choice=KEYWORD left=DECLARATION \"<\"=STRING sample=KEYWORD left=REFERENCE",
                styles("field f: choice { left: \"<\" }, sample left"));
    }

    @Test
    void litAndDarkDotsDiffer() {
        assertEquals("glyph=KEYWORD g=DECLARATION .=DOT_OFF ###=DOT_ON .=DOT_OFF", styles("glyph g { .###. }"));
    }

    @Test
    void aMissingBraceAndAnOpenCommentAreColouredAsMeant() {
        assertEquals(
                "screen=KEYWORD a=DECLARATION module=KEYWORD 16x2=NUMBER /* open=COMMENT",
                styles("screen a {\nmodule 16x2 /* open"));
    }
}
