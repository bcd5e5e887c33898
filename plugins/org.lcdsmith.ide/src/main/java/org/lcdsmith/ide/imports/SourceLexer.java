package org.lcdsmith.ide.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.dsl.analysis.Lines;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.imports.Lexeme.Kind;

/** Cuts C, C++, Java, JavaScript, Python, YAML or BASIC into tokens without knowing which it is, and drops comments. */
final class SourceLexer {
    private static final Pattern NUMBER = Pattern.compile(
            "(?:B[01]{1,8}+\\b|&[HBOhbo]\\p{XDigit}++|\\$\\p{XDigit}++\\b|%[01]{2,}+\\b|\\d[\\w.]*+(?:'\\p{XDigit}\\w*+){0,8}+)");
    /** U+FFFD is a letter of a legacy encoding. */
    private static final Pattern WORD = Pattern.compile("[\\p{L}_\\uFFFD][\\p{L}\\p{M}\\p{N}_\\uFFFD]*+");

    private static final Pattern DIRECTIVE = Pattern.compile("#(?=define\\b)");
    private static final Pattern DISABLED = Pattern.compile("#\\h*+if\\h++0\\b");
    private static final Pattern CONDITIONAL = Pattern.compile("#\\h*+(if|endif|else|elif)");
    private static final Pattern REMARK = Pattern.compile("(?i)rem\\h(?!\\h*+[=\\[(])");
    private static final Pattern STRING_PREFIX = Pattern.compile("(?i)[bruf]{1,2}+(?=[\"'])");
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:x(\\p{XDigit}{1,2})|u(\\p{XDigit}{4})|([0-7]{1,3})|(.))");
    private static final String NAMED_ESCAPES = "abtnvfr";
    private static final int FIRST_NAMED_ESCAPE = 7;

    /** A glyph takes about twenty. */
    private static final int MOST_LEXEMES = 200_000;

    private final String text;
    private final Lines lines;
    private final Map<Pattern, Matcher> matchers = new HashMap<>();
    private final List<Lexeme> lexemes = new ArrayList<>();
    private int position;

    /** Of the pattern that was last looked for. */
    private Matcher matcher;

    SourceLexer(String text) {
        this.text = text;
        lines = new Lines(text);
        matcher = WORD.matcher(text);
    }

    List<Lexeme> lexemes() throws RefusedException {
        while (position < text.length()) {
            if (lexemes.size() > MOST_LEXEMES) {
                throw new RefusedException(
                        "This has more than 200,000 words, numbers and signs. Import the part that holds the glyphs.");
            }
            char next = text.charAt(position);
            if (next == '\n' || next == '\r') {
                if (!last().is(Kind.LINE_END)) {
                    add(Kind.LINE_END, "", position);
                }
                position++;
            } else if (next == '\\' || next == '\t' || Character.isSpaceChar(next) || next == '\uFEFF') {
                position++;
            } else if (!skipComment()) {
                token(next);
            }
        }
        return lexemes;
    }

    private void token(char next) {
        if (next == '"' || next == '\'') {
            string(next);
        } else if (sees(STRING_PREFIX) || sees(DIRECTIVE)) {
            position = matcher.end();
        } else if (sees(NUMBER)) {
            add(Kind.NUMBER, matcher.group(), matcher.end());
        } else if (sees(WORD)) {
            add(Kind.WORD, matcher.group(), matcher.end());
        } else {
            add(Kind.SYMBOL, String.valueOf(next), position + 1);
        }
    }

    private boolean skipComment() {
        if (text.startsWith("/*", position)) {
            skipPast(2, "*/");
        } else if (text.startsWith("\"\"\"", position) || text.startsWith("'''", position)) {
            skipPast(3, text.substring(position, position + 3));
        } else if (sees(DISABLED)) {
            skipDisabled();
        } else if (startsLineComment()) {
            position = endOfLine();
        } else {
            return false;
        }
        return true;
    }

    private boolean startsLineComment() {
        if (text.startsWith("'", position)) {
            // BASIC's comment, unless a string could stand here.
            boolean afterPrefix = position > 0 && Character.isLetter(text.charAt(position - 1));
            boolean expected =
                    afterPrefix || last().isSymbol("=([{,:+-") || last().is(Kind.LINE_END) || last().is(Kind.BYTES);
            return !expected
                    || closingQuote('\'') < 0
                    || text.startsWith("' ", position)
                            && !List.of(1, Shape.WIDTH).contains(closingQuote('\'') - position - 1);
        }
        return text.startsWith("//", position) || text.startsWith("#", position) && !sees(DIRECTIVE) || sees(REMARK);
    }

    private void skipPast(int opening, String closing) {
        int end = text.indexOf(closing, position + opening);
        position = end < 0 ? text.length() : end + closing.length();
    }

    private void skipDisabled() {
        Matcher conditional = CONDITIONAL.matcher(text).region(matcher.end(), text.length());
        int depth = 1;
        while (depth > 0 && conditional.find()) {
            String directive = conditional.group(1);
            depth += directive.equals("if") ? 1 : directive.equals("endif") || depth == 1 ? -1 : 0;
        }
        position = depth > 0 ? text.length() : conditional.start();
    }

    private void string(char quote) {
        int end = closingQuote(quote);
        if (end < 0) {
            position = endOfLine();
            return;
        }
        StringBuilder value = new StringBuilder();
        Matcher escape = ESCAPE.matcher(text.substring(position + 1, end));
        boolean numeric = false;
        while (escape.find()) {
            escape.appendReplacement(value, "");
            value.append(unescape(escape));
            numeric |= escape.group(4) == null;
        }
        add(numeric ? Kind.BYTES : Kind.STRING, escape.appendTail(value).toString(), end + 1);
    }

    private static char unescape(Matcher escape) {
        if (escape.group(4) != null) {
            int named = NAMED_ESCAPES.indexOf(escape.group(4));
            return named < 0 ? escape.group(4).charAt(0) : (char) (FIRST_NAMED_ESCAPE + named);
        }
        return (char)
                (escape.group(3) != null
                        ? Integer.parseInt(escape.group(3), 8)
                        : Integer.parseInt(escape.group().substring(2), 16));
    }

    private int closingQuote(char quote) {
        for (int index = position + 1; index < text.length() && "\r\n".indexOf(text.charAt(index)) < 0; index++) {
            if (text.charAt(index) == quote) {
                return index;
            }
            index += text.charAt(index) == '\\' ? 1 : 0;
        }
        return -1;
    }

    private int endOfLine() {
        int end = position;
        while (end < text.length() && "\r\n".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    private boolean sees(Pattern pattern) {
        matcher = matchers.computeIfAbsent(pattern, key -> key.matcher(text));
        return matcher.region(position, text.length()).lookingAt();
    }

    private Lexeme last() {
        return Lexeme.at(lexemes, lexemes.size() - 1);
    }

    private void add(Kind kind, String value, int end) {
        lexemes.add(new Lexeme(kind, value, lines.lineOf(position) + 1, List.of()));
        position = end;
    }
}
