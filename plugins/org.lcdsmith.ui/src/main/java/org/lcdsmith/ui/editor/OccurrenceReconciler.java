package org.lcdsmith.ui.editor;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.commands.State;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.caret.Caret;
import org.lcdsmith.ide.navigation.Navigation;
import org.lcdsmith.ui.live.DesignListener;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.widgets.Delayed;

/** Highlights the declaration and the uses of the name under the caret, while Toggle Highlight is on. */
public final class OccurrenceReconciler extends LiveReconciler {
    private static final String TOGGLE = "org.eclipse.ui.genericeditor.togglehighlight";

    private static final class Occurrence extends Annotation {
        Occurrence() {
            super("org.eclipse.ui.genericeditor.text", false, null);
        }
    }

    @Override
    DesignListener listenerFor(ITextViewer viewer) {
        Delayed marking =
                new Delayed(viewer.getTextWidget(), () -> LiveDesign.of(viewer).ifPresent(OccurrenceReconciler::mark));
        return new DesignListener() {
            @Override
            public void caretMoved(Analysis analysis, Caret caret) {
                marking.request();
            }
        };
    }

    private static void mark(LiveDesign design) {
        State toggle = PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(TOGGLE)
                .getState(RegistryToggleState.STATE_ID);
        Map<Annotation, Position> marks = new HashMap<>();
        if (toggle == null || Boolean.TRUE.equals(toggle.getValue())) {
            design.current()
                    .ifPresent(analysis -> Navigation.references(analysis, design.caret())
                            .forEach(span -> marks.put(new Occurrence(), new Position(span.offset(), span.length()))));
        }
        Annotations.replace(((ISourceViewer) design.viewer()).getAnnotationModel(), Occurrence.class, marks);
    }
}
