package org.lcdsmith.dsl.syntax;

/**
 * One token of a design's text.
 *
 * @param startsLine whether only space and comments come before it on its line
 */
public record Token(Kind kind, String text, int offset, boolean startsLine) {
    /** Each but the first and the last is named as its terminal rule is. */
    public enum Kind {
        KEYWORD,
        ID,
        JOINED_WORDS,
        NUMERAL,
        DOTS,
        STRING,
        ML_COMMENT,
        SL_COMMENT,
        WS,
        ANY_OTHER,
        /** A comment or a string that the text or the line ends in the middle of. */
        UNFINISHED
    }

    public int end() {
        return offset + text.length();
    }

    public boolean isHidden() {
        return kind == Kind.WS || kind == Kind.ML_COMMENT || kind == Kind.SL_COMMENT;
    }
}
