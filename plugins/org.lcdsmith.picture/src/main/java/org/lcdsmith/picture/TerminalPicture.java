package org.lcdsmith.picture;

import org.lcdsmith.emulator.Frame;
import org.lcdsmith.hardware.Panel;

/** A frame as lines of text. The letters alone carry the dots; colour only adds the look of the panel. */
final class TerminalPicture {
    /** A border and a margin on each side. */
    private static final int FRAME_WIDTH = 4;

    private static final String RESET = "\u001B[0m";

    private final StringBuilder out = new StringBuilder();
    private final Panel panel;
    private final Frame frame;
    private final boolean colour;
    private final DotLetters letters;

    private TerminalPicture(Panel panel, Frame frame, boolean colour, DotLetters letters) {
        this.panel = panel;
        this.frame = frame;
        this.colour = colour;
        this.letters = letters;
    }

    static String of(Panel panel, Frame frame, boolean colour, int maxColumns) {
        int columns = frame.columns();
        DotLetters letters = cellsThatFit(DotLetters.HALF_BLOCKS, maxColumns) >= columns
                ? DotLetters.HALF_BLOCKS
                : DotLetters.BRAILLE;
        int strips = ceilDiv(columns, Math.max(1, Math.min(columns, cellsThatFit(letters, maxColumns))));
        int cells = ceilDiv(columns, strips);
        TerminalPicture picture = new TerminalPicture(panel, frame, colour, letters);
        for (int first = 0; first < columns; first += cells) {
            picture.strip(first, Math.min(columns, first + cells));
        }
        return picture.out.toString();
    }

    private static int cellsThatFit(DotLetters letters, int maxColumns) {
        return (Math.max(0, maxColumns) - FRAME_WIDTH + trailingGap(letters)) / letters.perCell();
    }

    /** The letters that only hold the gap after a cell; the last cell goes without. */
    private static int trailingGap(DotLetters letters) {
        return letters.perCell() - ceilDiv(Layout.CELL_WIDTH, letters.width);
    }

    private static int ceilDiv(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }

    /** Columns from first up to end. A dotted side says that the rows go on in another strip. */
    private void strip(int first, int end) {
        int width = (end - first) * letters.perCell() - trailingGap(letters);
        char left = first == 0 ? '│' : '┊';
        char right = end == frame.columns() ? '│' : '┊';
        String rule = "─".repeat(width + 2);
        out.append('┌').append(rule).append("┐\n");
        for (int row = 0; row < frame.rows(); row++) {
            if (row > 0) {
                out.append(left)
                        .append(glass())
                        .append(" ".repeat(width + 2))
                        .append(reset())
                        .append(right)
                        .append('\n');
            }
            for (int line = 0; line < frame.cellHeight(); line += letters.height) {
                out.append(left).append(glass()).append(' ');
                for (int column = first; column < end; column++) {
                    cell(row, column, line);
                    out.append(" ".repeat(column + 1 < end ? trailingGap(letters) : 1));
                }
                out.append(reset()).append(right).append('\n');
            }
        }
        out.append('└').append(rule).append("┘\n");
    }

    private void cell(int row, int column, int topLine) {
        // Braille has no letter to spare between cells, so its cells cannot be tinted apart.
        boolean tinted = colour && trailingGap(letters) > 0;
        out.append(tinted ? ansi(48, panel.unlit()) : "");
        for (int left = 0; left < Layout.CELL_WIDTH; left += letters.width) {
            int dots = 0;
            for (int i = 0; i < letters.width * letters.height; i++) {
                int x = left + i % letters.width;
                int line = topLine + i / letters.width;
                if (x < Layout.CELL_WIDTH
                        && line < frame.cellHeight()
                        && ModulePainter.isLit(frame, row, column, x, line)) {
                    dots |= 1 << i;
                }
            }
            out.append(letters.letter(dots));
        }
        out.append(tinted ? ansi(48, panel.background()) : "");
    }

    private String glass() {
        return colour ? ansi(38, panel.lit()) + ansi(48, panel.background()) : "";
    }

    private String reset() {
        return colour ? RESET : "";
    }

    /** @param layer 38 for the letters, 48 for what is behind them */
    private static String ansi(int layer, int rgb) {
        return "\u001B[" + layer + ";2;" + (rgb >> 16 & 0xFF) + ";" + (rgb >> 8 & 0xFF) + ";" + (rgb & 0xFF) + "m";
    }
}
