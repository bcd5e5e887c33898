package org.lcdsmith.ui.editor;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.lcdsmith.ide.highlight.Highlight;
import org.lcdsmith.ide.highlight.Highlighter;

/** Matches braces, except those in strings and comments. */
public final class BraceMatcher extends DefaultCharacterPairMatcher {
    private String text = "";
    private IDocument code = new Document();

    public BraceMatcher() {
        super(new char[] {'{', '}'}, IDocumentExtension3.DEFAULT_PARTITIONING, true);
    }

    @Override
    public @Nullable IRegion match(IDocument document, int offset) {
        return isBesideBrace(document, offset) ? super.match(codeOf(document), offset) : null;
    }

    @Override
    public @Nullable IRegion findEnclosingPeerCharacters(IDocument document, int offset, int length) {
        return super.findEnclosingPeerCharacters(codeOf(document), offset, length);
    }

    /** Spares the lexer on most moves of the caret. */
    private boolean isBesideBrace(IDocument document, int offset) {
        try {
            return offset > 0 && isMatchedChar(document.getChar(offset - 1))
                    || offset < document.getLength() && isMatchedChar(document.getChar(offset));
        } catch (BadLocationException e) {
            return false;
        }
    }

    /** The text with its strings and comments blanked. */
    private IDocument codeOf(IDocument document) {
        if (document != code && !document.get().equals(text)) {
            text = document.get();
            char[] characters = text.toCharArray();
            Highlighter.highlight(text).stream()
                    .filter(piece ->
                            piece.style() == Highlight.Style.STRING || piece.style() == Highlight.Style.COMMENT)
                    .forEach(piece -> Arrays.fill(characters, piece.offset(), piece.offset() + piece.length(), ' '));
            code = new Document(new String(characters));
        }
        return code;
    }
}
