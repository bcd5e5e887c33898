package org.lcdsmith.ui.preview;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.lcdsmith.ui.live.DesignPane;
import org.lcdsmith.ui.live.DesignView;

/** Shows the design in the active editor as its module would. */
public final class PreviewView extends DesignView {
    @Override
    protected DesignPane createPane(Composite parent, IActionBars bars) {
        return new PreviewPane(parent, bars);
    }
}
