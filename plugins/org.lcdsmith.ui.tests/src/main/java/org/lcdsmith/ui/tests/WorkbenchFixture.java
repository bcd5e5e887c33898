package org.lcdsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A project and the LCDsmith perspective, fresh for each test. Whatever is logged as an error fails the test. */
abstract class WorkbenchFixture {
    static final String DESIGN = """
            design demo
            module 16x2
            panel green
            generate c to "out"

            // The only glyph.
            glyph box {
              #####
              #...#
              #...#
              #...#
              #...#
              #...#
              #####
              .....
            }

            field level: number 0 to 99, sample 42

            screen home {
              row 0: "Hello"
              row 1 column 3: level
            }

            screen second {
              row 0: box
              row 1: "Two"
            }
            """;

    IProject project;

    private final List<String> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, bundle) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status.toString());
        }
    };

    @BeforeEach
    final void openProject() throws CoreException {
        Platform.addLogListener(log);
        Ui.shell().setMaximized(false);
        Ui.shell().setBounds(0, 0, 1270, 1000);
        assertEquals(
                "org.lcdsmith.ui.perspective",
                PlatformUI.getWorkbench()
                        .showPerspective("org.lcdsmith.ui.perspective", Ui.window())
                        .getPerspective()
                        .getId());
        project = ResourcesPlugin.getWorkspace().getRoot().getProject("test");
        project.create(null);
        project.open(null);
    }

    @AfterEach
    final void deleteProjects() throws CoreException {
        try {
            Ui.page().closeAllEditors(false);
            Ui.awaitBuild();
            for (IProject each : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
                each.delete(true, true, null);
            }
            Ui.settle();
        } finally {
            Platform.removeLogListener(log);
        }
        assertEquals(List.of(), errors, "logged errors");
    }

    IFile file(String name, byte[] content) throws CoreException {
        IFile file = project.getFile(name);
        file.create(new ByteArrayInputStream(content), true, null);
        return file;
    }

    IFile file(String name, String text) throws CoreException {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Opens a design and waits for its picture. */
    Editor open(String text) throws CoreException {
        Editor editor = Editor.open(file("demo.lcd", text));
        Ui.until("the first picture", () -> Preview.status().contains("glyph slots"));
        return editor;
    }

    Path onDisk(String name) {
        return project.getLocation().toFile().toPath().resolve(name);
    }

    static List<String> markers(IResource resource) {
        try {
            return Stream.of(resource.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
                    .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0) + ": "
                            + marker.getAttribute(IMarker.MESSAGE, ""))
                    .toList();
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }
}
