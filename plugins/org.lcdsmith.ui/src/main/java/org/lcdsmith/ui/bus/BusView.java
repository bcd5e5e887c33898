package org.lcdsmith.ui.bus;

import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.lcdsmith.ui.Icon;
import org.lcdsmith.ui.live.DesignPane;
import org.lcdsmith.ui.live.DesignView;
import org.lcdsmith.ui.widgets.Actions;

/** Steps through what the firmware sends for the previewed screen, or through a recording. */
public final class BusView extends DesignView {
    @Override
    protected DesignPane createPane(Composite parent, IActionBars bars) {
        BusPane pane = new BusPane(parent, this::setContentDescription);
        IToolBarManager tools = bars.getToolBarManager();
        tools.add(Actions.push("Next Broken Rule", Icon.DOWN, pane::selectNextFault));
        tools.add(Actions.push("Open a Recording\u2026", Icon.OPEN, pane::openRecording));
        tools.add(Actions.push("Back to the Design", Icon.RESET, pane::closeRecording));
        return pane;
    }
}
