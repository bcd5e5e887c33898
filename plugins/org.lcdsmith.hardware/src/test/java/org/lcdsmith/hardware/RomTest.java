package org.lcdsmith.hardware;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RomTest {
    private static Rom rom(String name) {
        return Catalogue.rom(name).orElseThrow();
    }

    /** The sums are those that MAME publishes for images of 16 bytes a code. */
    @ParameterizedTest
    @CsvSource({"japanese, 65cf075a988cdcbb316b9afdd0529b374a1a65ec", "a02, db8f59573c81933cfc9d3232d419406f0896e60b"})
    void theImageHasThePublishedSha1(String name, String sha1) throws NoSuchAlgorithmException {
        byte[] image = new byte[4096];
        for (int i = 0; i < image.length; i++) {
            image[i] = (byte) rom(name).dots(i / 16, i % 16);
        }
        assertEquals(
                sha1,
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(image)));
    }

    @ParameterizedTest
    @CsvSource({
        "japanese, °, DF",
        "japanese, g, 67",
        "japanese, ア, B1",
        "japanese, ß, E2",
        "japanese, █, FF",
        "european, °, B2",
        "european, É, 90",
        "a02, °, B0",
        "a02, ÿ, FF",
        "cyrillic, П, A8",
        "cyrillic, Н, 48",
        "hebrew, א, A0",
        "hebrew, ת, BA"
    })
    void aCharacterHasTheCodeOfTheChart(String name, char character, String code) {
        assertEquals(OptionalInt.of(Integer.parseInt(code, 16)), rom(name).codeFor(character));
    }

    @ParameterizedTest
    @CsvSource({"japanese, \\~", "hebrew, \\~", "european, ''", "a02, ''", "cyrillic, \\{|}"})
    void onlyTheKnownAsciiCharactersAreMissing(String name, String missing) {
        assertArrayEquals(
                missing.chars().toArray(),
                IntStream.rangeClosed(' ', '~')
                        .filter(c -> rom(name).codeFor(c).isEmpty())
                        .toArray());
    }

    @Test
    void theLowestCellThatACharacterNamesWins() {
        for (Rom rom : Catalogue.roms()) {
            for (int character : rom.characters()) {
                int code = rom.codeFor(character).orElseThrow();
                int named = IntStream.range(0, 256)
                        .filter(c -> rom.characterAt(c).orElse(-1) == character)
                        .findFirst()
                        .orElse(code);
                assertEquals(named, code, rom + " " + Character.getName(character));
            }
        }
    }

    @Test
    void cgramCodesAndWhatIsOutOfRangeAreBlank() {
        for (Rom rom : Catalogue.roms()) {
            for (int code : new int[] {-1, 0x00, 0x0F, 0x100}) {
                assertEquals(0, rom.dots(code, 3));
                assertTrue(rom.characterAt(code).isEmpty());
            }
            assertEquals(0, rom.dots(0xFF, 10));
            assertEquals(0, rom.dots('A', 16));
        }
    }
}
