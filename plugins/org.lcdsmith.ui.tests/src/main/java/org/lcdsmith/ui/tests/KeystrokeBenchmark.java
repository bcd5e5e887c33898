package org.lcdsmith.ui.tests;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From a key's event to the end of the paint that shows it. Its name keeps it out of ordinary test runs. */
class KeystrokeBenchmark extends WorkbenchFixture {
    /** The ROM lacks it, so it takes a slot. */
    private static final String GLYPH_LETTER = "\u0105";

    private static final int WARM_UP = 50;
    private static final int KEYSTROKES = 200;
    private static final int PAUSE_MILLIS = 80;
    private static final int IDLE_MILLIS = 10_000;

    @ParameterizedTest
    @ValueSource(ints = {20, 200})
    void keystrokeToPaint(int screens) throws CoreException {
        String text = design(screens);
        Editor editor = open(text).at("Page " + screens / 2 + "|\"");
        Ui.view("glyph");
        Ui.page().activate(editor.part());
        Preview.untilRow(0, "Page " + screens / 2);
        double[] millis = new double[WARM_UP + KEYSTROKES];
        for (int stroke = 0; stroke < millis.length; stroke++) {
            millis[stroke] = time(editor, stroke % 2 == 0 ? GLYPH_LETTER : "\b", stroke % 2 == 0 ? 3 : 2);
            pause(PAUSE_MILLIS);
        }
        System.out.printf(
                Locale.ROOT,
                "%d screens, %d lines: first %d keys %s; next %d keys %s%n",
                screens,
                text.lines().count(),
                WARM_UP,
                summary(Arrays.copyOf(millis, WARM_UP)),
                KEYSTROKES,
                summary(Arrays.copyOfRange(millis, WARM_UP, millis.length)));
    }

    @Test
    void idle() throws CoreException {
        open(DESIGN);
        Ui.view("preview");
        pause(IDLE_MILLIS / 2);
        AtomicInteger paints = new AtomicInteger();
        Listener counter = event -> paints.incrementAndGet();
        Preview.canvas().addListener(SWT.Paint, counter);
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        pause(IDLE_MILLIS);
        System.out.printf(
                Locale.ROOT,
                "Idle for %d s: %d paints, %.1f ms of CPU on the UI thread%n",
                IDLE_MILLIS / 1000,
                paints.get(),
                (threads.getCurrentThreadCpuTime() - start) / 1e6);
        Preview.canvas().removeListener(SWT.Paint, counter);
    }

    /** Each key also changes the number of slots, which the status line tells of as the new picture falls due. */
    private static double time(Editor editor, String key, int slots) {
        Canvas canvas = Preview.canvas();
        long[] painted = {0};
        Listener watcher = event -> {
            long now = System.nanoTime();
            if (painted[0] == 0 && Preview.status().contains(slots + " of 8")) {
                painted[0] = now;
            }
        };
        canvas.addListener(SWT.Paint, watcher);
        long start = System.nanoTime();
        editor.type(key);
        Ui.until("the paint", () -> painted[0] != 0);
        canvas.removeListener(SWT.Paint, watcher);
        return (painted[0] - start) / 1e6;
    }

    private static void pause(int millis) {
        Display display = Display.getCurrent();
        AtomicBoolean over = new AtomicBoolean();
        display.timerExec(millis, () -> over.set(true));
        while (!over.get()) {
            if (!display.readAndDispatch() && !over.get()) {
                display.sleep();
            }
        }
    }

    private static String summary(double[] millis) {
        Arrays.sort(millis);
        return String.format(
                Locale.ROOT,
                "median %.1f ms, 95th percentile %.1f ms, worst %.1f ms",
                millis[millis.length / 2],
                millis[millis.length * 95 / 100],
                millis[millis.length - 1]);
    }

    /** Each screen fills a 20x4 module and has a glyph and two fields of its own. */
    private static String design(int screens) {
        StringBuilder text = new StringBuilder("design large\nmodule 20x4\npanel green\n");
        for (int screen = 0; screen < screens; screen++) {
            text.append("""

                    glyph iconN {
                      ..#..
                      .###.
                      #####
                      #.#.#
                      #...#
                      .###.
                      .#.#.
                      .....
                    }

                    field valueN: number -40.0 to 125.0, sample 21.5
                    field levelN: bar 0 to 100, width 12, sample 62

                    screen pageN {
                      row 0: "Page N"
                      row 1: iconN, " Temperature"
                      row 2 right: valueN, "C"
                      row 3: "Level ", levelN
                    }
                    """.replace("N", Integer.toString(screen)));
        }
        return text.toString();
    }
}
