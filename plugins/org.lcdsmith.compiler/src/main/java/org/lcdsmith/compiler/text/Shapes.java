package org.lcdsmith.compiler.text;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Rom;

/** Finds the cheapest cell for some dots: the ROM's if it has them, else one shared with every equal drawing. */
public final class Shapes {
    private static final int FIRST_ROM_CODE = 0x10;
    private static final int LAST_ROM_CODE = 0xFF;

    private final int height;
    private final Map<List<Integer>, Cell> cells = new HashMap<>();

    public Shapes(DisplaySpec display) {
        height = display.cellHeight();
        // Unassigned codes are blank in the tables, but not on every chip.
        cells.put(Collections.nCopies(height, 0), Cell.SPACE);
        for (int code = FIRST_ROM_CODE; code <= LAST_ROM_CODE; code++) {
            cells.putIfAbsent(rowsOf(display.rom(), code, height), new Cell.InRom(code));
        }
    }

    /** Rows of dots in a cell, the cursor's included. */
    public int height() {
        return height;
    }

    /** @param rows from the top; those left out are blank */
    public Cell of(String label, List<Integer> rows) {
        List<Integer> padded = Stream.concat(rows.stream(), Collections.nCopies(height - rows.size(), 0).stream())
                .toList();
        return cells.computeIfAbsent(padded, dots -> new Cell.Drawn(new Shape(label, dots)));
    }

    static boolean isRomCode(int code) {
        return code >= FIRST_ROM_CODE && code <= LAST_ROM_CODE;
    }

    static List<Integer> rowsOf(Rom rom, int code, int height) {
        return IntStream.range(0, height).mapToObj(row -> rom.dots(code, row)).toList();
    }
}
