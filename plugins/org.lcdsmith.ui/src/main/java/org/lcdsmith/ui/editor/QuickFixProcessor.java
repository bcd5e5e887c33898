package org.lcdsmith.ui.editor;

import java.util.List;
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
import org.lcdsmith.ide.fix.QuickFixes;
import org.lcdsmith.ui.Icon;
import org.lcdsmith.ui.live.LiveDesign;

/** The fixes for the problems at the caret, or else for those on its line. */
public final class QuickFixProcessor implements IQuickAssistProcessor {

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        return LiveDesign.of(context.getSourceViewer()).stream()
                .flatMap(design -> fixes(design, context.getOffset()))
                .toArray(ICompletionProposal[]::new);
    }

    private static Stream<ICompletionProposal> fixes(LiveDesign design, int offset) {
        Analysis analysis = design.analyseNow();
        Lines lines = new Lines(analysis.text());
        List<Problem> problems = ProblemReconciler.at(analysis, offset);
        if (problems.isEmpty()) {
            problems = analysis.problems().stream()
                    .filter(problem -> lines.lineOf(problem.offset()) == lines.lineOf(offset))
                    .toList();
        }
        if (problems.stream().anyMatch(problem -> problem.code() == Code.ENCODING)) {
            return Utf8Conversion.of(design).stream().map(conversion -> new Fix(conversion.label(), conversion::run));
        }
        return problems.stream()
                .flatMap(problem -> QuickFixes.of(analysis, problem).stream())
                .distinct()
                .map(edit -> new Fix(edit.label(), () -> design.edits().perform(() -> edit)));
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
        private final String label;
        private final Runnable mend;

        Fix(String label, Runnable mend) {
            this.label = label;
            this.mend = mend;
        }

        @Override
        public void apply(IDocument document) {
            mend.run();
        }

        @Override
        public @Nullable Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public String getDisplayString() {
            return label;
        }

        @Override
        public Image getImage() {
            return Icon.FIX.image();
        }
    }
}
