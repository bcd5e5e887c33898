package org.lcdsmith.ui.workbench;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.Ids;
import org.lcdsmith.ui.widgets.UiThread;

/** Opens the folder or design that {@code lcdsmith ide} names in a system property. */
public final class Startup implements IStartup {
    private static final String PROPERTY = "lcdsmith.open";
    private static final String TITLE = "Open Design";
    private static final String WINDOW_STATE = ".metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi";
    private static final Point COMFORTABLE_SIZE = new Point(1500, 950);

    @Override
    public void earlyStartup() {
        String path = System.getProperty(PROPERTY);
        if (path == null) {
            return;
        }
        UiThread ui = UiThread.of(PlatformUI.getWorkbench());
        if (!remembersItsWindow()) {
            ui.later(() -> enlarge(window().getShell()));
        }
        try {
            IResource resource = Projects.bringIn(Path.of(path));
            Optional<IFile> design = Projects.firstDesign(resource);
            ui.later(() -> show(resource, design));
        } catch (CoreException | IOException | InvalidPathException e) {
            ui.later(() -> Failures.show(window().getShell(), TITLE, path + " cannot be opened: " + e.getMessage()));
        }
    }

    /** It does not in a new workspace, nor in one whose sessions have all been short and ended with Ctrl+C. */
    private static boolean remembersItsWindow() {
        return ResourcesPlugin.getWorkspace()
                .getRoot()
                .getLocation()
                .append(WINDOW_STATE)
                .toFile()
                .exists();
    }

    private static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    /** The platform's first window is too small for an editor and a preview side by side. */
    private static void enlarge(Shell shell) {
        Rectangle screen = shell.getMonitor().getClientArea();
        int width = Math.min(screen.width, COMFORTABLE_SIZE.x);
        int height = Math.min(screen.height, COMFORTABLE_SIZE.y);
        if (width == screen.width || height == screen.height) {
            shell.setMaximized(true);
        } else {
            shell.setBounds(
                    screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
        }
    }

    private static void show(IResource resource, Optional<IFile> design) {
        try {
            IWorkbenchPage page = PlatformUI.getWorkbench().showPerspective(Ids.PERSPECTIVE, window());
            page.showView(Ids.PREVIEW, null, IWorkbenchPage.VIEW_VISIBLE);
            if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
                explorer.selectReveal(new StructuredSelection(design.isPresent() ? design.get() : resource));
            }
            if (design.isPresent()) {
                IDE.openEditor(page, design.get());
            }
        } catch (WorkbenchException e) {
            Failures.log("The design could not be shown", e);
        }
    }
}
