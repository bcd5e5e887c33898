package org.lcdsmith.ui.bus;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.lcdsmith.emulator.Pins;
import org.lcdsmith.emulator.text.Notation;
import org.lcdsmith.ide.bus.Waveform;
import org.lcdsmith.ui.ThemeColour;

/** Draws a waveform to scale, as a logic analyser does. */
final class WaveformCanvas {
    private static final int MARGIN = 4;
    private static final int MOST_LANE_HEIGHT = 30;

    private final Canvas canvas;
    private Optional<Waveform> waveform = Optional.empty();

    WaveformCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        Font small =
                FontDescriptor.createFrom(canvas.getFont()).increaseHeight(-2).createFont(canvas.getDisplay());
        canvas.addDisposeListener(event -> small.dispose());
        canvas.addPaintListener(event -> {
            event.gc.setFont(small);
            waveform.ifPresent(shown -> paint(event.gc, shown));
        });
    }

    void show(Optional<Waveform> next) {
        waveform = next;
        canvas.redraw();
    }

    private void paint(GC gc, Waveform shown) {
        Point size = canvas.getSize();
        Point label = gc.stringExtent("R/W ");
        int lane = Math.max(
                4,
                Math.min(
                        MOST_LANE_HEIGHT,
                        (size.y - label.y - MARGIN) / shown.lines().size()));
        Rectangle trace = new Rectangle(label.x + 2 * MARGIN, MARGIN, size.x - label.x - 3 * MARGIN, lane * 2 / 3);
        for (Waveform.Line line : shown.lines()) {
            gc.setForeground(canvas.getForeground());
            gc.drawString(line.name(), MARGIN, trace.y + (trace.height - label.y) / 2, true);
            gc.setForeground((line.mask() & Pins.DATA) == 0 ? ThemeColour.SELECTION.get() : ThemeColour.NUMBER.get());
            gc.drawPolyline(points(shown, line, trace));
            trace.y += lane;
        }
        String span = "\u2190 " + Notation.duration(shown.endNanos() - shown.startNanos()) + " \u2192";
        gc.setForeground(canvas.getForeground());
        gc.drawString(span, trace.x + (trace.width - gc.stringExtent(span).x) / 2, trace.y - MARGIN, true);
    }

    private static int[] points(Waveform shown, Waveform.Line line, Rectangle trace) {
        double scale = trace.width / (double) (shown.endNanos() - shown.startNanos());
        List<Waveform.Step> steps = shown.steps();
        IntStream.Builder points = IntStream.builder();
        for (int index = 0; index < steps.size(); index++) {
            long until = index + 1 < steps.size() ? steps.get(index + 1).nanos() : shown.endNanos();
            int y = (steps.get(index).pins() & line.mask()) != 0 ? trace.y : trace.y + trace.height;
            points.add(trace.x + (int) ((steps.get(index).nanos() - shown.startNanos()) * scale))
                    .add(y);
            points.add(trace.x + (int) ((until - shown.startNanos()) * scale)).add(y);
        }
        return points.build().toArray();
    }
}
