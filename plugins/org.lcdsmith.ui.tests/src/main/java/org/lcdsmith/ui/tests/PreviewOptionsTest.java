package org.lcdsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewOptionsTest extends WorkbenchFixture {
    @BeforeEach
    void openDesign() throws CoreException {
        open(DESIGN);
        Preview.untilRow(0, "Hello");
    }

    /** The options belong to the view. */
    @AfterEach
    void reopenPreview() {
        Ui.page().hideView(Preview.part());
        Ui.view("preview");
    }

    @Test
    void zoomsOutAndBackToFit() {
        int fitted = Preview.glass().width();
        Ui.tool("Zoom Out");
        Ui.until("a smaller picture", () -> Preview.glass().width() < fitted);
        Ui.tool("Zoom to Fit");
        Ui.untilEquals(fitted, () -> Preview.glass().width());
    }

    @Test
    void theGridPutsNumbersAboveTheModule() {
        RGB ink = Preview.canvas().getForeground().getRGB();
        int text = ink.red << 16 | ink.green << 8 | ink.blue;
        Ui.tool("Show Grid");
        Ui.until(
                "numbers over the whole width",
                () -> Ui.extent(Preview.canvas(), text).width > Preview.glass().width() * 3 / 4);
    }

    @Test
    void exportsAllScreensAsSvgAndOneAsPng(@TempDir Path folder) throws IOException {
        Ui.chooseFile(folder.resolve("one.png"));
        Ui.tool("Export");
        Ui.until("the PNG", () -> Files.exists(folder.resolve("one.png")));
        ImageData png = new ImageData(folder.resolve("one.png").toString());
        assertEquals("Hello", new SeenGlass(png, "green").row(0));

        Ui.tool("Show All Screens");
        Preview.untilRow(3, "Two");
        Ui.chooseFile(folder.resolve("all.svg"));
        Ui.tool("Export");
        Ui.until("the SVG", () -> Files.exists(folder.resolve("all.svg")));
        assertTrue(Files.readString(folder.resolve("all.svg")).contains("second"));
    }

    @Test
    void exportRefusesANameOfAnotherKindAndShowsItAsTyped(@TempDir Path folder) {
        Ui.chooseFile(folder.resolve("R&D.jpg"));
        Ui.withDialog(() -> Ui.tool("Export"), dialog -> {
            // A label shows a doubled ampersand as one, and hides a single one.
            assertTrue(Ui.words(dialog).contains("R&&D.jpg. End it in `.png` or `.svg`"), () -> Ui.words(dialog));
            Ui.press(dialog, "OK");
        });
        assertEquals(0, folder.toFile().list().length);
    }

    @Test
    void theMenuChoosesScreenAndPanelAndLeavesTheFileAlone() {
        MenuManager manager =
                (MenuManager) Preview.part().getViewSite().getActionBars().getMenuManager();
        Menu menu = manager.createContextMenu(Preview.canvas());
        Ui.choose(menu, "Screen", "second");
        Ui.choose(menu, "Panel Colour", "blue");
        Ui.untilEquals("Two", () -> new SeenGlass(Preview.canvas(), "blue").row(1));
        assertFalse(Editor.active().part().isDirty());
    }

    @Test
    void aPreferenceStopsItFollowingTheCaret() {
        Runnable toggle = () -> Ui.withDialog(
                () -> PreferencesUtil.createPreferenceDialogOn(Ui.shell(), "org.lcdsmith.ui.preferences", null, null)
                        .open(),
                dialog -> {
                    Ui.press(dialog, "Preview the screen");
                    Ui.press(dialog, "Apply and Close");
                });
        toggle.run();
        Editor.active().at("\"T|wo\"");
        String status = Preview.status();
        toggle.run();
        assertTrue(status.startsWith("home"), status);
    }
}
