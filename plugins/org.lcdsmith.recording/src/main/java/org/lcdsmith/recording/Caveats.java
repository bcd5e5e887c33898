package org.lcdsmith.recording;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Rule;
import org.lcdsmith.emulator.text.Notation;
import org.lcdsmith.hardware.Timing;
import org.lcdsmith.recording.format.Capture;

/** What a replay could not judge, or had to assume. */
final class Caveats {
    private final Conditions conditions;
    private final Emulator emulator;
    private final Traffic traffic;
    private final boolean mayHaveMissedPulses;

    private final List<String> lines = new ArrayList<>();

    Caveats(Conditions conditions, Emulator emulator, Traffic traffic, boolean mayHaveMissedPulses) {
        this.conditions = conditions;
        this.emulator = emulator;
        this.traffic = traffic;
        this.mayHaveMissedPulses = mayHaveMissedPulses;
    }

    List<String> list(Capture.End end, long frameNanos) {
        start();
        resolution();
        if (mayHaveMissedPulses) {
            lines.add("Whether every pulse of E was caught: they are one sample long. Record at a higher rate.");
        }
        if (!conditions.oscillatorKnown()) {
            lines.add("The oscillator: a wait is a fault only if it is too short even at "
                    + Notation.frequency(SlowWaits.FASTEST_HERTZ) + ". State it with --oscillator.");
        }
        if (!conditions.wiring().has(Line.RW)) {
            boolean lost = emulator.violationCount(Rule.WRITE_WHILE_BUSY) > 0;
            lines.add("Reads: there is no R/W signal, so every pulse is taken as a write."
                    + (lost ? " If the driver polls the busy flag, record R/W too." : ""));
        }
        if (traffic.onlyReads()) {
            lines.add("Writes: R/W is high at every pulse, so there were none. Check that line and its probe.");
        }
        if (!conditions.fromPowerOn() && emulator.nextChange(frameNanos) != Long.MAX_VALUE) {
            lines.add("The phase of the blinking cursor.");
        }
        if (frameNanos > end.nanos()) {
            lines.add("Anything after " + Notation.duration(end.nanos()) + ", where the recording ends.");
        }
        if (end.gaps()) {
            lines.add("The stretches that the file leaves out. Each line is taken to keep its level through them.");
        }
        if (end.originNanos() != 0) {
            lines.add("The trigger: times here count from the start of the file, which it calls "
                    + Notation.duration(end.originNanos()) + ".");
        }
        if (end.abrupt()) {
            lines.add("The end: the file stops within a line or a sample, and may have been cut short.");
        }
        return lines;
    }

    private void start() {
        if (!conditions.fromPowerOn()) {
            lines.add("The wait after power-on, which the recording does not show.");
        }
        Opening opening = conditions.opening();
        if (opening.showsInitialisation()) {
            return;
        }
        lines.add("What came before: the recording starts after initialisation, so the display is taken to be on,"
                + " blank and unshifted, and earlier glyphs are unknown.");
        if (opening.starts().contains(Start.MID_BYTE)) {
            lines.add("The first pulse, which is the second half of a byte.");
        }
        if (opening.loadingGlyphs() != 0) {
            lines.add("The data sent before any address: they look like rows of a glyph, and are put in slot 0.");
        } else if (traffic.unplaced() > 0) {
            lines.add("The place of " + Report.count(traffic.unplaced(), "character")
                    + " sent before any address: taken to start at address 0.");
        }
    }

    private void resolution() {
        long resolution = conditions.resolutionNanos();
        Timing timing = conditions.spec().timing();
        Map<Rule, Long> limits = new EnumMap<>(Map.of(
                Rule.WRITE_WHILE_BUSY, timing.instructionNanos(),
                Rule.ENABLE_HIGH, timing.enableHighNanos(),
                Rule.ENABLE_LOW, timing.enableLowNanos(),
                Rule.ENABLE_CYCLE, timing.enableCycleNanos(),
                Rule.ADDRESS_SETUP, timing.addressSetupNanos(),
                Rule.ADDRESS_HOLD, timing.addressHoldNanos(),
                Rule.DATA_SETUP, timing.dataSetupNanos(),
                Rule.DATA_HOLD, timing.dataHoldNanos()));
        limits.values().removeIf(limit -> limit == 0 || limit > resolution);
        if (!limits.isEmpty()) {
            lines.add("Limits that a resolution of " + Notation.duration(resolution) + " cannot show: "
                    + String.join(", ", limits.keySet().stream().map(Rule::code).toList()) + ".");
        }
    }
}
