package org.lcdsmith.ide.edit;

import org.lcdsmith.ide.source.Span;

/** Text to put in the place of other text. */
public record Replacement(int offset, int length, String text) {
    public static Replacement of(Span span, String text) {
        return new Replacement(span.offset(), span.length(), text);
    }

    public static Replacement insertion(int offset, String text) {
        return new Replacement(offset, 0, text);
    }

    public int end() {
        return offset + length;
    }
}
