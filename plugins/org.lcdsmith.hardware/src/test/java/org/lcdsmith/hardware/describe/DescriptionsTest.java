package org.lcdsmith.hardware.describe;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.PartNumber;

class DescriptionsTest {
    private static String module(String name) {
        return Descriptions.of(Catalogue.module(name).orElseThrow());
    }

    private static String number(String text) {
        return Descriptions.of(PartNumber.decode(text).orElseThrow());
    }

    private static void assertSays(String text, String... phrases) {
        for (String phrase : phrases) {
            assertTrue(text.replaceAll("\\s+", " ").contains(phrase), phrase + " in\n" + text);
        }
    }

    @Test
    void theCatalogueListsModulesSizesFontsAndPanels() {
        assertSays(
                Descriptions.catalogue(),
                "FDCC1602B Fordata 16x2 KS0066 3.6 V cyrillic",
                "16x1 split",
                "hebrew",
                "oled-yellow");
    }

    @Test
    void aModuleHasTheFiguresOfItsSheet() {
        assertSays(
                module("BC1604A"),
                "5 V (3 V to 5.5 V)",
                "row 2 0x10-0x1F",
                "clear, home 2.18 ms",
                "data 62 us",
                "87 x 60 mm",
                "character 2.95 x 4.75 mm, pitch 3.55 x 5.35 mm",
                "15 A/VEE");
    }

    @Test
    void aSizeSaysWhatIsOnlyTypical() {
        assertSays(module("40x4"), "Dimensions (typical", "Pins (typical", "row 2 0x00-0x27 on E2");
        assertSays(module("16x1 split"), "row 0, columns 8-15 0x40-0x47");
    }

    @Test
    void aPartNumberSaysWhatIsUncertain() {
        assertSays(number("NC1602A-YHY-CN30"), "30 option not understood", "no ROM for this font: English and Chinese");
        assertSays(number("BC1601AGPLJB"), "does not tell 16x1 from 16x1 split");
        assertSays(number("BC1603A"), "no character display of a size");
    }

    @Test
    void everyLineIsAsciiAndFitsATerminal() {
        Stream<String> modules = Stream.concat(Catalogue.modules().stream(), Catalogue.sizes().stream())
                .map(Descriptions::of);
        Stream.concat(modules, Stream.of(Descriptions.catalogue(), number("FDCC1602B-RNNYBW-76XR")))
                .flatMap(String::lines)
                .forEach(line -> assertTrue(line.matches("([ -~]{0,79}[!-~])?"), line));
    }
}
