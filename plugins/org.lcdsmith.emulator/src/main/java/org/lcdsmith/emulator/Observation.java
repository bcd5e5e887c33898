package org.lcdsmith.emulator;

/**
 * Where the levels come from.
 *
 * @param recorded whether a real controller was on the bus, so that the data lines carry its answer during a read
 * @param resolutionNanos by how much a time between two edges may be wrong
 * @param powerOnNanos when the supply came up
 */
record Observation(boolean recorded, long resolutionNanos, long powerOnNanos) {
    static final Observation EXACT = new Observation(false, 0, 0);
}
