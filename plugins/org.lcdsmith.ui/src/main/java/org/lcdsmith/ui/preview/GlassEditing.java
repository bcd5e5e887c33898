package org.lcdsmith.ui.preview;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.graphics.Point;
import org.lcdsmith.ide.glass.Gestures;
import org.lcdsmith.ide.glass.Glass;
import org.lcdsmith.ide.glass.PlacedItem;
import org.lcdsmith.ui.live.Droppable;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.live.StatusLine;

/** Runs gestures against the arrangement of the text as it is now, or refuses them. */
final class GlassEditing {
    interface Step {
        void run(LiveDesign design, Glass glass);
    }

    private final Supplier<Optional<LiveDesign>> design;

    GlassEditing(Supplier<Optional<LiveDesign>> design) {
        this.design = design;
    }

    Optional<LiveDesign> design() {
        return design.get();
    }

    Optional<String> screen() {
        return design.get().flatMap(shown -> shown.bench().screen());
    }

    /** Keys come faster than analyses, so each step waits for the text that the one before it left. */
    void on(String screen, Step step) {
        design.get()
                .ifPresent(shown -> shown.whenCurrent(analysis -> Glass.of(analysis, screen)
                        .filter(glass -> !shown.bench().isOutOfDate())
                        .ifPresentOrElse(
                                glass -> step.run(shown, glass),
                                () -> StatusLine.refuse("The picture is out of date. Mend the text first."))));
    }

    void drop(GlassCell cell, Droppable dropped) {
        on(
                cell.screen(),
                (shown, glass) ->
                        shown.edits().perform(() -> dropped.dropOn(new Gestures(glass), cell.row(), cell.column())));
    }

    /** @param wholeLine whether the other items of its line go along */
    static void move(LiveDesign design, Glass glass, PlacedItem item, Point to, boolean wholeLine) {
        Gestures gestures = new Gestures(glass);
        design.edits().perform(() -> wholeLine ? gestures.moveLine(item, to.y, to.x) : gestures.move(item, to.y, to.x));
    }
}
