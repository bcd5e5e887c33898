package org.lcdsmith.ui.editor;

import java.util.List;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.dialogs.ListDialog;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.analysis.Lines;
import org.lcdsmith.ide.navigation.Navigation;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.ui.live.DesignHandler;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.live.StatusLine;

/** Lists the declaration and the uses of the name under the caret, and goes to the one chosen. */
public final class ReferencesHandler extends DesignHandler {
    @Override
    protected void run(LiveDesign design, Analysis analysis, IEditorPart editor) {
        List<Span> references = Navigation.references(analysis, design.caret());
        if (references.isEmpty()) {
            StatusLine.refuse("Put the caret on the name of a glyph, field or choice.");
            return;
        }
        Lines lines = new Lines(analysis.text());
        ListDialog dialog = new ListDialog(editor.getSite().getShell());
        dialog.setTitle("References");
        dialog.setMessage("Where " + references.get(0).in(analysis.text()) + " is declared and used:");
        dialog.setHelpAvailable(false);
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(LabelProvider.createTextProvider(element -> {
            int line = lines.lineOf(((Span) element).offset());
            return (line + 1) + ":  " + lines.text(line).strip();
        }));
        dialog.setInput(references);
        dialog.setInitialSelections(references.get(0));
        if (dialog.open() == Window.OK
                && dialog.getResult().length > 0
                && design.text().equals(analysis.text())) {
            design.edits().select((Span) dialog.getResult()[0]);
        }
    }
}
