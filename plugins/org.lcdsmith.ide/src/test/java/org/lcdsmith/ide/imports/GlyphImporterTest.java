package org.lcdsmith.ide.imports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdsmith.ide.Texts;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.glyph.NamedGlyph;

class GlyphImporterTest {
    private static final int ROUNDS = Integer.getInteger("lcdsmith.fuzz.rounds", 200);
    private static final List<String> SAMPLES =
            List.of("sketch.ino", "icons.py", "Icons.java.txt", "display.yaml", "meter.bas");
    private static final List<String> BELL =
            List.of("..#..", ".###.", ".###.", ".###.", "#####", ".....", "..#..", ".....");

    private static byte[] sample(String name) throws IOException {
        try (InputStream file = GlyphImporterTest.class.getResourceAsStream(name)) {
            return file.readAllBytes();
        }
    }

    private static String names(Imported imported) {
        return imported.glyphs().stream().map(NamedGlyph::name).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "sketch.ino, kettle plug steps_0 steps_1, pins, ..#.. .###. ##### ##.## ##.## ##### .###. .....",
        "icons.py, leaf glyph_2, '', ....# ..### .#### .###. ###.. #.... #.... .....",
        "Icons.java.txt, FLAG, '', ###.. ##### ##### #..## #.... #.... #....",
        "display.yaml, glyph_1, '', ..#.. .#.#. #...# ##### #...# #.#.# ##### .....",
        "meter.bas, glyph_1 glyph_2, '', ..... ..#.. .###. ##### ..#.. ..#.. ..#.. ....."
    })
    void readsFilesAsPeopleKeepThem(String file, String names, String skipped, String firstGlyph)
            throws IOException, RefusedException {
        Imported imported = GlyphImporter.read(file, sample(file));
        assertEquals(names, names(imported));
        assertEquals(
                skipped, imported.skipped().stream().map(Imported.Skipped::name).collect(Collectors.joining(" ")));
        assertEquals(
                firstGlyph, String.join(" ", imported.glyphs().get(0).bitmap().rows()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "byte bell[8] = {B100, B01110, B00001110, 0b1110, 0B11111u, 0, 0b0'0100, 0};",
                "const uint8_t bell[] PROGMEM __attribute__((unused)) = {4U, 0x0EUL, /* 1, 2 */ 016, // 9,\n (uint8_t) 14, byte(31), 0, '\\x04', 0,};",
                "std::array<uint8_t, 8> bell{{4, 14, 14, 14, 31, 0, 4, 0}};",
                "byte bell[8]\n=\n{\n4, 14, 14, 14, 31, 0, 4, 0 }",
                "#define bell { 4, 14, 14, 14, \\\n 31, 0, 4, 0 }",
                "const char *bell = \"\\x04\\x0e\\016\\x0E\"\n \"\\x1f\\0\\4\\0\";",
                "struct Icon icons[] = { {\"bell\", {4, 14, 14, 14, 31, 0, 4, 0}} };",
                "byte bell[8][5] = {{0,0,1,0,0},{0,1,1,1,0},{0,1,1,1,0},{0,1,1,1,0},{1,1,1,1,1},{0,0,0,0,0},{0,0,1,0,0},{0,0,0,0,0}};",
                "byte bell[] = {00100, 01110, 01110, 01110, 11111, 00000, 00100, 00000};",
                "bell = b'\\x04\\x0e\\x0e\\x0e\\x1f\\x00\\x04\\x00'  # it's 1, 2",
                "bell: list[int] = [0b0_0100, 0o16, 14, 14, 31, 0, 4, 0]",
                "self.bell = bytearray((4, 14, 14, 14, 31, 0, 4, 0))",
                "bell = array('B', [4, 14, 14, 14, 31, 0, 4, 0])",
                "auto bell = {static_cast<unsigned char>(4), 14, 14, 14, 31, 0, 4, 0};",
                "bell = 4, 14, 14, 14, 31, 0, 4, 0",
                "def main():\n    bell = [4, 14, 14, 14, 31, 0, 4, 0]",
                "bell = bytes.fromhex('04 0e 0e 0e 1f 00 04 00')",
                "ICONS = {'bell': [4, 14, 14, 14, 31, 0, 4, 0]}",
                "bell = [\n'  #  ',\n' ### ',\n' ### ',\n' ### ',\n'#####',\n'     ',\n'  #  ',\n'     ']",
                "private static final List<Integer> bell = List.of(4, 14, 14, 14, 31, 0, 4, 0);",
                "export const bell: Uint8Array = new Uint8Array([4, 14, 14, 14, 31, 0, 4, 0]);",
                "[{name: 'bell', data: ['0x04', '0x0E', '0x0E', '0x0E', '0x1F', '0x00', '0x04', '0x00']}]",
                "icons:\n  bell: [4, 14, 14, 14, 31, 0, 4, 0]",
                "bell:\r\n  - 4\r\n  - 14 # rim\r\n  - 14\r\n  - 14\r\n  - 31\r\n  - 0\r\n  - 4\r\n  - 0\r\n",
                "- name: bell\n  rows:\n  - 4\n  - 14\n  - 14\n  - 14\n  - 31\n  - 0\n  - 4\n  - 0",
                "bell:\nData &H04, &B01110, %01110, $0E ' top\nData 1Fh, 0, 004, 0",
                "const bell as byte[8] = (4, 14, 14, 14, 31, 0, 4, 0)",
                "bell:\n10 DATA 4, 14, 14, 14\n20 DATA 31, 0, 4, 0"
            })
    void readsAnySpelling(String source) throws RefusedException {
        assertEquals(
                new Imported(List.of(new NamedGlyph("bell", new Bitmap(BELL))), List.of()), GlyphImporter.read(source));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "B00100,\nB01110,\nB01110,\nB01110,\nB11111,\nB00000,\nB00100,\nB00000\n};",
                "lcd_define_char(lcd, 1, 4, 14, 14, 14, 31, 0, 4, 0);",
                "lcd.createChar(0, (uint8_t[]){0x84, 0x8E, 0x8E, 0x8E, 0x9F, 0x80, 0x84, 0x80});",
                "LCDOUT $FE, $48, $04, $0E, $0E, $0E, $1F, $00, $04, $00"
            })
    void readsAListWithNoName(String source) throws RefusedException {
        assertEquals(
                List.of(new NamedGlyph("glyph_1", new Bitmap(BELL))),
                GlyphImporter.read(source).glyphs());
    }

    @Test
    void aNameWithAccentsStaysOneName() throws RefusedException {
        String source = "größe = [4, 14, 14, 14, 31, 0, 4, 0]";
        assertEquals("grosse", names(GlyphImporter.read(source)));
        assertEquals("grosse", names(GlyphImporter.read(source.replace("ö", "o\u0308"))));
        assertEquals("gr_e", names(GlyphImporter.read("a.py", source.getBytes(StandardCharsets.ISO_8859_1))));
    }

    @Test
    void cutsTablesAndKeepsNamesApart() throws RefusedException {
        String rows = "4, 14, 14, 14, 31, 0, 4, 0";
        assertEquals(
                "a_0 a_1 a_0_2 a_1_2 b b_2",
                names(GlyphImporter.read("a = [" + rows + ", " + rows + "]\na = [[" + rows + "], [" + rows + "]]\nb = ["
                        + rows + "]\nb = [" + rows + "]")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "int leds[] = {13, 2, 7, 4, 9, 11, 5, 3}; list of pins",
                "byte rowPins[] = {0x02, 0x02, 4, 5, 6, 7, 8, 9}; list of pins",
                "LiquidCrystal lcd(12, 10, 11, 5, 4, 3, 2); arguments of `lcd`",
                "byte smile[] = {B00111100, B01000010, 0, 0, 0, 0, 0, 0}; 66 is wider",
                "int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}; has 12 numbers",
                "byte g[] = {TOP, 4, 4, 4, 4, 4, 4, 1 << 2}; names, expressions",
                "int noteDurations[] = {4, 8, 8, 4, 4, 4, 4, 4}; list of times",
                "byte buffer[8] = {0, 0, 0, 0, 0, 0, 0, 0}; all zeros"
            })
    void saysWhatItSkipsAndWhy(String source, String reason) throws RefusedException {
        Imported imported = GlyphImporter.read("\n" + source);
        assertEquals(List.of(), imported.glyphs());
        assertEquals(1, imported.skipped().size());
        assertEquals(2, imported.skipped().get(0).line());
        assertTrue(imported.skipped().get(0).reason().contains(reason), imported.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "// %s",
                "/* \n%s\n */",
                "# %s",
                "' it's %s",
                "REM %s",
                "\"\"\"\n%s\n\"\"\"",
                "print(\"%s\")",
                "#if 0\n#if A\n#endif\n%s\n#endif"
            })
    void findsNothingInCommentsAndText(String form) throws RefusedException {
        assertEquals(
                new Imported(List.of(), List.of()),
                GlyphImporter.read(form.replace("%s", "x = {4, 14, 14, 14, 31, 0, 4, 0}")));
    }

    @Test
    void cBytesAreTheRowsAndReadBack() throws RefusedException {
        NamedGlyph bell = new NamedGlyph("bell", new Bitmap(BELL));
        assertTrue(CBytes.of(bell).startsWith("uint8_t bell_glyph[8] = {\n  0x04, // ..#..\n  0x0E, // .###.\n"));
        Bitmap picture = bell.bitmap().resized(2, 2).pasted(bell.bitmap().inverted(), 5, 8);
        assertEquals(
                List.of(
                        bell.bitmap(),
                        Bitmap.blank(5, 8),
                        Bitmap.blank(5, 8),
                        bell.bitmap().inverted()),
                GlyphImporter.read(CBytes.of(new NamedGlyph("p", picture))).glyphs().stream()
                        .map(NamedGlyph::bitmap)
                        .toList());
    }

    @Test
    void refusesWhatIsPastItsLimits() {
        assertTrue(assertThrows(RefusedException.class, () -> GlyphImporter.read("(".repeat(200_002)))
                .getMessage()
                .contains("200,000"));
        assertTrue(assertThrows(
                        RefusedException.class, () -> GlyphImporter.read("a.c", new byte[GlyphImporter.MOST_BYTES + 1]))
                .getMessage()
                .contains("1 MiB"));
        assertTrue(assertThrows(RefusedException.class, () -> GlyphImporter.read("x={1,1,1,1,1,1,1,1}\n".repeat(4097)))
                .getMessage()
                .contains("4096 glyphs"));
        assertTrue(assertThrows(
                        RefusedException.class, () -> GlyphImporter.read("a.gif", new byte[] {'G', 'I', 'F', 0}))
                .getMessage()
                .contains("neither text"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{", "(1", "1'", "' ", "'", "\\x", "1,", "a=", "/*", "#if 0\n"})
    void longRepeatsFindNothing(String unit) throws RefusedException {
        assertEquals(List.of(), GlyphImporter.read(unit.repeat(50_001)).glyphs());
    }

    @Test
    void whateverMutatedSourceGivesPassesTheCheck() throws IOException, RefusedException {
        Random random = new Random(8);
        String inserts = "{}[](),,'\"\\#/*-=:\n 019xbB_é";
        for (String name : SAMPLES) {
            for (int round = 0; round < ROUNDS; round++) {
                StringBuilder source = new StringBuilder(new String(sample(name), StandardCharsets.UTF_8));
                for (int change = 0; change < 4; change++) {
                    int at = random.nextInt(source.length());
                    source.replace(
                            at,
                            at + random.nextInt(3),
                            String.valueOf(inserts.charAt(random.nextInt(inserts.length()))));
                }
                assertEquals(
                        List.of(),
                        Texts.errors(Texts.HEAD
                                + GlyphImporter.read(source.toString()).declarations()),
                        source.toString());
            }
        }
    }
}
