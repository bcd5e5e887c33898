package org.lcdsmith.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.lcdsmith.files.WholeFiles;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.imports.GlyphImporter;
import org.lcdsmith.ide.imports.Imported;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Prints the glyphs in a source file, or in a small PNG or BMP, as `glyph` declarations.")
final class ImportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "C, C++, Python, Java, JavaScript, YAML, BASIC, PNG or BMP.")
    private Path path = Path.of("");

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Failure {
        Imported imported;
        try {
            imported = GlyphImporter.read(path);
        } catch (IOException e) {
            throw Failure.usage(path + " cannot be read: " + WholeFiles.reason(e), "Give the path of a readable file.");
        } catch (RefusedException e) {
            throw new Failure(Failure.INPUT_ERRORS, path + " cannot be imported", String.valueOf(e.getMessage()));
        }
        imported.skipped()
                .forEach(skipped ->
                        terminal.err().println(path + ":" + skipped.line() + ": note: " + skipped.message()));
        if (imported.glyphs().isEmpty()) {
            throw new Failure(
                    Failure.INPUT_ERRORS,
                    path + " has no glyphs",
                    "A glyph is a list of 7 or 8 numbers from 0 to 31, one for each row of dots.");
        }
        terminal.out().print(imported.declarations());
        return Failure.FINE;
    }
}
