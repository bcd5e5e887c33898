package org.lcdsmith.ide.completion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.ide.Texts;
import org.lcdsmith.ide.source.Span;

class CompletionsTest {
    private static List<Proposal> proposals(String marked) {
        return Completions.at(Texts.analyse(marked), Texts.caret(marked));
    }

    private static String words(String marked) {
        return proposals(marked).stream()
                .filter(proposal -> proposal.kind() != Proposal.Kind.TEMPLATE)
                .map(Proposal::label)
                .sorted()
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "|; design",
                "design |; ''",
                "design d f|; field font",
                "design d glyph |; ''",
                "design d field |; ''",
                "design d field f: |; bar choice number text",
                "design d field f: bar 0 to 9, |; sample width",
                "design d field f: number 0 to 9, zeros, |; big hex left sample sign",
                "design d field f: choice { a: 0x41 b: 0x42 }, sample |; a b",
                "design d font e|; european",
                "design d module bc|; BC0802B BC1604A",
                "design d module 16x1 s|; screen split supply",
                "design d module 16x2 s|; screen supply",
                "design d bus |; 4-bit 8-bit i2c",
                "design d bus 4-|; 4-bit",
                "design d wait busy-|; busy-flag",
                "design d pins rs 1, |; backlight data e e2 rs rw",
                "design d generate a|; arduino avr",
                "design d screen s { |; cursor row",
                "design d screen s { row 0 |; center column left right",
                "design d screen s { row 0: \"a\" | }; cursor row",
                "design d screen s { row 0: \"r|\" }; ''",
                "design d // f|; ''"
            })
    void offersWhatFitsThePlace(String marked, String expected) {
        assertEquals(expected, words(marked));
    }

    @Test
    void offersGlyphsAndFieldsFromBeyondAMistakeButNoKeywords() {
        String marked =
                Texts.HEAD + "bus ???\nscreen s {\n  row 0: |\n\n" + Texts.BELL + "field level: bar 0 to 9, width 3";
        assertEquals("bell level", words(marked));
        assertEquals(
                "#####", proposals(marked).get(1).picture().orElseThrow().rows().get(4));
        assertEquals("bar 0 to 9", proposals(marked).get(0).detail());
    }

    @Test
    void aChoiceIsOfferedNoFields() {
        assertEquals("bell", words(Texts.HEAD + Texts.BELL + "field f: choice { a: | }"));
    }

    @Test
    void aNewLineStartsAfreshAfterABrokenOne() {
        assertEquals("generate glyph", words(Texts.HEAD + "bus ? ?\ng|"));
    }

    @Test
    void modulesAndKeywordsAreDescribed() {
        assertEquals(
                Catalogue.module("BC1604A").orElseThrow().description(),
                proposals("design d module BC16|").get(0).detail());
        for (String marked :
                List.of("design d |", "design d field f: text 3, |", "design d generate |", "design d pins |")) {
            proposals(marked).forEach(proposal -> assertFalse(proposal.detail().isEmpty(), proposal.label()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|",
                "design d\r\nmodule 16x2\r\npins rs 1, e 2, data 3 4 5 6\r\n|",
                "design d\nmodule 16x2\nscreen s {\n  |\n}"
            })
    void everyTemplateIsValidAsItStands(String marked) {
        List<Proposal> templates = proposals(marked).stream()
                .filter(proposal -> proposal.kind() == Proposal.Kind.TEMPLATE
                        && !proposal.text().startsWith("pins"))
                .toList();
        assertFalse(templates.isEmpty());
        for (Proposal template : templates) {
            String text = marked.replace("|", template.text());
            assertEquals(
                    List.of(),
                    template.text().startsWith("bus") ? Texts.errors(Texts.HEAD + template.text()) : Texts.errors(text),
                    template.label());
            assertEquals(
                    marked.contains("\r") && template.text().contains("\n"),
                    template.text().contains("\r\n"));
        }
    }

    @Test
    void stopsAreThePlaceholders() {
        Proposal bar = proposals(Texts.HEAD + "fi|").stream()
                .filter(proposal -> proposal.label().endsWith("bar"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                List.of("name", "0", "100", "8", "60"),
                bar.stops().stream().map(stop -> stop.in(bar.text())).toList());
        assertEquals(new Span(Texts.HEAD.length(), 2), bar.replaces());
    }
}
