package org.lcdsmith.ui.editor;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.graphics.Image;
import org.lcdsmith.ide.completion.Completions;
import org.lcdsmith.ide.completion.Proposal;
import org.lcdsmith.ui.Icon;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.widgets.BitmapIcon;
import org.lcdsmith.ui.widgets.Images;

/** Content assist. The Generic Editor calls it off the UI thread. */
public final class CompletionProcessor implements IContentAssistProcessor {
    private Optional<Images<BitmapIcon>> images = Optional.empty();

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return LiveDesign.of(viewer)
                .map(LiveDesign::analyseNow)
                .filter(analysis -> offset <= analysis.text().length())
                .stream()
                .flatMap(analysis -> Completions.at(analysis, offset).stream()
                        .map(proposal -> new CompletionProposal(
                                proposal, analysis.text().length(), offset, () -> imageOf(proposal, viewer))))
                .toArray(ICompletionProposal[]::new);
    }

    /** On the UI thread. */
    private Image imageOf(Proposal proposal, ITextViewer viewer) {
        if (proposal.picture().isPresent()) {
            images = images.or(() -> Optional.of(Images.ofGlyphs(viewer.getTextWidget())));
            return images.get().get(BitmapIcon.small(proposal.picture().get()));
        }
        Icon icon =
                switch (proposal.kind()) {
                    case KEYWORD, VALUE -> Icon.SETTING;
                    case MODULE -> Icon.SCREEN;
                    case GLYPH -> Icon.GLYPH;
                    case FIELD -> Icon.FIELD;
                    case TEMPLATE -> Icon.TEMPLATE;
                };
        return icon.image();
    }

    @Override
    public IContextInformation @Nullable [] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char @Nullable [] getCompletionProposalAutoActivationCharacters() {
        return null;
    }

    @Override
    public char @Nullable [] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
