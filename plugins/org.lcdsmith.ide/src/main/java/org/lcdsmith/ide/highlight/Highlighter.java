package org.lcdsmith.ide.highlight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.lcdsmith.dsl.syntax.Token;
import org.lcdsmith.ide.highlight.Highlight.Style;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.source.Statement;

/** Colours text from its tokens alone, which is quick enough for each keystroke. */
public final class Highlighter {
    private static final Set<String> NAMING = Set.of("design", "glyph", "field", "screen");
    private static final Pattern RUN_OF_DOTS = Pattern.compile("#+|\\.+");

    private Highlighter() {}

    public static List<Highlight> highlight(String text) {
        List<Token> tokens = Language.tokens(text);
        List<Highlight> highlights = new ArrayList<>();
        for (Token token : tokens) {
            switch (token.kind()) {
                case ML_COMMENT, SL_COMMENT -> highlights.add(of(token, Style.COMMENT));
                case STRING -> highlights.add(of(token, Style.STRING));
                case NUMERAL -> highlights.add(of(token, Style.NUMBER));
                case UNFINISHED ->
                    highlights.add(of(token, token.text().startsWith("/") ? Style.COMMENT : Style.STRING));
                case DOTS ->
                    RUN_OF_DOTS
                            .matcher(token.text())
                            .results()
                            .forEach(run -> highlights.add(new Highlight(
                                    token.offset() + run.start(),
                                    run.group().length(),
                                    run.group().startsWith("#") ? Style.DOT_ON : Style.DOT_OFF)));
                default -> {}
            }
        }
        Statement.of(tokens).forEach(statement -> addWords(statement, highlights));
        highlights.sort(Comparator.comparingInt(Highlight::offset));
        return highlights;
    }

    private static void addWords(Statement statement, List<Highlight> highlights) {
        boolean inBraces = false;
        for (int index = 0; index < statement.tokens().size(); index++) {
            Token token = statement.tokens().get(index);
            inBraces = token.text().equals("{") || inBraces && !token.text().equals("}");
            if (token.kind() == Token.Kind.ID
                    || token.kind() == Token.Kind.JOINED_WORDS
                    || token.kind() == Token.Kind.KEYWORD
                            && Character.isLetterOrDigit(token.text().charAt(0))) {
                highlights.add(of(token, inBraces ? styleInBraces(statement, index) : styleOutside(statement, index)));
            }
        }
    }

    private static Style styleInBraces(Statement statement, int index) {
        if (statement.is("field") && statement.word(index + 1).equals(":")) {
            return Style.DECLARATION;
        }
        boolean isItem = statement.word(index - 1).equals(":")
                || statement.word(index - 1).equals(",");
        return isItem ? Style.REFERENCE : plainStyle(statement, index);
    }

    private static Style styleOutside(Statement statement, int index) {
        if (index == 1 && !statement.is("pins")) {
            return NAMING.contains(statement.word(0)) ? Style.DECLARATION : Style.VALUE;
        }
        return statement.word(index - 1).equals("sample")
                        && statement.word(index - 2).equals(",")
                ? Style.REFERENCE
                : plainStyle(statement, index);
    }

    private static Style plainStyle(Statement statement, int index) {
        return statement.tokens().get(index).kind() == Token.Kind.KEYWORD ? Style.KEYWORD : Style.VALUE;
    }

    private static Highlight of(Token token, Style style) {
        return new Highlight(token.offset(), token.text().length(), style);
    }
}
