package org.lcdsmith.ide.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.lcdsmith.ide.imports.Lexeme.Kind;

/** Makes groups of the lists that have no brackets: BASIC's statements, YAML's dashes and Python's bare tuples. */
final class BareLists {
    /** In the place of an opening bracket. */
    static final String NO_BRACKET = "";

    static final Pattern DATA = Pattern.compile("(?i)data|db");

    private BareLists() {}

    static List<Lexeme> grouped(List<Lexeme> lexemes) {
        List<Lexeme> result = new ArrayList<>();
        int index = 0;
        while (index < lexemes.size()) {
            List<Lexeme> run = new ArrayList<>();
            int end = index;
            for (int next = index;
                    next >= 0 && isValue(lexemes, next);
                    next = following(lexemes, next, (run.size() + 1) / 2)) {
                if (!run.isEmpty()) {
                    run.add(new Lexeme(Kind.SYMBOL, ",", lexemes.get(next).line(), List.of()));
                }
                run.add(lexemes.get(next));
                end = next;
            }
            result.add(
                    run.size() > 1
                            ? new Lexeme(
                                    Kind.GROUP, NO_BRACKET, lexemes.get(index).line(), run)
                            : lexemes.get(index));
            index = end + 1;
        }
        return result;
    }

    private static boolean isValue(List<Lexeme> lexemes, int index) {
        return Lexeme.at(lexemes, index).is(Kind.NUMBER) || Values.isDrawnRow(Lexeme.at(lexemes, index));
    }

    /** Where the list's next value would be, or -1. */
    private static int following(List<Lexeme> lexemes, int index, int count) {
        if (Lexeme.at(lexemes, index + 1).isSymbol(",")) {
            // BASIC continues a line after `_`.
            int next = index + (Lexeme.at(lexemes, index + 2).text().equals("_") ? 3 : 2);
            return Lexeme.at(lexemes, next).is(Kind.LINE_END) ? next + 1 : next;
        }
        if (!Lexeme.at(lexemes, index + 1).is(Kind.LINE_END)) {
            return -1;
        }
        if (Lexeme.at(lexemes, index + 2).isSymbol("-")) {
            return index + 3;
        }
        // A glyph may be spread over several DATA lines, each perhaps with a line number.
        int keyword = index + (Lexeme.at(lexemes, index + 2).is(Kind.NUMBER) ? 3 : 2);
        boolean oneEachLine = Lexeme.at(lexemes, index - 1).isWord(DATA);
        return Lexeme.at(lexemes, keyword).isWord(DATA) && (oneEachLine || count < Verdict.SHORT_GLYPH)
                ? keyword + 1
                : -1;
    }
}
