package org.lcdsmith.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.dsl.syntax.LiteralText;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.tests.rig.Call;
import org.lcdsmith.tests.rig.Designs;
import org.lcdsmith.tests.rig.Run;

/** How fixed text is encoded, and how glyphs are given slots. */
class TextAndSlotsTest {
    /** Codes are from the makers' character tables. */
    @ParameterizedTest
    @CsvSource({
        "japanese, °ä¥→, DF E1 5C 7E",
        "a02, °Ä\\\\~, B0 C4 5C 7E",
        "european, °é, B2 82",
        "cyrillic, БАЯ, A0 41 B1",
        "japanese, ガパア, B6 DE CA DF B1",
        "japanese, ｶﾞＡ, B6 DE 41",
        "hebrew, אב 12, 31 32 20 A1 A0",
        "japanese, a\\u000D\\u000Ab, 61 20 20 62",
        "japanese, u\\u0308\\u200B!, F5 21",
        "japanese, ΑВ, 41 42"
    })
    void textIsEncodedForTheRom(String font, String text, String codes) {
        assertEquals(
                codes,
                Glass.codes(
                        Glass.of("module 16x2 font " + font + " screen s { row 0: \"" + text + "\" }"),
                        0,
                        codes.split(" ").length));
    }

    @Test
    void whatTheRomLacksComesThroughASlotAndNeverAsAnotherCharacter() {
        Frame frame = Glass.of("module 16x2 screen s { row 0: \"\\\\~Ä!\" }");
        assertEquals("00 01 02 21", Glass.codes(frame, 0, 4));
        assertEquals(List.of(0, 16, 8, 4, 2, 1, 0, 0), Glass.dots(frame, 0, 0));
    }

    @Test
    void theDesignsOwnGlyphGoesBeforeTheRom() {
        assertEquals(
                List.of(31, 0, 0, 0, 0, 0, 1, 0),
                Glass.dots(
                        Glass.of(
                                "module 8x1 glyph \"g\" { ##### ..... ..... ..... ..... ..... ....# } screen s { row 0: \"g\" }"),
                        0,
                        0));
    }

    @Test
    void aHebrewLineRunsRightToLeftAroundItsFields() {
        assertEquals(
                "21.5° :םח",
                Glass.of(
                                "module 16x2 font hebrew field t: number 0.0 to 99.9, sample 21.5 screen s { row 0: \"חם: \", t, \"°\" }")
                        .text(0)
                        .strip());
    }

    @Test
    void theBuiltInFontCoversItsAlphabetsOnEveryRom() {
        String letters = IntStream.concat(
                                IntStream.rangeClosed(0x20, 0x17F),
                                IntStream.concat(
                                        IntStream.rangeClosed(0x386, 0x3CE), IntStream.rangeClosed(0x410, 0x44F)))
                        .filter(point -> point < 0x7F || Character.isLetter(point))
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining())
                + "ЁёЄєІіЇїҐґ←↑→↓°µΩ€✓";
        for (String font : Catalogue.romNames()) {
            String screens = letters.codePoints()
                    .mapToObj(point ->
                            "screen s" + point + " { row 0: " + LiteralText.quote(Character.toString(point)) + " }")
                    .distinct()
                    .collect(Collectors.joining());
            assertEquals(
                    List.of(),
                    Designs.analyse("design t module 8x1 font " + font + " " + screens)
                            .problems());
        }
    }

    @Test
    void theFontExampleShowsOneOfItsLettersOnEachRom() throws IOException {
        String example = Files.readString(Cli.EXAMPLES.resolve("which_font.lcd"));
        Map<String, String> marks =
                Map.of("japanese", "jp ｱ", "european", "eu ç", "a02", "a2 Ä", "cyrillic", "cy Ж", "hebrew", "he ש");
        marks.forEach((font, mark) -> {
            Program program = Designs.program(example.replace("\nfont japanese", "\nfont " + font));
            String glass = Glass.rows(Run.preview(program, Call.tour(program)).lastFrame())
                    .toString();
            assertEquals(
                    List.of(mark),
                    marks.values().stream().filter(glass::contains).toList());
        });
    }

    @Test
    void aPictureIsCutIntoCellsOfWhichBlankEqualAndRomOnesTakeNoSlot() {
        String upper = "#.... ..... #####".replace(" ", "") + " ";
        String design = "module 16x2 glyph p { " + upper.repeat(8) + "#....#....##### ".repeat(7)
                + "#....#....####. } screen s { row 0 column 2: p }";
        assertEquals(2, slots(design));
        Frame frame = Glass.of(design);
        assertEquals(
                List.of("20 20 00 20 FF", "20 20 00 00 01"),
                List.of(Glass.codes(frame, 0, 5), Glass.codes(frame, 1, 5)));
    }

    @Test
    void alternativesShareSlots() throws IOException {
        assertEquals(
                1,
                Cli.example("charger").screens().get(1).slots().stream()
                        .filter(slot -> slot.shapes().size() == 7)
                        .count());
        assertEquals(1, slots("module 16x2 field b: bar 0 to 9, width 9 screen s { row 0: b }"));
        assertEquals(2, slots("module 16x2 font european field b: bar 0 to 9, width 9 screen s { row 0: b }"));
        assertEquals(
                1, slots("module 16x2 " + glyphs(1) + "field c: choice { a: g0 b: \"x\" } screen s { row 0: c, g0 }"));
        assertEquals(
                2,
                slots("module 16x2 " + glyphs(3)
                        + "field c: choice { a: g0, g1 b: g1, g2 c: g2, g0 } screen s { row 0: c }"));
    }

    @Test
    void manyFieldsWithTheSameShapesKeepThemLoadedInstead() {
        String boxes = IntStream.range(0, 10)
                .mapToObj(index -> "field f" + index + ": choice { off: g0 on: g1 } ")
                .collect(Collectors.joining());
        String bars = IntStream.range(0, 10)
                .mapToObj(index -> "field f" + index + ": bar 0 to 5, width 1 ")
                .collect(Collectors.joining());
        assertEquals(2, slots("module 16x2 " + glyphs(2) + boxes + "screen s { row 0: " + names("f", 0, 10) + " }"));
        assertEquals(4, slots("module 16x2 " + bars + "screen s { row 0: " + names("f", 0, 10) + " }"));
    }

    @Test
    void eachControllerOfA40x4HasItsOwnEightSlots() {
        Frame frame = Glass.of("module 40x4 " + glyphs(16) + "screen s { row 1: " + names("g", 0, 8) + " row 2: "
                + names("g", 8, 16) + " }");
        for (int glyph = 0; glyph < 16; glyph++) {
            assertEquals(List.of(glyph + 1, 31, 0, 0, 0, 0, 17, 0), Glass.dots(frame, 1 + glyph / 8, glyph % 8));
        }
    }

    @Test
    void aGlyphKeepsItsSlotFromScreenToScreen() {
        Program program = Designs.program("design t module 16x2 " + glyphs(9) + "screen a { row 0: " + names("g", 0, 8)
                + " } screen b { row 1: g8, " + names("g", 1, 8) + " }");
        assertEquals(1, loads(Glass.sentBy(program, Call.INIT, Call.show("a"), Call.show("b"))));
        Program few = Designs.program("design t module 16x2 " + glyphs(8) + "screen a { row 0: " + names("g", 0, 4)
                + " } screen b { row 0: " + names("g", 4, 8) + " }");
        assertEquals(0, loads(Glass.sentBy(few, Call.INIT, Call.show("a"), Call.show("b"), Call.show("a"))));
    }

    @Test
    void theFourPlacements() {
        assertEquals(
                List.of("a               ", "     b          ", "      ccc       ", "              dd"),
                Glass.rows(
                        Glass.of(
                                "module 16x4 screen s { row 3 right: \"d\", 0x64 row 2 center: \"ccc\" row 1 column 5: \"b\" row 0: \"a\" }")));
    }

    @Test
    void aPartNumberSetsTheFontAndTheSupply() {
        DisplaySpec display =
                Designs.program("design t module \"fdcc1602b-rnnybw-76xr\"").display();
        assertEquals(List.of("cyrillic", 3600), List.of(display.rom().name(), display.supplyMillivolts()));
    }

    /** Distinct glyphs that no ROM has. */
    static String glyphs(int count) {
        return IntStream.range(0, count)
                .mapToObj(index ->
                        "glyph g" + index + " { " + Shape.drawn(index + 1) + " ##### ..... ..... ..... ..... #...# } ")
                .collect(Collectors.joining());
    }

    static String names(String prefix, int from, int to) {
        return IntStream.range(from, to).mapToObj(index -> prefix + index).collect(Collectors.joining(", "));
    }

    private static int slots(String design) {
        return Designs.program("design t " + design).screens().get(0).slots().size();
    }

    private static long loads(String sent) {
        return Stream.of(sent.split(" "))
                .filter(each -> each.matches("i[4-7]."))
                .count();
    }
}
