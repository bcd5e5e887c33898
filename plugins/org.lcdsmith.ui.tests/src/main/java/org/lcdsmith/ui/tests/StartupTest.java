package org.lcdsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.ide.ResourceUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code lcdsmith ide PATH} opens. */
class StartupTest extends WorkbenchFixture {
    @ParameterizedTest
    @ValueSource(strings = {"", "mine.lcd"})
    void aUsersFileOrFolderIsLinkedAndGetsOnlyItsSources(String name, @TempDir Path folder)
            throws CoreException, IOException {
        Files.writeString(folder.resolve("mine.lcd"), DESIGN);
        start(folder.resolve(name));
        start(folder.resolve(name));
        assertEquals(2, project.getWorkspace().getRoot().getProjects().length, "one project besides the fixture's");
        Preview.untilRow(0, "Hello");
        assertEquals(Set.of("mine.lcd"), Set.of(folder.toFile().list()));

        Editor.active().type(" ").save();

        IContainer parent =
                ResourceUtil.getFile(Editor.active().part().getEditorInput()).getParent();
        Ui.until("the sources in the workspace", () -> parent.findMember("out/demo.c") != null);
        assertEquals(Set.of("mine.lcd", "out"), Set.of(folder.toFile().list()));
    }

    @Test
    void theExamplesBecomeAProjectWithTheThermostatOpen() throws CoreException, IOException {
        Path examples = Files.createDirectory(onDisk("").resolveSibling("examples"));
        Files.writeString(examples.resolve("alarm.lcd"), DESIGN);
        Files.writeString(examples.resolve("thermostat.lcd"), DESIGN);
        start(examples);
        assertEquals(
                "/examples/thermostat.lcd",
                ResourceUtil.getFile(Editor.active().part().getEditorInput())
                        .getFullPath()
                        .toString());
        Ui.awaitBuild();
        assertFalse(Files.exists(examples.resolve("out")));
    }

    private static void start(Path path) throws CoreException {
        IConfigurationElement startup = Stream.of(
                        Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.startup"))
                .filter(element -> element.getContributor().getName().equals("org.lcdsmith.ui"))
                .findFirst()
                .orElseThrow();
        System.setProperty("lcdsmith.open", path.toString());
        try {
            ((IStartup) startup.createExecutableExtension("class")).earlyStartup();
        } finally {
            System.clearProperty("lcdsmith.open");
        }
        Ui.settle();
    }
}
