package org.lcdsmith.ui.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.jface.text.IDocument;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.file.DesignText;
import org.lcdsmith.dsl.syntax.Problem;

/** The file behind a document. */
public final class DesignFiles {
    private static final char REPLACEMENT = '\uFFFD';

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

    /**
     * Eclipse reads bytes that are not in the file's encoding as U+FFFD and says nothing. While the text has one from
     * that cause, the cause is its only problem.
     */
    static Optional<Analysis> undecodable(String text, Optional<Path> file) {
        int offset = text.indexOf(REPLACEMENT);
        if (offset < 0 || file.isEmpty()) {
            return Optional.empty();
        }
        try {
            return DesignText.decode(Files.readAllBytes(file.get()))
                    .problem()
                    .map(found -> new Problem(found.code(), offset, 1, found.message(), found.help(), ""))
                    .map(problem ->
                            new Analysis(text, Optional.empty(), List.of(problem), Optional.empty(), Optional.empty()));
        } catch (IOException e) {
            // The file has gone, so the text is all there is to judge.
            return Optional.empty();
        }
    }
}
