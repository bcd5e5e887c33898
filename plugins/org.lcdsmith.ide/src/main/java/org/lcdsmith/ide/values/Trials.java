package org.lcdsmith.ide.values;

import java.util.Map;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.ide.preview.Simulation;
import org.lcdsmith.ide.preview.UnknownValueException;

/** Carries the values that are being tried from one version of a design to the next. */
public final class Trials {
    /** How often the preview moves a marquee. In firmware, that is up to the caller of `tick`. */
    public static final int TICK_MILLIS = 350;

    private Trials() {}

    /** Ignores a screen, a field or a value that the design no longer has. */
    public static Simulation start(Program program, String screen, Map<String, String> values) {
        Simulation simulation = new Simulation(program);
        values.forEach((field, value) -> set(simulation, field, value));
        if (program.screen(screen).isPresent()) {
            simulation.show(screen);
        }
        return simulation;
    }

    /** Tells whether the design has that field, and the field that value. */
    public static boolean set(Simulation simulation, String field, String value) {
        try {
            simulation.set(field, value);
            return true;
        } catch (UnknownValueException e) {
            return false;
        }
    }

    /** Whether a screen has a marquee. */
    public static boolean scrolls(Program program, String screen) {
        return program.screen(screen).stream()
                .flatMap(plan -> plan.spans().stream())
                .anyMatch(span -> program.fields().get(span.field()) instanceof FieldPlan.Text text && text.scrolls());
    }
}
