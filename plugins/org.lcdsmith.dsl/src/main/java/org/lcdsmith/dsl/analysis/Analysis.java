package org.lcdsmith.dsl.analysis;

import java.util.List;
import java.util.Optional;
import org.lcdsmith.compiler.program.Arrangement;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.model.Design;

/**
 * All that is known of one text.
 *
 * @param design as much of the model as could be parsed; its nodes lead back to the text
 * @param problems in the order of the text
 * @param program empty if any problem is an error
 * @param arrangement empty if the syntax is wrong or the display is in doubt
 */
public record Analysis(
        String text,
        Optional<Design> design,
        List<Problem> problems,
        Optional<Program> program,
        Optional<Arrangement> arrangement) {

    /** For a text that is not even parsed. */
    public static Analysis refused(String text, Problem problem) {
        return new Analysis(text, Optional.empty(), List.of(problem), Optional.empty(), Optional.empty());
    }
}
