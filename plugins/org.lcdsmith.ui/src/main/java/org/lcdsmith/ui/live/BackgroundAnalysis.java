package org.lcdsmith.ui.live;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.glass.Glass;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ui.widgets.UiThread;

/** Analyses a viewer's text in a job after each change, and drops the results that a later change has overtaken. */
final class BackgroundAnalysis implements IDocumentListener, ITextInputListener {
    /** One version of the text. Identity tells the versions apart. */
    private static final class Request {
        private final String text;
        private final Charset charset;
        private final Optional<Path> file;

        Request(IDocument document) {
            text = document.get();
            charset = DesignFiles.charsetOf(document);
            file = DesignFiles.locationOf(document);
        }
    }

    private final ITextViewer viewer;
    private final UiThread ui;
    private final Runnable outdated;
    private final BiConsumer<Analysis, Optional<Program>> analysed;
    private final Job job = Job.createSystem("Analysing a design", (ICoreRunnable) monitor -> analyse());
    private final SaveListener saves = new SaveListener(this::saved);
    private volatile @Nullable Request wanted;
    private @Nullable IDocument document;
    private Charset requestedAs = StandardCharsets.UTF_8;
    private int changesThisTurn;

    /** Both callbacks run on the UI thread. */
    BackgroundAnalysis(ITextViewer viewer, Runnable outdated, BiConsumer<Analysis, Optional<Program>> analysed) {
        this.viewer = viewer;
        this.outdated = outdated;
        this.analysed = analysed;
        ui = UiThread.of(viewer.getTextWidget());
        job.setPriority(Job.INTERACTIVE);
        viewer.addTextInputListener(this);
        FileBuffers.getTextFileBufferManager().addFileBufferListener(saves);
        watch(viewer.getDocument());
    }

    void stop() {
        FileBuffers.getTextFileBufferManager().removeFileBufferListener(saves);
        viewer.removeTextInputListener(this);
        watch(null);
        job.cancel();
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {
        watch(null);
    }

    @Override
    public void inputDocumentChanged(IDocument before, IDocument after) {
        watch(after);
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        invalidate();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        requestSoon();
    }

    private void watch(@Nullable IDocument next) {
        IDocument before = document;
        if (before != null) {
            before.removeDocumentListener(this);
        }
        document = next;
        invalidate();
        if (next != null) {
            next.addDocumentListener(this);
            requestSoon();
        }
    }

    /** On the thread that saved. */
    private void saved(IDocument which) {
        ui.later(() -> {
            if (which == document && !DesignFiles.charsetOf(which).equals(requestedAs)) {
                invalidate();
                requestSoon();
            }
        });
    }

    private void invalidate() {
        wanted = null;
        outdated.run();
    }

    /** A keystroke is analysed at once. A gesture may be hundreds of changes, so the rest wait for the last. */
    private void requestSoon() {
        if (changesThisTurn++ > 0) {
            return;
        }
        request();
        ui.later(() -> {
            if (changesThisTurn > 1) {
                request();
            }
            changesThisTurn = 0;
        });
    }

    private void request() {
        IDocument watched = document;
        if (watched != null) {
            Request request = new Request(watched);
            requestedAs = request.charset;
            wanted = request;
            job.schedule();
        }
    }

    /** On the job's thread. */
    private void analyse() {
        Request request = wanted;
        if (request == null) {
            return;
        }
        Analysis analysis = Misreading.in(request.text, request.charset, request.file)
                .map(problem -> Analysis.refused(request.text, problem))
                .orElseGet(() -> Language.analyse(request.text));
        Optional<Program> program = Glass.program(analysis);
        ui.later(() -> {
            if (request == wanted) {
                wanted = null;
                analysed.accept(analysis, program);
            }
        });
    }
}
