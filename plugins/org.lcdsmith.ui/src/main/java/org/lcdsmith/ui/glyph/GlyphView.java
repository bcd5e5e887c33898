package org.lcdsmith.ui.glyph;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.lcdsmith.ui.live.DesignPane;
import org.lcdsmith.ui.live.DesignView;

/** Paints the glyph at the caret. */
public final class GlyphView extends DesignView {
    @Override
    protected DesignPane createPane(Composite parent, IActionBars bars) {
        return new GlyphPane(parent);
    }
}
