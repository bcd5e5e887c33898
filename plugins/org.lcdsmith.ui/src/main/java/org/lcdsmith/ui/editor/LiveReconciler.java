package org.lcdsmith.ui.editor;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.lcdsmith.ui.live.DesignListener;
import org.lcdsmith.ui.live.LiveDesign;

/** A reconciler with no thread or delay of its own: it works from the viewer's {@link LiveDesign}. */
abstract class LiveReconciler implements IReconciler {
    private Runnable uninstall = () -> {};

    abstract DesignListener listenerFor(ITextViewer viewer);

    @Override
    public final void install(ITextViewer viewer) {
        LiveDesign design = LiveDesign.attach(viewer);
        DesignListener listener = listenerFor(viewer);
        design.addListener(listener);
        uninstall = () -> design.removeListener(listener);
    }

    @Override
    public final void uninstall() {
        uninstall.run();
    }

    @Override
    public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
