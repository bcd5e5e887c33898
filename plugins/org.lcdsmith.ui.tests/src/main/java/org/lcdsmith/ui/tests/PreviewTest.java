package org.lcdsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;

class PreviewTest extends WorkbenchFixture {
    @Test
    void typingADotLightsItBeforeSaving() throws CoreException {
        Editor editor = open(DESIGN).at("#####\n  #.|.|.#");
        Ui.untilEquals(
                "##### #...# #...# #...# #...# #...# ##### .....",
                () -> Preview.glass().cell(0, 0));

        editor.type("#");

        Ui.untilEquals(
                "##### #.#.# #...# #...# #...# #...# ##### .....",
                () -> Preview.glass().cell(0, 0));
        assertTrue(editor.part().isDirty());
    }

    @Test
    void followsTheCaretToAScreenOrToOneThatShowsTheField() throws CoreException {
        Editor editor = open(DESIGN);
        Preview.untilRow(0, "Hello");
        editor.at("\"T|wo\"");
        Preview.untilRow(1, "Two");
        editor.at("field le|vel");
        Preview.untilRow(1, "   42");
    }

    @Test
    void brokenTextKeepsThePictureAndSaysSo() throws CoreException {
        Editor editor = open(DESIGN).at("row 0|:| \"Hello\"");
        Preview.untilRow(0, "Hello");
        Point stroke = Preview.glass().centre(0, 0);
        Point blank = Preview.glass().centre(0, 9);

        editor.type(";");

        Ui.untilContains("Out of date", Preview::status);
        Ui.until("a dimmed picture", () -> Preview.glass().rows() == 0);
        ImageData dimmed = Ui.pixels(Preview.canvas());
        assertNotEquals(
                Ui.rgb(dimmed, blank.x, blank.y),
                Ui.rgb(dimmed, stroke.x, stroke.y - dotPitch(stroke, blank)),
                "the bar of the H");
        editor.at("|;| \"Hello").type(":");
        Preview.untilRow(0, "Hello");
    }

    @Test
    void aBurstOfTypingEndsOnThePictureOfTheLastText() throws CoreException {
        Editor editor = open(DESIGN).at("Hello|");
        for (char letter : " there you".toCharArray()) {
            editor.type(String.valueOf(letter));
            Display.getCurrent().readAndDispatch();
        }
        Preview.untilRow(0, "Hello there you");
    }

    @Test
    void theCursorBlinks() throws CoreException {
        open(DESIGN.replace("\"Hello\"", "\"Hello\" cursor blink at row 0 column 0"));
        Ui.untilContains("##### ##### #####", () -> Preview.glass().cell(0, 0));
        Preview.untilRow(0, "Hello");
        Ui.untilContains("##### ##### #####", () -> Preview.glass().cell(0, 0));
    }

    @Test
    void followsTheActiveEditor() throws CoreException {
        Editor first = open(DESIGN);
        Editor.open(file("other.lcd", DESIGN.replace("Hello", "Other")));
        Preview.untilRow(0, "Other");
        Ui.page().activate(first.part());
        Preview.untilRow(0, "Hello");
        Editor.open(file("notes.txt", "Not a design"));
        Ui.untilContains("Open a design", Preview::status);
    }

    /** Nine cells are 54 dots, counting the gaps. */
    private static int dotPitch(Point first, Point tenth) {
        return (tenth.x - first.x) / 54;
    }
}
