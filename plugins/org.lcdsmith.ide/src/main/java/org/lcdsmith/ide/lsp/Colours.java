package org.lcdsmith.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.lcdsmith.ide.highlight.Highlight;
import org.lcdsmith.ide.highlight.Highlighter;

/** Highlights as semantic tokens, so that an editor needs no grammar of its own. */
final class Colours {
    private static final Pattern LINE = Pattern.compile("[^\r\n]+");
    private static final List<String> TYPES =
            Stream.of(Highlight.Style.values()).map(Colours::typeOf).distinct().toList();

    private Colours() {}

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(TYPES, List.of());
    }

    static SemanticTokens of(Document document) {
        List<Integer> data = new ArrayList<>();
        Position previous = new Position(0, 0);
        Matcher line = LINE.matcher(document.text());
        for (Highlight highlight : Highlighter.highlight(document.text())) {
            // Not every client takes a token of several lines.
            line.region(highlight.offset(), highlight.offset() + highlight.length());
            while (line.find()) {
                Position start = document.position(line.start());
                int down = start.getLine() - previous.getLine();
                data.addAll(List.of(
                        down,
                        start.getCharacter() - (down == 0 ? previous.getCharacter() : 0),
                        line.end() - line.start(),
                        TYPES.indexOf(typeOf(highlight.style())),
                        0));
                previous = start;
            }
        }
        return new SemanticTokens(data);
    }

    private static String typeOf(Highlight.Style style) {
        return switch (style) {
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case VALUE -> SemanticTokenTypes.EnumMember;
            case DECLARATION -> SemanticTokenTypes.Type;
            case REFERENCE -> SemanticTokenTypes.Variable;
            case STRING -> SemanticTokenTypes.String;
            case NUMBER -> SemanticTokenTypes.Number;
            case COMMENT, DOT_OFF -> SemanticTokenTypes.Comment;
            case DOT_ON -> SemanticTokenTypes.Operator;
        };
    }
}
