package org.lcdsmith.ui.live;

import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The page of the window that the user is working in. */
final class ActivePage {
    private ActivePage() {}

    static Optional<IWorkbenchPage> get() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage);
    }
}
