package org.lcdsmith.ui.live;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.ScreenPlan;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.ide.preview.Simulation;
import org.lcdsmith.ide.values.Trials;

/** The last program that compiled, running on emulated modules with the values that the user is trying. */
public final class Bench {
    private static final long TICK_NANOS = Trials.TICK_MILLIS * 1_000_000L;

    private final Runnable changed;
    private final Map<String, String> values = new LinkedHashMap<>();
    /** One for each screen that has been looked at. */
    private final Map<String, Simulation> simulations = new HashMap<>();

    private Optional<Program> program = Optional.empty();
    private boolean outOfDate;
    private String chosen = "";
    private long untilTick = TICK_NANOS;

    Bench(Runnable changed) {
        this.changed = changed;
    }

    public Optional<Program> program() {
        return program;
    }

    /** Whether the text has errors that the program does not reflect. */
    public boolean isOutOfDate() {
        return outOfDate;
    }

    public List<String> screens() {
        return program.stream()
                .flatMap(each -> each.screens().stream())
                .map(ScreenPlan::name)
                .toList();
    }

    /** Empty if there is no screen to show. */
    public Optional<String> screen() {
        List<String> screens = screens();
        return screens.contains(chosen) ? Optional.of(chosen) : screens.stream().findFirst();
    }

    public void show(String screen) {
        if (!screen.equals(chosen) && screens().contains(screen)) {
            chosen = screen;
            changed.run();
        }
    }

    /** The values that stand in for the fields' samples. */
    public Map<String, String> values() {
        return Map.copyOf(values);
    }

    /** Calls the field's setter. A value that it cannot take, such as half a number, changes nothing. */
    public void set(String field, String value) {
        if (screen().filter(screen -> Trials.set(simulation(screen), field, value))
                .isPresent()) {
            values.put(field, value);
            simulations.values().forEach(simulation -> Trials.set(simulation, field, value));
            changed.run();
        }
    }

    public void resetValues() {
        values.clear();
        simulations.clear();
        changed.run();
    }

    /** Only while there is a program. */
    public Frame frame(String screen) {
        return simulation(screen).frame();
    }

    /** How long until one of these screens changes by itself; empty if none ever does. */
    public OptionalLong nanosUntilChange(List<String> screens) {
        return screens.stream()
                .flatMapToLong(screen -> LongStream.concat(
                        simulation(screen).untilBlink().stream(),
                        scrolls(screen) ? LongStream.of(untilTick) : LongStream.empty()))
                .min();
    }

    /** Lets time pass for these screens, which blinks their cursors and moves their marquees. */
    public void elapse(List<String> screens, long nanos) {
        untilTick -= nanos;
        for (String screen : screens) {
            simulation(screen).elapse(nanos);
            if (untilTick <= 0 && scrolls(screen)) {
                simulation(screen).tick();
            }
        }
        if (untilTick <= 0) {
            untilTick = TICK_NANOS;
        }
    }

    void load(Optional<Program> next) {
        outOfDate = next.isEmpty();
        if (next.isPresent()) {
            program = next;
            simulations.clear();
        }
        changed.run();
    }

    void clear() {
        program = Optional.empty();
        resetValues();
    }

    private boolean scrolls(String screen) {
        return Trials.scrolls(program.orElseThrow(), screen);
    }

    private Simulation simulation(String screen) {
        return simulations.computeIfAbsent(screen, name -> Trials.start(program.orElseThrow(), name, values));
    }
}
