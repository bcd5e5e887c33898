package org.lcdsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GlyphEditorTest extends WorkbenchFixture {
    private static final String BOX = "##### #...# #...# #...# #...# #...# ##### .....";

    private Editor editor;
    private Composite view;
    private Canvas dots;

    @BeforeEach
    void openGlyph() throws CoreException {
        editor = open(DESIGN);
        view = Ui.view("glyph");
        dots = Ui.canvases(view).get(0);
        Ui.untilEquals(BOX, () -> new SeenGlass(dots, "green").cell(0, 0));
    }

    @Test
    void aStrokeShowsUnderTheHandAndIsOneUndoStep() {
        SeenGlass seen = new SeenGlass(dots, "green");
        Ui.mouse(dots, SWT.MouseDown, seen.dot(2, 1));
        Ui.untilEquals(
                "##### #.#.# #...# #...# #...# #...# ##### .....",
                () -> Preview.glass().cell(0, 0));
        Ui.mouse(dots, SWT.MouseMove, seen.dot(2, 4));
        Ui.mouse(dots, SWT.MouseUp, seen.dot(2, 4));
        assertEquals("##### #.#.# #.#.# #.#.# #.#.# #...# ##### .....", rows("box"));

        Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);

        assertEquals(DESIGN, editor.text());
    }

    @Test
    void worksByKeyboard() {
        Ui.key(dots, SWT.BS);
        Ui.key(dots, SWT.ARROW_DOWN);
        Ui.type(dots, " ");
        Ui.key(dots, SWT.ARROW_RIGHT, (char) 0, SWT.SHIFT);
        Ui.type(dots, "hvi");
        assertEquals("##### ##### ##### ##### ##### ##### ###.# #####", rows("box"));
    }

    @Test
    void theToolsChangeTheWholeGlyph() {
        Ui.tool("Shift Down");
        Ui.tool("Invert");
        assertEquals("##### ..... .###. .###. .###. .###. .###. .....", rows("box"));
    }

    @Test
    void growsToTwoCellsAndFillsOneFromTheRom() {
        Spinner wide = Ui.first(view, Spinner.class);
        wide.setSelection(2);
        wide.notifyListeners(SWT.Selection, new Event());
        IntStream.range(0, 5).forEach(step -> Ui.key(dots, SWT.ARROW_RIGHT));
        Ui.withDialog(() -> Ui.press(view, "From a Character"), dialog -> {
            Ui.first(dialog, Text.class).setText("0x41");
            Ui.press(dialog, "OK");
        });
        Preview.untilRow(0, "?A");
        assertEquals(BOX, Preview.glass().cell(0, 0));
    }

    @Test
    void followsTheCaretToANewGlyph() {
        Ui.press(view, "New Glyph");
        Ui.untilEquals("icon", Ui.first(view, Combo.class)::getText);
        Ui.type(dots, " ");
        assertTrue(rows("icon").startsWith("#.... ....."), editor::text);
        editor.at("row 0: b|ox");
        Ui.untilEquals("box", Ui.first(view, Combo.class)::getText);
    }

    @Test
    void copiesAsCBytesWhichImportAgain() {
        editor.at("glyph b|ox").command("org.lcdsmith.ui.copyBytes");
        editor.command("org.lcdsmith.ui.importClipboard");
        assertEquals(BOX, rows("box_\\w+"));
    }

    @Test
    void importsAPictureFromTheClipboard() {
        ImageData picture = new ImageData(5, 8, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        IntStream.range(1, 5 * 8).forEach(index -> picture.setPixel(index % 5, index / 5, 0xFFFFFF));
        Clipboard clipboard = new Clipboard(dots.getDisplay());
        clipboard.setContents(new Object[] {picture}, new Transfer[] {ImageTransfer.getInstance()});
        clipboard.dispose();
        editor.command("org.lcdsmith.ui.importClipboard");
        assertEquals("#...." + " .....".repeat(7), rows("picture"));
    }

    @Test
    void importsAFileAndSaysWhatItSkipped(@TempDir Path folder) throws IOException {
        Ui.chooseFile(
                Files.writeString(
                        folder.resolve("sketch.ino"),
                        "byte bell[8] = {4, 14, 14, 14, 31, 0, 4, 0};\nbyte wide[8] = {255, 129, 129, 129, 129, 129, 129, 255};"));
        Ui.withDialog(() -> editor.command("org.lcdsmith.ui.importFile"), dialog -> {
            assertTrue(Ui.words(dialog).contains("wide"), () -> Ui.words(dialog));
            Ui.press(dialog, "OK");
        });
        assertEquals("..#.. .###. .###. .###. ##### ..... ..#.. .....", rows("bell"));
    }

    private String rows(String namePattern) {
        Matcher glyph = Pattern.compile("glyph " + namePattern + " \\{([^}]*)").matcher(editor.text());
        assertTrue(glyph.find(), editor::text);
        return glyph.group(1).strip().replaceAll("\\s+", " ");
    }
}
