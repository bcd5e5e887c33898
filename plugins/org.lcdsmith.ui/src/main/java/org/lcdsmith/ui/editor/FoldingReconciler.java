package org.lcdsmith.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.analysis.Lines;
import org.lcdsmith.ide.outline.Folding;
import org.lcdsmith.ui.live.DesignListener;

/** Offers to fold blocks and comments. A fold that an edit leaves whole stays as the user set it. */
public final class FoldingReconciler extends LiveReconciler {
    @Override
    DesignListener listenerFor(ITextViewer viewer) {
        return new DesignListener() {
            @Override
            public void analysed(Analysis analysis) {
                if (viewer instanceof ProjectionViewer folding && folding.getProjectionAnnotationModel() != null) {
                    update(folding.getProjectionAnnotationModel(), analysis.text());
                }
            }
        };
    }

    private static void update(ProjectionAnnotationModel model, String text) {
        Lines lines = new Lines(text);
        Set<Position> wanted = new HashSet<>();
        for (Folding.Fold fold : Folding.of(text)) {
            // Eclipse folds whole lines.
            int start = lines.start(lines.lineOf(fold.span().offset()));
            int last = lines.lineOf(fold.span().end());
            int end = last < lines.lineOf(text.length()) ? lines.start(last + 1) : text.length();
            wanted.add(new Position(start, end - start));
        }
        List<Annotation> gone = new ArrayList<>();
        for (ProjectionAnnotation annotation : Annotations.in(model, ProjectionAnnotation.class)) {
            if (!wanted.remove(model.getPosition(annotation))) {
                gone.add(annotation);
            }
        }
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        if (!gone.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
        }
    }
}
