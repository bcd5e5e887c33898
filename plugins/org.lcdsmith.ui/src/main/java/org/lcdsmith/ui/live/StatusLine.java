package org.lcdsmith.ui.live;

import java.util.Optional;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;

/** The status line of the active part. */
public final class StatusLine {
    private StatusLine() {}

    public static void say(String message) {
        manager().ifPresent(line -> {
            line.setErrorMessage(null);
            line.setMessage(message);
        });
    }

    public static void refuse(String reason) {
        manager().ifPresent(line -> line.setErrorMessage(reason));
    }

    public static void clear() {
        say("");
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
