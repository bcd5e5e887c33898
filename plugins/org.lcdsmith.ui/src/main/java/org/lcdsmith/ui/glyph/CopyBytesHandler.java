package org.lcdsmith.ui.glyph;

import java.util.Optional;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.ui.IEditorPart;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.caret.Caret;
import org.lcdsmith.ide.glyph.Drawing;
import org.lcdsmith.ide.imports.CBytes;
import org.lcdsmith.ui.live.DesignHandler;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.live.StatusLine;

/** Copies the glyph at the caret as a C array. */
public final class CopyBytesHandler extends DesignHandler {
    @Override
    protected void run(LiveDesign design, Analysis analysis, IEditorPart editor) {
        Optional<Drawing> drawing = Caret.at(analysis, design.caret()).glyph();
        if (drawing.isEmpty()) {
            StatusLine.refuse("Put the caret in a glyph, or on its name.");
            return;
        }
        Clipboard clipboard = new Clipboard(editor.getSite().getShell().getDisplay());
        try {
            clipboard.setContents(
                    new Object[] {CBytes.of(drawing.get().glyph())}, new TextTransfer[] {TextTransfer.getInstance()});
            StatusLine.say("Copied " + drawing.get().name() + " as C bytes.");
        } catch (SWTError e) {
            if (e.code != DND.ERROR_CANNOT_SET_CLIPBOARD) {
                throw e;
            }
            StatusLine.refuse("Another program is using the clipboard. Try again.");
        } finally {
            clipboard.dispose();
        }
    }
}
