package org.lcdsmith.compiler.field;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lcdsmith.compiler.program.Symbol;
import org.lcdsmith.compiler.text.Cell;
import org.lcdsmith.compiler.text.Shapes;

/**
 * Seven-segment figures, three cells wide and two high. They are made of five model-drawn shapes, which leaves three
 * slots for the rest of a screen. The uprights stand off the outer edges, so neighbouring figures do not touch.
 */
final class BigFigures {
    /** The lit segments of the minus sign and then of each digit: a is the top, and b to f follow clockwise. */
    private static final List<String> SEGMENTS = List.of(
            "g", "abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg", "abcefg",
            "cdefg", "adef", "bcdeg", "adefg", "aefg");

    private static final List<Integer> LEFT_UPRIGHT = List.of(0x03, 0x07, 0x07, 0x07, 0x07, 0x07, 0x07, 0x03);
    private static final List<Integer> RIGHT_UPRIGHT = List.of(0x18, 0x1C, 0x1C, 0x1C, 0x1C, 0x1C, 0x1C, 0x18);
    private static final int BAR = 0x1F;

    private BigFigures() {}

    static List<List<Symbol>> of(int radix, Shapes shapes, Palette palette) {
        List<List<Symbol>> figures = new ArrayList<>();
        for (String lit : SEGMENTS.subList(0, radix + 1)) {
            List<Cell> cells = List.of(
                    lit.contains("f") ? shapes.of("big digit left", LEFT_UPRIGHT) : Cell.SPACE,
                    bars(shapes, lit.contains("a"), lit.contains("g")),
                    lit.contains("b") ? shapes.of("big digit right", RIGHT_UPRIGHT) : Cell.SPACE,
                    lit.contains("e") ? shapes.of("big digit left", LEFT_UPRIGHT) : Cell.SPACE,
                    bars(shapes, false, lit.contains("d")),
                    lit.contains("c") ? shapes.of("big digit right", RIGHT_UPRIGHT) : Cell.SPACE);
            figures.add(IntStream.range(0, cells.size())
                    .mapToObj(index -> palette.symbol(cells.get(index), Palette.ALWAYS, index / 3))
                    .toList());
        }
        return List.copyOf(figures);
    }

    private static Cell bars(Shapes shapes, boolean top, boolean bottom) {
        int upper = top ? BAR : 0;
        int lower = bottom ? BAR : 0;
        return shapes.of(
                "big digit " + (top && bottom ? "bars" : top ? "top" : "bottom"),
                List.of(upper, upper, 0, 0, 0, 0, lower, lower));
    }
}
