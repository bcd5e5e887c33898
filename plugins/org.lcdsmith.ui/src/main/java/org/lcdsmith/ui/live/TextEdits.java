package org.lcdsmith.ui.live;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentRewriteSession;
import org.eclipse.jface.text.DocumentRewriteSessionType;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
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

    /** After each replacement the editor colours its text again. From so many on, it does that once, at the end. */
    private static final int MANY_REPLACEMENTS = 20;

    private final ITextViewer viewer;
    private int depth;

    TextEdits(ITextViewer viewer) {
        this.viewer = viewer;
    }

    /** Applies the edit as one undo step and returns true, or puts the reason for refusing it on the status line. */
    public boolean perform(Gesture gesture) {
        try {
            Edit edit = gesture.edit();
            if (!mayEdit()) {
                return false;
            }
            edit.requireCurrent(viewer.getDocument().get());
            StatusLine.clear();
            apply(edit);
            return true;
        } catch (RefusedException e) {
            StatusLine.refuse(e.getMessage());
            return false;
        }
    }

    /**
     * Does what the editor does before a key changes its text: a read-only file is checked out or made writable, if the
     * user agrees. The editor may have closed while a dialog was open.
     */
    public boolean mayEdit() {
        if (viewer.getDocument() == null) {
            return false;
        }
        boolean editable = ActivePage.get()
                .map(IWorkbenchPage::getActiveEditor)
                .filter(editor -> editor.getAdapter(ITextViewer.class) == viewer)
                .map(editor -> editor instanceof ITextEditorExtension2 text && text.validateEditorInputState())
                .orElseGet(viewer::isEditable);
        if (!editable) {
            StatusLine.refuse("The file is read-only.");
        }
        return editable;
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
        List<Replacement> replacements = edit.replacements();
        IDocumentExtension4 document = (IDocumentExtension4) viewer.getDocument();
        beginStep();
        Optional<DocumentRewriteSession> session = replacements.size() < MANY_REPLACEMENTS
                ? Optional.empty()
                : Optional.of(document.startRewriteSession(DocumentRewriteSessionType.UNRESTRICTED));
        try {
            for (int index = replacements.size() - 1; index >= 0; index--) {
                Replacement replacement = replacements.get(index);
                viewer.getDocument().replace(replacement.offset(), replacement.length(), replacement.text());
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("The edit \"" + edit.label() + "\" reaches outside its own text", e);
        } finally {
            session.ifPresent(document::stopRewriteSession);
            endStep();
        }
        edit.selection().ifPresent(this::select);
    }
}
