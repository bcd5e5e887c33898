package org.lcdsmith.emulator;

import java.util.OptionalLong;
import org.lcdsmith.emulator.text.Notation;

/** One breach of a {@link Rule}. Immutable. */
public final class Violation {
    private final Rule rule;
    private final long nanos;
    private final int controller;
    private final String detail;
    private final OptionalLong measuredNanos;
    private final OptionalLong requiredNanos;

    Violation(Rule rule, long nanos, int controller, String detail) {
        this.rule = rule;
        this.nanos = nanos;
        this.controller = controller;
        this.detail = detail;
        measuredNanos = OptionalLong.empty();
        requiredNanos = OptionalLong.empty();
    }

    Violation(Rule rule, long nanos, int controller, long measured, long required) {
        this.rule = rule;
        this.nanos = nanos;
        this.controller = controller;
        detail = "measured " + Notation.duration(measured) + ", required " + Notation.duration(required);
        measuredNanos = OptionalLong.of(measured);
        requiredNanos = OptionalLong.of(required);
    }

    public Rule rule() {
        return rule;
    }

    /** The rule's stable code, such as {@code write-while-busy}. */
    public String code() {
        return rule.code();
    }

    public long nanos() {
        return nanos;
    }

    /** 0, or 1 for the controller on E2. */
    public int controller() {
        return controller;
    }

    /** The time that the driver left, for a rule about time. Negative if two edges came in the wrong order. */
    public OptionalLong measuredNanos() {
        return measuredNanos;
    }

    /** The least time allowed, for a rule about time. */
    public OptionalLong requiredNanos() {
        return requiredNanos;
    }

    /** What was found beside what is required. */
    public String detail() {
        return detail;
    }

    /** The rule's summary and the detail. */
    public String message() {
        return rule.summary() + ": " + detail;
    }

    @Override
    public String toString() {
        return "at " + Notation.duration(nanos) + ": " + message() + " [" + code() + "]";
    }
}
