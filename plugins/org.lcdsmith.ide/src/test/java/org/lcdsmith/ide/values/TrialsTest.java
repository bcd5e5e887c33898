package org.lcdsmith.ide.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.ide.Texts;
import org.lcdsmith.ide.source.Language;

class TrialsTest {
    private static final Program PROGRAM = Language.analyse(
                    Texts.HEAD
                            + "field t: number -1.5 to 2.0, sample 1.0 field m: choice { a: \"A\" b: \"B\" } field n: text 20, window 4 screen s { row 0: t, m } screen marquee { row 0: n }")
            .program()
            .orElseThrow();

    @Test
    void aSliderStepsByTheLastDecimal() {
        FieldControl slider = FieldControl.of(PROGRAM).get(0);
        assertEquals(35, slider.steps());
        assertEquals("-0.1", slider.valueAt(14));
        assertEquals(
                List.of(25L, 35L, 0L),
                Stream.of(slider.sample(), "99", "x").map(slider::stepOf).toList());
    }

    @Test
    void aScreenHasControlsForItsOwnFields() {
        assertEquals(
                List.of(FieldControl.Kind.SLIDER, FieldControl.Kind.LIST),
                FieldControl.of(PROGRAM, "s").stream().map(FieldControl::kind).toList());
        assertTrue(Trials.scrolls(PROGRAM, "marquee"));
        assertFalse(Trials.scrolls(PROGRAM, "s"));
    }

    @Test
    void valuesThatTheDesignNoLongerHasAreIgnored() {
        assertEquals(
                " 1.0B",
                Trials.start(PROGRAM, "s", Map.of("gone", "1", "t", "warm", "m", "b"))
                        .frame()
                        .text(0)
                        .stripTrailing());
    }
}
