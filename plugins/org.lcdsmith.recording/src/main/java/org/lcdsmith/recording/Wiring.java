package org.lcdsmith.recording;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcdsmith.emulator.Pins;
import org.lcdsmith.recording.format.Capture;
import org.lcdsmith.recording.format.Signal;

/** The signal that recorded each line. */
record Wiring(Map<Line, Signal> signals) {
    boolean has(Line line) {
        return signals.containsKey(line);
    }

    /** The lines whose signal has another name, as --signal would map them. */
    List<String> renamed() {
        return signals.entrySet().stream()
                .filter(entry ->
                        !entry.getValue().name().equalsIgnoreCase(entry.getKey().name()))
                .map(entry -> entry.getKey().key() + "="
                        + RecordingException.printable(entry.getValue().name()))
                .toList();
    }

    /** The controller pulls up every line but E. An R/W that was not recorded is taken to be tied to ground. */
    Capture.Routing routing() {
        Map<Signal, Integer> masks = new HashMap<>();
        signals.forEach((line, signal) -> masks.put(signal, line.mask()));
        return new Capture.Routing(masks, Pins.DATA | Pins.RS | (has(Line.RW) ? Pins.RW : 0));
    }
}
