package org.lcdsmith.ide.imports;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A token of foreign source text, or a pair of brackets with what is between them.
 *
 * @param text for a string, its characters; for a group, its opening bracket
 */
record Lexeme(Kind kind, String text, int line, List<Lexeme> children) {
    enum Kind {
        WORD,
        NUMBER,
        /** In quotes. */
        STRING,
        /** In quotes, with numeric escapes. */
        BYTES,
        SYMBOL,
        LINE_END,
        GROUP
    }

    static final Lexeme NONE = new Lexeme(Kind.LINE_END, "", 0, List.of());

    /** What is at an index, or {@link #NONE} beyond the ends. */
    static Lexeme at(List<Lexeme> lexemes, int index) {
        return index >= 0 && index < lexemes.size() ? lexemes.get(index) : NONE;
    }

    boolean is(Kind other) {
        return kind == other;
    }

    boolean isSymbol(String symbols) {
        return kind == Kind.SYMBOL && symbols.contains(text);
    }

    boolean isGroup(String opening) {
        return kind == Kind.GROUP && text.equals(opening);
    }

    boolean isWord(Pattern pattern) {
        return kind == Kind.WORD && pattern.matcher(text).matches();
    }
}
