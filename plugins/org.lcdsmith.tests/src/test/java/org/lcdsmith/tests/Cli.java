package org.lcdsmith.tests;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.lcdsmith.cli.Main;
import org.lcdsmith.cli.Terminal;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.tests.rig.Designs;

/** One run of the command line, in this process. */
record Cli(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("lcdsmith.root"));
    static final Path EXAMPLES = ROOT.resolve("examples");

    static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                Terminal.plain(out, err),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            return files.filter(file -> file.toString().endsWith(".lcd"))
                    .sorted()
                    .toList();
        }
    }

    static Program example(String name) throws IOException {
        return Designs.program(Files.readString(EXAMPLES.resolve(name + ".lcd")));
    }
}
