package org.lcdsmith.ide.imports;

import java.util.regex.Pattern;
import org.lcdsmith.ide.imports.Lexeme.Kind;

/** Follows the tokens of one group, and knows which variable a list at the current place belongs to. */
final class Naming {
    private static final Pattern QUALIFIER =
            Pattern.compile("PROGMEM|EEMEM|DRAM_ATTR|__\\w+|(?i:const|static|final|new|byte|char|int|u?int\\d+_t)");
    private static final Pattern KEY_OF_NAME = Pattern.compile("name|id");
    private static final Pattern KEY_OF_ROWS = Pattern.compile("data|rows|bytes|bitmap|pattern");
    private static final Pattern INTRODUCTION = Pattern.compile("define");
    private static final Pattern TYPE_FOLLOWS = Pattern.compile("(?i)as");

    /** Of bytes, as in Python's {@code array('B', ...)}. */
    private static final Pattern TYPE_CODE = Pattern.compile("[bB]");

    private String lastWord = "";
    private String assigned = "";

    /** What a record calls itself, as in {@code name: "bell"} or <code>{"bell", {...}}</code>. */
    private String title = "";

    private Lexeme previous = Lexeme.NONE;
    private boolean isKey;

    void read(Lexeme lexeme) {
        if (lexeme.isSymbol("=:") || lexeme.isWord(TYPE_FOLLOWS) || previous.isWord(INTRODUCTION)) {
            assign(lexeme);
        } else if (lexeme.isSymbol(";,")) {
            assigned = "";
            lastWord = "";
        } else if (lexeme.is(Kind.LINE_END) && !previous.isSymbol("=:")) {
            assigned = "";
        } else if (lexeme.is(Kind.STRING) || lexeme.is(Kind.WORD)) {
            readWord(lexeme);
        }
        previous = lexeme;
    }

    private void assign(Lexeme lexeme) {
        // A type may stand between the name and its `=`, and a key may follow another on the next line.
        if (assigned.isEmpty() || lexeme.isSymbol(":")) {
            assigned = previous.isWord(INTRODUCTION) ? lexeme.text() : lastWord;
        }
        if (previous.is(Kind.STRING) && previous.text().equals(title)) {
            title = "";
        }
        isKey = lexeme.isSymbol(":");
    }

    private void readWord(Lexeme lexeme) {
        // After a colon and a line end, this is a statement of a Python block, unless it is BASIC's DATA under a label.
        if (isKey && previous.is(Kind.LINE_END) && !lexeme.isWord(BareLists.DATA)) {
            assigned = "";
        }
        if (previous.isSymbol(":") && KEY_OF_NAME.matcher(assigned).matches()
                || previous == Lexeme.NONE
                        && lexeme.is(Kind.STRING)
                        && !TYPE_CODE.matcher(lexeme.text()).matches()) {
            title = lexeme.text();
        }
        if (!lexeme.isWord(QUALIFIER)) {
            lastWord = lexeme.text();
        }
    }

    /** The name for a group that comes next; empty if it has none of its own. */
    String nameOf(Lexeme group) {
        if (assigned.isEmpty()) {
            // C++ needs no `=` before a brace.
            return group.isGroup("{") && !previous.isGroup("(") && !lastWord.isEmpty() ? lastWord : title;
        }
        return isKey && KEY_OF_ROWS.matcher(assigned).matches() ? title : assigned;
    }
}
