package org.lcdsmith.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;

/** Changes annotation models in one step. */
final class Annotations {
    private Annotations() {}

    static <T extends Annotation> List<T> in(IAnnotationModel model, Class<T> type) {
        List<T> found = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (type.isInstance(annotation)) {
                found.add(type.cast(annotation));
            }
        });
        return found;
    }

    /** Replaces all of one type. Two editors on a file share a model, so neither may keep a list of its own. */
    static void replace(
            @Nullable IAnnotationModel model, Class<? extends Annotation> type, Map<Annotation, Position> next) {
        if (model instanceof IAnnotationModelExtension extension) {
            extension.replaceAnnotations(in(model, type).toArray(Annotation[]::new), next);
        }
    }
}
