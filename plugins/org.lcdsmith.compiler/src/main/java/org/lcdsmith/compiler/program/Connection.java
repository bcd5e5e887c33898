package org.lcdsmith.compiler.program;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * How the firmware reaches the display.
 *
 * @param dataLines 4 or 8
 * @param pins the board's pins as the design spells them; behind a backpack, the expander's bits
 */
public record Connection(
        int dataLines,
        Map<Signal, List<String>> pins,
        Optional<Backpack> backpack,
        boolean busyFlag,
        boolean polled,
        Waits waits) {

    public enum Signal {
        RS,
        RW,
        E,
        E2,
        DATA,
        BACKLIGHT;

        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A PCF8574 expander.
     *
     * @param idleBytes the bytes that must pass on the wire between two transfers
     */
    public record Backpack(int address, int hertz, boolean backlightActiveHigh, int idleBytes) {}

    /**
     * In microseconds, rounded up.
     *
     * @param timeout after which a controller that is still busy is taken to be missing
     * @param settle from the fall of the busy flag to the next transfer
     */
    public record Waits(int instruction, int data, int timeout, int settle) {}

    public List<String> pins(Signal signal) {
        return pins.getOrDefault(signal, List.of());
    }

    public boolean has(Signal signal) {
        return !pins(signal).isEmpty();
    }

    /** Whether the firmware can tell that the display is missing. */
    public boolean getsAnswers() {
        return busyFlag || backpack.isPresent();
    }

    /** The expander's pins for a signal, each as a mask. Only for a backpack. */
    public List<Integer> masks(Signal signal) {
        return pins(signal).stream().map(bit -> 1 << Integer.parseInt(bit)).toList();
    }

    /** The expander's pin for a signal, or 0 if it is not wired. Only for a backpack. */
    public int mask(Signal signal) {
        return has(signal) ? masks(signal).get(0) : 0;
    }

    /** The expander's pins that are high for one state of the backlight. Only for a backpack. */
    public int backlightMask(boolean on) {
        return backpack.orElseThrow().backlightActiveHigh() == on ? mask(Signal.BACKLIGHT) : 0;
    }
}
