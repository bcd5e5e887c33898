package org.lcdsmith.recording.format;

import java.util.OptionalLong;
import org.lcdsmith.emulator.text.Notation;

/** A sample rate as sigrok writes it in each of its formats. */
final class SampleRate {
    private SampleRate() {}

    /** Reads {@code 24 MHz}, or a plain number of hertz. Empty unless it is positive. */
    static OptionalLong parse(String text) {
        long hertz =
                Notation.parseFrequency(text.endsWith("z") ? text : text + "Hz").orElse(0);
        return hertz > 0 ? OptionalLong.of(hertz) : OptionalLong.empty();
    }
}
