package org.lcdsmith.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.hardware.Catalogue;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** One operation is one pin change, with every rule checked. */
@State(Scope.Thread)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class EmulatorBenchmark {
    private record Change(long nanos, int pins) {}

    @Param({"4", "8"})
    public int busWidth;

    private Emulator emulator;
    private long[] delays;
    private int[] levels;
    private int next;
    private long nanos;

    @Setup
    public void prepare() {
        emulator = new Emulator(Catalogue.module(Redraw.MODULE).orElseThrow().spec());
        List<Change> changes = new ArrayList<>();
        Redraw driver = new Redraw(busWidth == 8, (time, pins) -> changes.add(new Change(time, pins)));
        driver.initialise();
        driver.screen();
        changes.forEach(change -> emulator.drive(change.nanos(), change.pins()));
        int first = changes.size();
        nanos = changes.get(first - 1).nanos();
        // The second screen starts and ends with the same levels, so it can be played round and round.
        driver.screen();
        delays = new long[changes.size() - first];
        levels = new int[delays.length];
        for (int i = 0; i < delays.length; i++) {
            delays[i] =
                    changes.get(first + i).nanos() - changes.get(first + i - 1).nanos();
            levels[i] = changes.get(first + i).pins();
        }
    }

    @Benchmark
    public void pinChange() {
        nanos += delays[next];
        emulator.drive(nanos, levels[next]);
        next = next + 1 == levels.length ? 0 : next + 1;
    }

    @TearDown
    public void verify() {
        if (emulator.violationCount() > 0 || !emulator.frame(nanos).text(3).equals(Redraw.ROWS.get(3))) {
            throw new IllegalStateException("The traffic went wrong: " + emulator.violations());
        }
    }
}
