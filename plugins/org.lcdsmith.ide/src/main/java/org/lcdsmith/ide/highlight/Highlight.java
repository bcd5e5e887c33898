package org.lcdsmith.ide.highlight;

/** A stretch of text in one style. */
public record Highlight(int offset, int length, Style style) {
    public enum Style {
        KEYWORD,
        /** What a setting is set to, unless it is a number or a string. */
        VALUE,
        DECLARATION,
        REFERENCE,
        STRING,
        NUMBER,
        COMMENT,
        DOT_ON,
        DOT_OFF
    }
}
