package org.lcdsmith.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdsmith.hardware.describe.Descriptions;

class PartNumberTest {
    private static PartNumber decode(String text) {
        return PartNumber.decode(text).orElseThrow();
    }

    /** The first five are the sheets' own examples. A part that is not understood is in brackets. */
    @ParameterizedTest
    @CsvSource({
        "FDCC1602B-RNNYBW-76XR, FD C C 1602 B R N N Y B W 7 6 X R",
        "FDCC0801A-FLYYBW-52XE, FD C C 0801 A F L Y Y B W 5 2 X E",
        "BC2004AGPLEB, B C 2004 A G P L E B",
        "BL1602AMERNJU68j$, B L 1602 AM E R N J U 68J $",
        "NC1602A-YHY-PSN30, N C 1602 A Y H Y PS N [30]",
        "' nc 1602a – yhy-ts ', N C 1602 A Y H Y TS",
        "BC1604AZPLEB3t, B C 1604 A [Z] P L E B 3 T",
        "BC1604AGPLEB301t, B C 1604 A G P L E B [301T]",
        "FDCC1602B-RNNYBW-76XR-V2, FD C C 1602 B R N N Y B W 7 6 X R [V2]",
        "BG12232AGPLB, B G [12232AGPLB]"
    })
    void aNumberFallsIntoItsMakersFields(String text, String parts) {
        assertEquals(
                parts,
                decode(text).parts().stream()
                        .map(part -> part.understood() ? part.text() : "[" + part.text() + "]")
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @CsvSource({
        "FDCC1602B-RNNYBW-76XR, FDCC1602B, cyrillic, green-reflective, 3600, KS0066",
        "fdcc1602bnswbbw51xe, FDCC1602B, japanese, blue, 5000, KS0066",
        "FDCC1602B-FLAGBW-11SH, FDCC1602B, hebrew, amber, 3000, any",
        "FDCC0801A-FLYYBW-52XU, 8x1, european, green, 5000, any",
        "FDCC1602B, FDCC1602B, cyrillic, green-reflective, 3600, KS0066",
        "BC2004AGPLEB, 20x4, european, green, 3300, any",
        "BC1604AGPHCH3, BC1604A, cyrillic, gray, 3000, KS0066",
        "BC0802BFNRHB, BC0802B, hebrew, black-red, 5000, KS0066",
        "BL1602AMERNJU68j$, BL1602AM, japanese, oled-yellow, 5000, PT0066",
        "BL2004AKRNEU, 20x4, european, oled-blue, 3300, any",
        "NC1602A-YHY-PSN30, NC1602A, japanese, green, 3300, KS0066",
        "NC4004A-EAN-RS, 40x4, european, oled-green, 3300, any"
    })
    void aNumberSetsTheOptions(String text, String name, String font, String panel, int supply, String chip) {
        DisplayModule module = decode(text).module().orElseThrow();
        DisplaySpec spec = module.spec();
        assertEquals(
                List.of(name, font, panel, supply, chip),
                List.of(
                        module.name(),
                        spec.rom().name(),
                        spec.panel().name(),
                        spec.supplyMillivolts(),
                        spec.chip().name()));
        assertTrue(module.supplyRange().contains(supply));
        assertEquals(Optional.empty(), decode(text).unsupportedFont());
    }

    @ParameterizedTest
    @CsvSource({
        "BC1604AGPLAB, English and Arabic",
        "NC1602A-YHY-S, English and Chinese (GB)",
        "FDCC1602B-RNNYBW-76XN, no font set",
        "BC1604AGPLZB, unknown font code Z"
    })
    void aFontWithoutARomIsReported(String text, String font) {
        assertEquals(Optional.of(font), decode(text).unsupportedFont());
    }

    @ParameterizedTest
    @ValueSource(strings = {"FDCC1002A", "BC1603A", "BG1602A", "BL12864A"})
    void anUnknownSizeGivesNoModule(String text) {
        assertTrue(decode(text).module().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", "16x2", "WH1602B", "BC", "BC16", "NE5532", "BC1604A\u001B[2J"})
    void otherTextIsNoPartNumber(String text) {
        assertTrue(PartNumber.decode(text).isEmpty());
    }

    @Test
    void endlessTextIsNoPartNumber() {
        assertTrue(PartNumber.decode("BC1604AGPLEB" + "T".repeat(100_000)).isEmpty());
    }

    @Test
    void whateverFollowsAMakersPrefixIsAccountedFor() {
        Random random = new Random(44780);
        int[] alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789$.*[Ж\uD83D\uDE00"
                .codePoints()
                .toArray();
        for (int i = 0; i < 1000; i++) {
            StringBuilder text = new StringBuilder(
                    List.of("BC1604", "BL1602", "NC1602", "FDCC2004").get(i % 4));
            random.ints(random.nextInt(16), 0, alphabet.length).forEach(c -> text.appendCodePoint(alphabet[c]));
            PartNumber number = decode(text.toString());
            assertEquals(
                    text.toString(),
                    number.parts().stream().map(PartNumber.Part::text).collect(Collectors.joining()));
            assertFalse(Descriptions.of(number).isEmpty());
        }
    }

    @Test
    void theDataFilesNameOnlyFontsAndPanelsThatExist() {
        Data index = Data.load("part-numbers.json");
        index.list("panelRules", rule -> rule).forEach(PartNumberTest::assertKnown);
        for (String system : index.list("systems", entry -> entry.text("name"))) {
            for (Data field : Data.load("part-numbers/" + system + ".json").list("fields", entry -> entry)) {
                field.find("codes").ifPresent(codes -> codes.keys().forEach(code -> assertKnown(codes.get(code))));
            }
        }
    }

    private static void assertKnown(Data entry) {
        entry.find("font")
                .ifPresent(font -> assertTrue(Catalogue.rom(font.text()).isPresent(), font.text()));
        entry.find("panel")
                .ifPresent(panel -> assertTrue(Catalogue.panel(panel.text()).isPresent(), panel.text()));
    }
}
