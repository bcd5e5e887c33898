package org.lcdsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourceAttributes;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IReusableEditor;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.Test;

/** Files that are empty, too large or read-only, or that change under the editor. */
class OddFileTest extends WorkbenchFixture {
    @Test
    void anEmptyDesignTakesItsFirstGlyph() throws CoreException {
        Editor editor = Editor.open(file("demo.lcd", ""));
        List.of("values", "characters", "slots", "glyph").forEach(Ui::view);
        Ui.untilContains("No picture yet", Preview::status);
        List.of("format", "toggleComment", "copyBytes", "rename", "newGlyph")
                .forEach(name -> editor.command("org.lcdsmith.ui." + name));
        Ui.untilContains("glyph icon {", editor::text);
    }

    @Test
    void anOversizedDesignIsRefusedAndNeitherColouredNorFolded() throws CoreException {
        Editor editor = Editor.open(file("demo.lcd", DESIGN.repeat(16_000)));
        Ui.untilContains("larger than 4 MB", Preview::status);
        StyleRange first = editor.widget().getStyleRangeAtOffset(0);
        assertTrue(first == null || first.foreground == null);
        assertEquals(List.of(), editor.annotations("org.eclipse.projection"));
    }

    @Test
    void aGestureOnAReadOnlyFileAsksAsTypingDoes() throws CoreException {
        IFile file = file("demo.lcd", DESIGN);
        ResourceAttributes attributes = file.getResourceAttributes();
        attributes.setReadOnly(true);
        file.setResourceAttributes(attributes);
        Editor editor = Editor.open(file);
        Preview.untilRow(0, "Hello");
        Ui.withDialog(() -> editor.command("org.lcdsmith.ui.newGlyph"), dialog -> {
            assertTrue(Ui.words(dialog).contains("read-only"), () -> Ui.words(dialog));
            Ui.press(dialog, "No");
        });
        assertEquals(DESIGN, editor.text());
    }

    @Test
    void anEditorThatClosesBehindADialogIsLeftAlone() throws CoreException {
        Editor editor = open(DESIGN).at("row 0: b|ox");
        Ui.withDialog(() -> editor.command("org.lcdsmith.ui.rename"), dialog -> {
            Ui.page().closeEditor(editor.part(), false);
            Ui.first(dialog, Text.class).setText("frame");
            Ui.press(dialog, "OK");
        });
        Ui.untilContains("Open a design", Preview::status);
    }

    @Test
    void aReusedEditorDoesNotShowTheDesignBefore() throws CoreException {
        Editor editor = open(DESIGN);
        Ui.page()
                .reuseEditor(
                        (IReusableEditor) editor.part(),
                        new FileEditorInput(file("other.lcd", "design other\nmodule")));
        Ui.untilContains("No picture yet", Preview::status);
    }

    @Test
    void theViewsFollowARenamingAndLetGoOfAClosedProject() throws CoreException {
        Editor editor = open(DESIGN);
        project.getFile("demo.lcd").move(project.getFile("moved.lcd").getFullPath(), true, null);
        Ui.untilEquals("moved.lcd", editor.part()::getTitle);
        editor.at("Hello|").type("!").save();
        Preview.untilRow(0, "Hello!");
        project.close(null);
        Ui.untilContains("Open a design", Preview::status);
    }
}
