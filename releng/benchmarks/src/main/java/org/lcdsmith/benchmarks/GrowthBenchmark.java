package org.lcdsmith.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lcdsmith.cli.Main;
import org.lcdsmith.cli.Terminal;
import org.lcdsmith.tests.rig.Designs;

/** Measures the time and the allocation of each command that reads users' files, at one size and at ten times that. */
public final class GrowthBenchmark {
    private static final int RUNS = 9;
    private static final int WARM_UP_RUNS = 5;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private record Cost(double millis, double megabytes) {}

    private GrowthBenchmark() {}

    /** The argument is a folder for the files. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        for (int scale : new int[] {1, 10}) {
            Files.writeString(folder.resolve(scale + ".lcd"), Designs.large(100 * scale, 250 * scale));
            Files.writeString(folder.resolve(scale + ".c"), sketch(400 * scale));
            LargeVcd.write(folder.resolve(scale + ".vcd"), 2_000_000L * scale);
        }
        compare(folder, "check @.lcd");
        compare(folder, "format @.lcd");
        compare(folder, "render @.lcd --text");
        compare(folder, "generate @.lcd --target c -o @");
        compare(folder, "generate @.lcd --target java -o @");
        compare(folder, "import @.c");
        compare(folder, "replay @.vcd --module " + Redraw.MODULE);
    }

    private static String sketch(int glyphs) {
        Random random = new Random(glyphs);
        return IntStream.range(0, glyphs)
                .mapToObj(glyph -> random.ints(8, 0, 32)
                        .mapToObj(row -> "0b" + Integer.toBinaryString(row))
                        .collect(Collectors.joining(", ", "byte icon" + glyph + "[8] = {", "};\n")))
                .collect(Collectors.joining());
    }

    /** In the command, `@` stands for a file without its extension. */
    private static void compare(Path folder, String command) {
        measure(command, folder.resolve("10"), WARM_UP_RUNS);
        measure(command, folder.resolve("1"), 10 * WARM_UP_RUNS);
        Cost usual = measure(command, folder.resolve("1"), RUNS);
        Cost tenfold = measure(command, folder.resolve("10"), RUNS);
        System.out.printf(
                Locale.ROOT,
                "%-34s %4.0f ms, then %4.1f times; %4.1f MB allocated, then %4.1f times%n",
                command,
                usual.millis(),
                tenfold.millis() / usual.millis(),
                usual.megabytes(),
                tenfold.megabytes() / usual.megabytes());
    }

    private static Cost measure(String command, Path file, int runs) {
        String[] words = Arrays.stream(command.split(" "))
                .map(word -> word.replace("@", file.toString()))
                .toArray(String[]::new);
        long[] nanos = new long[runs];
        long allocatedBefore = THREADS.getCurrentThreadAllocatedBytes();
        for (int run = 0; run < runs; run++) {
            StringWriter problems = new StringWriter();
            long start = System.nanoTime();
            if (Main.run(Terminal.plain(Writer.nullWriter(), problems), words) != 0) {
                throw new IllegalStateException(command + " failed:\n" + problems);
            }
            nanos[run] = System.nanoTime() - start;
        }
        Arrays.sort(nanos);
        return new Cost(
                nanos[runs / 2] / 1e6, (THREADS.getCurrentThreadAllocatedBytes() - allocatedBefore) / 1e6 / runs);
    }
}
