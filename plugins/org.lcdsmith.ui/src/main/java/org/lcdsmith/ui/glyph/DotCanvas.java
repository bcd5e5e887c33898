package org.lcdsmith.ui.glyph;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.hardware.Panel;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ui.ThemeColour;
import org.lcdsmith.ui.widgets.Accessibility;
import org.lcdsmith.ui.widgets.Colours;

/** A glyph as large dots, painted with the mouse or with the arrow keys and Space. */
final class DotCanvas {
    /** Whoever owns the glyph. */
    interface Painter {
        void beginStroke();

        void paint(List<Point> dots, boolean lit);

        void endStroke();
    }

    private static final int MOST_PITCH = 40;
    private static final int CELL_GAP = 5;
    private static final int MARGIN = 8;

    private final Canvas canvas;
    private final Painter painter;
    private Optional<Bitmap> bitmap = Optional.empty();
    private Panel panel = Colours.PLAIN_GLASS;
    private Point cursor = new Point(0, 0);
    private boolean cursorShown;
    /** During a stroke, what it does to the dots: the opposite of what the first one was. */
    private Optional<Boolean> ink = Optional.empty();

    DotCanvas(Composite parent, Painter painter) {
        this.painter = painter;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.addPaintListener(event -> bitmap.ifPresentOrElse(
                shown -> paint(event.gc, shown),
                () -> event.gc.drawString("There is no glyph to paint yet.", MARGIN, MARGIN, true)));
        canvas.addListener(SWT.MouseDown, event -> bitmap.ifPresent(shown -> press(event, shown)));
        canvas.addListener(
                SWT.MouseMove,
                event -> bitmap.flatMap(shown -> dotAt(event, shown)).ifPresent(this::strokeTo));
        canvas.addListener(SWT.MouseUp, event -> endStroke());
        canvas.addListener(SWT.FocusOut, event -> endStroke());
        canvas.addListener(SWT.KeyDown, event -> bitmap.ifPresent(shown -> key(event, shown)));
        Accessibility.letTabLeave(canvas);
        Accessibility.name(
                canvas,
                () -> "Dot " + cursor.x + " of line " + cursor.y
                        + (bitmap.filter(shown -> shown.get(cursor.x, cursor.y)).isPresent() ? ", lit" : ", dark"));
    }

    Canvas control() {
        return canvas;
    }

    /** The dot that was last painted or moved to. */
    Point cursor() {
        return cursor;
    }

    void show(Optional<Bitmap> next) {
        if (!next.equals(bitmap)) {
            bitmap = next;
            next.ifPresent(shown -> cursor = within(cursor.x, cursor.y, shown));
            canvas.redraw();
        }
    }

    void resetCursor() {
        cursor = new Point(0, 0);
        canvas.redraw();
    }

    void setPanel(Panel next) {
        if (!next.equals(panel)) {
            panel = next;
            canvas.redraw();
        }
    }

    private void press(Event event, Bitmap shown) {
        canvas.setFocus();
        endStroke();
        dotAt(event, shown).ifPresent(dot -> {
            cursor = dot;
            cursorShown = false;
            ink = Optional.of(event.button == 1 && !shown.get(dot.x, dot.y));
            painter.beginStroke();
            painter.paint(List.of(dot), ink.get());
        });
    }

    /** A quick hand skips dots, so the line from the last one is filled in. */
    private void strokeTo(Point dot) {
        int steps = Math.max(Math.abs(dot.x - cursor.x), Math.abs(dot.y - cursor.y));
        if (ink.isPresent() && steps > 0) {
            Point from = cursor;
            cursor = dot;
            painter.paint(
                    IntStream.rangeClosed(1, steps)
                            .mapToObj(step -> new Point(
                                    from.x + Math.round((dot.x - from.x) * step / (float) steps),
                                    from.y + Math.round((dot.y - from.y) * step / (float) steps)))
                            .toList(),
                    ink.get());
        }
    }

    private void endStroke() {
        if (ink.isPresent()) {
            ink = Optional.empty();
            painter.endStroke();
        }
    }

    private void key(Event event, Bitmap shown) {
        Optional<Point> step =
                Accessibility.arrow(event.keyCode).filter(any -> (event.stateMask & SWT.MODIFIER_MASK) == 0);
        boolean toggle = event.character == ' ' || event.character == SWT.CR;
        if (toggle) {
            painter.paint(List.of(cursor), !shown.get(cursor.x, cursor.y));
        }
        step.ifPresent(by -> cursor = within(cursor.x + by.x, cursor.y + by.y, shown));
        cursorShown |= toggle || step.isPresent();
        canvas.redraw();
    }

    private static Point within(int x, int y, Bitmap shown) {
        return new Point(Math.max(0, Math.min(x, shown.width() - 1)), Math.max(0, Math.min(y, shown.height() - 1)));
    }

    private Optional<Point> dotAt(Event event, Bitmap shown) {
        for (int index = 0; index < shown.width() * shown.height(); index++) {
            Point dot = new Point(index % shown.width(), index / shown.width());
            if (bounds(dot.x, dot.y, shown).contains(event.x, event.y)) {
                return Optional.of(dot);
            }
        }
        return Optional.empty();
    }

    /** Of a dot with the line after it. The gaps between cells are those of the glass. */
    private Rectangle bounds(int x, int y, Bitmap shown) {
        Point size = canvas.getSize();
        Point gaps = new Point((shown.columns() - 1) * CELL_GAP, (shown.cellRows() - 1) * CELL_GAP);
        int pitch = Math.min(
                (size.x - 2 * MARGIN - gaps.x) / shown.width(), (size.y - 2 * MARGIN - gaps.y) / shown.height());
        pitch = Math.max(2, Math.min(MOST_PITCH, pitch));
        return new Rectangle(
                (size.x - shown.width() * pitch - gaps.x) / 2 + x * pitch + x / Shape.WIDTH * CELL_GAP,
                (size.y - shown.height() * pitch - gaps.y) / 2 + y * pitch + y / shown.cellHeight() * CELL_GAP,
                pitch,
                pitch);
    }

    private void paint(GC gc, Bitmap shown) {
        Rectangle all = bounds(0, 0, shown).union(bounds(shown.width() - 1, shown.height() - 1, shown));
        gc.setBackground(Colours.of(panel.background()));
        gc.fillRoundRectangle(
                all.x - MARGIN + 1,
                all.y - MARGIN + 1,
                all.width + 2 * MARGIN - 4,
                all.height + 2 * MARGIN - 4,
                MARGIN,
                MARGIN);
        for (int index = 0; index < shown.width() * shown.height(); index++) {
            int x = index % shown.width();
            int y = index / shown.width();
            Rectangle dot = bounds(x, y, shown);
            int line = dot.width > 12 ? 2 : 1;
            gc.setBackground(Colours.of(shown.get(x, y) ? panel.lit() : panel.unlit()));
            gc.fillRectangle(dot.x, dot.y, dot.width - line, dot.height - line);
        }
        if (cursorShown) {
            Rectangle dot = bounds(cursor.x, cursor.y, shown);
            gc.setForeground(ThemeColour.SELECTION.get());
            gc.setLineWidth(2);
            gc.drawRectangle(dot.x - 1, dot.y - 1, dot.width, dot.height);
        }
    }
}
