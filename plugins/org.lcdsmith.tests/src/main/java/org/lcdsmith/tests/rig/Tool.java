package org.lcdsmith.tests.rig;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Runs a compiler or another program. */
public final class Tool {
    private static final long MOST_SECONDS = 120;

    /** Answers a line of a program's output, with an empty string if it expects none. */
    public interface Conversation {
        String answer(String[] words);
    }

    private Tool() {}

    /** Returns what it printed, on both streams. Each argument is a word, a path, or a list of them. */
    public static String run(Path folder, Object... command) {
        StringBuilder printed = new StringBuilder();
        return talk(
                folder,
                true,
                line -> {
                    printed.append(line).append('\n');
                    return "";
                },
                printed::toString,
                command);
    }

    public static void converse(Path folder, Conversation conversation, Object... command) {
        talk(folder, false, line -> conversation.answer(line.split(" ")), () -> "", command);
    }

    /** Options, as they would be typed. */
    public static List<String> words(String options) {
        return List.of(options.split(" "));
    }

    public static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path copyResource(String name, Path folder) {
        try (InputStream resource = Tool.class.getResourceAsStream(name)) {
            return write(folder.resolve(name), new String(resource.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String talk(
            Path folder, boolean merged, UnaryOperator<String> reply, Supplier<String> printed, Object... command) {
        List<String> words = Stream.of(command)
                .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
                .map(String::valueOf)
                .toList();
        try {
            Path errors = Files.createTempFile(folder, "errors", ".txt");
            Process process = new ProcessBuilder(words)
                    .directory(folder.toFile())
                    .redirectErrorStream(merged)
                    .redirectError(errors.toFile())
                    .start();
            process.onExit().orTimeout(MOST_SECONDS, TimeUnit.SECONDS).exceptionally(late -> process.destroyForcibly());
            try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8);
                    PrintWriter answers = new PrintWriter(process.getOutputStream(), true, StandardCharsets.UTF_8)) {
                lines.lines().map(reply).filter(answer -> !answer.isEmpty()).forEach(answers::println);
            }
            int status = process.waitFor();
            String complaints = Files.readString(errors);
            Files.delete(errors);
            if (status != 0) {
                throw new IllegalStateException(
                        String.join(" ", words) + " ended with " + status + ":\n" + printed.get() + complaints);
            }
            return printed.get();
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot run " + words.get(0) + "; `releng/scripts/setup test` installs it", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
