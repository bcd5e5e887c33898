package org.lcdsmith.ide.source;

import org.lcdsmith.dsl.syntax.Token;

/** A stretch of text, in UTF-16 units. */
public record Span(int offset, int length) {
    public static Span between(int start, int end) {
        return new Span(start, end - start);
    }

    public static Span of(Token token) {
        return new Span(token.offset(), token.text().length());
    }

    public int end() {
        return offset + length;
    }

    /** Whether a caret there is inside or at either end. */
    public boolean touches(int caret) {
        return caret >= offset && caret <= end();
    }

    public String in(String text) {
        return text.substring(offset, end());
    }
}
