package org.lcdsmith.compiler;

import java.util.List;
import java.util.Optional;
import org.lcdsmith.compiler.diagnostic.Diagnostic;
import org.lcdsmith.compiler.program.Arrangement;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.model.ReferenceItem;

/**
 * @param program empty if the design has an error
 * @param arrangement empty if the display is in doubt
 * @param unresolved the items whose names lead to no glyph or field, which only the text can spell
 */
public record Compilation(
        Optional<Program> program,
        List<Diagnostic> diagnostics,
        Optional<Arrangement> arrangement,
        List<ReferenceItem> unresolved) {}
