package org.lcdsmith.ui.live;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.jface.text.IDocument;

/** The file behind a document. */
public final class DesignFiles {

    private DesignFiles() {}

    public static Optional<ITextFileBuffer> bufferOf(IDocument document) {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document));
    }

    /** Empty for a document that is not on the local disk. */
    public static Optional<Path> locationOf(IDocument document) {
        return bufferOf(document)
                .map(ITextFileBuffer::getFileStore)
                .map(IFileStore::toURI)
                .filter(uri -> EFS.SCHEME_FILE.equals(uri.getScheme()))
                .map(uri -> URIUtil.toPath(uri).toFile().toPath());
    }

    /** What the document is read and saved as. */
    public static Charset charsetOf(IDocument document) {
        try {
            return Charset.forName(
                    bufferOf(document).map(ITextFileBuffer::getEncoding).orElse("UTF-8"));
        } catch (IllegalArgumentException e) {
            // With an unknown encoding Eclipse shows a page about that, and no text.
            return StandardCharsets.UTF_8;
        }
    }
}
