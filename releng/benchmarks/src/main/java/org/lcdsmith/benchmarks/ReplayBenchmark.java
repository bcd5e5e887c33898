package org.lcdsmith.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.recording.RecordingException;
import org.lcdsmith.recording.Replay;
import org.lcdsmith.recording.ReplayResult;

/** Replays the file that {@link LargeVcd} wrote, once, and counts from the start of the JVM as a user would. */
public final class ReplayBenchmark {
    private ReplayBenchmark() {}

    public static void main(String[] arguments) throws IOException, RecordingException {
        Path file = Path.of(arguments[0]);
        ReplayResult result =
                new Replay(Catalogue.module(Redraw.MODULE).orElseThrow().spec()).play(file);
        long milliseconds = ManagementFactory.getRuntimeMXBean().getUptime();
        if (result.violationCount() > 0 || !result.frame().text(3).equals(Redraw.ROWS.get(3))) {
            throw new IllegalStateException("The replay went wrong:\n" + result.report());
        }
        System.out.printf(
                Locale.ROOT,
                "%.1f MB in %.2f s, with the heap limited to %d MiB%n",
                Files.size(file) / 1e6,
                milliseconds / 1e3,
                Runtime.getRuntime().maxMemory() >> 20);
    }
}
