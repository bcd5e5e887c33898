package org.lcdsmith.ide.slots;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lcdsmith.ide.Texts;
import org.lcdsmith.ide.glyph.NewGlyphs;
import org.lcdsmith.ide.glyph.StarterIcons;
import org.lcdsmith.ide.source.Language;

class SlotUsageTest {
    @Test
    void theOptionsOfAChoiceShareASlot() {
        String text = NewGlyphs.declare(
                        Texts.HEAD + Texts.BELL
                                + "field b: choice { low: battery_0 high: battery_1 } screen s { row 0: bell, b, \"A\" }",
                        StarterIcons.all().subList(0, 2))
                .result();
        SlotUsage usage = SlotUsage.of(Language.analyse(text).program().orElseThrow(), "s");
        assertEquals("2 of 8", usage.summary());
        assertEquals(
                Map.of("bell", 1, "b", 2),
                usage.slots().stream()
                        .collect(Collectors.toMap(
                                SlotUsage.Slot::takenBy, slot -> slot.shapes().size())));
    }

    @Test
    void twoControllersHaveTwiceTheSlots() {
        assertEquals(
                "0 of 16",
                SlotUsage.of(
                                Language.analyse("design d module 40x4 screen s {}")
                                        .program()
                                        .orElseThrow(),
                                "s")
                        .summary());
    }
}
