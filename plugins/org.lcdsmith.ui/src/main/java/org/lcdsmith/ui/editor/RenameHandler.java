package org.lcdsmith.ui.editor;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.navigation.Navigation;
import org.lcdsmith.ide.navigation.Renaming;
import org.lcdsmith.ui.live.DesignHandler;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.live.StatusLine;

/** Renames what is under the caret, and every use of it. */
public final class RenameHandler extends DesignHandler {
    @Override
    protected void run(LiveDesign design, Analysis analysis, IEditorPart editor) {
        int offset = design.caret();
        Optional<String> name = Navigation.nameAt(analysis, offset).map(span -> span.in(analysis.text()));
        if (name.isEmpty()) {
            StatusLine.refuse("Put the caret on the name that is to change.");
            return;
        }
        InputDialog dialog = new InputDialog(
                editor.getSite().getShell(),
                "Rename",
                "New name for " + name.get() + ":",
                name.get(),
                next -> refusal(analysis, offset, next));
        if (dialog.open() == Window.OK) {
            design.edits().perform(() -> Renaming.rename(analysis, offset, dialog.getValue()));
        }
    }

    private static @Nullable String refusal(Analysis analysis, int offset, String name) {
        try {
            Renaming.rename(analysis, offset, name);
            return null;
        } catch (RefusedException e) {
            return e.getMessage();
        }
    }
}
