package org.lcdsmith.dsl.syntax;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.dsl.services.LcdGrammarAccess;

/** Finds the syntax errors of a text, one for each mistake, without ANTLR's messages or its guesses at recovery. */
public final class SyntaxErrors {
    private static final int MOST_ERRORS = 50;

    private final LcdGrammarAccess grammar;
    private final Tokenizer tokenizer;
    private final IValueConverterService converters;
    private final SyntaxWording wording;
    private final List<String> declarationKeywords;

    @Inject
    public SyntaxErrors(LcdGrammarAccess grammar, Tokenizer tokenizer, IValueConverterService converters) {
        this.grammar = grammar;
        this.tokenizer = tokenizer;
        this.converters = converters;
        declarationKeywords = GrammarUtil.containedKeywords(grammar.getDeclarationKeywordRule()).stream()
                .map(keyword -> keyword.getValue())
                .toList();
        wording = new SyntaxWording(declarationKeywords);
    }

    public List<Problem> in(String text) {
        List<Token> tokens = tokenizer.tokens(text).stream()
                .filter(token -> !token.isHidden())
                .toList();
        if (tokens.isEmpty()) {
            return List.of(new Problem(
                    Code.EMPTY_DESIGN,
                    0,
                    0,
                    "the file holds no design",
                    "Start with `design hello module 16x2 screen home { row 0: \"Hello\" }`.",
                    ""));
        }
        List<Problem> problems = new ArrayList<>();
        AbstractElement element = grammar.getDesignRule().getAlternatives();
        int start = 0;
        while (start < tokens.size() && problems.size() < MOST_ERRORS) {
            GrammarWalk walk = new GrammarWalk(tokens, start, -1);
            boolean whole = walk.walk(element, Set.of(start), false).contains(tokens.size());
            List<Problem> literals = wrongLiterals(walk, tokens);
            problems.addAll(literals);
            if (whole) {
                break;
            }
            // A string that is not closed has swallowed the rest of its line, which explains what follows.
            Token last = tokens.get(Math.max(0, walk.furthest - 1));
            if (literals.stream().noneMatch(problem -> problem.offset() >= last.offset())) {
                problems.add(explain(walk, element, tokens, start));
            }
            element = grammar.getDesignAccess().getDeclarationsAssignment_2();
            start = nextDeclaration(tokens, Math.max(walk.furthest, start + 1));
        }
        return problems;
    }

    private Problem explain(GrammarWalk walk, AbstractElement element, List<Token> tokens, int start) {
        int last = walk.furthest - 1;
        if (last > start && tokens.get(last).startsLine() && tokens.get(last).kind() == Token.Kind.KEYWORD) {
            // A keyword at the start of a line was more likely meant as one than as the name that the line before
            // lacks.
            GrammarWalk strict = new GrammarWalk(tokens, start, last);
            strict.walk(element, Set.of(start), false);
            if (strict.furthest == last) {
                return wording.of(strict, tokens);
            }
        }
        return wording.of(walk, tokens);
    }

    private List<Problem> wrongLiterals(GrammarWalk walk, List<Token> tokens) {
        List<Problem> problems = new ArrayList<>();
        walk.literals.forEach((position, rule) -> {
            Token token = tokens.get(position);
            try {
                converters.toValue(token.text(), rule, null);
            } catch (LiteralException e) {
                problems.add(e.problemAt(token.offset()));
            }
        });
        return problems;
    }

    private int nextDeclaration(List<Token> tokens, int from) {
        int next = from;
        while (next < tokens.size() && !startsDeclaration(tokens, next)) {
            next++;
        }
        return next;
    }

    private boolean startsDeclaration(List<Token> tokens, int position) {
        Token token = tokens.get(position);
        // The same word before a colon or a comma is the name of an option or of an item.
        boolean isName = position + 1 < tokens.size()
                && List.of(":", ",", "}").contains(tokens.get(position + 1).text());
        return token.startsLine()
                && declarationKeywords.contains(token.text())
                && !token.text().equals("design")
                && !isName;
    }
}
