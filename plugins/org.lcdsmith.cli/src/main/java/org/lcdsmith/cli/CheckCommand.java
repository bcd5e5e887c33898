package org.lcdsmith.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lcdsmith.dsl.analysis.Lines;
import org.lcdsmith.dsl.syntax.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Reports the errors and warnings of designs. Prints nothing for a clean one.")
final class CheckCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON
    }

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The designs.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "With json, one array of problems goes to standard output.")
    private Format format = Format.TEXT;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        int status = Failure.FINE;
        JsonArray problems = new JsonArray();
        for (Path path : paths) {
            DesignFile file = DesignFile.read(path);
            status = Math.max(status, file.status());
            if (format == Format.JSON) {
                Lines lines = new Lines(file.analysis().text());
                file.analysis().problems().forEach(problem -> problems.add(json(file, lines, problem)));
            } else {
                ProblemPrinter.print(terminal, file);
            }
        }
        if (format == Format.JSON) {
            terminal.out()
                    .println(new GsonBuilder()
                            .setPrettyPrinting()
                            .disableHtmlEscaping()
                            .create()
                            .toJson(problems));
        }
        return status;
    }

    private static JsonObject json(DesignFile file, Lines lines, Problem problem) {
        String text = file.analysis().text();
        int end = problem.offset() + problem.length();
        JsonObject json = new JsonObject();
        json.addProperty("file", file.path().toString());
        json.addProperty("line", lines.lineOf(problem.offset()) + 1);
        json.addProperty("column", ProblemPrinter.columnOf(text, lines, problem.offset()));
        json.addProperty("endLine", lines.lineOf(end) + 1);
        json.addProperty("endColumn", ProblemPrinter.columnOf(text, lines, end));
        json.addProperty("severity", ProblemPrinter.severityOf(problem));
        json.addProperty("code", problem.code().id());
        json.addProperty("message", problem.message());
        json.addProperty("help", problem.help());
        return json;
    }
}
