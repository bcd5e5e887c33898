package org.lcdsmith.ide.hover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcdsmith.ide.Texts;

class HoversTest {
    private static Hover hover(String marked) {
        return Hovers.at(Texts.analyse(marked), Texts.caret(marked)).orElseThrow();
    }

    @Test
    void aGlyphShowsItsPictureAndItsScreensEvenThroughAChoice() {
        Hover hover = hover(
                Texts.HEAD + Texts.BELL
                        + "field f: choice { on: bell } screen a { row 0: be|ll } screen b { row 0: \"x\" } screen c { row 0: f }");
        assertEquals("glyph bell", hover.title());
        assertEquals(List.of("5x8 dots in 1 cell", "Shown on a and c"), hover.lines());
        assertEquals("#####", hover.picture().orElseThrow().rows().get(4));
    }

    @Test
    void aModuleShowsItsFacts() {
        List<String> lines = hover("design d module BC16|04A").lines();
        assertTrue(lines.contains("4 rows of 16 cells, 8 glyph slots"), lines::toString);
        assertTrue(lines.contains("Rows start at DDRAM 0x00, 0x40, 0x10, 0x50"), lines::toString);
    }

    @Test
    void aCharacterShowsItsRomCode() {
        assertEquals(
                List.of("Code 0xDF of the japanese ROM"),
                hover(Texts.HEAD + "screen s { row 0: \"1|°C\" }").lines());
        assertEquals(
                List.of("Code 0xB6 of the japanese ROM", "Code 0xDE of the japanese ROM"),
                hover(Texts.HEAD + "screen s { row 0: \"|ガ\" }").lines());
        assertEquals(
                "Code 0x41 of the japanese ROM",
                hover(Texts.HEAD + "screen s { row 0: 0x|41 }").title());
    }

    @Test
    void aCharacterOutsideTheRomShowsItsSlotHoweverItIsWritten() {
        for (String written : List.of("ą", "a\u0328", "\\u0105")) {
            Hover hover = hover(Texts.HEAD + "screen s { row 0: \"x|" + written + "\" }");
            assertEquals("\"ą\" U+0105 latin small letter a with ogonek", hover.title());
            assertEquals(List.of("Drawn from the built-in font", "In glyph slot 0 on s"), hover.lines());
            assertEquals(written.length(), hover.span().length());
        }
    }

    @Test
    void fieldsAndScreensTellWhatTheyTake() {
        String design = Texts.HEAD + Texts.BELL + "field temp: number -40.0 to 99.0 screen home { row 0: bell, temp }";
        assertEquals(
                List.of("5 cells wide", "Shown on home"),
                hover(design.replace("field te", "field t|e")).lines());
        assertEquals(
                List.of("1 of 8 glyph slots", "Slot 0: bell"),
                hover(design.replace("home", "ho|me")).lines());
    }
}
