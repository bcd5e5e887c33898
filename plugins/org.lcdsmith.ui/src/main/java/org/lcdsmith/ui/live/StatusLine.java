package org.lcdsmith.ui.live;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;

/** The status line of the active part. Editors of one kind share theirs, so a message is taken down after a while. */
public final class StatusLine {
    private static final int SHOWN_MILLIS = 10_000;
    private static final Runnable TAKE_DOWN = StatusLine::clear;

    /** The line that has the last message. Only the UI thread may use it. */
    private static Optional<IStatusLineManager> used = Optional.empty();

    private StatusLine() {}

    public static void say(String message) {
        show(line -> line.setMessage(message));
    }

    public static void refuse(String reason) {
        show(line -> line.setErrorMessage(reason));
    }

    public static void clear() {
        used.ifPresent(line -> {
            line.setErrorMessage(null);
            line.setMessage(null);
        });
        used = Optional.empty();
    }

    private static void show(Consumer<IStatusLineManager> write) {
        clear();
        used = manager();
        used.ifPresent(write);
        Display.getCurrent().timerExec(SHOWN_MILLIS, TAKE_DOWN);
    }

    private static Optional<IStatusLineManager> manager() {
        return ActivePage.get()
                .map(IWorkbenchPage::getActivePart)
                .map(part -> part.getSite() instanceof IEditorSite site
                        ? site.getActionBars()
                        : ((IViewSite) part.getSite()).getActionBars())
                .map(IActionBars::getStatusLineManager);
    }
}
