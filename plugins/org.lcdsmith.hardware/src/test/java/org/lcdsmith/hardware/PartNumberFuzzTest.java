package org.lcdsmith.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded mutation. The property lcdsmith.fuzz.rounds makes a longer run. */
class PartNumberFuzzTest {
    private static final int ROUNDS = Integer.getInteger("lcdsmith.fuzz.rounds", 500);
    private static final int[] LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ01234567890123456789 -_$(\\*ßıé٣😀\uD83D\0"
            .codePoints()
            .toArray();

    @ParameterizedTest
    @ValueSource(strings = {"FDCC1602B-RNNYBW-76XR", "BC1604AGPHCH3", "BL2004AKRNEU", "NC1602A-YHY-PSN30"})
    void partsAlwaysSpellTheWholeNumber(String original) {
        Random random = new Random(1);
        int decoded = 0;
        for (int round = 0; round < ROUNDS; round++) {
            StringBuilder text = new StringBuilder(original);
            for (int edits = random.nextInt(4); edits >= 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                String letter = Character.toString(LETTERS[random.nextInt(LETTERS.length)]);
                text.replace(
                        at, at + (random.nextInt(10) == 0 ? 20 : random.nextInt(2)), letter.repeat(random.nextInt(3)));
            }
            Optional<PartNumber> number = PartNumber.decode(text.toString());
            if (number.isPresent()) {
                decoded++;
                assertEquals(
                        text.toString().replaceAll("[ -]", "").toUpperCase(Locale.ROOT),
                        number.get().parts().stream().map(PartNumber.Part::text).collect(Collectors.joining()));
                number.get()
                        .module()
                        .ifPresent(module -> assertTrue(
                                module.supplyRange().contains(module.spec().supplyMillivolts()), text::toString));
            }
        }
        assertTrue(decoded > ROUNDS / 10, "only " + decoded + " were decoded");
    }
}
