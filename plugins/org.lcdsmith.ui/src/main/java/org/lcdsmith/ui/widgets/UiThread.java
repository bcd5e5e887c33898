package org.lcdsmith.ui.widgets;

import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbench;

/** The way back from a job to a widget. What arrives after the widget or its display has gone is dropped. */
public final class UiThread {
    private final Display display;
    private final BooleanSupplier gone;

    private UiThread(Display display, BooleanSupplier gone) {
        this.display = display;
        this.gone = gone;
    }

    /** To be called on the UI thread. */
    public static UiThread of(Widget owner) {
        return new UiThread(owner.getDisplay(), owner::isDisposed);
    }

    /** Any thread. */
    public static UiThread of(IWorkbench workbench) {
        return new UiThread(workbench.getDisplay(), workbench::isClosing);
    }

    /** Any thread. */
    public void later(Runnable action) {
        try {
            display.asyncExec(() -> {
                if (!gone.getAsBoolean()) {
                    action.run();
                }
            });
        } catch (SWTException e) {
            // Asking first would not do: the display can go between the question and the call.
            if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                throw e;
            }
        }
    }
}
