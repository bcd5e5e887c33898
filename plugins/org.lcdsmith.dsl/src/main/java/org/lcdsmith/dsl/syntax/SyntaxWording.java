package org.lcdsmith.dsl.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Words;

/** Puts a syntax error into the user's words. */
final class SyntaxWording {
    private static final String TYPOGRAPHIC_QUOTES = "“”„‟‘’«»";

    private final List<String> declarationKeywords;
    private final Properties examples = new Properties();

    SyntaxWording(List<String> declarationKeywords) {
        this.declarationKeywords = declarationKeywords.stream()
                .filter(word -> !word.equals("design"))
                .toList();
        try (InputStream file = SyntaxWording.class.getResourceAsStream("syntax-help.properties")) {
            examples.load(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Problem of(GrammarWalk walk, List<Token> tokens) {
        String expected = "expected " + Words.list(List.copyOf(walk.expected), "or");
        String example = help(walk, tokens);
        if (walk.furthest == tokens.size()) {
            Token last = tokens.get(walk.furthest - 1);
            return at(last, expected + " after " + Words.quote(last.text()) + ", but the file ends", example, "");
        }
        Token found = tokens.get(walk.furthest);
        Optional<Problem> special =
                strayCharacter(found).or(() -> misspeltKeyword(walk, tokens)).or(() -> wrongName(walk, tokens));
        if (special.isPresent()) {
            return special.get();
        }
        boolean newDeclaration = found.startsLine() && walk.expected.contains(GrammarWalk.DECLARATION);
        if (newDeclaration) {
            String help = found.text().equals("design")
                    ? "A file holds one design."
                    : "A declaration starts with " + Words.either(declarationKeywords) + ".";
            return at(found, "expected a declaration, but found " + Words.quote(found.text()), help, "");
        }
        if (found.startsLine() && walk.furthest > 0 && found.kind() == Token.Kind.KEYWORD) {
            // The next line is right in itself: something is missing from the one before.
            Token last = tokens.get(walk.furthest - 1);
            return at(last, expected + " after " + Words.quote(last.text()), example, "");
        }
        return at(found, expected + ", but found " + Words.quote(found.text()), example, "");
    }

    private String help(GrammarWalk walk, List<Token> tokens) {
        String next = walk.furthest < tokens.size() ? tokens.get(walk.furthest).text() : "";
        if (walk.keywords.contains("}") && (next.isEmpty() || declarationKeywords.contains(next))) {
            return "Close the braces with `}`.";
        }
        // A comma after an option makes the next option's name look like an item.
        return examples.getProperty(walk.rule.equals("Item") && next.equals(":") ? "Choice" : walk.rule);
    }

    private static Optional<Problem> strayCharacter(Token found) {
        String text = found.text();
        if (text.equals("#") && found.startsLine()) {
            return Optional.of(at(found, "`#` does not start a comment", "Comments start with `//`.", "//"));
        }
        if (found.kind() == Token.Kind.UNFINISHED && text.startsWith("/*")) {
            return Optional.of(
                    new Problem(Code.SYNTAX, found.offset(), 2, "this comment is not closed", "End it with `*/`.", ""));
        }
        if (found.kind() == Token.Kind.UNFINISHED && text.startsWith("\"")) {
            return Optional.of(new Problem(
                    Code.INVALID_STRING,
                    found.offset(),
                    text.strip().length(),
                    "this string is not closed",
                    "End it with `\"` on the same line.",
                    ""));
        }
        if (text.length() == 1 && TYPOGRAPHIC_QUOTES.contains(text)) {
            return Optional.of(at(
                    found,
                    Words.character(text.charAt(0)) + " is a typographic quote",
                    "Put strings between straight double quotes: `\"`.",
                    "\""));
        }
        return Optional.empty();
    }

    private Optional<Problem> misspeltKeyword(GrammarWalk walk, List<Token> tokens) {
        Token found = tokens.get(walk.furthest);
        Optional<Problem> here = didYouMean(
                found, walk.keywords.stream().filter(word -> word.length() > 2).toList());
        if (here.isPresent() || !walk.rule.startsWith("Pin") && !walk.rule.matches("Supply.*|Oscillator.*|Bus.*")) {
            return here;
        }
        // A list of pins, or a quantity, takes in the misspelt keyword of the next line.
        int first = walk.furthest;
        while (!tokens.get(first).startsLine()) {
            first--;
        }
        return tokens.get(first).kind() == Token.Kind.ID ? didYouMean(tokens.get(first), declarationKeywords) : here;
    }

    private static Optional<Problem> didYouMean(Token token, List<String> keywords) {
        if (token.kind() != Token.Kind.ID
                && token.kind() != Token.Kind.JOINED_WORDS
                && token.kind() != Token.Kind.NUMERAL) {
            return Optional.empty();
        }
        // One digit for another is a different value, not a slip.
        List<String> candidates = keywords.stream()
                .filter(word -> !Character.isDigit(word.charAt(0))
                        || word.charAt(0) == token.text().charAt(0))
                .toList();
        return Words.nearest(token.text(), candidates)
                .map(word ->
                        at(token, "there is no keyword " + Words.quote(token.text()), Words.didYouMean(word), word));
    }

    private static Optional<Problem> wrongName(GrammarWalk walk, List<Token> tokens) {
        Token found = tokens.get(walk.furthest);
        boolean foreignLetter = found.kind() == Token.Kind.ANY_OTHER
                && Character.isLetter(found.text().charAt(0));
        boolean insideName = walk.furthest > 0
                && tokens.get(walk.furthest - 1).end() == found.offset()
                && tokens.get(walk.furthest - 1).kind() == Token.Kind.ID;
        boolean wantsName = walk.expected.contains("a name");
        if (foreignLetter && (insideName || wantsName)
                || wantsName && (found.kind() == Token.Kind.JOINED_WORDS || found.kind() == Token.Kind.NUMERAL)) {
            return Optional.of(at(
                    found,
                    Words.quote(found.text()) + (foreignLetter ? " cannot be part of a name" : " is not a name"),
                    "Names become names in C and Java, so they have only A to Z, a to z, digits and `_`, and start with no digit.",
                    ""));
        }
        return Optional.empty();
    }

    private static Problem at(Token token, String message, String help, String suggestion) {
        return new Problem(Code.SYNTAX, token.offset(), token.text().length(), message, help, suggestion);
    }
}
