package org.lcdsmith.ide.glass;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lcdsmith.ide.Texts;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.glyph.NamedGlyph;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.source.Span;

class GesturesTest {
    private static final String TOP = Texts.HEAD + Texts.BELL + "screen s {\n  ";

    private interface Gesture {
        Edit on(Gestures gestures, Glass glass) throws RefusedException;
    }

    private static Glass glass(String lines) {
        return Glass.of(Language.analyse(TOP + lines + "\n}"), "s").orElseThrow();
    }

    /** The lines afterwards, with the selection between angle brackets. */
    private static String after(String lines, Gesture gesture) throws RefusedException {
        Glass glass = glass(lines);
        Edit edit = gesture.on(new Gestures(glass), glass);
        StringBuilder result = new StringBuilder(edit.result());
        edit.selection().ifPresent(span -> result.insert(span.end(), '>').insert(span.offset(), '<'));
        return result.substring(result.indexOf("screen s {") + 10, result.length() - 1)
                .strip();
    }

    private static Gesture move(int row, int column, int toRow, int toColumn) {
        return (gestures, glass) -> gestures.move(glass.itemAt(row, column).orElseThrow(), toRow, toColumn);
    }

    @Test
    void aClickFindsTheItemsText() {
        Glass glass = glass("row 1 right: \"ab\", bell");
        assertEquals("bell", glass.itemAt(1, 15).orElseThrow().span().in(glass.text()));
        assertEquals("\"ab\"", glass.itemAt(1, 13).orElseThrow().span().in(glass.text()));
        assertEquals(Optional.empty(), glass.itemAt(1, 12));
    }

    @Test
    void movingAnOnlyItemChangesItsNumbers() throws RefusedException {
        assertEquals("row 1 column 3: <bell> // why", after("row 0: bell // why", move(0, 0, 1, 3)));
        assertEquals("row 0: <bell>", after("row 0 column 3: bell", move(0, 3, 0, 0)));
        assertEquals("row 1 right: <bell>", after("row 0 right: bell", move(0, 15, 1, 15)));
        assertEquals("row 0 /* a */ column 14: <bell>", after("row 0 /* a */ right: bell", move(0, 15, 0, 14)));
    }

    @Test
    void movingOneOfSeveralItemsLeavesTheOthersInTheirCells() throws RefusedException {
        assertEquals(
                "row 0 column 6: \"ab\"\n  row 1: <bell>\n  row 0 column 9: \"c\"",
                after("row 0 center: \"ab\", bell, \"c\"", move(0, 8, 1, 0)));
        assertEquals(
                "row 0: \"ab\" // why\n    row 1: <bell>", after("row 0: \"ab\", // why\n    bell", move(0, 2, 1, 0)));
        assertEquals(
                "row 1 column 1: \"ab\", <bell>",
                after(
                        "row 0: \"ab\", bell",
                        (gestures, glass) ->
                                gestures.moveLine(glass.itemAt(0, 2).orElseThrow(), 1, 3)));
    }

    @Test
    void movingAnItemOfAHebrewLineLeavesTheOthersInTheirCells() throws RefusedException {
        String text = "design d module 16x2 font hebrew screen s { row 0: \"אב\", \"ג\", \"ד\", \"ה\" }";
        Glass glass = Glass.of(Language.analyse(text), "s").orElseThrow();
        String moved =
                new Gestures(glass).move(glass.itemAt(0, 4).orElseThrow(), 1, 0).result();
        assertEquals(
                List.of("הדג", "בא"),
                Texts.rows(moved, "s").stream().map(String::stripTrailing).toList());
    }

    @Test
    void typingJoinsWhatEndsBeforeTheCell() throws RefusedException {
        assertEquals("row 0: <\"ab\\\"\">", after("row 0: \"ab\"", (gestures, glass) -> gestures.type(0, 2, "\"")));
        assertEquals("row 0: bell, <\"x\">", after("row 0: bell", (gestures, glass) -> gestures.type(0, 1, "x")));
        assertEquals(
                "row 0 center: \"ab\"\n  row 0 column 9: <\"x\">",
                after("row 0 center: \"ab\"", (gestures, glass) -> gestures.type(0, 9, "x")));
    }

    @Test
    void newLinesGoInReadingOrder() throws RefusedException {
        assertEquals(
                "row 0: \"a\" // one\n  row 0 column 5: <bell>\n  row 1: \"b\"",
                after("row 0: \"a\" // one\n  row 1: \"b\"", (gestures, glass) -> gestures.drop(0, 5, "bell")));
        assertEquals(
                "row 0: <\"x\">\n  row 1: \"b\"", after("row 1: \"b\"", (gestures, glass) -> gestures.type(0, 0, "x")));
    }

    @Test
    void aDroppedIconIsDeclaredInTheSameEdit() throws RefusedException {
        Edit edit = new Gestures(glass(""))
                .dropGlyph(1, 2, new NamedGlyph("bell", Bitmap.blank(5, 8).with(0, 0, true)));
        assertEquals(List.of(), Texts.errors(edit.result()));
        assertTrue(edit.result().contains("row 1 column 2: bell_2"), edit.result());
        assertEquals(
                new Span(edit.result().lastIndexOf("bell_2"), 6),
                edit.selection().orElseThrow());
    }

    @Test
    void removingTakesTheCommaOrTheLineButNoComment() throws RefusedException {
        Gesture remove = (gestures, glass) -> gestures.remove(glass.itemAt(0, 0).orElseThrow());
        assertEquals("row 0: \"a\"", after("row 0: bell, \"a\"", remove));
        assertEquals("row 1: \"a\"", after("row 0: bell\n  row 1: \"a\"", remove));
        assertEquals("// why", after("row 0: bell // why", remove));
    }

    @Test
    void whatCannotBeDoneIsRefused() {
        PlacedItem stale = glass(" row 0: bell").items().get(0);
        for (Gesture gesture : List.<Gesture>of(
                move(0, 0, 2, 0),
                move(0, 0, 0, -1),
                move(0, 0, 0, 16),
                (gestures, glass) -> gestures.type(0, 0, "x"),
                (gestures, glass) -> gestures.drop(1, 0, "gong"),
                (gestures, glass) -> gestures.move(stale, 1, 0))) {
            assertThrows(RefusedException.class, () -> after("row 0: bell", gesture));
        }
    }

    @Test
    void overflowAndOverlapAreMarkedOnADraftOfWhatFits() {
        Glass glass = glass("row 0 column 13: \"abcde\"\n  row 1: \"abc\"\n  row 1 column 2: \"xy\"");
        assertEquals(
                List.of("0 15 OVERFLOW", "1 2 OVERLAP"),
                glass.marks().stream()
                        .map(mark -> mark.row() + " " + mark.column() + " " + mark.kind())
                        .toList());
        assertEquals(Optional.empty(), glass.analysis().program());
        assertEquals(List.of("             abc", "abcy            "), Texts.rows(glass.text(), "s"));
    }
}
