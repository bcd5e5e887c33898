package org.lcdsmith.ui.slots;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.lcdsmith.ui.live.DesignPane;
import org.lcdsmith.ui.live.DesignView;

/** The glyph slots of the previewed screen. */
public final class SlotsView extends DesignView {
    @Override
    protected DesignPane createPane(Composite parent, IActionBars bars) {
        return new SlotsPane(parent);
    }
}
