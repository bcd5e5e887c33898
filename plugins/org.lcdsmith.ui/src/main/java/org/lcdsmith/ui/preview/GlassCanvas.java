package org.lcdsmith.ui.preview;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.ui.ThemeColour;
import org.lcdsmith.ui.live.Bench;
import org.lcdsmith.ui.widgets.Density;
import org.lcdsmith.ui.widgets.Images;
import org.lcdsmith.ui.widgets.ModulePicture;

/** Paints the bench's frames. It has its own scroll bars, because 200 screens are taller than a widget may be. */
final class GlassCanvas {
    /** Paints over the picture of one screen, whose corner is at the origin given. */
    interface Overlay {
        void paint(GC gc, String screen, ModulePicture picture, Point origin);
    }

    private static final int DIMMED_ALPHA = 110;
    private static final int SCROLL_STEP = 24;

    private final Canvas canvas;
    private final Supplier<Optional<Bench>> bench;
    private final Animation animation;
    private final List<Overlay> overlays = new ArrayList<>();
    private final Images<Frame> images;
    private Sheet.Options options = Sheet.Options.DEFAULT;
    private Optional<Sheet> sheet = Optional.empty();
    private String revealed = "";
    private Density density;

    GlassCanvas(Composite parent, Supplier<Optional<Bench>> bench) {
        this.bench = bench;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
        animation = new Animation(canvas);
        images = new Images<>(canvas, frame -> sheet.orElseThrow().picture().image(canvas.getDisplay(), frame));
        density = Density.of(canvas);
        canvas.addPaintListener(event ->
                sheet.ifPresent(shown -> bench.get().ifPresent(source -> paint(event.gc, shown, source))));
        canvas.addListener(SWT.Resize, event -> remeasure());
        canvas.addListener(SWT.ZoomChanged, event -> remeasure());
        canvas.getHorizontalBar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());

        ThemeColour.onChange(canvas, canvas::redraw);
    }

    Canvas control() {
        return canvas;
    }

    Sheet.Options options() {
        return options;
    }

    void setOptions(Sheet.Options next) {
        options = next;
        revealed = "";
        refresh();
    }

    void addOverlay(Overlay overlay) {
        overlays.add(overlay);
    }

    /** The screens on the sheet, in sight or not. */
    List<String> screens() {
        return sheet.map(Sheet::screens).orElse(List.of());
    }

    /** The cell nearest to a point on one of the pictures. */
    Optional<GlassCell> cellAt(int x, int y) {
        return sheet.flatMap(shown -> shown.visible(scroll()).stream()
                .filter(screen -> shown.bounds(screen, scroll()).contains(x, y))
                .findFirst()
                .map(screen -> {
                    Rectangle bounds = shown.bounds(screen, scroll());
                    Point cell = shown.picture().nearestCell(x - bounds.x, y - bounds.y);
                    return new GlassCell(screen, cell.y, cell.x);
                }));
    }

    void refresh() {
        animation.stop();
        images.keep(Set.of());
        Optional<Bench> source = bench.get().filter(each -> each.screen().isPresent());
        // The scroll bars' room is always set aside, or showing one would change the size that asked for it.
        Point size = canvas.getSize();
        Point viewport = new Point(
                size.x - canvas.getVerticalBar().getSize().x,
                size.y - canvas.getHorizontalBar().getSize().y);
        sheet = source.map(each -> new Sheet(
                each.program().orElseThrow().display(),
                options.allScreens() ? each.screens() : List.of(each.screen().orElseThrow()),
                options,
                density,
                viewport));
        Point content = sheet.map(Sheet::size).orElse(new Point(0, 0));
        configure(canvas.getHorizontalBar(), content.x, viewport.x);
        configure(canvas.getVerticalBar(), content.y, viewport.y);
        source.flatMap(Bench::screen).ifPresent(screen -> sheet.ifPresent(shown -> reveal(shown, screen, viewport.y)));
        canvas.redraw();
    }

    private void remeasure() {
        density = Density.of(canvas);
        refresh();
    }

    private static void configure(ScrollBar bar, int content, int viewport) {
        int thumb = Math.max(1, viewport);
        int maximum = Math.max(content, thumb);
        bar.setValues(Math.min(bar.getSelection(), maximum - thumb), 0, maximum, thumb, SCROLL_STEP, thumb);
        bar.setVisible(content > thumb);
    }

    private void reveal(Sheet shown, String screen, int height) {
        Rectangle bounds = shown.bounds(screen, scroll());
        if (!screen.equals(revealed) && (bounds.y + bounds.height / 2 < 0 || bounds.y + bounds.height / 2 > height)) {
            canvas.getVerticalBar().setSelection(scroll().y + bounds.y - shown.headroom());
        }
        revealed = screen;
    }

    private Point scroll() {
        return new Point(
                canvas.getHorizontalBar().getSelection(),
                canvas.getVerticalBar().getSelection());
    }

    private void paint(GC gc, Sheet shown, Bench source) {
        List<String> visible = shown.visible(scroll());
        Set<Frame> frames = new HashSet<>();
        for (String screen : visible) {
            Frame frame = source.frame(screen);
            frames.add(frame);
            Rectangle bounds = shown.bounds(screen, scroll());
            gc.setAlpha(source.isOutOfDate() ? DIMMED_ALPHA : 255);
            gc.drawImage(images.get(frame), bounds.x, bounds.y);
            gc.setAlpha(255);
            if (options.allScreens()) {
                boolean chosen = source.screen().equals(Optional.of(screen));
                gc.setForeground(chosen ? ThemeColour.SELECTION.get() : canvas.getForeground());
                gc.drawString(screen, bounds.x, bounds.y - shown.headroom(), true);
            }
            overlays.forEach(overlay -> overlay.paint(gc, screen, shown.picture(), new Point(bounds.x, bounds.y)));
        }
        images.keep(frames);
        animation.continueWith(source, visible);
    }
}
