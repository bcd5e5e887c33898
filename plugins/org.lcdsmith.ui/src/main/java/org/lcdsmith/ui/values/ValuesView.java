package org.lcdsmith.ui.values;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.lcdsmith.ui.Icon;
import org.lcdsmith.ui.live.DesignPane;
import org.lcdsmith.ui.live.DesignView;
import org.lcdsmith.ui.widgets.Actions;

/** A slider, box or list for each field of the previewed screen. */
public final class ValuesView extends DesignView {
    @Override
    protected DesignPane createPane(Composite parent, IActionBars bars) {
        ValuesPane pane = new ValuesPane(parent);
        bars.getToolBarManager().add(Actions.push("Back to the Samples", Icon.RESET, pane::reset));
        return pane;
    }
}
