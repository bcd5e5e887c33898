package org.lcdsmith.compiler.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.compiler.program.Symbol;
import org.lcdsmith.compiler.text.Cell;

/** The shapes that one field can show. The field's glyph symbols are indexes into it. */
public final class Palette {
    /** The alternative of a shape that may be visible together with any other of the field. */
    public static final int ALWAYS = -1;

    /**
     * One shape.
     *
     * @param alternative shapes of different alternatives are never visible together, so they can share a slot
     * @param rows the rows of the field that it may appear in
     */
    public record Entry(Shape shape, int alternative, Set<Integer> rows) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<List<Object>, Integer> indexes = new HashMap<>();

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    Symbol symbol(Cell cell, int alternative, int row) {
        if (cell instanceof Cell.InRom inRom) {
            return Symbol.code(inRom.code());
        }
        Shape shape = ((Cell.Drawn) cell).shape();
        int index = indexes.computeIfAbsent(List.of(shape, alternative), key -> {
            entries.add(new Entry(shape, alternative, new HashSet<>()));
            return entries.size() - 1;
        });
        entries.get(index).rows().add(row);
        return Symbol.glyph(index);
    }
}
