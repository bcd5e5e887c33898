package org.lcdsmith.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.hardware.DisplaySpec;

class TerminalTest {
    private final DisplaySpec small = Frames.spec("8x1");

    private List<String> leftEdge(int maxColumns, int width) {
        return Pictures.terminal(small, Frames.text(small, "LT"), false, maxColumns)
                .lines()
                .map(line -> line.substring(0, width))
                .toList();
    }

    @Test
    void halfBlocksAreUsedWhereTheyFit() {
        assertEquals(
                List.of(
                        "┌────────────",
                        "│ █     ▀▀█▀▀",
                        "│ █       █  ",
                        "│ █       █  ",
                        "│ ▀▀▀▀▀   ▀  ",
                        "└────────────"),
                leftEdge(51, 13));
    }

    @Test
    void brailleIsUsedWhereTheyDoNot() {
        assertEquals(List.of("┌───────", "│ ⡇⠀⠀⠉⡏⠁", "│ ⠧⠤⠄⠀⠇⠀", "└───────"), leftEdge(50, 8));
    }

    @ParameterizedTest
    @MethodSource("org.lcdsmith.picture.RasterTest#specs")
    void noDotIsLostAtAnyWidthAndColourAddsOnlyEscapes(DisplaySpec spec) {
        Frame frame = Frames.random(spec, 3);
        int lit = 0;
        for (int cell = 0; cell < frame.rows() * frame.columns(); cell++) {
            for (int line = 0; line < frame.cellHeight(); line++) {
                lit += Integer.bitCount(frame.dots(cell / frame.columns(), cell % frame.columns(), line));
            }
        }
        for (int width : new int[] {Integer.MIN_VALUE, 0, 7, 40, 80, 132, Integer.MAX_VALUE}) {
            String plain = Pictures.terminal(spec, frame, false, width);
            assertEquals(lit, plain.chars().map(TerminalTest::dotsIn).sum());
            assertTrue(plain.lines().allMatch(line -> line.length() <= Math.max(7, width)));
            String coloured = Pictures.terminal(spec, frame, true, width);
            assertTrue(coloured.contains("\u001B[38;2;"));
            assertEquals(plain, coloured.replaceAll("\u001B\\[[0-9;]*m", ""));
        }
    }

    private static int dotsIn(int letter) {
        return switch (letter) {
            case '█' -> 2;
            case '▀', '▄' -> 1;
            default -> letter >> 8 == 0x28 ? Integer.bitCount(letter & 0xFF) : 0;
        };
    }
}
