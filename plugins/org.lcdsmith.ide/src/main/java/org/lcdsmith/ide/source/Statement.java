package org.lcdsmith.ide.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lcdsmith.dsl.syntax.Token;

/**
 * The visible tokens of one declaration. They are found without parsing, so a mistake in one declaration, even a
 * missing brace, does not hide the others.
 */
public record Statement(List<Token> tokens) {
    private static final Set<String> AFTER_A_NAME = Set.of(":", "{", ",", "}");
    private static final Set<String> BEFORE_AN_ITEM = Set.of(":", ",");
    private static final Set<String> BEFORE_A_NAME = Set.of("sample", "package", "wiring");

    public static List<Statement> in(String text) {
        return of(Language.tokens(text));
    }

    public static List<Statement> of(List<Token> all) {
        List<Token> visible = all.stream().filter(token -> !token.isHidden()).toList();
        List<Statement> statements = new ArrayList<>();
        int start = 0;
        boolean inBraces = false;
        for (int index = 1; index <= visible.size(); index++) {
            String previous = visible.get(index - 1).text();
            inBraces = previous.equals("{") || inBraces && !previous.equals("}");
            if (index == visible.size() || begins(visible, index, index - start, inBraces)) {
                statements.add(new Statement(visible.subList(start, index)));
                start = index;
                inBraces = false;
            }
        }
        return statements;
    }

    /** Any keyword is also a name, so its neighbours decide. */
    private static boolean begins(List<Token> tokens, int index, int position, boolean inBraces) {
        Token token = tokens.get(index);
        String previous = tokens.get(index - 1).text();
        if (!Language.beginsDeclarations(token.text())
                || index + 1 < tokens.size()
                        && AFTER_A_NAME.contains(tokens.get(index + 1).text())) {
            return false;
        }
        if (inBraces) {
            String afterName = index + 2 < tokens.size() ? tokens.get(index + 2).text() : "";
            boolean declares = afterName.equals(token.text().equals("field") ? ":" : "{");
            return token.startsLine() && (declares || !BEFORE_AN_ITEM.contains(previous));
        }
        return token.startsLine()
                || position > 1 && !BEFORE_A_NAME.contains(previous) && !BEFORE_AN_ITEM.contains(previous);
    }

    /** The text of a token, or nothing if there is none at that index. */
    public String word(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).text() : "";
    }

    public boolean is(String keyword) {
        return word(0).equals(keyword);
    }

    /** Whether it declares something that an item can name. */
    public boolean isPlaceable() {
        return (is("glyph") || is("field")) && tokens.size() > 1;
    }

    /** As it is written: the name of a character's glyph has its quotes. */
    public String name() {
        return word(1);
    }

    public Span span() {
        return Span.between(
                tokens.get(0).offset(), tokens.get(tokens.size() - 1).end());
    }
}
