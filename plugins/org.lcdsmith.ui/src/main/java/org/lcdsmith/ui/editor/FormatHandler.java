package org.lcdsmith.ui.editor;

import org.eclipse.ui.IEditorPart;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.format.DesignFormatter;
import org.lcdsmith.ui.live.DesignHandler;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.live.StatusLine;

/** Formats as {@code lcdsmith format} does. */
public final class FormatHandler extends DesignHandler {
    @Override
    protected void run(LiveDesign design, Analysis analysis, IEditorPart editor) {
        DesignFormatter.obstacle(analysis)
                .ifPresentOrElse(
                        problem -> StatusLine.refuse("The text cannot be formatted yet: " + problem.message() + "."),
                        () -> design.edits().perform(() -> DesignFormatter.format(analysis)));
    }
}
