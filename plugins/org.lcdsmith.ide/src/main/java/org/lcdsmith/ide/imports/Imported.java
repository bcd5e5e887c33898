package org.lcdsmith.ide.imports;

import java.util.List;
import java.util.stream.Collectors;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.ide.glyph.NamedGlyph;

/** The glyphs that were found, with distinct names, and what looked like one and was not. */
public record Imported(List<NamedGlyph> glyphs, List<Skipped> skipped) {
    /**
     * @param line from 1
     * @param name empty for a list that has none
     */
    public record Skipped(int line, String name, String reason) {
        public String message() {
            return "skipped " + (name.isEmpty() ? "a list" : Words.quote(name)) + ": " + reason;
        }

        @Override
        public String toString() {
            return "line " + line + ": " + message();
        }
    }

    /** Each ends in LF, with a blank line between them. */
    public String declarations() {
        return glyphs.stream().map(glyph -> glyph.declaration() + "\n").collect(Collectors.joining("\n"));
    }
}
