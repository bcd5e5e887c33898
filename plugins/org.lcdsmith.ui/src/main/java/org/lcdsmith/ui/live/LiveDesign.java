package org.lcdsmith.ui.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IEditorPart;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.caret.Caret;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.ui.Preference;
import org.lcdsmith.ui.widgets.UiThread;

/** Keeps an analysis in step with a viewer's text. Only the UI thread may use it, except where a method says more. */
public final class LiveDesign {
    private static final Map<ITextViewer, LiveDesign> ATTACHED = new ConcurrentHashMap<>();

    private final ITextViewer viewer;
    private final List<DesignListener> listeners = new CopyOnWriteArrayList<>();
    private final Deque<Consumer<Analysis>> waiting = new ArrayDeque<>();
    private final Bench bench = new Bench(() -> listeners.forEach(DesignListener::benchChanged));
    private final TextEdits edits;
    private final BackgroundAnalysis background;
    private volatile Optional<Analysis> current = Optional.empty();
    private boolean caretMoved = true;
    private boolean screenKept;

    private LiveDesign(ITextViewer viewer) {
        this.viewer = viewer;
        edits = new TextEdits(viewer);
        background = new BackgroundAnalysis(viewer, () -> current = Optional.empty(), this::analysed);
        StyledText widget = viewer.getTextWidget();
        widget.addCaretListener(event -> {
            caretMoved = true;
            // The viewer's selection is not yet up to date during this event.
            UiThread.of(widget).later(this::followCaret);
        });
        widget.addDisposeListener(event -> dispose());
        // The Search view, for one, reuses an editor for another file.
        viewer.addTextInputListener(new ITextInputListener() {
            @Override
            public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {}

            @Override
            public void inputDocumentChanged(IDocument before, IDocument after) {
                waiting.clear();
                bench.clear();
            }
        });
    }

    /** The one for this viewer, which lives as long as the viewer's widget. */
    public static LiveDesign attach(ITextViewer viewer) {
        return ATTACHED.computeIfAbsent(viewer, LiveDesign::new);
    }

    /** Any thread. */
    public static Optional<LiveDesign> of(@Nullable ITextViewer viewer) {
        LiveDesign design = viewer == null ? null : ATTACHED.get(viewer);
        return design == null ? Optional.empty() : Optional.of(design);
    }

    public static Optional<LiveDesign> of(@Nullable IEditorPart editor) {
        return editor == null ? Optional.empty() : of(editor.getAdapter(ITextViewer.class));
    }

    public ITextViewer viewer() {
        return viewer;
    }

    public Bench bench() {
        return bench;
    }

    public TextEdits edits() {
        return edits;
    }

    /** Empty once the editor has closed, which a hover's thread or a dialog can outlast. */
    public String text() {
        IDocument document = viewer.getDocument();
        return document == null ? "" : document.get();
    }

    public int caret() {
        return viewer.getSelectedRange().x;
    }

    public Span selection() {
        return new Span(caret(), viewer.getSelectedRange().y);
    }

    /** Has the preview show what it would for a caret there. */
    public void previewAt(int offset) {
        current.ifPresent(analysis -> preview(Caret.at(analysis, offset)));
    }

    /** Keeps the preview from following the move of the caret that has just been made. */
    public void keepScreen() {
        screenKept = caretMoved;
    }

    /** Empty from a change of the text until its analysis arrives. Any thread. */
    public Optional<Analysis> current() {
        return current;
    }

    /** For the platform's hover and completion threads, which need an answer at once and may block. */
    public Analysis analyseNow() {
        return current.orElseGet(() -> Language.analyse(text()));
    }

    /** Runs actions in order, each with an analysis of the text as the one before it left it. */
    public void whenCurrent(Consumer<Analysis> action) {
        waiting.add(action);
        runWaiting();
    }

    /** A new listener is told at once of what is known. */
    public void addListener(DesignListener listener) {
        listeners.add(listener);
        current.ifPresent(analysis -> {
            listener.analysed(analysis);
            listener.caretMoved(analysis, Caret.at(analysis, caret()));
        });
        listener.benchChanged();
    }

    public void removeListener(DesignListener listener) {
        listeners.remove(listener);
    }

    private void analysed(Analysis analysis, Optional<Program> program) {
        current = Optional.of(analysis);
        bench.load(program);
        listeners.forEach(listener -> listener.analysed(analysis));
        tellCaret(analysis);
        runWaiting();
    }

    private void followCaret() {
        if (caretMoved) {
            current.ifPresent(this::tellCaret);
        }
    }

    private void tellCaret(Analysis analysis) {
        Caret caret = Caret.at(analysis, caret());
        if (caretMoved && !screenKept) {
            preview(caret);
        }
        caretMoved = false;
        screenKept = false;
        listeners.forEach(listener -> listener.caretMoved(analysis, caret));
    }

    private void preview(Caret caret) {
        if (Preference.FOLLOW_CARET.isOn()) {
            caret.screen(bench.screen().orElse("")).ifPresent(bench::show);
        }
    }

    private void runWaiting() {
        while (current.isPresent() && !waiting.isEmpty()) {
            waiting.remove().accept(current.get());
        }
    }

    private void dispose() {
        ATTACHED.remove(viewer);
        background.stop();
        current = Optional.empty();
        listeners.clear();
        waiting.clear();
    }
}
