package org.lcdsmith.ui.outline;

import java.util.Optional;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.lcdsmith.ui.live.LiveDesign;

/** The Generic Editor has no extension point for an outline, so it is adapted to one. */
public final class OutlineAdapter implements IAdapterFactory {
    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Object editor, Class<T> type) {
        Optional<LiveDesign> design = editor instanceof IEditorPart part ? LiveDesign.of(part) : Optional.empty();
        return design.isPresent() ? type.cast(new OutlinePage(design.get())) : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
