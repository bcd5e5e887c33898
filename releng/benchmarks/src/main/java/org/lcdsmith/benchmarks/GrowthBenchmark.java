package org.lcdsmith.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lcdsmith.cli.Main;
import org.lcdsmith.cli.Terminal;
import org.lcdsmith.tests.rig.Designs;

/** Measures the time and the allocation of each command that reads users' files, at one size and at ten times that. */
public final class GrowthBenchmark {
    private static final int SCALE = 10;
    private static final int ROUNDS = 15;
    private static final int WARM_UP_ROUNDS = 15;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private record Cost(double millis, double megabytes) {}

    private GrowthBenchmark() {}

    /** The argument is a folder for the files. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        for (int scale : new int[] {1, SCALE}) {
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

    /**
     * In the command, `@` stands for a file without its extension. Ten runs on the usual file stand against one on the
     * large file, since a single short run mostly ends before the collector has to work.
     */
    private static void compare(Path folder, String command) {
        List<Cost> usual = new ArrayList<>();
        List<Cost> large = new ArrayList<>();
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            usual.add(meanCost(command, folder.resolve("1"), SCALE));
            large.add(meanCost(command, folder.resolve(String.valueOf(SCALE)), 1));
        }
        System.out.printf(
                Locale.ROOT,
                "%-34s %4.0f ms, then %4.1f times; %4.1f MB allocated, then %4.1f times%n",
                command,
                median(usual, Cost::millis),
                median(large, Cost::millis) / median(usual, Cost::millis),
                median(usual, Cost::megabytes),
                median(large, Cost::megabytes) / median(usual, Cost::megabytes));
    }

    private static double median(List<Cost> costs, ToDoubleFunction<Cost> measure) {
        return costs.stream().skip(WARM_UP_ROUNDS).mapToDouble(measure).sorted().toArray()[ROUNDS / 2];
    }

    private static Cost meanCost(String command, Path file, int runs) {
        String[] words = Arrays.stream(command.split(" "))
                .map(word -> word.replace("@", file.toString()))
                .toArray(String[]::new);
        long allocatedBefore = THREADS.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        for (int run = 0; run < runs; run++) {
            StringWriter problems = new StringWriter();
            if (Main.run(Terminal.plain(Writer.nullWriter(), problems), words) != 0) {
                throw new IllegalStateException(command + " failed:\n" + problems);
            }
        }
        return new Cost(
                (System.nanoTime() - start) / 1e6 / runs,
                (THREADS.getCurrentThreadAllocatedBytes() - allocatedBefore) / 1e6 / runs);
    }
}
