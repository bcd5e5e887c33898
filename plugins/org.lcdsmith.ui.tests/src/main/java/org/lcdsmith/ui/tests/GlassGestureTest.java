package org.lcdsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlassGestureTest extends WorkbenchFixture {
    private Editor editor;
    private Canvas canvas;
    private SeenGlass glass;

    @BeforeEach
    void openDesign() throws CoreException {
        editor = open(DESIGN);
        Ui.view("preview");
        Preview.untilRow(0, "Hello");
        canvas = Preview.canvas();
        glass = Preview.glass();
    }

    @Test
    void aClickSelectsTheItemAndTheArrowKeysMoveIt() {
        Ui.drag(canvas, glass.centre(0, 2));
        assertEquals("\"Hello\"", editor.selection());
        IntStream.range(0, 3).forEach(step -> Ui.key(canvas, SWT.ARROW_RIGHT));
        Ui.untilEquals(DESIGN.replace("row 0: \"Hello", "row 0 column 3: \"Hello"), editor::text);
        Preview.untilRow(0, "   Hello");
    }

    @Test
    void draggingMovesAnItemInOneUndoStep() {
        Ui.drag(canvas, glass.centre(0, 1), glass.centre(0, 5), glass.centre(1, 9));
        Preview.untilRow(1, "   42   Hello");
        Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(DESIGN, editor.text());
    }

    @Test
    void aDragIsRefusedIfTheTextChangesUnderIt() {
        Ui.mouse(canvas, SWT.MouseDown, glass.centre(0, 1));
        editor.at("|design").type("// A new first line\n");
        String typed = editor.text();
        Ui.mouse(canvas, SWT.MouseUp, glass.centre(0, 6));
        Ui.settle();
        assertEquals(typed, editor.text());
    }

    @Test
    void gesturesOnAnOutOfDatePictureAreRefused() {
        editor.at("|design").type("?");
        Ui.untilContains("Out of date", Preview::status);
        Ui.drag(canvas, glass.centre(0, 1), glass.centre(0, 6));
        Ui.type(canvas, "x");
        Ui.untilContains("Mend the text first", () -> Ui.words(Ui.shell()));
        assertEquals("?" + DESIGN, editor.text());
    }

    @Test
    void typingOnAnEmptyCellAddsText() {
        Ui.drag(canvas, glass.centre(1, 8));
        Ui.type(canvas, "o\"\bk!");
        Preview.untilRow(1, "   42   ok!");
        assertTrue(editor.text().contains("\"ok!\""), editor::text);
    }

    @Test
    void deleteRemovesTheItem() {
        Ui.drag(canvas, glass.centre(1, 4));
        Ui.key(canvas, SWT.DEL);
        Preview.untilRow(1, "");
    }

    @Test
    void theMenuPlacesAField() {
        Ui.drag(canvas, glass.centre(0, 10));
        Ui.choose(canvas.getMenu(), "Place level");
        Preview.untilRow(0, "Hello     42");
    }

    @Test
    void aStarterIconCanBeDroppedIn() {
        Composite view = Ui.view("characters");
        Ui.all(view, Button.class).get(0).setSelection(false);
        Ui.press(view, "Starter icons");
        Ui.first(view, Text.class).setText("bell");
        DragSource source = (DragSource) Ui.canvases(view).get(0).getData(DND.DRAG_SOURCE_KEY);
        Event drop = new Event();
        Point onScreen = canvas.toDisplay(glass.centre(0, 7));
        drop.x = onScreen.x;
        drop.y = onScreen.y;

        source.notifyListeners(DND.DragStart, new Event());
        ((DropTarget) canvas.getData(DND.DROP_TARGET_KEY)).notifyListeners(DND.Drop, drop);
        source.notifyListeners(DND.DragEnd, new Event());

        Preview.untilRow(0, "Hello  ?");
        assertTrue(editor.text().contains("glyph bell {"), editor::text);
    }

    @ParameterizedTest
    @CsvSource({"' to all who read', 0, 15", "'\" row 1: \"over', 1, 3"})
    void overflowAndOverlapAreMarkedWhereTheyAre(String typed, int row, int column) {
        editor.at("Hello|").type(typed);
        Ui.untilContains("Does not fit", Preview::status);
        Ui.until("the mark", () -> !Ui.extent(canvas, Ui.themeColour("error")).isEmpty());
        Rectangle mark = Ui.extent(canvas, Ui.themeColour("error"));
        int cell = glass.centre(0, 1).x - glass.centre(0, 0).x;
        assertTrue(
                new Rectangle(mark.x - cell, mark.y, mark.width + cell, mark.height)
                        .contains(glass.centre(row, column)),
                mark::toString);
        assertTrue(mark.width <= cell, mark::toString);
    }
}
