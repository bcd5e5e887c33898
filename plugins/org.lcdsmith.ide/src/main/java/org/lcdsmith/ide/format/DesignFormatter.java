package org.lcdsmith.ide.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.dsl.syntax.Token;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.Replacement;
import org.lcdsmith.ide.edit.Spacing;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.source.Nodes;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.model.Choice;
import org.lcdsmith.model.Cursor;
import org.lcdsmith.model.Declaration;
import org.lcdsmith.model.Design;
import org.lcdsmith.model.Glyph;
import org.lcdsmith.model.Placement;
import org.lcdsmith.model.Screen;

/** Changes only the space between tokens, so glyph grids and comments stay as they are. */
public final class DesignFormatter {
    private static final String LABEL = "Format";
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** Steps of indentation for the rest of a line that was broken. */
    private static final int CONTINUATION = 2;

    private final String text;
    private final String lineEnd;
    private final Set<Integer> lineStarts = new HashSet<>();
    private final Set<Integer> paragraphStarts = new HashSet<>();
    private final List<Replacement> replacements = new ArrayList<>();

    /** The last token that is not space; it may be a comment. */
    private @Nullable Token previous;

    private int depth;

    private DesignFormatter(String text, Design design) {
        this.text = text;
        lineEnd = new Spacing(text).lineEnd();
        lineStarts.add(Nodes.span(design).offset());
        boolean afterBlock = true;
        for (Declaration declaration : design.getDeclarations()) {
            int start = Nodes.span(declaration).offset();
            boolean block = declaration instanceof Glyph || declaration instanceof Screen;
            lineStarts.add(start);
            if (block || afterBlock) {
                paragraphStarts.add(start);
            }
            afterBlock = block;
            declaration.eContents().stream()
                    .filter(part -> part instanceof Placement || part instanceof Cursor || part instanceof Choice)
                    .forEach(part -> lineStarts.add(Nodes.span(part).offset()));
        }
    }

    /** The edit is empty if the text is formatted already, or has an {@link #obstacle}. */
    public static Edit format(Analysis analysis) {
        List<Replacement> replacements = Nodes.hasSyntaxErrors(analysis)
                ? List.of()
                : new DesignFormatter(analysis.text(), analysis.design().orElseThrow()).replacements();
        return Edit.of(LABEL, analysis.text(), replacements);
    }

    /** The syntax error for which the text is left alone. */
    public static Optional<Problem> obstacle(Analysis analysis) {
        return Nodes.hasSyntaxErrors(analysis) ? analysis.problems().stream().findFirst() : Optional.empty();
    }

    private List<Replacement> replacements() {
        List<Token> comments = new ArrayList<>();
        for (Token token : Language.tokens(text)) {
            if (!token.isHidden()) {
                place(comments, token);
                comments.clear();
            } else if (token.kind() != Token.Kind.WS) {
                comments.add(token);
            }
        }
        comments.forEach(comment -> placeComment(comment, 0, false));
        replacements.add(Replacement.of(gapBefore(text.length()), lineEnd));
        return replacements;
    }

    private void place(List<Token> comments, Token token) {
        boolean closes = token.text().equals("}");
        boolean ownLine = closes || token.kind() == Token.Kind.DOTS || lineStarts.contains(token.offset());
        int indent = ownLine ? depth : depth + CONTINUATION;
        // The blank line goes above the comments that introduce a declaration.
        boolean needsBlank = paragraphStarts.contains(token.offset())
                && Stream.concat(comments.stream(), Stream.of(token))
                        .noneMatch(next -> followsBlankLine(next.offset()));
        for (Token comment : comments) {
            needsBlank &= !placeComment(comment, indent, needsBlank);
        }
        int breaks = breaksBefore(token);
        if (closes) {
            depth--;
            separate(token, lines(1, depth));
        } else if (ownLine) {
            separate(token, lines(needsBlank ? 2 : Math.max(1, breaks), indent));
        } else if (breaks > 0 && (!comments.isEmpty() || follows(","))) {
            separate(token, lines(1, indent));
        } else {
            separate(token, token.text().equals(",") || token.text().equals(":") ? "" : " ");
        }
        depth += token.text().equals("{") ? 1 : 0;
    }

    /** Tells whether the comment starts a line. One that does not keeps its distance, which may line it up with others. */
    private boolean placeComment(Token comment, int indent, boolean needsBlank) {
        int breaks = breaksBefore(comment);
        String gap = gapBefore(comment.offset()).in(text);
        if (breaks > 0) {
            separate(comment, lines(needsBlank ? 2 : breaks, indent));
        } else {
            separate(comment, gap.matches(" +") ? gap : " ");
        }
        return breaks > 0;
    }

    private int breaksBefore(Token token) {
        return Math.min(
                follows("{") ? 1 : 2,
                Spacing.lineEndsIn(gapBefore(token.offset()).in(text)));
    }

    private boolean followsBlankLine(int offset) {
        int start = offset;
        while (start > 0
                && (Character.isWhitespace(text.charAt(start - 1)) || Character.isSpaceChar(text.charAt(start - 1)))) {
            start--;
        }
        return Spacing.lineEndsIn(text.substring(start, offset)) > 1;
    }

    private boolean follows(String word) {
        Token before = previous;
        return before != null && before.text().equals(word);
    }

    private Span gapBefore(int offset) {
        Token before = previous;
        int first = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
        return Span.between(before == null ? first : before.end(), offset);
    }

    private String lines(int count, int indent) {
        return lineEnd.repeat(count) + Spacing.INDENT.repeat(indent);
    }

    private void separate(Token token, String space) {
        replacements.add(Replacement.of(gapBefore(token.offset()), previous == null ? "" : space));
        previous = token;
    }
}
