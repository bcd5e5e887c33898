package org.lcdsmith.ide.characters;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdsmith.compiler.text.Cell;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Rom;
import org.lcdsmith.ide.Texts;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.source.Span;

class CharacterMapTest {
    private static final DisplaySpec DISPLAY =
            Catalogue.module("16x2").orElseThrow().spec();

    private static String insert(String marked, RomCharacter character) {
        return CharacterMap.insert(marked.replace("|", ""), new Span(Texts.caret(marked), 0), character)
                .result();
    }

    @ParameterizedTest
    @ValueSource(strings = {"°", "Degree sign", "0xdf", "U+00B0"})
    void findsTheDegreeSign(String query) {
        assertEquals(
                List.of(0xDF),
                CharacterMap.search(DISPLAY, query).stream()
                        .map(RomCharacter::code)
                        .toList());
    }

    @Test
    void insertsInsideAndOutsideStrings() {
        RomCharacter quote = CharacterMap.search(DISPLAY, "\"").get(0);
        RomCharacter nameless = new RomCharacter(0xF8, "", "", quote.bitmap());
        assertEquals("row 0: \"a\\\"b\"", insert("row 0: \"a|b\"", quote));
        assertEquals("row 0: \"a\", 0xF8, \"b\"", insert("row 0: \"a|b\"", nameless));
        assertEquals("row 0: \"a\", 0xF8", insert("row 0: \"a|\"", nameless));
        assertEquals("row 0: a, 0xF8", insert("row 0: a|", nameless));
        assertEquals("row 0: \"\\\"\"", insert("row 0: |", quote));
    }

    @Test
    void whatIsInsertedCompilesToTheCellThatWasChosen() {
        for (Rom rom : Catalogue.roms()) {
            Lettering lettering = Lettering.of(Language.analyse(Texts.HEAD + "font " + rom.name()))
                    .orElseThrow();
            for (RomCharacter cell : CharacterMap.of(lettering.display())) {
                cell.text()
                        .codePoints()
                        .forEach(codePoint -> assertEquals(
                                List.of(new Cell.InRom(cell.code())),
                                lettering.cells(codePoint),
                                rom + " " + cell.hex()));
            }
        }
    }
}
