package org.lcdsmith.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Counts every violation and keeps the first of each rule, so that a flood of one kind hides no other. */
final class ViolationLog {
    private static final int KEPT_PER_RULE = 100;

    private final long resolutionNanos;
    private final long[] counts = new long[Rule.values().length];
    private final List<Violation> kept = new ArrayList<>();

    ViolationLog(long resolutionNanos) {
        this.resolutionNanos = resolutionNanos;
    }

    /** Whether a time is too short even if its measurement erred by the whole resolution. */
    boolean tooShort(long measured, long required) {
        return measured + resolutionNanos < required;
    }

    /** Records a violation if the time is too short, and says whether it was. */
    boolean check(Rule rule, long nanos, int controller, long measured, long required) {
        boolean broken = tooShort(measured, required);
        if (broken && tally(rule)) {
            keep(new Violation(rule, nanos, controller, measured, required));
        }
        return broken;
    }

    /** Counts a violation, and says whether to {@link #keep} it. The others are never built. */
    boolean tally(Rule rule) {
        return counts[rule.ordinal()]++ < KEPT_PER_RULE;
    }

    void keep(Violation violation) {
        kept.add(violation);
    }

    List<Violation> violations() {
        return kept.stream().sorted(Comparator.comparingLong(Violation::nanos)).toList();
    }

    long count(Rule rule) {
        return counts[rule.ordinal()];
    }

    long count() {
        return Arrays.stream(counts).sum();
    }
}
