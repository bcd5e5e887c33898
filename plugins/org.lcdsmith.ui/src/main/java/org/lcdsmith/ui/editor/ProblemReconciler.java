package org.lcdsmith.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.build.SaveWatcher;
import org.lcdsmith.ui.live.DesignListener;

/** Underlines the problems of the text as it is typed. */
public final class ProblemReconciler extends LiveReconciler {
    /** The builder's markers are not drawn in the editor, so these are the only marks of a problem there. */
    private static final class ProblemAnnotation extends Annotation {
        ProblemAnnotation(Problem problem) {
            super(
                    "org.eclipse.ui.workbench.texteditor." + (problem.isError() ? "error" : "warning"),
                    false,
                    Failures.capitalised(problem.message()) + " ["
                            + problem.code().id() + "]\n" + problem.help());
        }
    }

    @Override
    DesignListener listenerFor(ITextViewer viewer) {
        SaveWatcher.start();
        return new DesignListener() {
            @Override
            public void analysed(Analysis analysis) {
                Map<Annotation, Position> annotations = new HashMap<>();
                for (Problem problem : analysis.problems()) {
                    annotations.put(new ProblemAnnotation(problem), visiblePosition(problem, analysis.text()));
                }
                Annotations.replace(
                        ((ISourceViewer) viewer).getAnnotationModel(), ProblemAnnotation.class, annotations);
            }
        };
    }

    /** The problems whose underline a caret there touches. */
    static List<Problem> at(Analysis analysis, int offset) {
        return analysis.problems().stream()
                .filter(problem -> {
                    Position position = visiblePosition(problem, analysis.text());
                    return new Span(position.offset, position.length).touches(offset);
                })
                .toList();
    }

    /** Where something is missing, the character before it is underlined. */
    private static Position visiblePosition(Problem problem, String text) {
        int offset = Math.min(problem.offset(), text.length());
        int length = Math.min(problem.length(), text.length() - offset);
        return length > 0 || offset == 0 ? new Position(offset, length) : new Position(offset - 1, 1);
    }
}
