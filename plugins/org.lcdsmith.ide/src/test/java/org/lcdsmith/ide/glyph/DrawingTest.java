package org.lcdsmith.ide.glyph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.ide.Texts;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.edit.Replacement;

class DrawingTest {
    private static final Bitmap CORNER = new Bitmap(List.of("##...", "#....", "....."));

    private static String redraw(String text, UnaryOperator<Bitmap> gesture) {
        Drawing drawing = Drawings.in(text).get(0);
        return drawing.redraw("Gesture", gesture.apply(drawing.bitmap())).result();
    }

    @Test
    void transformsMoveTheDots() {
        assertEquals(List.of("..###", ".####", "#####"), CORNER.inverted().rows());
        assertEquals(
                List.of("...##", "....#", "....."), CORNER.flippedHorizontally().rows());
        assertEquals(
                List.of(".....", "#....", "##..."), CORNER.flippedVertically().rows());
        assertEquals(List.of(".....", "#...#", "....#"), CORNER.shifted(-1, 1).rows());
        assertTrue(CORNER.cleared().isBlank());
        assertEquals(
                List.of(".....", "...##", "...#."),
                Bitmap.blank(5, 3).pasted(CORNER, 3, 1).rows());
    }

    @Test
    void aGlyphCanStartFromTheRom() {
        // The HD44780U datasheet's table 4 has these dots for 0x54.
        assertEquals(
                List.of("#####", "..#..", "..#..", "..#..", "..#..", "..#..", "..#..", "....."),
                Bitmap.ofRom(Catalogue.module("16x2").orElseThrow().spec(), 'T').rows());
    }

    @Test
    void paintingReplacesOneRowEvenInBrokenText() {
        String text = "design ?\nscreen s {\nglyph g {\n\t..... // top\n\t.....\n}";
        Drawing drawing = Drawings.named(text, "g").orElseThrow();
        assertEquals(
                List.of(new Replacement(text.indexOf("....."), 5, ".#...")),
                drawing.redraw("Paint", drawing.bitmap().with(1, 0, true)).replacements());
    }

    @Test
    void anEditIsRefusedOnOtherText() {
        Edit edit = Drawings.in(Texts.BELL).get(0).redraw("Clear", Bitmap.blank(5, 8));
        assertThrows(RefusedException.class, () -> edit.requireCurrent(" " + Texts.BELL));
    }

    @Test
    void growingAndShrinkingKeepCommentsIndentationAndLineEnds() {
        String text = "glyph g {\r\n\t#.... // one\r\n\t.#... // two\r\n}";
        assertEquals(
                "glyph g {\r\n\t#.... // one\r\n\t.#... // two\r\n\t.....\r\n}",
                redraw(text, dots -> Bitmap.of(5, 3, dots::get)));
        assertEquals("glyph g {\r\n\t#.... // one\r\n\t// two\r\n}", redraw(text, dots -> Bitmap.of(5, 1, dots::get)));
        assertEquals(
                "glyph g { #.... // one\n }",
                redraw("glyph g { #.... // one\n .#... }", dots -> Bitmap.of(5, 1, dots::get)));
        assertEquals("glyph g {\n  #....\n}", redraw("glyph g {}", dots -> new Bitmap(List.of("#...."))));
    }

    @Test
    void resizingThereAndBackRestoresTheText() {
        String large = redraw(Texts.BELL, dots -> dots.resized(3, 2));
        assertEquals(List.of(), Texts.errors(Texts.HEAD + large));
        assertEquals(16, Drawings.in(large).get(0).bitmap().height());
        assertEquals(Texts.BELL, redraw(large, dots -> dots.resized(1, 1)));
    }

    @Test
    void newGlyphsFollowTheOthersUnderFreeNames() {
        Edit edit = NewGlyphs.declare(
                Texts.HEAD + Texts.BELL + "\nscreen s {}",
                List.of(Drawings.in(Texts.BELL).get(0).glyph()));
        assertEquals(
                Texts.HEAD + Texts.BELL + "\n" + Texts.BELL.replace("bell", "bell_2") + "\nscreen s {}", edit.result());
        assertEquals("bell_2", edit.selection().orElseThrow().in(edit.result()));
    }

    @Test
    void theStarterIconsAreValidAndAllDiffer() {
        assertTrue(StarterIcons.all().size() >= 40);
        assertEquals(
                StarterIcons.all().size(),
                StarterIcons.all().stream().map(NamedGlyph::bitmap).distinct().count());
        assertEquals(
                List.of(),
                Texts.errors(NewGlyphs.declare(Texts.HEAD, StarterIcons.all()).result()));
    }
}
