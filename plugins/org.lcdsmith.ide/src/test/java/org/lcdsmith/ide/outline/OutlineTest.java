package org.lcdsmith.ide.outline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lcdsmith.ide.Texts;
import org.lcdsmith.ide.source.Language;

class OutlineTest {
    private static final String DESIGN = "// one\n// two\n" + Texts.HEAD + Texts.BELL
            + "field f: choice { on: bell }\nscreen s {\n  cursor blink at row 0 column 0\n  row 1 right: \"a:b\", f\n}";

    private static Stream<String> flat(Outline.Entry entry) {
        return Stream.concat(
                Stream.of(entry.kind() + " " + entry.name() + " (" + entry.detail() + ")"),
                entry.children().stream().flatMap(OutlineTest::flat).map(line -> "  " + line));
    }

    @Test
    void listsDeclarationsAndTheirPartsInOrder() {
        assertEquals(
                List.of(
                        "DESIGN d (design)",
                        "SETTING module (16x2)",
                        "GLYPH bell (glyph)",
                        "FIELD f (choice)",
                        "  CHOICE on (bell)",
                        "SCREEN s (screen)",
                        "  CURSOR cursor (blink at row 0 column 0)",
                        "  ROW row 1 right (\"a:b\", f)"),
                Outline.of(Language.analyse(DESIGN)).stream()
                        .flatMap(OutlineTest::flat)
                        .toList());
    }

    @Test
    void aHalfTypedLineHidesNothingElse() {
        String broken =
                DESIGN.replace("glyph bell", "bus\nglyph bell").replace("  cursor", "  row 0: \"open\n  cursor");
        assertEquals(
                Outline.of(Language.analyse(DESIGN)).stream()
                        .flatMap(OutlineTest::flat)
                        .toList(),
                Outline.of(Language.analyse(broken)).stream()
                        .flatMap(OutlineTest::flat)
                        .toList());
    }

    @Test
    void foldsOnlyWhatHasSeveralLines() {
        assertEquals(
                List.of("// one\n// two", Texts.BELL.substring(11).strip(), DESIGN.substring(DESIGN.lastIndexOf('{'))),
                Folding.of(DESIGN).stream().map(fold -> fold.span().in(DESIGN)).toList());
    }
}
