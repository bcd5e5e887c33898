package org.lcdsmith.ide.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.files.FileException;
import org.lcdsmith.files.WholeFiles;
import org.lcdsmith.generator.Sources;
import org.lcdsmith.ide.edit.RefusedException;

/** Carries out the `generate` lines of a document, and returns the files that changed. */
final class Generating {
    private Generating() {}

    /** At the user's command, and so wherever the design says. */
    static List<Path> onCommand(Document document) throws RefusedException {
        Program program = document.program();
        if (program.outputs().isEmpty()) {
            throw new RefusedException(
                    "The design has no `generate` line. Add one such as `generate arduino to \"src\"`.");
        }
        Path file = DiskFiles.path(document.uri())
                .orElseThrow(() ->
                        new RefusedException("Save the design first, since its folders are relative to its file."));
        return write(program, file, Optional.empty());
    }

    /** Does nothing for a design that has errors or lies outside every folder, and never writes outside its folder. */
    static List<Path> onSave(Document document, List<Path> folders) throws RefusedException {
        Optional<Program> program = document.analysis().program();
        Optional<Path> file = DiskFiles.path(document.uri());
        Optional<Path> folder = folders.stream()
                .filter(candidate ->
                        file.filter(path -> path.startsWith(candidate)).isPresent())
                .min(Comparator.comparingInt(Path::getNameCount));
        return program.isEmpty() || folder.isEmpty() ? List.of() : write(program.get(), file.orElseThrow(), folder);
    }

    private static List<Path> write(Program program, Path file, Optional<Path> bounds) throws RefusedException {
        Path base = file.resolveSibling("");
        try {
            Sources sources = new Sources(program, program.outputs(), base.toRealPath());
            if (bounds.isPresent()) {
                sources.requireInside(bounds.get());
            }
            return sources.write();
        } catch (FileException e) {
            throw new RefusedException(e.getMessage() + ". " + e.help());
        } catch (IOException e) {
            throw new RefusedException(base + " cannot be read: " + WholeFiles.reason(e) + ".");
        }
    }
}
