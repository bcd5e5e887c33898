package org.lcdsmith.recording;

import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.hardware.DisplaySpec;

/**
 * What is known or assumed of a recording before it is played.
 *
 * @param spec the module, with the fastest oscillator if the real one is unknown
 * @param fromPowerOn whether time 0 is known to be power-on
 * @param resolutionNanos 0 for exact times
 * @param resolutionInferred whether it comes from the times of the edges, for want of a stated sample rate
 */
record Conditions(
        DisplaySpec spec,
        boolean oscillatorKnown,
        Wiring wiring,
        Opening opening,
        boolean fromPowerOn,
        long resolutionNanos,
        boolean resolutionInferred) {

    Emulator emulator() {
        return fromPowerOn ? Emulator.following(spec, resolutionNanos, 0) : opening.emulator(spec, resolutionNanos);
    }

    Conditions withResolutionNanos(long nanos) {
        return new Conditions(spec, oscillatorKnown, wiring, opening, fromPowerOn, nanos, resolutionInferred);
    }
}
