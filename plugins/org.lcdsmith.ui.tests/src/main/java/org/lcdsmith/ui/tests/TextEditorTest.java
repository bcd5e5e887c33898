package org.lcdsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextEditorTest extends WorkbenchFixture {
    @Test
    void completionOffersModulesWithADescription() throws CoreException {
        Editor editor = open(DESIGN).at("module |16x2|").type("bc16");
        editor.command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
        assertTrue(pick("BC1604A").contains("16x4"));
        assertTrue(editor.text().contains("module BC1604A\n"), editor::text);
    }

    @Test
    void aTemplateSelectsItsFirstPlaceholder() throws CoreException {
        Editor editor = open(DESIGN).at("sample 42\n|").type("scr");
        editor.command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
        pick("screen [^ ]");
        editor.type("third");
        assertTrue(editor.text().contains("screen third {"), editor::text);
    }

    @Test
    void aGlyphsHoverHasItsPictureAndItsScreens() throws CoreException {
        Shell hover = hover(open(DESIGN).at("glyph b|ox"), "second");
        assertTrue(Ui.all(hover, Label.class).stream().anyMatch(label -> label.getImage() != null));
    }

    @Test
    void aProblemsHoverHasItsHelp() throws CoreException {
        Editor editor = open(DESIGN).at("row 0: bo|x").type("o");
        Ui.untilContains("boox", editor::problems);
        hover(editor, "Did you mean `box`?");
    }

    @Test
    void aQuickFixCreatesTheMissingGlyphInOneUndoStep() throws CoreException {
        Editor editor = open(DESIGN).at("\"Two\"|").type(", bell");
        String typed = editor.text();
        editor.command(ITextEditorActionDefinitionIds.QUICK_ASSIST);
        pick(".*glyph.*bell.*");
        assertTrue(editor.text().contains("glyph bell {"), editor::text);
        Ui.untilEquals(List.of(), editor::problems);
        editor.undo();
        assertEquals(typed, editor.text());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aQuickFixConvertsALegacyEncoding(boolean inWorkspace, @TempDir Path folder) throws CoreException, IOException {
        String text = "// K\u00FCche\n" + DESIGN;
        Path file = inWorkspace ? onDisk("demo.lcd") : Files.write(folder.resolve("demo.lcd"), text.getBytes("Cp1252"));
        Editor editor = inWorkspace ? Editor.open(file("demo.lcd", text.getBytes("Cp1252"))) : Editor.open(file);
        Ui.untilContains("legacy encoding", editor::problems);
        editor.command(ITextEditorActionDefinitionIds.QUICK_ASSIST);
        pick("Save as UTF-8, from windows-1252");
        assertEquals(text, Files.readString(file));
        Ui.untilEquals(List.of(), editor::problems);
        Tree outline = Ui.first(Ui.content(Ui.showView(IPageLayout.ID_OUTLINE)), Tree.class);
        Ui.untilContains("level", () -> List.of(outline.getItems()));

        editor.at("che|").type("n").save();
        assertEquals(text.replace("che", "chen"), Files.readString(file));
        assertNull(project.getFile("demo.lcd").getCharset(false));
    }

    @Test
    void goesToTheDeclarationAndOnToAReference() throws CoreException {
        Editor editor = open(DESIGN).at("3: le|vel");
        editor.command("org.eclipse.ui.edit.text.open.hyperlink");
        assertEquals(
                new Point(editor.offsetOf("level: number"), 5), editor.viewer().getSelectedRange());
        Ui.until(
                "the occurrences",
                () -> editor.annotations("org.eclipse.ui.genericeditor.text").size() == 2);

        Ui.withDialog(() -> editor.command("org.eclipse.ui.genericeditor.findReferences"), dialog -> {
            Table references = Ui.first(dialog, Table.class);
            assertEquals("22:  row 1 column 3: level", references.getItem(1).getText());
            references.select(1);
            Ui.press(dialog, "OK");
        });
        assertEquals(editor.offsetOf("level\n"), editor.viewer().getSelectedRange().x);
    }

    @Test
    void renameRefusesATakenNameAndChangesEveryUse() throws CoreException {
        Editor editor = open(DESIGN).at("row 0: b|ox");
        Ui.withDialog(() -> editor.command("org.lcdsmith.ui.rename"), dialog -> {
            Ui.first(dialog, Text.class).setText("level");
            assertFalse(dialog.getDefaultButton().isEnabled());
            Ui.first(dialog, Text.class).setText("frame");
            Ui.press(dialog, "OK");
        });
        assertEquals(DESIGN.replace("box", "frame"), editor.text());
        editor.undo();
        assertEquals(DESIGN, editor.text());
    }

    @Test
    void formatKeepsGlyphsAndComments() throws CoreException {
        Editor editor = open(DESIGN.replace("  row 0: ", "row   0 :"));
        editor.command("org.lcdsmith.ui.format");
        Ui.untilContains(DESIGN.substring(DESIGN.indexOf("// The only glyph.")), editor::text);
    }

    @Test
    void aFormatOfManyLinesIsColouredAndIsOneUndoStep() throws CoreException {
        String text = DESIGN
                + IntStream.range(0, 50)
                        .mapToObj(number -> "screen s" + number + " {\nrow 0: box\n}\n")
                        .collect(Collectors.joining());
        Editor editor = open(text);
        editor.command("org.lcdsmith.ui.format");
        Ui.untilContains("screen s49 {\n  row 0", editor::text);
        assertEquals(
                editor.widget().getStyleRangeAtOffset(editor.offsetOf("row 0")).foreground,
                editor.widget().getStyleRangeAtOffset(editor.text().lastIndexOf("row 0")).foreground);
        editor.undo();
        assertEquals(text, editor.text());
    }

    @Test
    void togglesComments() throws CoreException {
        Editor editor = open(DESIGN).at("\"T|wo\"");
        editor.command("org.lcdsmith.ui.toggleComment");
        assertEquals(DESIGN.replace("row 1: \"Two", "// row 1: \"Two"), editor.text());
        editor.command("org.lcdsmith.ui.toggleComment");
        Ui.untilEquals(DESIGN, editor::text);
    }

    @Test
    void matchesBracesPastOneInAString() throws CoreException {
        Editor editor = open(DESIGN.replace("Hello", "}")).at("home {|");
        editor.command("org.eclipse.ui.genericeditor.gotoMatchingBracket");
        assertEquals(editor.offsetOf("}\n\nscreen second"), editor.viewer().getSelectedRange().x);
    }

    @Test
    void aFoldSurvivesTypingElsewhere() throws CoreException {
        Editor editor = open(DESIGN).at("glyph b|ox");
        editor.command("org.eclipse.ui.edit.text.folding.collapse");
        assertFalse(editor.widget().getText().contains("#...#"));
        editor.at("Hello|").type("!");
        Preview.untilRow(0, "Hello!");
        assertFalse(editor.widget().getText().contains("#...#"));
    }

    @Test
    void theOutlineFollowsTheTextAndLeadsToIt() throws CoreException {
        Editor editor = open(DESIGN).at("screen second|").type("ary");
        Tree tree = Ui.first(Ui.content(Ui.showView(IPageLayout.ID_OUTLINE)), Tree.class);
        Ui.untilContains("secondary", () -> List.of(tree.getItems()));
        Event choice = new Event();
        choice.item = Stream.of(tree.getItems())
                .filter(item -> item.getText().startsWith("level"))
                .findFirst()
                .orElseThrow();
        tree.setSelection((TreeItem) choice.item);
        tree.notifyListeners(SWT.Selection, choice);
        assertEquals("level", editor.selection());
    }

    /** Chooses the entry of the pop-up list that starts so, and returns its label. */
    private static String pick(String pattern) {
        Supplier<Optional<TableItem>> entry = () -> Stream.of(Ui.shell().getShells())
                .filter(Shell::isVisible)
                .flatMap(shell -> Ui.all(shell, Table.class).stream())
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(item -> item.getText().matches(pattern + ".*"))
                .findFirst();
        Ui.until("the proposal " + pattern, () -> entry.get().isPresent());
        TableItem item = entry.get().orElseThrow();
        String label = item.getText();
        item.getParent().setSelection(item);
        item.getParent().notifyListeners(SWT.DefaultSelection, new Event());
        return label;
    }

    private static Shell hover(Editor editor, String words) {
        // The pointer gets a hover only in an active window, and with no window manager none is active.
        editor.command(ITextEditorActionDefinitionIds.SHOW_INFORMATION);
        Supplier<Optional<Shell>> hover = () -> Stream.of(Ui.shell().getShells())
                .filter(shell -> Ui.words(shell).contains(words))
                .findFirst();
        Ui.until("a hover with " + words, () -> hover.get().isPresent());
        return hover.get().orElseThrow();
    }
}
