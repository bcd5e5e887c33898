package org.lcdsmith.ide.source;

import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.xtext.parser.IParser;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.dsl.syntax.Token;

/**
 * Blanks out what does not parse, and leaves all else at its offset. The parser alone often gives up on the rest of a
 * file, which would empty the outline at each half-typed line.
 */
final class Recovery {
    /** The tokens of <code>screen NAME {</code>. */
    private static final int SCREEN_HEAD = 3;

    private final Analysis analysis;
    private final IParser parser;
    private final char[] sound;

    Recovery(Analysis analysis, IParser parser) {
        this.analysis = analysis;
        this.parser = parser;
        sound = analysis.text().toCharArray();
    }

    String soundText() {
        List<Statement> statements = Statement.in(analysis.text());
        TreeSet<Integer> problems =
                analysis.problems().stream().map(Problem::offset).collect(Collectors.toCollection(TreeSet::new));
        for (int index = 0; index < statements.size(); index++) {
            Statement statement = statements.get(index);
            // What one declaration lacks may be noticed only in the next.
            int reach = index + 1 < statements.size()
                    ? statements.get(index + 1).span().end()
                    : sound.length;
            if (!problems.subSet(statement.span().offset(), reach + 1).isEmpty()
                    && !parses(index == 0 ? "" : "design any ", statement.span(), "")) {
                mend(statement);
            }
        }
        return new String(sound);
    }

    /** A screen keeps its good lines. */
    private void mend(Statement statement) {
        List<Token> tokens = statement.tokens();
        if (!statement.is("screen") || !statement.word(SCREEN_HEAD - 1).equals("{") || tokens.size() == SCREEN_HEAD) {
            blank(statement.span());
            return;
        }
        int last = tokens.size() - 1;
        int start = SCREEN_HEAD;
        for (int index = start + 1; index <= last; index++) {
            if (index == last
                    || tokens.get(index).startsLine()
                            && !statement.word(index - 1).equals(",")) {
                Span line = Span.between(
                        tokens.get(start).offset(), tokens.get(index - 1).end());
                if (!parses("design any screen any { ", line, " }")) {
                    blank(line);
                }
                start = index;
            }
        }
        blank(Span.of(tokens.get(last)));
        sound[statement.span().end() - 1] = '}';
    }

    private boolean parses(String before, Span span, String after) {
        return !parser.parse(new StringReader(before + span.in(analysis.text()) + after))
                .hasSyntaxErrors();
    }

    private void blank(Span span) {
        Arrays.fill(sound, span.offset(), span.end(), ' ');
    }
}
