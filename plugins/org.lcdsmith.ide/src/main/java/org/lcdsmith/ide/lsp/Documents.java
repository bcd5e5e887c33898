package org.lcdsmith.ide.lsp;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * The open documents. They take the place of Xtext's workspace, which would index whole folders although a design
 * refers to no other file, and which knows neither CR as a line end nor a document that has no file.
 */
@Singleton
final class Documents {
    private final Map<String, Document> open = new ConcurrentHashMap<>();

    @Inject
    Documents() {}

    Optional<Document> find(String uri) {
        Document document = open.get(uri);
        return document == null ? Optional.empty() : Optional.of(document);
    }

    boolean isCurrent(Document document) {
        return open.get(document.uri()) == document;
    }

    Document open(Document document) {
        open.put(document.uri(), document);
        return document;
    }

    /** Empty for a document that is not open. */
    Optional<Document> change(DidChangeTextDocumentParams params) {
        return find(params.getTextDocument().getUri()).map(before -> {
            Document document = before;
            int version = Objects.requireNonNullElse(params.getTextDocument().getVersion(), before.version() + 1);
            for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
                document = document.changed(version, change);
            }
            return open(document);
        });
    }

    void close(String uri) {
        open.remove(uri);
    }
}
