package org.lcdsmith.cli;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lcdsmith.compiler.program.ScreenPlan;
import org.lcdsmith.ide.preview.Simulation;
import picocli.CommandLine.Option;

/** The options that say which screens to show, and with which values. */
final class Scene {
    @Option(names = "--screen", paramLabel = "NAME", description = "Only this screen. May be repeated.")
    private List<String> screens = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "FIELD=VALUE",
            description = "Sets a field, instead of its sample. May be repeated.")
    private Map<String, String> values = new LinkedHashMap<>();

    @Option(names = "--ticks", paramLabel = "N", description = "Moves each scrolling text by N cells first.")
    private int ticks;

    /** Shows each screen in turn, and tells the listener its name once it is drawn. */
    void play(Simulation simulation, Consumer<String> shown) {
        values.forEach((field, value) -> simulation.set(field, Normalizer.normalize(value, Normalizer.Form.NFC)));
        IntStream.range(0, ticks).forEach(tick -> simulation.tick());
        for (String screen : screens.isEmpty()
                ? simulation.program().screens().stream().map(ScreenPlan::name).toList()
                : screens) {
            simulation.show(screen);
            shown.accept(screen);
        }
    }
}
