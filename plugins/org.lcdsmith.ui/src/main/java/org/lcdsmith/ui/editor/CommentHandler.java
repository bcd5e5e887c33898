package org.lcdsmith.ui.editor;

import org.eclipse.ui.IEditorPart;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.edit.LineComments;
import org.lcdsmith.ui.live.DesignHandler;
import org.lcdsmith.ui.live.LiveDesign;

/** Comments the selected lines out or back in. */
public final class CommentHandler extends DesignHandler {
    @Override
    protected void run(LiveDesign design, Analysis analysis, IEditorPart editor) {
        design.edits().perform(() -> LineComments.toggle(analysis.text(), design.selection()));
    }
}
