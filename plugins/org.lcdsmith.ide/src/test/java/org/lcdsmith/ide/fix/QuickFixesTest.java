package org.lcdsmith.ide.fix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.Texts;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.glyph.Drawings;
import org.lcdsmith.ide.source.Language;

class QuickFixesTest {
    /** The result of each fix for the first problem, by label. Every one must leave no error. */
    private static Map<String, String> fixes(String text) {
        Analysis analysis = Language.analyse(text);
        Map<String, String> results = new LinkedHashMap<>();
        for (Edit fix : QuickFixes.of(analysis, analysis.problems().get(0))) {
            assertEquals(List.of(), Texts.errors(fix.result()), fix.result());
            results.put(fix.label(), fix.result());
        }
        return results;
    }

    private static String screen(String lines) {
        return Texts.HEAD + "screen s {\n  " + lines + "\n}\n";
    }

    @Test
    void anUnknownNameIsCorrectedDeclaredOrQuoted() {
        assertEquals(
                List.of("Change to bell", "Create glyph bel", "Create field bel", "Show it as the text \"bel\""),
                List.copyOf(fixes(screen("row 0: bel") + Texts.BELL).keySet()));
        assertTrue(fixes(screen("row 0: battery_0")).containsKey("Add the starter icon battery_0"));
    }

    @Test
    void aMisspeltSettingIsCorrected() {
        assertEquals(Map.of("Change to european", Texts.HEAD + "font european"), fixes(Texts.HEAD + "font europaen"));
        assertEquals(Map.of("Add a module", "design d // mine\n\nmodule 16x2\n"), fixes("design d // mine\n"));
    }

    @Test
    void aMissingCharacterGetsAGlyphThatStartsFromItsPlainLetter() {
        assertEquals(
                Set.of("Add a glyph for \"😀\""),
                fixes(screen("row 0: \"a😀b\"")).keySet());
        String result = fixes(screen("row 0: \"E\u0323\u0302\"")).get("Add a glyph for \"Ệ\"");
        assertEquals(
                List.of("#####", "#....", "#....", "####.", "#....", "#....", "#####", "....."),
                Drawings.in(result).get(0).bitmap().rows());
    }

    @Test
    void overflowIsMovedOrCut() {
        assertEquals(
                Map.of(
                        "Move the line to row 0, column 9",
                        screen("row 0 column 9: \"ab\", \"cdefg\""),
                        "Move this item to row 0, column 7",
                        screen("row 0 column 12: \"ab\"\n  row 0 column 7: \"cdefg\""),
                        "Cut off what does not fit",
                        screen("row 0 column 12: \"ab\", \"cd\"")),
                fixes(screen("row 0 column 12: \"ab\", \"cdefg\"")));
    }

    @Test
    void cuttingCountsCellsAndKeepsEscapesWhole() {
        assertEquals(
                screen("row 0 column 12: \"\\\"ガ\""),
                fixes(screen("row 0 column 12: \"\\\"ガガ\"")).get("Cut off what does not fit"));
    }

    @Test
    void anOverlapAndAMissingRowMoveToFreeCells() {
        assertEquals(
                List.of(screen("row 0: \"abcd\"\n  row 0 column 4: \"x\"")),
                List.copyOf(fixes(screen("row 0: \"abcd\"\n  row 0 column 2: \"x\""))
                        .values()));
        assertEquals(
                List.of(screen("row 1 right: \"x\"")),
                List.copyOf(fixes(screen("row 2 right: \"x\"")).values()));
    }

    @Test
    void aRaggedGlyphIsFilledUpAndAnUnusedOneRemoved() {
        assertEquals(
                Texts.HEAD + Texts.BELL,
                fixes(Texts.HEAD + Texts.BELL.replaceFirst("\\.\\.#\\.\\.", "..#..."))
                        .get("Fill up to whole cells"));
        assertEquals(Map.of("Remove bell", Texts.HEAD), fixes(Texts.HEAD + Texts.BELL));
    }
}
