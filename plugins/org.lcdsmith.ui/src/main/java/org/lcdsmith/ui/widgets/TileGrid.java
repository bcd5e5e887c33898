package org.lcdsmith.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ui.ThemeColour;

/** Glyphs to choose from, by mouse or keyboard, in as many columns as fit. */
public final class TileGrid<T> {
    /** @param description shown for the chosen tile, and as its tool tip */
    public record Tile<T>(T value, Bitmap bitmap, String description) {}

    private static final Point PICTURE = new Point(28, 40);
    private static final int GAP = 4;
    private static final Point PITCH = new Point(PICTURE.x + GAP, PICTURE.y + GAP);

    private final ScrolledComposite scroller;
    private final Canvas canvas;
    private final Images<BitmapIcon> images;
    private final Consumer<Tile<T>> selected;
    private List<Tile<T>> tiles = List.of();
    private int chosen = -1;

    /** @param opened for a double click or Enter */
    public TileGrid(Composite parent, Consumer<Tile<T>> selected, Consumer<T> opened) {
        this.selected = selected;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
        images = Images.ofGlyphs(canvas);
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.addListener(SWT.Resize, event -> arrange());
        canvas.addPaintListener(this::paint);
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            choose(indexAt(event));
        });
        canvas.addListener(
                SWT.MouseDoubleClick,
                event -> tile(indexAt(event)).map(Tile::value).ifPresent(opened));
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setToolTipText(LegacyActionTools.escapeMnemonics(
                        tile(indexAt(event)).map(Tile::description).orElse(""))));
        canvas.addListener(SWT.KeyDown, event -> {
            Accessibility.arrow(event.keyCode)
                    .ifPresent(step -> choose(chosen < 0 ? 0 : chosen + step.x + step.y * columns()));
            if (event.character == SWT.CR) {
                selection().ifPresent(opened);
            }
        });
        Accessibility.letTabLeave(canvas);
        Accessibility.name(canvas, () -> tile(chosen).map(Tile::description).orElse("Characters"));
    }

    /** The one to lay out. */
    public Control control() {
        return scroller;
    }

    public Canvas canvas() {
        return canvas;
    }

    public Optional<T> selection() {
        return tile(chosen).map(Tile::value);
    }

    public void show(List<Tile<T>> next) {
        if (next.equals(tiles)) {
            return;
        }
        tiles = next;
        chosen = -1;
        images.keep(Set.of());
        arrange();
        choose(0);
        canvas.redraw();
    }

    private Optional<Tile<T>> tile(int index) {
        return index >= 0 && index < tiles.size() ? Optional.of(tiles.get(index)) : Optional.empty();
    }

    private void choose(int index) {
        tile(index).ifPresent(tile -> {
            chosen = index;
            int top = bounds(index).y - GAP;
            int lowest = top + PITCH.y + GAP - scroller.getClientArea().height;
            scroller.setOrigin(0, Math.min(top, Math.max(lowest, scroller.getOrigin().y)));
            selected.accept(tile);
            canvas.redraw();
        });
    }

    private int columns() {
        return Math.max(1, (scroller.getSize().x - scroller.getVerticalBar().getSize().x - GAP) / PITCH.x);
    }

    private void arrange() {
        scroller.setMinHeight((tiles.size() + columns() - 1) / columns() * PITCH.y + GAP);
    }

    private Rectangle bounds(int index) {
        return new Rectangle(
                GAP + index % columns() * PITCH.x, GAP + index / columns() * PITCH.y, PICTURE.x, PICTURE.y);
    }

    private int indexAt(Event event) {
        int column = (event.x - GAP / 2) / PITCH.x;
        return column < columns() ? (event.y - GAP / 2) / PITCH.y * columns() + column : -1;
    }

    private void paint(PaintEvent event) {
        for (int index = 0; index < tiles.size(); index++) {
            Rectangle bounds = bounds(index);
            if (index == chosen) {
                event.gc.setBackground(ThemeColour.SELECTION.get());
                event.gc.fillRectangle(bounds.x - 3, bounds.y - 3, bounds.width + 6, bounds.height + 6);
            }
            if (bounds.intersects(event.x, event.y, event.width, event.height)) {
                event.gc.drawImage(
                        images.get(new BitmapIcon(tiles.get(index).bitmap(), PICTURE.x, PICTURE.y)),
                        bounds.x,
                        bounds.y);
            }
        }
    }
}
