package org.lcdsmith.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.files.FileException;
import org.lcdsmith.files.WholeFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "ide", description = "Opens the Eclipse IDE, by default on a copy of the examples.")
final class IdeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE or DIR", arity = "0..1", description = "A design, or a folder of designs.")
    private @Nullable Path path;

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description =
                    "Where Eclipse keeps its state and the copy of the examples. The default is .lcdsmith/workspace in your home folder.")
    private Path workspace =
            Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), ".lcdsmith", "workspace");

    IdeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Failure, FileException, InterruptedException {
        String system = System.getProperty("os.name");
        Path given = path;
        if (given != null && !Files.exists(given)) {
            throw Failure.usage(
                    "there is no file or folder " + given, "Give the path of a design, or none to open the examples.");
        }
        if (system.equals("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .allMatch(name -> System.getenv().getOrDefault(name, "").isEmpty())) {
            throw Failure.usage(
                    "there is no display to open a window on",
                    "Run this on a desktop, or use `lcdsmith render` in the terminal.");
        }
        try {
            Path launcher = launcher();
            Path opened =
                    (given == null ? copyExamples() : given).toAbsolutePath().normalize();
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString()));
            if (system.startsWith("Mac")) {
                command.add("-XstartOnFirstThread");
            }
            Path data = workspace.toAbsolutePath();
            command.addAll(List.of(
                    "-Dlcdsmith.open=" + opened,
                    "-jar",
                    launcher.toString(),
                    "-data",
                    data.toString(),
                    "-configuration",
                    data.resolve(".configuration").toString()));
            terminal.err().println("lcdsmith: Opening " + opened + " in Eclipse");
            Process eclipse = new ProcessBuilder(command).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(eclipse::destroy));
            if (eclipse.waitFor() != 0) {
                throw Failure.usage(
                        "Eclipse ended with status " + eclipse.exitValue(),
                        "Its log is " + data.resolve(".metadata").resolve(".log") + ".");
            }
            return Failure.FINE;
        } catch (IOException e) {
            throw Failure.usage(
                    "Eclipse cannot be started in " + workspace + ": " + WholeFiles.reason(e),
                    "Choose another folder with `--workspace`.");
        }
    }

    private static Path launcher() throws Failure, IOException {
        Path plugins = Path.of(System.getProperty("lcdsmith.ide", "ide"), "plugins");
        Failure missing = Failure.usage(
                "the Eclipse IDE is not installed here",
                "Use the `lcdsmith` of the IDE archive, or run `./lcdsmith ide` in a checkout.");
        if (!Files.isDirectory(plugins)) {
            throw missing;
        }
        try (Stream<Path> files = Files.list(plugins)) {
            return files.filter(file -> file.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow(() -> missing);
        }
    }

    /** A design that is already there may have been edited, and is kept. */
    private Path copyExamples() throws IOException, FileException {
        Path copy = Files.createDirectories(workspace.resolve("examples"));
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("lcdsmith.examples", "examples")))) {
            for (Path example :
                    files.filter(file -> file.toString().endsWith(".lcd")).toList()) {
                if (!Files.exists(copy.resolve(example.getFileName()))) {
                    WholeFiles.replace(Map.of(copy.resolve(example.getFileName()), Files.readAllBytes(example)));
                }
            }
        }
        return copy;
    }
}
