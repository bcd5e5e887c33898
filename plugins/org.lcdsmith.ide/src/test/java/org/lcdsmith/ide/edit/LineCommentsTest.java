package org.lcdsmith.ide.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.lcdsmith.ide.source.Span;

class LineCommentsTest {
    @Test
    void commentsAtTheCommonMarginAndBack() {
        String text = "a\r\n  b\r\n\r\n    c\r\nd";
        String commented =
                LineComments.toggle(text, Span.between(4, text.indexOf('d'))).result();
        assertEquals("a\r\n  // b\r\n\r\n  //   c\r\nd", commented);
        assertEquals(
                text,
                LineComments.toggle(commented, Span.between(4, commented.indexOf('d')))
                        .result());
    }

    @Test
    void aMixOfCommentsAndCodeIsCommented() {
        assertEquals(
                "// // a\n// b", LineComments.toggle("// a\nb", new Span(0, 6)).result());
    }
}
