package org.lcdsmith.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lcdsmith.dsl.analysis.Lines;
import org.lcdsmith.files.FileException;
import org.lcdsmith.files.WholeFiles;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.format.DesignFormatter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "format",
        description =
                "Formats designs in place, keeping comments, encoding and line ends, and lists those that changed.")
final class FormatCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The designs.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--check", description = "Writes nothing, and fails if a file is not formatted.")
    private boolean check;

    FormatCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileException {
        int status = Failure.FINE;
        for (Path path : paths) {
            status = Math.max(status, format(DesignFile.read(path)));
        }
        return status;
    }

    private int format(DesignFile file) throws FileException {
        if (DesignFormatter.obstacle(file.analysis()).isPresent()) {
            ProblemPrinter.print(terminal, file);
            return file.status();
        }
        Edit edit = DesignFormatter.format(file.analysis());
        if (edit.isEmpty()) {
            return Failure.FINE;
        }
        if (check) {
            int line = new Lines(edit.base()).lineOf(edit.replacements().get(0).offset()) + 1;
            terminal.err().println(file.path() + ":" + line + ": error: this is not formatted [unformatted]");
            return Failure.INPUT_ERRORS;
        }
        WholeFiles.replace(Map.of(file.path(), file.source().encoding().encode(edit.result())));
        terminal.out().println(file.path());
        return Failure.FINE;
    }
}
