package org.lcdsmith.ide.bus;

import java.util.ArrayList;
import java.util.List;
import org.lcdsmith.emulator.Pins;
import org.lcdsmith.emulator.Transfer;

/**
 * The levels around the enable pulses of one transfer. In a design's own traffic they are those that the host drives.
 *
 * @param steps the first is at {@code startNanos}, and each lasts until the next
 */
public record Waveform(long startNanos, long endNanos, List<Line> lines, List<Step> steps) {
    public record Line(String name, int mask) {}

    public record Step(long nanos, int pins) {}

    /**
     * @param first the change that completed the transfer before
     * @param last the change that completed this one
     */
    static Waveform of(Levels levels, int first, int last, Transfer transfer) {
        int enable = transfer.controller() == 0 ? Pins.E : Pins.E2;
        int rise = first;
        while (rise < last && (levels.pins(rise) & enable) == 0) {
            rise++;
        }
        long from = Math.max(0, levels.nanos(rise));
        long margin = Math.max(1, (transfer.nanos() - from) / 2);
        long start = from - margin;
        long end = transfer.nanos() + margin;
        int change = rise;
        while (change > 0 && levels.nanos(change) > start) {
            change--;
        }
        List<Step> steps = new ArrayList<>(List.of(new Step(start, levels.pins(change))));
        for (change++; change < levels.size() && levels.nanos(change) <= end; change++) {
            steps.add(new Step(Math.max(start, levels.nanos(change)), levels.pins(change)));
        }
        return new Waveform(start, end, lines(enable, transfer.startNanos() != transfer.nanos()), List.copyOf(steps));
    }

    private static List<Line> lines(int enable, boolean nibbles) {
        List<Line> lines = new ArrayList<>(List.of(
                new Line("RS", Pins.RS), new Line("R/W", Pins.RW), new Line(enable == Pins.E ? "E" : "E2", enable)));
        for (int bit = 7; bit >= (nibbles ? 4 : 0); bit--) {
            lines.add(new Line("DB" + bit, 1 << bit));
        }
        return List.copyOf(lines);
    }
}
