package org.lcdsmith.ui.editor;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.analysis.Lines;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.Replacement;
import org.lcdsmith.ide.fix.QuickFixes;
import org.lcdsmith.ui.Icon;
import org.lcdsmith.ui.live.DesignFiles;
import org.lcdsmith.ui.live.LiveDesign;

/** The fixes for the problems at the caret, or else for those on its line. */
public final class QuickFixProcessor implements IQuickAssistProcessor {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        return LiveDesign.of(context.getSourceViewer()).stream()
                .flatMap(design ->
                        fixes(design, context.getOffset()).<ICompletionProposal>map(edit -> new Fix(design, edit)))
                .toArray(ICompletionProposal[]::new);
    }

    private static Stream<Edit> fixes(LiveDesign design, int offset) {
        Analysis analysis = design.analyseNow();
        Lines lines = new Lines(analysis.text());
        List<Problem> problems = ProblemReconciler.at(analysis, offset);
        if (problems.isEmpty()) {
            problems = analysis.problems().stream()
                    .filter(problem -> lines.lineOf(problem.offset()) == lines.lineOf(offset))
                    .toList();
        }
        return problems.stream()
                .flatMap(problem -> problem.code() == Code.ENCODING
                        ? conversion(design).stream()
                        : QuickFixes.of(analysis, problem).stream())
                .distinct();
    }

    /** Reads the bytes again, so it is offered only while the editor holds nothing else. */
    private static Optional<Edit> conversion(LiveDesign design) {
        IDocument document = design.viewer().getDocument();
        return DesignFiles.bufferOf(document)
                .filter(buffer -> !buffer.isDirty())
                .flatMap(buffer -> DesignFiles.locationOf(document))
                .flatMap(file -> {
                    try {
                        Replacement all =
                                new Replacement(0, document.getLength(), new String(Files.readAllBytes(file), WESTERN));
                        return Optional.of(Edit.of(
                                "Read the file as Windows-1252, to be saved as UTF-8", document.get(), List.of(all)));
                    } catch (IOException e) {
                        return Optional.empty();
                    }
                });
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    private static final class Fix extends PlainProposal {
        private final LiveDesign design;
        private final Edit edit;

        Fix(LiveDesign design, Edit edit) {
            this.design = design;
            this.edit = edit;
        }

        @Override
        public void apply(IDocument document) {
            design.edits().perform(() -> edit);
        }

        @Override
        public @Nullable Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public String getDisplayString() {
            return edit.label();
        }

        @Override
        public Image getImage() {
            return Icon.FIX.image();
        }
    }
}
