package org.lcdsmith.ui.live;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Region;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.edit.Replacement;
import org.lcdsmith.ide.source.Span;

/** Carries out the editor services' edits in a viewer. */
public final class TextEdits {
    /** An edit that the services may decline to make. */
    public interface Gesture {
        Edit edit() throws RefusedException;
    }

    private final ITextViewer viewer;
    private int depth;

    TextEdits(ITextViewer viewer) {
        this.viewer = viewer;
    }

    /** Applies the edit as one undo step and returns true, or puts the reason for refusing it on the status line. */
    public boolean perform(Gesture gesture) {
        try {
            Edit edit = gesture.edit();
            edit.requireCurrent(viewer.getDocument().get());
            if (!viewer.isEditable()) {
                StatusLine.refuse("The file is read-only.");
                return false;
            }
            StatusLine.clear();
            apply(edit);
            return true;
        } catch (RefusedException e) {
            StatusLine.refuse(e.getMessage());
            return false;
        }
    }

    /** Makes one undo step of everything up to the matching {@link #endStep}. */
    public void beginStep() {
        if (depth++ == 0) {
            ((ITextViewerExtension) viewer).getRewriteTarget().beginCompoundChange();
        }
    }

    public void endStep() {
        if (--depth == 0) {
            ((ITextViewerExtension) viewer).getRewriteTarget().endCompoundChange();
        }
    }

    /** Selects and reveals text, and leaves the focus where it is. */
    public void select(Span span) {
        if (viewer instanceof ITextViewerExtension5 folding) {
            folding.exposeModelRange(new Region(span.offset(), span.length()));
        }
        viewer.setSelectedRange(span.offset(), span.length());
        viewer.revealRange(span.offset(), span.length());
    }

    private void apply(Edit edit) {
        beginStep();
        try {
            List<Replacement> replacements = edit.replacements();
            for (int index = replacements.size() - 1; index >= 0; index--) {
                Replacement replacement = replacements.get(index);
                viewer.getDocument().replace(replacement.offset(), replacement.length(), replacement.text());
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("The edit \"" + edit.label() + "\" reaches outside its own text", e);
        } finally {
            endStep();
        }
        edit.selection().ifPresent(this::select);
    }
}
