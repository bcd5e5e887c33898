package org.lcdsmith.ui.editor;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;

/** A proposal with no second window beside it. */
abstract class PlainProposal implements ICompletionProposal {
    @Override
    public final @Nullable String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public final @Nullable IContextInformation getContextInformation() {
        return null;
    }
}
