package org.lcdsmith.compiler.text;

import java.util.Optional;
import org.lcdsmith.compiler.program.FieldPlan;

/**
 * A character, glyph or field of a line.
 *
 * @param item the index of the item that it came from
 * @param block for a field, spaces of its size
 * @param field the field that it is, if it is one
 */
public record Piece(int item, Block block, Optional<FieldPlan> field) {}
