package org.lcdsmith.ui.preview;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.glass.Glass;
import org.lcdsmith.ide.glass.PlacedItem;

/** What is chosen on the glass: the item under the text's caret, or else a cell where typing goes. */
final class GlassSelection {
    private final Control canvas;
    private final Map<String, Optional<Glass>> screens = new HashMap<>();
    private Optional<Analysis> analysis = Optional.empty();
    private Optional<GlassCell> cell = Optional.empty();
    private Optional<Rectangle> target = Optional.empty();
    private int caret;

    GlassSelection(Control canvas) {
        this.canvas = canvas;
    }

    void reset() {
        analysis = Optional.empty();
        screens.clear();
        setCell(Optional.empty());
    }

    void follow(Analysis next, int offset) {
        if (analysis.filter(known -> known == next).isEmpty()) {
            analysis = Optional.of(next);
            screens.clear();
        }
        caret = offset;
        canvas.redraw();
    }

    /** Empty while the text does not say where things are. */
    Optional<Glass> glass(String screen) {
        return screens.computeIfAbsent(screen, name -> analysis.flatMap(known -> Glass.of(known, name)));
    }

    Optional<PlacedItem> item(String screen) {

        return cell.isPresent() ? Optional.empty() : glass(screen).flatMap(glass -> glass.itemAtOffset(caret));
    }

    Optional<GlassCell> cell() {
        return cell;
    }

    void setCell(Optional<GlassCell> next) {
        cell = next;
        canvas.redraw();
    }

    /** In cells of the chosen screen: where a dragged thing would land. */
    Optional<Rectangle> target() {
        return target;
    }

    void setTarget(Optional<Rectangle> next) {
        if (!next.equals(target)) {
            target = next;
            canvas.redraw();
        }
    }
}
