package org.lcdsmith.ui.glyph;

import java.util.List;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.glyph.NamedGlyph;
import org.lcdsmith.ide.glyph.NewGlyphs;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.Ids;
import org.lcdsmith.ui.live.DesignHandler;
import org.lcdsmith.ui.live.LiveDesign;

/** Declares a blank glyph and opens it for painting. */
public final class NewGlyphHandler extends DesignHandler {
    static void addTo(LiveDesign design) {
        int height = design.bench()
                .program()
                .map(program -> program.display().cellHeight())
                .orElse(Bitmap.CELL_HEIGHT);
        NamedGlyph blank = new NamedGlyph("icon", Bitmap.blank(Shape.WIDTH, height));
        design.edits().perform(() -> NewGlyphs.declare(design.text(), List.of(blank)));
    }

    @Override
    protected void run(LiveDesign design, Analysis analysis, IEditorPart editor) {
        addTo(design);
        try {
            editor.getSite().getPage().showView(Ids.GLYPH_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            Failures.log("The glyph editor could not be opened", e);
        }
    }
}
