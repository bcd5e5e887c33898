package org.lcdsmith.ui.preview;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.lcdsmith.ui.Preference;
import org.lcdsmith.ui.live.Bench;

/** Wakes the canvas when a frame is next due to change. With nothing moving, or nothing painted, there is no timer. */
final class Animation {
    private static final long NANOS_PER_MILLI = 1_000_000;

    private final Control canvas;
    private Optional<Runnable> timer = Optional.empty();

    Animation(Control canvas) {
        this.canvas = canvas;
        canvas.addDisposeListener(event -> stop());
    }

    /** To be called after each paint. */
    void continueWith(Bench bench, List<String> screens) {
        if (timer.isPresent() || bench.isOutOfDate() || !Preference.ANIMATE.isOn()) {
            return;
        }
        bench.nanosUntilChange(screens).ifPresent(nanos -> {
            Runnable wake = () -> {
                timer = Optional.empty();
                bench.elapse(screens, nanos);
                canvas.redraw();
            };
            timer = Optional.of(wake);
            canvas.getDisplay().timerExec((int) (nanos / NANOS_PER_MILLI), wake);
        });
    }

    void stop() {
        timer.ifPresent(wake -> canvas.getDisplay().timerExec(-1, wake));
        timer = Optional.empty();
    }
}
