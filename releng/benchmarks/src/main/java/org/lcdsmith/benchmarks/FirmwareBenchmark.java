package org.lcdsmith.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.emulator.Violation;
import org.lcdsmith.hardware.Timing;
import org.lcdsmith.tests.rig.AvrRun;
import org.lcdsmith.tests.rig.AvrTools;
import org.lcdsmith.tests.rig.ReferenceJob;

/** Measures the reference job on a simulated ATmega328P, for LCDsmith and for two Arduino libraries. */
public final class FirmwareBenchmark {
    private static final String ROW = "%-34s %9s %9s %8s %6s  %s%n";

    private final Path work;
    private final AvrTools tools;

    private FirmwareBenchmark(Path work) {
        this.work = work;
        tools = AvrTools.uno(work);
    }

    /** The arguments are an empty folder to work in and, optionally, the folder of the libraries. */
    public static void main(String[] arguments) throws IOException {
        FirmwareBenchmark benchmark =
                new FirmwareBenchmark(Path.of(arguments[0]).toAbsolutePath());
        List<Path> peers = List.of(arguments).subList(1, arguments.length).stream()
                .map(name -> Path.of(name).toAbsolutePath())
                .toList();
        System.out.printf(Locale.ROOT, ROW, "Parallel bus", "frame us", "digit us", "flash B", "RAM B", "broken rules");
        for (Path folder : peers) {
            benchmark.peer("LiquidCrystal", ReferenceJob.PARALLEL, folder, "LiquidCrystal", "PEER_LIQUIDCRYSTAL");
            benchmark.peer("hd44780", ReferenceJob.PARALLEL, folder, "hd44780", "PEER_HD44780");
        }
        for (String oscillator : List.of("190kHz", "270kHz")) {
            String settings = ReferenceJob.PARALLEL + " oscillator " + oscillator;
            benchmark.ours("LCDsmith, " + oscillator, settings);
            limit(
                    "The controller's limit, " + oscillator,
                    ReferenceJob.program(settings).display().timing());
        }
        System.out.printf(
                Locale.ROOT, "%n" + ROW, "I2C backpack", "frame B", "digit B", "flash B", "RAM B", "broken rules");
        for (Path folder : peers) {
            benchmark.peer("hd44780, 100kHz", ReferenceJob.I2C, folder, "hd44780", "PEER_HD44780_I2C");
        }
        benchmark.ours("LCDsmith, 100kHz", ReferenceJob.I2C);
        benchmark.ours("LCDsmith, 400kHz", ReferenceJob.I2C + ", 400kHz");
    }

    private void ours(String name, String settings) throws IOException {
        Program program = ReferenceJob.program(settings);
        report(name, program, ReferenceJob.build(program, tools, Files.createTempDirectory(work, "job")));
    }

    private void peer(String name, String settings, Path folder, String library, String macro) throws IOException {
        Path sources = folder.resolve(library);
        Path firmware = tools.sketch(
                Files.createTempDirectory(work, library),
                List.of(folder.resolve("job.cpp"), sources.resolve(library + ".cpp")),
                List.of("-w", "-D" + macro, "-I" + sources));
        report(name, ReferenceJob.program(settings), firmware);
    }

    private void report(String name, Program program, Path firmware) {
        AvrRun run = ReferenceJob.run(program, tools, firmware);
        boolean i2c = program.connection().backpack().isPresent();
        List<Long> steps = new ArrayList<>();
        for (int mark : new int[] {3, 2}) {
            AvrRun.Mark start = run.marks.get(mark - 1);
            AvrRun.Mark end = run.marks.get(mark);
            steps.add(i2c ? end.wireBytes() - start.wireBytes() : Math.round((end.nanos() - start.nanos()) / 1000.0));
        }
        List<String> broken = run.emulator.violations().stream()
                .map(Violation::code)
                .distinct()
                .toList();
        System.out.printf(
                Locale.ROOT,
                ROW,
                name,
                steps.get(0),
                steps.get(1),
                AvrTools.flash(firmware),
                AvrTools.ram(firmware),
                broken.isEmpty() ? "none" : String.join(", ", broken));
    }

    /** A frame is 32 characters and two addresses; a digit is one of each. */
    private static void limit(String name, Timing timing) {
        long frame = 32 * timing.dataNanos() + 2 * timing.instructionNanos();
        long digit = timing.dataNanos() + timing.instructionNanos();
        System.out.printf(Locale.ROOT, ROW, name, Math.round(frame / 1000.0), Math.round(digit / 1000.0), "", "", "");
    }
}
