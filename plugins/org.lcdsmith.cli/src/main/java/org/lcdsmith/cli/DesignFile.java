package org.lcdsmith.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.dsl.LcdStandaloneSetup;
import org.lcdsmith.dsl.analysis.Analyser;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.analysis.Limits;
import org.lcdsmith.dsl.file.DesignText;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.files.WholeFiles;

/**
 * A design read from disk, and analysed.
 *
 * @param source its text and encoding
 */
record DesignFile(Path path, DesignText source, Analysis analysis) {
    static DesignFile read(Path path) {
        return read(path, Set.of());
    }

    /** A file that cannot be read is one problem, as any other. */
    static DesignFile read(Path path, Set<Target> moreTargets) {
        byte[] bytes;
        try (InputStream file = Files.newInputStream(path)) {
            bytes = file.readNBytes(Limits.MOST_BYTES + 1);
        } catch (IOException e) {
            String message = "this cannot be read: " + WholeFiles.reason(e);
            return refused(
                    path,
                    DesignText.decode(new byte[0]),
                    new Problem(Code.UNREADABLE_FILE, 0, 0, message, "Give the path of a readable `.lcd` file.", ""));
        }
        if (bytes.length > Limits.MOST_BYTES) {
            return refused(path, DesignText.decode(new byte[0]), Limits.tooManyBytes());
        }
        DesignText source = DesignText.decode(bytes);
        return source.problem()
                .map(problem -> refused(path, source, problem))
                .orElseGet(() -> new DesignFile(
                        path,
                        source,
                        LcdStandaloneSetup.injector()
                                .getInstance(Analyser.class)
                                .analyse(source.text(), moreTargets)));
    }

    int status() {
        if (analysis.problems().stream().anyMatch(problem -> problem.code() == Code.UNREADABLE_FILE)) {
            return Failure.WRONG_USAGE;
        }
        return analysis.program().isPresent() ? Failure.FINE : Failure.INPUT_ERRORS;
    }

    /** Prints the problems, and ends the command if one is an error. */
    Program program(Terminal terminal) throws Failure {
        ProblemPrinter.print(terminal, this);
        return analysis.program().orElseThrow(() -> Failure.reported(status()));
    }

    private static DesignFile refused(Path path, DesignText source, Problem problem) {
        return new DesignFile(path, source, Analysis.refused(source.text(), problem));
    }
}
