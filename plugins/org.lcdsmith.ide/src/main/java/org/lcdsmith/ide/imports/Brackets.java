package org.lcdsmith.ide.imports;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.lcdsmith.ide.imports.Lexeme.Kind;

/** Turns tokens into a tree of groups. Brackets need not balance, since a clipboard holds any part of a file. */
final class Brackets {
    private static final int DEEPEST = 64;

    private Brackets() {}

    static List<Lexeme> nest(List<Lexeme> lexemes) {
        List<Lexeme> top = new ArrayList<>();
        Deque<List<Lexeme>> open = new ArrayDeque<>(List.of(top));
        for (Lexeme lexeme : lexemes) {
            if (lexeme.isSymbol("([{") && open.size() <= DEEPEST) {
                Lexeme group = new Lexeme(Kind.GROUP, lexeme.text(), lexeme.line(), new ArrayList<>(0));
                open.getFirst().add(group);
                open.push(group.children());
            } else if (lexeme.isSymbol(")]}") && open.size() > 1) {
                open.pop();
            } else {
                open.getFirst().add(lexeme);
            }
        }
        return BareLists.grouped(top);
    }
}
