package org.lcdsmith.recording;

import java.util.ArrayList;
import java.util.List;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Transfer;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.recording.Survey.Pulse;

/** Works out the {@link Opening} from the first pulses, for each controller on its own. */
final class OpeningFinder {
    private static final int CGRAM_SIZE = 64;

    private final DisplaySpec spec;
    private final long resolutionNanos;
    private final List<Pulse> pulses;
    private final boolean eightLines;

    OpeningFinder(DisplaySpec spec, long resolutionNanos, List<Pulse> pulses, Wiring wiring) {
        this.spec = spec;
        this.resolutionNanos = resolutionNanos;
        this.pulses = pulses;
        eightLines = wiring.has(Line.D0)
                && pulses.stream()
                        .anyMatch(pulse -> ((pulse.pins() ^ pulses.get(0).pins()) & Line.LOWER_DATA_MASK) != 0);
    }

    Opening find() {
        List<Start> starts = new ArrayList<>();
        int loadingGlyphs = 0;
        for (int controller = 0; controller < spec.geometry().controllers(); controller++) {
            List<Pulse> own = pulsesOf(controller);
            // A controller that is not addressed is taken to be as far on as the other.
            Start start = StartFinder.find(this::trial, own.isEmpty() ? pulsesOf(1 - controller) : own, eightLines);
            starts.add(own.isEmpty() && start == Start.MID_BYTE ? Start.FOUR_BIT : start);
            if (!own.isEmpty() && start != Start.UNINITIALISED && opensWithGlyphRows(start, own)) {
                loadingGlyphs |= Opening.enable(controller);
            }
        }
        return new Opening(starts, loadingGlyphs);
    }

    /** As if they all came on the first E line. */
    private List<Pulse> pulsesOf(int controller) {
        return pulses.stream()
                .filter(pulse -> (pulse.pins() & Opening.enable(controller)) != 0)
                .map(pulse -> new Pulse(pulse.nanos(), pulse.pins() & ~Line.ENABLE_MASK | Opening.enable(0)))
                .toList();
    }

    private Emulator trial(Start start) {
        return new Opening(List.of(start), 0).emulator(spec, resolutionNanos);
    }

    /** A row of dots is below 0x20, where there is no text, and an instruction has to end the loading. */
    private boolean opensWithGlyphRows(Start start, List<Pulse> own) {
        Emulator emulator = trial(start);
        List<Transfer> transfers = new ArrayList<>();
        emulator.onTransfer(transfers::add);
        own.subList(start == Start.MID_BYTE ? 1 : 0, own.size()).forEach(pulse -> pulse.drive(emulator));
        transfers.removeIf(transfer -> transfer.isRead() || transfer.isLost());
        int rows = (int) transfers.stream()
                .takeWhile(transfer -> transfer.isData() && transfer.value() < ' ')
                .count();
        return rows > 0 && rows <= CGRAM_SIZE && rows < transfers.size() && Traffic.setsAddress(transfers.get(rows));
    }
}
