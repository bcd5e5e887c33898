package org.lcdsmith.recording;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.emulator.Rule;
import org.lcdsmith.emulator.Violation;
import org.lcdsmith.emulator.text.Notation;
import org.lcdsmith.hardware.DisplaySpec;

/** The text of a replay's report. */
final class Report {
    private final Conditions conditions;
    private final Emulator emulator;
    private final Traffic traffic;
    private final boolean mayHaveMissedPulses;
    private final StringBuilder text = new StringBuilder();

    Report(Conditions conditions, Emulator emulator, Traffic traffic, boolean mayHaveMissedPulses) {
        this.conditions = conditions;
        this.emulator = emulator;
        this.traffic = traffic;
        this.mayHaveMissedPulses = mayHaveMissedPulses;
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    String text(Frame frame, long nanos, Optional<String> slowWaits, List<String> caveats) {
        line(frame.toString());
        displayOff();
        line("");
        brokenRules();
        slowWaits.ifPresent(waits -> line("\n" + waits));
        line("");
        summary(nanos);
        if (!caveats.isEmpty()) {
            line("\nNot judged:");
            caveats.forEach(caveat -> line("  " + caveat));
        }
        return text.toString();
    }

    private void displayOff() {
        boolean upper = !emulator.controller(0).isDisplayOn();
        boolean lower = !emulator.controller(conditions.spec().geometry().controllers() - 1)
                .isDisplayOn();
        if (upper || lower) {
            line((upper == lower ? "The display" : upper ? "The upper half" : "The lower half") + " is off.");
        }
    }

    /** In order of first appearance, because the first fault often causes the others. */
    private void brokenRules() {
        List<Violation> violations = emulator.violations();
        List<Rule> rules = violations.stream().map(Violation::rule).distinct().toList();
        if (rules.isEmpty()) {
            line("No rule was broken.");
        } else if (mayHaveMissedPulses && !eightBit()) {
            line("The sample rate is too low to be sure of these, since one missed nibble would give the same signs:");
        } else {
            line(count(rules.size(), "broken rule") + ":");
        }
        for (Rule rule : rules) {
            Violation first = violations.stream()
                    .filter(each -> each.rule() == rule)
                    .findFirst()
                    .orElseThrow();
            line("  " + rule.code() + ", " + count(emulator.violationCount(rule), "time") + ": " + rule.summary());
            line("    first at " + Notation.duration(first.nanos()) + ": " + first.detail());
            line("    help: " + rule.remedy());
        }
    }

    private void summary(long nanos) {
        DisplaySpec spec = conditions.spec();
        String bus = eightBit() ? "8-bit" : "4-bit";
        String resolution = conditions.resolutionNanos() == 0
                ? "exact times"
                : "a resolution of " + Notation.duration(conditions.resolutionNanos())
                        + (conditions.resolutionInferred() ? " (inferred from the edges)" : "");
        line(count(traffic.transfers(), "transfer") + " in " + Notation.duration(nanos) + " on the " + bus
                + " bus, with " + resolution + ".");
        String volts = BigDecimal.valueOf(spec.supplyMillivolts(), 3)
                .stripTrailingZeros()
                .toPlainString();
        List<String> renamed = conditions.wiring().renamed();
        if (!renamed.isEmpty()) {
            line("Signals: " + String.join(", ", renamed) + ".");
        }
        line("Limits: " + spec.chip().description() + " at " + volts + " V"
                + (conditions.oscillatorKnown() ? " and " + Notation.frequency(spec.oscillatorHertz()) : "") + ".");
    }

    private boolean eightBit() {
        return emulator.controller(0).isEightBit() && conditions.wiring().has(Line.D0);
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
