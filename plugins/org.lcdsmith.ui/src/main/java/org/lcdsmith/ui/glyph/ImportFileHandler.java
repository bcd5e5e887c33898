package org.lcdsmith.ui.glyph;

import java.io.IOException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.imports.GlyphImporter;
import org.lcdsmith.ui.live.DesignHandler;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.widgets.FileChoice;

/** Imports the glyphs in a source file, a PNG or a BMP. */
public final class ImportFileHandler extends DesignHandler {
    @Override
    protected void run(LiveDesign design, Analysis analysis, IEditorPart editor) {
        Shell shell = editor.getSite().getShell();
        FileChoice.toOpen(shell, GlyphImport.TITLE, "*")
                .ifPresent(file -> GlyphImport.into(design, shell, () -> {
                    try {
                        return GlyphImporter.read(file);
                    } catch (IOException e) {
                        throw new RefusedException(file + " cannot be read. Check the path and its permissions.");
                    }
                }));
    }
}
