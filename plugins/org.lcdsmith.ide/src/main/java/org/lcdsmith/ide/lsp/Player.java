package org.lcdsmith.ide.lsp;

import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.ide.preview.Simulation;
import org.lcdsmith.ide.values.Trials;

/** Keeps the last simulation running between requests, so that marquees move on and the cursor blinks. */
final class Player {
    private static final long NANOS_PER_MILLI = 1_000_000;

    /** @param nextMillis until the picture changes by itself; 0 if it never does */
    record Still(Frame frame, long nextMillis) {}

    private @Nullable Simulation simulation;
    private String screen = "";
    private Map<String, String> values = Map.of();
    private long sinceTick;

    synchronized Still play(Program program, String wanted, Map<String, String> tried, long advanceMillis) {
        Simulation running = simulation;
        if (running == null
                || running.program() != program
                || !screen.equals(wanted)
                || !tried.keySet().containsAll(values.keySet())) {
            running = Trials.start(program, wanted, tried);
            simulation = running;
            sinceTick = 0;
        } else {
            for (Map.Entry<String, String> value : tried.entrySet()) {
                if (!value.getValue().equals(values.get(value.getKey()))) {
                    Trials.set(running, value.getKey(), value.getValue());
                }
            }
        }
        screen = wanted;
        values = tried;
        return advance(running, Math.max(0, advanceMillis));
    }

    private Still advance(Simulation running, long millis) {
        running.elapse(millis * NANOS_PER_MILLI);
        boolean scrolls = Trials.scrolls(running.program(), screen);
        sinceTick += millis;
        if (scrolls && sinceTick >= Trials.TICK_MILLIS) {
            running.tick();
            sinceTick = 0;
        }
        long untilTick = scrolls ? Trials.TICK_MILLIS - sinceTick : Long.MAX_VALUE;
        long untilBlink = running.untilBlink().stream()
                .map(nanos -> nanos / NANOS_PER_MILLI + 1)
                .findFirst()
                .orElse(Long.MAX_VALUE);
        long next = Math.min(untilTick, untilBlink);
        return new Still(running.frame(), next == Long.MAX_VALUE ? 0 : next);
    }
}
