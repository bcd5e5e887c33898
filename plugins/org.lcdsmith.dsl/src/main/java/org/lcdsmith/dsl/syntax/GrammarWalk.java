package org.lcdsmith.dsl.syntax;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * Follows every path through the grammar along some tokens, to learn how far they get and what could have come next.
 * ANTLR knows neither exactly. Positions are indexes into the tokens.
 */
final class GrammarWalk {
    static final String DECLARATION = "a declaration";

    /** The furthest position that any path reached. */
    int furthest;

    /** What could have stood there, in words, and the keywords among it. */
    final Set<String> expected = new LinkedHashSet<>();

    final Set<String> keywords = new LinkedHashSet<>();

    /** The rule that took the token before it. */
    String rule = "Design";

    /** The data type rule or terminal that took each token which is a literal. */
    final Map<Integer, String> literals = new TreeMap<>();

    private final List<Token> tokens;
    private final int notAName;

    /** @param notAName the position of a keyword that is not to be taken for a name, or -1 */
    GrammarWalk(List<Token> tokens, int start, int notAName) {
        this.tokens = tokens;
        this.furthest = start;
        this.notAName = notAName;
    }

    /** The positions at which the element can end, if it starts at one of these. */
    Set<Integer> walk(AbstractElement element, Set<Integer> starts, boolean quiet) {
        Set<Integer> ends = new HashSet<>(GrammarUtil.isOptionalCardinality(element) ? starts : Set.of());
        Set<Integer> frontier = starts;
        while (!frontier.isEmpty()) {
            frontier = once(element, frontier, quiet);
            if (!ends.addAll(frontier) || !GrammarUtil.isMultipleCardinality(element)) {
                break;
            }
        }
        return ends;
    }

    private Set<Integer> once(AbstractElement element, Set<Integer> starts, boolean quiet) {
        if (element instanceof Group group) {
            Set<Integer> positions = starts;
            for (AbstractElement part : group.getElements()) {
                positions = walk(part, positions, quiet);
            }
            return positions;
        }
        if (element instanceof Alternatives alternatives) {
            Set<Integer> ends = new HashSet<>();
            alternatives.getElements().forEach(alternative -> ends.addAll(walk(alternative, starts, quiet)));
            return ends;
        }
        if (element instanceof Assignment assignment) {
            return walk(assignment.getTerminal(), starts, quiet);
        }
        if (element instanceof EnumLiteralDeclaration literal) {
            return walk(literal.getLiteral(), starts, quiet);
        }
        if (element instanceof CrossReference reference) {
            return described(
                    element, "the name of a glyph or field", starts, () -> walk(reference.getTerminal(), starts, true));
        }
        if (element instanceof Keyword keyword) {
            return keyword(keyword, starts, quiet);
        }
        return element instanceof RuleCall call ? call(call, starts, quiet) : starts;
    }

    private Set<Integer> keyword(Keyword keyword, Set<Integer> starts, boolean quiet) {
        String word = keyword.getValue();
        Supplier<Set<Integer>> match = () ->
                step(starts, position -> tokens.get(position).text().equals(word) && !(quiet && position == notAName));
        if (!quiet && starts.contains(furthest)) {
            keywords.add(word);
        }
        return quiet ? match.get() : described(keyword, "`" + word + "`", starts, match);
    }

    private Set<Integer> call(RuleCall call, Set<Integer> starts, boolean quiet) {
        AbstractRule called = call.getRule();
        boolean terminal = called instanceof TerminalRule;
        if (!terminal && !GrammarUtil.isDatatypeRule(called)) {
            return called.getName().equals("Declaration")
                    ? declaration(called, starts)
                    : walk(called.getAlternatives(), starts, quiet);
        }
        Supplier<Set<Integer>> match = () -> terminal
                ? step(starts, position -> tokens.get(position).kind().name().equals(called.getName()))
                : walk(called.getAlternatives(), starts, true);
        if (quiet) {
            return match.get();
        }
        Set<Integer> ends =
                described(call, terminal ? "a string in double quotes" : inWords(called.getName()), starts, match);
        starts.stream()
                .filter(start -> ends.contains(start + 1))
                .forEach(start -> literals.put(start, called.getName()));
        return ends;
    }

    /** Sixteen keywords are too many to list. */
    private Set<Integer> declaration(AbstractRule declaration, Set<Integer> starts) {
        List<String> before = List.copyOf(expected);
        int reached = furthest;
        Set<Integer> ends = walk(declaration.getAlternatives(), starts, false);
        if (furthest == reached && starts.contains(furthest)) {
            expected.retainAll(before);
            expected.add(DECLARATION);
        }
        return ends;
    }

    private Set<Integer> described(
            AbstractElement element, String description, Set<Integer> starts, Supplier<Set<Integer>> match) {
        if (starts.contains(furthest)) {
            expected.add(description);
        }
        Set<Integer> ends = match.get();
        for (int end : ends) {
            if (end > furthest) {
                furthest = end;
                expected.clear();
                keywords.clear();
                AbstractRule containing = GrammarUtil.containingRule(element);
                rule = GrammarUtil.isEObjectRule(containing) ? containing.getName() : rule;
            }
        }
        return ends;
    }

    private Set<Integer> step(Set<Integer> starts, IntPredicate matches) {
        Set<Integer> ends = new HashSet<>();
        for (int start : starts) {
            if (start < tokens.size() && matches.test(start)) {
                ends.add(start + 1);
            }
        }
        return ends;
    }

    private static String inWords(String ruleName) {
        String words = ruleName.replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return ("aeiou".indexOf(words.charAt(0)) >= 0 ? "an " : "a ") + words;
    }
}
