package org.lcdsmith.ui.live;

import java.util.Optional;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.hardware.DisplaySpec;

/** The content of a {@link DesignView}. It listens to the design in the active editor while the view can be seen. */
public abstract class DesignPane implements DesignListener {
    private Optional<LiveDesign> design = Optional.empty();

    /** Empty if the active editor holds no design, or the view is hidden. */
    public final Optional<LiveDesign> design() {
        return design;
    }

    protected final Optional<Bench> bench() {
        return design.map(LiveDesign::bench);
    }

    /** The module of the last program that compiled. */
    public final Optional<DisplaySpec> display() {
        return bench().flatMap(Bench::program).map(Program::display);
    }

    protected abstract void setFocus();

    /** Comes before any event of the new design. */
    protected void designChanged() {}

    final void follow(Optional<LiveDesign> next) {
        if (next.equals(design)) {
            return;
        }
        design.ifPresent(before -> before.removeListener(this));
        design = next;
        designChanged();
        next.ifPresentOrElse(after -> after.addListener(this), this::benchChanged);
    }

    final void detach() {
        design.ifPresent(before -> before.removeListener(this));
        design = Optional.empty();
    }
}
