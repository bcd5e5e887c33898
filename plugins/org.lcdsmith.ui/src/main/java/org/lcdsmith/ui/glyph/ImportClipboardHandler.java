package org.lcdsmith.ui.glyph;

import java.io.ByteArrayOutputStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.imports.GlyphImporter;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.live.DesignHandler;
import org.lcdsmith.ui.live.LiveDesign;

/** Imports the glyphs in source code, or a small picture, on the clipboard. */
public final class ImportClipboardHandler extends DesignHandler {
    @Override
    protected void run(LiveDesign design, Analysis analysis, IEditorPart editor) {
        Shell shell = editor.getSite().getShell();
        Clipboard clipboard = new Clipboard(shell.getDisplay());
        Object text = clipboard.getContents(TextTransfer.getInstance());
        Object content = text != null ? text : clipboard.getContents(ImageTransfer.getInstance());
        clipboard.dispose();
        if (content instanceof String source) {
            GlyphImport.into(design, shell, () -> GlyphImporter.read(source));
        } else if (content instanceof ImageData picture) {
            GlyphImport.into(design, shell, () -> GlyphImporter.read("picture.png", png(picture)));
        } else {
            Failures.show(
                    shell,
                    GlyphImport.TITLE,
                    "The clipboard holds neither text nor a picture. Copy a glyph's bytes first.");
        }
    }

    private static byte[] png(ImageData picture) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {picture};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }
}
