package org.lcdsmith.ui.glyph;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.glyph.NewGlyphs;
import org.lcdsmith.ide.imports.Imported;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.live.StatusLine;

/** Declares what the importer finds, and tells what it left out. */
final class GlyphImport {
    static final String TITLE = "Import Glyphs";
    private static final int MOST_LISTED = 12;

    interface Source {
        Imported read() throws RefusedException;
    }

    private GlyphImport() {}

    static void into(LiveDesign design, Shell shell, Source source) {
        Imported imported;
        try {
            imported = source.read();
        } catch (RefusedException e) {
            Failures.show(shell, TITLE, e.getMessage());
            return;
        }
        int count = imported.glyphs().size();
        if (count > 0 && !design.edits().perform(() -> NewGlyphs.declare(design.text(), imported.glyphs()))) {
            return;
        }
        String summary = count == 0
                ? "No glyph was found. A glyph is a list of seven or eight numbers, each from 0 to 31."
                : "Imported " + count + (count == 1 ? " glyph." : " glyphs.");
        List<Imported.Skipped> skipped = imported.skipped();
        if (count > 0 && skipped.isEmpty()) {
            StatusLine.say(summary);
            return;
        }
        String reasons =
                skipped.stream().limit(MOST_LISTED).map(each -> "\n" + each).collect(Collectors.joining());
        String rest = skipped.size() > MOST_LISTED ? "\nAnd " + (skipped.size() - MOST_LISTED) + " more." : "";
        MessageDialog.openInformation(
                shell,
                TITLE,
                LegacyActionTools.escapeMnemonics(summary + (skipped.isEmpty() ? "" : "\n") + reasons + rest));
    }
}
