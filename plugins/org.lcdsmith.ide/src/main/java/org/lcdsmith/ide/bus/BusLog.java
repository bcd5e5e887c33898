package org.lcdsmith.ide.bus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Transfer;
import org.lcdsmith.emulator.Violation;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.ide.preview.Simulation;
import org.lcdsmith.ide.values.Trials;
import org.lcdsmith.recording.RecordingException;
import org.lcdsmith.recording.Replay;
import org.lcdsmith.recording.ReplayResult;

/** Every transfer on a bus, with the rules that it broke and the state that it left. For one thread at a time. */
public final class BusLog {
    /** @param violations those since the transfer before; the last transfer also has those after it */
    public record Entry(Transfer transfer, List<Violation> violations) {}

    private final DisplaySpec spec;
    private final Supplier<Emulator> emulators;
    private final Levels levels;
    private final String report;
    private final List<Entry> entries = new ArrayList<>();
    /** For each transfer, the change that completed it. */
    private final List<Integer> ends = new ArrayList<>();

    private Emulator stepped;
    private int played;

    private BusLog(DisplaySpec spec, Supplier<Emulator> emulators, Levels levels, String report) {
        this.spec = spec;
        this.emulators = emulators;
        this.levels = levels;
        this.report = levels.size() < Levels.MOST
                ? report
                : report + "\nOnly the first " + Levels.MOST + " changes of the lines are listed.\n";
        stepped = emulators.get();
        Emulator emulator = emulators.get();
        emulator.onTransfer(transfer -> entries.add(new Entry(transfer, List.of())));
        for (int change = 0; change < levels.size(); change++) {
            emulator.drive(levels.nanos(change), levels.pins(change));
            ends.addAll(Collections.nCopies(entries.size() - ends.size(), change));
        }
        if (!entries.isEmpty()) {
            attach(emulator.violations());
        }
    }

    /** What the firmware sends from power-on until it shows a screen with these values. */
    public static BusLog of(Program program, String screen, Map<String, String> values) {
        Levels levels = new Levels();
        Simulation simulation = new Simulation(program, levels, transfer -> {});
        values.forEach((field, value) -> Trials.set(simulation, field, value));
        simulation.show(screen);
        return new BusLog(program.display(), () -> new Emulator(program.display()), levels, "");
    }

    /** @param signals the names of lines, as {@link Replay#signal} takes them */
    public static BusLog of(DisplaySpec spec, Path recording, Map<String, String> signals, DoubleConsumer progress)
            throws RecordingException {
        record Pass(Supplier<Emulator> emulators, Levels levels) {}
        List<Pass> passes = new ArrayList<>();
        Replay replay = new Replay(spec);
        signals.forEach(replay::signal);
        ReplayResult result = replay.onProgress(progress)
                .tap(emulators -> {
                    passes.add(0, new Pass(emulators, new Levels()));
                    return passes.get(0).levels();
                })
                .play(recording);
        return new BusLog(spec, passes.get(0).emulators(), passes.get(0).levels(), result.report());
    }

    public DisplaySpec spec() {
        return spec;
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** As {@code lcdsmith replay} prints it; empty for a design's own traffic. */
    public String report() {
        return report;
    }

    /** The module just after a transfer. Stepping forwards is quick; going back plays from the start. */
    public Moment after(int index) {
        int end = ends.get(index);
        if (played > end + 1) {
            stepped = emulators.get();
            played = 0;
        }
        for (; played <= end; played++) {
            stepped.drive(levels.nanos(played), levels.pins(played));
        }
        return Moment.of(stepped, entries.get(index).transfer());
    }

    public Waveform waveform(int index) {
        int end = ends.get(index);
        int previous = index;
        while (previous >= 0 && ends.get(previous) == end) {
            previous--;
        }
        return Waveform.of(
                levels,
                previous < 0 ? 0 : ends.get(previous),
                end,
                entries.get(index).transfer());
    }

    private void attach(List<Violation> violations) {
        int index = 0;
        for (Violation violation : violations) {
            while (index < entries.size() - 1 && entries.get(index).transfer().nanos() < violation.nanos()) {
                index++;
            }
            Entry entry = entries.get(index);
            entries.set(
                    index,
                    new Entry(
                            entry.transfer(),
                            Stream.concat(entry.violations().stream(), Stream.of(violation))
                                    .toList()));
        }
    }
}
