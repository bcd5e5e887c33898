package org.lcdsmith.ui.editor;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.lcdsmith.ide.hover.Hover;
import org.lcdsmith.ide.hover.Hovers;
import org.lcdsmith.ui.live.LiveDesign;

/** Explains what is under the pointer. Where a problem is, its own hover speaks alone. */
public final class DesignHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    /** On the hover's own thread. */
    @Override
    public @Nullable Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        Optional<Hover> hover = LiveDesign.of(viewer)
                .map(LiveDesign::analyseNow)
                .filter(analysis -> region.getOffset() <= analysis.text().length()
                        && ProblemReconciler.at(analysis, region.getOffset()).isEmpty())
                .flatMap(analysis -> Hovers.at(analysis, region.getOffset()));
        return hover.isPresent() ? hover.get() : null;
    }

    @Override
    @Deprecated
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region) instanceof Hover hover ? hover.title() : null;
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return HoverControl::new;
    }
}
