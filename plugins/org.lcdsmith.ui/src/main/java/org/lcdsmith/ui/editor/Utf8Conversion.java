package org.lcdsmith.ui.editor;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.lcdsmith.dsl.file.DesignText;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.live.DesignFiles;
import org.lcdsmith.ui.live.LiveDesign;

/** Saves a file that is in a legacy encoding as UTF-8. */
record Utf8Conversion(LiveDesign design, ITextFileBuffer buffer, Charset from) {
    /** Empty if the bytes are UTF-8 already, and only the editor's setting is wrong. */
    static Optional<Utf8Conversion> of(LiveDesign design) {
        IDocument document = design.viewer().getDocument();
        Charset from = DesignFiles.charsetOf(document);
        return DesignFiles.bufferOf(document)
                .filter(buffer -> DesignText.decode(document.get().getBytes(from))
                        .problem()
                        .isPresent())
                .map(buffer -> new Utf8Conversion(design, buffer, from));
    }

    String label() {
        return "Save as UTF-8, from " + from.name();
    }

    void run() {
        if (!design.edits().mayEdit()) {
            return;
        }
        try {
            // A buffer with no change would be read again in the new encoding, not written in it.
            buffer.getDocument().replace(0, 0, "");
            buffer.setEncoding(StandardCharsets.UTF_8.name());
            buffer.commit(null, false);
        } catch (BadLocationException | CoreException e) {
            Failures.show(
                    design.viewer().getTextWidget().getShell(),
                    "Save as UTF-8",
                    "The file was not saved: " + e.getMessage());
        } finally {
            // From now on its content tells the encoding again.
            buffer.setEncoding(null);
        }
    }
}
