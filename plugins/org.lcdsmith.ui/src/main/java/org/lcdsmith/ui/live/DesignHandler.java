package org.lcdsmith.ui.live;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.lcdsmith.dsl.analysis.Analysis;

/** A command on the design in the active editor. It runs once the text has been analysed. */
public abstract class DesignHandler extends AbstractHandler {
    protected abstract void run(LiveDesign design, Analysis analysis, IEditorPart editor);

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        LiveDesign.of(editor).ifPresent(design -> design.whenCurrent(analysis -> run(design, analysis, editor)));
        return null;
    }
}
