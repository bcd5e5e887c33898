package org.lcdsmith.compiler;

import java.util.List;
import java.util.Optional;
import org.lcdsmith.compiler.diagnostic.Diagnostic;
import org.lcdsmith.compiler.program.Program;

/** @param program empty if the design has an error */
public record Compilation(Optional<Program> program, List<Diagnostic> diagnostics) {}
