package org.lcdsmith.compiler.program;

/** What a cell shows: a character of the ROM, or the glyph at an index in the bindings that go with the cell. */
public record Symbol(boolean isGlyph, int value) {
    public static final Symbol SPACE = code(' ');

    public static Symbol code(int code) {
        return new Symbol(false, code);
    }

    public static Symbol glyph(int index) {
        return new Symbol(true, index);
    }
}
