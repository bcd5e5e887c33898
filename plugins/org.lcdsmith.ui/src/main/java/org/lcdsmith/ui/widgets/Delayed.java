package org.lcdsmith.ui.widgets;

import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Runs an action once things have been quiet for a moment, so that a heavy view does not slow typing. */
public final class Delayed {
    private static final int QUIET_MILLIS = 250;

    private final Display display;
    private final Runnable action;

    public Delayed(Widget owner, Runnable action) {
        display = owner.getDisplay();
        this.action = action;
        owner.addDisposeListener(event -> display.timerExec(-1, action));
    }

    public void request() {
        display.timerExec(QUIET_MILLIS, action);
    }
}
