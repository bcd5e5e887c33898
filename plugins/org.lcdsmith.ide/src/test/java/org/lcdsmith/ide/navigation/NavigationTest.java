package org.lcdsmith.ide.navigation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdsmith.ide.Texts;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.source.Span;

class NavigationTest {
    private static final String DESIGN = Texts.HEAD + Texts.BELL
            + "field mode: choice { on: bell }, sample on\nscreen bell { row 0: bell, \"bell\", mode } // bell\n";

    private static String rename(String marked, String name) throws RefusedException {
        return Renaming.rename(Texts.analyse(marked), Texts.caret(marked), name).result();
    }

    @Test
    void aUseLeadsToItsDeclarationFromEitherEnd() {
        int use = DESIGN.indexOf("bell, ");
        for (int caret : List.of(use, use + 2, use + 4)) {
            assertEquals(
                    Optional.of(new Span(DESIGN.indexOf("bell"), 4)),
                    Navigation.definition(Language.analyse(DESIGN), caret));
        }
    }

    @Test
    void namesAreFoundBeyondAMistake() {
        String text = Texts.HEAD + "screen a {\n row 0: bell\n row 1: bell, }\nfield x: number\n" + Texts.BELL
                + "screen b { row 1: bell }";
        assertEquals(
                3,
                Navigation.references(Language.analyse(text), text.length() - 3).size());
    }

    @Test
    void aCharacterLeadsToItsGlyphButCannotBeRenamed() {
        String marked = Texts.HEAD + Texts.BELL.replace("bell", "\"ą\"") + "screen s { row 0: \"|ąbą\" }";
        assertEquals(
                List.of("\"ą\"", "ą", "ą"),
                Navigation.references(Texts.analyse(marked), Texts.caret(marked)).stream()
                        .map(span -> span.in(marked.replace("|", "")))
                        .toList());
        assertThrows(RefusedException.class, () -> rename(marked, "a"));
    }

    @Test
    void renamingLeavesStringsCommentsAndOtherKindsAlone() throws RefusedException {
        assertEquals(
                DESIGN.replace("glyph bell", "glyph row").replace(": bell", ": row"),
                rename(DESIGN.replace("glyph bell", "glyph bell|"), "row"));
        assertEquals(
                DESIGN.replace("on:", "lit:").replace("sample on", "sample lit"),
                rename(DESIGN.replace("sample on", "sample o|n"), "lit"));
        assertEquals(
                DESIGN.replace("screen bell", "screen home"),
                rename(DESIGN.replace("screen bell", "screen |bell"), "home"));
    }

    @ParameterizedTest
    @CsvSource({
        "mode, already a glyph",
        "9a, cannot be a name",
        "a b, cannot be a name",
        "4-bit, cannot be a name",
        "'', cannot be a name"
    })
    void aBadNameIsRefused(String name, String reason) {
        String message = assertThrows(
                        RefusedException.class, () -> rename(DESIGN.replace("glyph bell", "glyph b|ell"), name))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void brokenTextIsNotRenamed() {
        assertThrows(
                RefusedException.class, () -> rename(DESIGN.replace("glyph bell", "glyph b|ell") + "screen", "gong"));
    }
}
