package org.lcdsmith.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.naming.JavaNames;
import org.lcdsmith.compiler.program.Output;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.files.FileException;
import org.lcdsmith.files.WholeFiles;
import org.lcdsmith.generator.Sources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        description = "Carries out the `generate` lines of a design, and lists the files that changed.")
final class GenerateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The design.")
    private Path path = Path.of("");

    @Option(names = "--target", paramLabel = "TARGET", description = "Only this target: c, arduino, avr, java or pi4j.")
    private @Nullable Target target;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "With --target, the folder to write to.")
    private @Nullable Path directory;

    @Option(
            names = "--package",
            paramLabel = "NAME",
            description = "With -o, the Java package. The default is the design's.")
    private @Nullable String javaPackage;

    @Option(names = "--check", description = "Writes nothing, and fails if a file is missing or stale.")
    private boolean check;

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Failure, FileException {
        Target only = target;
        Path folder = directory;
        if (folder != null && only == null
                || javaPackage != null && (folder == null || only == null || !only.isJava())) {
            throw Failure.usage(
                    "`-o` needs `--target`, and `--package` needs both, with a Java target",
                    "Write it like `--target java -o src --package com.example`.");
        }
        Program program =
                DesignFile.read(path, only == null ? Set.of() : Set.of(only)).program(terminal);
        List<Output> outputs = program.outputs().stream()
                .filter(output -> only == null || output.target() == only)
                .toList();
        Sources sources;
        if (folder != null && only != null) {
            sources = new Sources(program, List.of(new Output(only, "", packageFor(outputs))), folder);
        } else if (outputs.isEmpty()) {
            throw Failure.usage(
                    path + " has no `generate` line" + (only == null ? "" : " for " + only.keyword()),
                    "Add one such as `generate c to \"src\"`, or give `--target` and `-o`.");
        } else {
            sources = new Sources(program, outputs, designFolder());
        }
        if (!check) {
            sources.write().forEach(terminal.out()::println);
            return Failure.FINE;
        }
        List<Path> stale = sources.stale();
        stale.forEach(file -> terminal.err().println(file + ": error: this is missing or out of date [stale-output]"));
        if (!stale.isEmpty()) {
            throw new Failure(Failure.INPUT_ERRORS, "", "Run the same command without `--check`.");
        }
        return Failure.FINE;
    }

    /** As given, unless a link on the way would make `..` lead somewhere else. */
    private Path designFolder() throws Failure {
        Path folder = path.resolveSibling("");
        try {
            Path real = folder.toRealPath();
            return real.equals(folder.toAbsolutePath().normalize()) ? folder : real;
        } catch (IOException e) {
            throw Failure.usage(folder + " cannot be read: " + WholeFiles.reason(e), "Check its permissions.");
        }
    }

    private String packageFor(List<Output> declared) throws Failure {
        String name = javaPackage;
        if (name == null) {
            return declared.stream().map(Output::javaPackage).findFirst().orElse("");
        }
        if (!JavaNames.isPackage(name)) {
            throw Failure.usage(Words.quote(name) + " is not a Java package", JavaNames.PACKAGE_HELP);
        }
        return name;
    }
}
