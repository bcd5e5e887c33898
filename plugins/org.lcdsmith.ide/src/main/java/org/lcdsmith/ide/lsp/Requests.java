package org.lcdsmith.ide.lsp;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.ide.server.concurrent.AbstractRequest;
import org.eclipse.xtext.ide.server.concurrent.RequestManager;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.lcdsmith.ide.edit.RefusedException;

/** Runs requests off the thread that reads messages. */
@Singleton
final class Requests extends RequestManager {
    /** The work of a request, which may be refused. */
    interface Work<T> {
        T on(Document document) throws RefusedException;
    }

    private final Documents documents;

    @Inject
    Requests(ExecutorService parallel, OperationCanceledManager cancellation, Documents documents) {
        super(parallel, cancellation);
        this.documents = documents;
    }

    /** Works on the document as it is now, whatever changes come meanwhile. A cancelled request is not begun. */
    <T> CompletableFuture<T> answer(@Nullable String uri, Work<T> work) {
        String known = Errors.required(uri, "uri");
        Optional<Document> open = documents.find(known);
        CompletableFuture<T> answer = new CompletableFuture<>();
        runRead(cancelled -> {
                    try {
                        return answer.isCancelled()
                                || answer.complete(work.on(open.isPresent() ? open.get() : DiskFiles.document(known)));
                    } catch (RefusedException | RuntimeException e) {
                        return answer.completeExceptionally(e);
                    }
                })
                .exceptionally(answer::completeExceptionally);
        return answer;
    }

    /** Runs after the earlier jobs, and before later requests. */
    void enqueue(Runnable job) {
        runWrite(() -> job, (cancelled, same) -> {
            job.run();
            return job;
        });
    }

    /** Xtext keeps each request so that the next change can cancel it. Ours read snapshots, and need neither. */
    @Override
    protected void addRequest(@Nullable AbstractRequest<?> request) {}
}
