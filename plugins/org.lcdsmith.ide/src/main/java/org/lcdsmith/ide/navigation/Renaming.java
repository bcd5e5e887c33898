package org.lcdsmith.ide.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.edit.Replacement;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.source.Nodes;

/** Renames a design, glyph, field, choice or screen. The compiler judges the new name. */
public final class Renaming {
    private static final Set<Code> CLASHES = Set.of(Code.SYNTAX, Code.DUPLICATE_NAME, Code.NAME_COLLISION);

    private Renaming() {}

    public static Edit rename(Analysis analysis, int offset, String newName) throws RefusedException {
        if (Navigation.nameAt(analysis, offset).isEmpty()) {
            throw new RefusedException("There is no name here. Put the caret on a glyph, field, choice or screen.");
        }
        if (Nodes.hasSyntaxErrors(analysis)) {
            throw new RefusedException("A syntax error could hide some uses of this name. Mend it first.");
        }
        if (!Language.isName(newName)) {
            throw new RefusedException(Words.quote(newName)
                    + " cannot be a name. Use letters from A to Z, digits and `_`, and no digit first.");
        }
        Edit edit = Edit.of(
                "Rename",
                analysis.text(),
                Navigation.references(analysis, offset).stream()
                        .map(span -> Replacement.of(span, newName))
                        .toList());
        List<String> before = clashes(analysis);
        List<String> after = new ArrayList<>(clashes(Language.analyse(edit.result())));
        if (after.size() > before.size()) {
            before.forEach(after::remove);
            throw new RefusedException("Choose another name: " + after.get(0) + ".");
        }
        return edit;
    }

    private static List<String> clashes(Analysis analysis) {
        return analysis.problems().stream()
                .filter(problem -> CLASHES.contains(problem.code()))
                .map(Problem::message)
                .toList();
    }
}
