package org.lcdsmith.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import org.lcdsmith.tests.rig.Designs;

/** Measures the whole way from a design's text to its program, warm, at two sizes. */
public final class CompileBenchmark {
    private static final int WARM_UP_RUNS = 100;

    private CompileBenchmark() {}

    public static void main(String[] arguments) {
        String usual = Designs.large(200, 500);
        String tenfold = Designs.large(2000, 5000);
        medianMillis(usual, WARM_UP_RUNS);
        medianMillis(tenfold, WARM_UP_RUNS / 10);
        double small = medianMillis(usual, 101);
        double large = medianMillis(tenfold, 21);
        System.out.printf(Locale.ROOT, "200 screens, 500 glyphs, %d KB: %.0f ms%n", usual.length() / 1000, small);
        System.out.printf(
                Locale.ROOT,
                "2000 screens, 5000 glyphs, %d KB: %.0f ms, %.1f times as long%n",
                tenfold.length() / 1000,
                large,
                large / small);
    }

    private static double medianMillis(String design, int runs) {
        long[] nanos = new long[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            Designs.program(design);
            nanos[run] = System.nanoTime() - start;
        }
        Arrays.sort(nanos);
        return nanos[runs / 2] / 1e6;
    }
}
