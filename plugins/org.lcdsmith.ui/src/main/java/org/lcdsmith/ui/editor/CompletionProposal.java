package org.lcdsmith.ui.editor;

import java.util.function.Supplier;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.lcdsmith.ide.completion.Proposal;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.live.StatusLine;

/** One entry of content assist. Tab moves through a template's placeholders. */
final class CompletionProposal extends PlainProposal
        implements ICompletionProposalExtension2, ICompletionProposalExtension6 {
    private final Proposal proposal;
    private final int textLength;
    private final int invokedAt;
    private final Supplier<Image> image;
    private Point selection = new Point(0, 0);

    /** @param textLength of the text that the proposal was made for */
    CompletionProposal(Proposal proposal, int textLength, int invokedAt, Supplier<Image> image) {
        this.textLength = textLength;
        this.proposal = proposal;
        this.invokedAt = invokedAt;
        this.image = image;
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        IDocument document = viewer.getDocument();
        if (!fits(document, offset)) {
            // The list has fallen behind a quick typist.
            selection = new Point(offset, 0);
            return;
        }
        apply(document);
        if (proposal.stops().isEmpty()) {
            return;
        }
        try {
            int start = proposal.replaces().offset();
            LinkedModeModel model = new LinkedModeModel();
            for (Span stop : proposal.stops()) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                group.addPosition(new LinkedPosition(document, start + stop.offset(), stop.length()));
                model.addGroup(group);
            }
            model.forceInstall();
            LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
            mode.setExitPosition(viewer, start + proposal.text().length(), 0, Integer.MAX_VALUE);
            mode.enter();
            selection = new Point(
                    mode.getSelectedRegion().getOffset(),
                    mode.getSelectedRegion().getLength());
        } catch (BadLocationException e) {
            Failures.log("A template's placeholder lies outside its text", e);
        }
    }

    /** What was typed while the list was open is replaced too. */
    @Override
    public void apply(IDocument document) {
        Span replaced = proposal.replaces();
        try {
            document.replace(
                    replaced.offset(),
                    Math.max(0, replaced.length() + document.getLength() - textLength),
                    proposal.text());
            selection = new Point(replaced.offset() + proposal.text().length(), 0);
        } catch (BadLocationException e) {
            StatusLine.refuse(RefusedException.outOfDate().getMessage());
        }
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        // A word that is typed in full leaves the list, so that Enter after it ends the line.
        return fits(document, offset)
                && (offset == invokedAt
                        || !document.get()
                                .substring(proposal.replaces().offset(), offset)
                                .equals(proposal.text()));
    }

    private boolean fits(IDocument document, int offset) {
        int start = proposal.replaces().offset();
        if (offset < start || offset > document.getLength()) {
            return false;
        }
        String typed = document.get().substring(start, offset);
        return offset == invokedAt || proposal.label().regionMatches(true, 0, typed, 0, typed.length());
    }

    @Override
    public Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(proposal.label())
                .append(proposal.detail().isEmpty() ? "" : "  " + proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage() {
        return image.get();
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}
