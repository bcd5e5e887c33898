package org.lcdsmith.ui.editor;

import java.util.List;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.lcdsmith.ide.highlight.Highlight;
import org.lcdsmith.ide.highlight.Highlighter;
import org.lcdsmith.ui.ThemeColour;

/** Colours the text on the UI thread as it is typed, which takes only the lexer. */
public final class Colouring extends PresentationReconciler {
    @Override
    public void install(ITextViewer viewer) {
        Painter painter = new Painter();
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
        super.install(viewer);
        ThemeColour.onChange(viewer.getTextWidget(), viewer::invalidateTextPresentation);
    }

    private static StyleRange range(Highlight.Style style, int start, int end) {
        ThemeColour colour =
                switch (style) {
                    case KEYWORD -> ThemeColour.KEYWORD;
                    case VALUE -> ThemeColour.VALUE;
                    case DECLARATION, REFERENCE -> ThemeColour.NAME;
                    case STRING -> ThemeColour.STRING;
                    case NUMBER -> ThemeColour.NUMBER;
                    case COMMENT -> ThemeColour.COMMENT;
                    case DOT_ON -> ThemeColour.DOT_ON;
                    case DOT_OFF -> ThemeColour.DOT_OFF;
                };
        boolean bold = style == Highlight.Style.KEYWORD
                || style == Highlight.Style.DECLARATION
                || style == Highlight.Style.DOT_ON;
        return new StyleRange(start, end - start, colour.get(), null, bold ? SWT.BOLD : SWT.NORMAL);
    }

    private static final class Painter implements IPresentationDamager, IPresentationRepairer {
        private IDocument document = new Document();
        private String text = "";
        private List<Highlight> highlights = List.of();

        @Override
        public void setDocument(IDocument next) {
            document = next;
        }

        /** One character can open a comment or turn a keyword into a name, so the damage is wherever colours differ. */
        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
            List<Highlight> before = highlights;
            int lengthBefore = text.length();
            refresh();
            int growth = text.length() - lengthBefore;
            int most = Math.min(before.size(), highlights.size());
            int head = 0;
            while (head < most && before.get(head).equals(highlights.get(head))) {
                head++;
            }
            int tail = 0;
            while (head + tail < most
                    && isShifted(
                            before.get(before.size() - 1 - tail),
                            highlights.get(highlights.size() - 1 - tail),
                            growth)) {
                tail++;
            }
            int start = Math.min(event.getOffset(), head == 0 ? 0 : end(highlights.get(head - 1)));
            int end = Math.max(
                    event.getOffset()
                            + (event.getText() == null ? 0 : event.getText().length()),
                    tail == 0
                            ? text.length()
                            : highlights.get(highlights.size() - tail).offset());
            return new Region(start, end - start);
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            refresh();
            int last = damage.getOffset() + damage.getLength();
            // The gaps get plain ranges of their own: a default range would make the widget restyle twice.
            int covered = damage.getOffset();
            for (Highlight highlight : highlights) {
                int start = Math.max(highlight.offset(), damage.getOffset());
                int end = Math.min(end(highlight), last);
                if (start < end) {
                    addPlain(presentation, covered, start);
                    presentation.addStyleRange(range(highlight.style(), start, end));
                    covered = end;
                }
            }
            addPlain(presentation, covered, last);
        }

        private static void addPlain(TextPresentation presentation, int start, int end) {
            if (start < end) {
                presentation.addStyleRange(new StyleRange(start, end - start, null, null));
            }
        }

        private void refresh() {
            String now = document.get();
            if (!now.equals(text)) {
                text = now;
                highlights = Highlighter.highlight(now);
            }
        }

        private static boolean isShifted(Highlight before, Highlight after, int distance) {
            return after.equals(new Highlight(before.offset() + distance, before.length(), before.style()));
        }

        private static int end(Highlight highlight) {
            return highlight.offset() + highlight.length();
        }
    }
}
