package org.lcdsmith.ide.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.analysis.Lines;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.source.Span;

/** One version of a text. Positions count UTF-16 units, as offsets do. Safe on any thread. */
final class Document {
    private final String uri;
    private final int version;
    private final String text;
    private final Lines lines;
    private @Nullable Analysis analysis;

    Document(String uri, int version, String text) {
        this.uri = uri;
        this.version = version;
        this.text = text;
        lines = new Lines(text);
    }

    String uri() {
        return uri;
    }

    int version() {
        return version;
    }

    String text() {
        return text;
    }

    synchronized Analysis analysis() {
        Analysis known = analysis;
        if (known == null) {
            known = DiskFiles.misreading(uri, text)
                    .map(problem -> Analysis.refused(text, problem))
                    .orElseGet(() -> Language.analyse(text));
            analysis = known;
        }
        return known;
    }

    /** @throws RefusedException if the design has an error */
    Program program() throws RefusedException {
        return analysis()
                .program()
                .orElseThrow(() -> new RefusedException(
                        "Mend the design first. " + firstError().orElseThrow()));
    }

    Optional<String> firstError() {
        return analysis().problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .map(problem -> "Line " + (lines.lineOf(problem.offset()) + 1) + ": " + problem.message() + ".");
    }

    Document changed(int newVersion, TextDocumentContentChangeEvent change) {
        Span replaced = change.getRange() == null ? new Span(0, text.length()) : span(change.getRange());
        return new Document(
                uri,
                newVersion,
                text.substring(0, replaced.offset()) + change.getText() + text.substring(replaced.end()));
    }

    /** The same version with other text, to try an edit out. */
    Document after(Edit edit) {
        return new Document(uri, version, edit.result());
    }

    /** A position beyond the end of its line or of the text means that end. */
    int offset(Position position) {
        int line = Math.max(0, position.getLine());
        return line > lines.lineOf(text.length())
                ? text.length()
                : lines.start(line)
                        + Math.max(
                                0,
                                Math.min(
                                        position.getCharacter(),
                                        lines.text(line).length()));
    }

    Span span(Range range) {
        int start = offset(range.getStart());
        return Span.between(start, Math.max(start, offset(range.getEnd())));
    }

    Position position(int offset) {
        int line = lines.lineOf(offset);
        return new Position(line, offset - lines.start(line));
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    List<TextEdit> edits(Edit edit) {
        return edit.replacements().stream()
                .map(change -> new TextEdit(range(new Span(change.offset(), change.length())), change.text()))
                .toList();
    }
}
