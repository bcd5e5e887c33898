package org.lcdsmith.ide.completion;

import java.util.List;
import java.util.Optional;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.source.Span;

/**
 * One thing that may be written at a caret.
 *
 * @param text with the line ends of the design
 * @param stops the placeholders of a template, as spans of {@code text}, in the order to visit them
 */
public record Proposal(
        String label,
        Kind kind,
        String detail,
        Span replaces,
        String text,
        List<Span> stops,
        Optional<Bitmap> picture) {
    /** In the order in which they are offered. */
    public enum Kind {
        FIELD,
        GLYPH,
        MODULE,
        VALUE,
        KEYWORD,
        TEMPLATE
    }
}
