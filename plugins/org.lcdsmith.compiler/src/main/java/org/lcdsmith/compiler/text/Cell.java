package org.lcdsmith.compiler.text;

import org.lcdsmith.compiler.program.Shape;

/** What one cell shows, before slots are planned. */
public sealed interface Cell {
    Cell SPACE = new InRom(' ');

    record InRom(int code) implements Cell {}

    /** Cells with the same dots are the same instance of the shape. */
    record Drawn(Shape shape) implements Cell {}
}
