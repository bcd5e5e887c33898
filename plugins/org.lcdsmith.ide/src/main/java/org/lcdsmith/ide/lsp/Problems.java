package org.lcdsmith.ide.lsp;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.fix.QuickFixes;
import org.lcdsmith.ide.source.Span;

/** Problems as diagnostics, and their quick fixes as code actions. */
final class Problems {
    /** Each fix looks at the whole text, and editors ask about whole selections. */
    private static final int MOST_FIXED = 10;

    private Problems() {}

    static List<Diagnostic> diagnostics(Document document) {
        return document.analysis().problems().stream()
                .map(problem -> diagnostic(document, problem))
                .toList();
    }

    static List<CodeAction> fixes(Document document, CodeActionParams params) {
        List<String> only = params.getContext().getOnly();
        if (only != null && !only.contains(CodeActionKind.QuickFix)) {
            return List.of();
        }
        Span asked = document.span(params.getRange());
        return document.analysis().problems().stream()
                .filter(problem ->
                        problem.offset() <= asked.end() && asked.offset() <= problem.offset() + problem.length())
                .limit(MOST_FIXED)
                .flatMap(problem ->
                        QuickFixes.of(document.analysis(), problem).stream().map(fix -> action(document, problem, fix)))
                .toList();
    }

    private static Diagnostic diagnostic(Document document, Problem problem) {
        return new Diagnostic(
                document.range(new Span(problem.offset(), problem.length())),
                problem.message() + "\n" + problem.help(),
                problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "lcdsmith",
                problem.code().id());
    }

    private static CodeAction action(Document document, Problem problem, Edit fix) {
        CodeAction action = new CodeAction(fix.label());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(diagnostic(document, problem)));
        action.setEdit(new WorkspaceEdit(Map.of(document.uri(), document.edits(fix))));
        return action;
    }
}
