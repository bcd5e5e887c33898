package org.lcdsmith.ide.completion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdsmith.compiler.field.FieldKind;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.syntax.Token;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.ide.completion.Proposal.Kind;
import org.lcdsmith.ide.edit.Spacing;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.outline.Placeables;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.ide.source.Statement;

/** Proposes what fits at a caret. Only the declaration around it is parsed, so mistakes elsewhere do not matter. */
public final class Completions {
    private final Analysis analysis;
    private final Span word;

    /** The declaration that the caret is in or after, whole. */
    private final Optional<Statement> statement;

    /** Its tokens before the word. */
    private final List<String> before;

    private final List<Proposal> proposals = new ArrayList<>();

    private Completions(Analysis analysis, List<Token> tokens, Span word) {
        this.analysis = analysis;
        this.word = word;
        statement = Statement.of(tokens).stream()
                .filter(candidate -> candidate.span().offset() < word.offset())
                .reduce((earlier, later) -> later);
        before = statement.stream()
                .flatMap(found -> found.tokens().stream())
                .filter(token -> token.end() <= word.offset())
                .map(Token::text)
                .toList();
    }

    /** Those that begin like the word before the caret, in any letter case. They replace that word. */
    public static List<Proposal> at(Analysis analysis, int offset) {
        List<Token> tokens = Language.tokens(analysis.text());
        Optional<Token> current = tokens.stream()
                .filter(token -> token.offset() < offset && offset <= token.end())
                .findFirst();
        if (current.isPresent() && isProse(current.get(), offset)) {
            return List.of();
        }
        Span word = current.filter(
                        token -> Character.isJavaIdentifierPart(token.text().charAt(0)) && !token.isHidden())
                .map(token -> Span.between(token.offset(), offset))
                .orElse(new Span(offset, 0));
        return new Completions(analysis, tokens, word).proposals();
    }

    private static boolean isProse(Token token, int offset) {
        return switch (token.kind()) {
            case SL_COMMENT, UNFINISHED, STRING, DOTS -> true;
            case ML_COMMENT -> offset < token.end();
            default -> false;
        };
    }

    private List<Proposal> proposals() {
        Expectations expected = expectations();
        for (String keyword : expected.keywords()) {
            if (Character.isLetterOrDigit(keyword.charAt(0)) && suits(keyword)) {
                add(keyword, Kind.KEYWORD, Vocabulary.meaning(keyword), Optional.empty());
                Templates.startingWith(keyword, word, new Spacing(analysis.text()))
                        .forEach(proposals::add);
            }
        }
        for (String rule : expected.rules()) {
            Vocabulary.values(rule)
                    .forEach((value, detail) ->
                            add(value, rule.equals("ModuleName") ? Kind.MODULE : Kind.VALUE, detail, Optional.empty()));
        }
        if (expected.reference()) {
            addPlaceables();
        }
        if (isField() && before.get(before.size() - 1).equals("sample")) {
            addChoices(statement.orElseThrow());
        }
        String typed = word.in(analysis.text());
        return proposals.stream()
                .filter(proposal -> proposal.text().regionMatches(true, 0, typed, 0, typed.length()))
                .sorted(Comparator.comparing(Proposal::kind))
                .toList();
    }

    private Expectations expectations() {
        String opening = before.isEmpty() || before.get(0).equals("design") ? "" : "design any ";
        Expectations expected = Expectations.after(opening + String.join(" ", before) + " ");
        // After a declaration that is beyond repair, a new line may still start the next.
        boolean lost = expected.keywords().isEmpty() && expected.rules().isEmpty() && !expected.reference();
        return lost && new Spacing(analysis.text()).startsLine(word.offset())
                ? Expectations.after(
                        isInBraces() && before.get(0).equals("screen") ? "design any screen any { " : "design any ")
                : expected;
    }

    /** The grammar takes any option after any field, and `split` after any module. */
    private boolean suits(String keyword) {
        if (isField() && !isInBraces() && before.get(before.size() - 1).equals(",")) {
            return !before.subList(4, before.size()).contains(keyword)
                    && Stream.of(FieldKind.values())
                            .anyMatch(kind -> kind.keyword().equals(before.get(3))
                                    && kind.options().contains(keyword));
        }
        return !keyword.equals("split")
                || Catalogue.module(before.get(before.size() - 1) + " split").isPresent();
    }

    private boolean isField() {
        return before.size() > 4 && before.get(0).equals("field");
    }

    private boolean isInBraces() {
        return before.lastIndexOf("{") > before.lastIndexOf("}");
    }

    /** The options of a choice cannot show fields. */
    private void addPlaceables() {
        for (Placeables.Entry entry : Placeables.of(analysis)) {
            if (entry.picture().isPresent() || !isField()) {
                add(
                        entry.name(),
                        entry.picture().isPresent() ? Kind.GLYPH : Kind.FIELD,
                        entry.detail(),
                        entry.picture());
            }
        }
    }

    private void addChoices(Statement field) {
        for (int index = 4; index < before.size(); index++) {
            if (field.word(index + 1).equals(":")) {
                add(field.word(index), Kind.VALUE, "choice of " + field.name(), Optional.empty());
            }
        }
    }

    private void add(String text, Kind kind, String detail, Optional<Bitmap> picture) {
        proposals.add(new Proposal(text, kind, detail, word, text, List.of(), picture));
    }
}
