package org.lcdsmith.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.lcdsmith.ui.Ids;
import org.lcdsmith.ui.live.DesignListener;

/** Puts LCDsmith's key bindings before those of the Generic Editor's other languages while a design has the focus. */
public final class KeyScope extends LiveReconciler {
    private static final String CONTEXT = Ids.BUNDLE + ".editing";

    private Optional<IContextActivation> activation = Optional.empty();

    @Override
    DesignListener listenerFor(ITextViewer viewer) {
        IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
        Listener listener = event -> {
            activation.ifPresent(contexts::deactivateContext);
            activation = event.type == SWT.FocusIn ? Optional.of(contexts.activateContext(CONTEXT)) : Optional.empty();
        };
        for (int type : new int[] {SWT.FocusIn, SWT.FocusOut, SWT.Dispose}) {
            viewer.getTextWidget().addListener(type, listener);
        }
        return new DesignListener() {};
    }
}
