package org.lcdsmith.compiler.program;

import java.util.List;
import java.util.Optional;
import org.lcdsmith.hardware.DisplaySpec;

/**
 * What editors can show of a design, whether or not it has errors.
 *
 * @param footprints for each screen in the order of the text, where its items want to be
 * @param draft the program with whatever fits on the glass; empty if an error is more than a misplacement
 */
public record Arrangement(DisplaySpec display, List<List<Footprint>> footprints, Optional<Program> draft) {}
