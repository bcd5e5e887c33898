package org.lcdsmith.ide.glyph;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.hardware.DisplaySpec;

/** @param rows from the top, equally long, of {@code .} and {@code #} */
public record Bitmap(List<String> rows) {
    /** The height of each cell of a picture that is several cells high. */
    public static final int CELL_HEIGHT = 8;

    /** The dots across and down the largest glass, of 40x4 cells. */
    public static final int MOST_WIDTH = 40 * Shape.WIDTH;

    public static final int MOST_HEIGHT = 4 * CELL_HEIGHT;

    /** A cell of 5x10 glass, with its cursor line. */
    private static final int TALLEST_CELL = 11;

    private static final Pattern ROW = Pattern.compile("[.#]+");

    /** Tells whether a dot is lit. */
    public interface Dots {
        boolean get(int x, int y);
    }

    public Bitmap(List<String> rows) {
        if (rows.isEmpty()
                || !rows.stream()
                        .allMatch(row -> row.length() == rows.get(0).length()
                                && ROW.matcher(row).matches())) {
            throw new IllegalArgumentException("A glyph needs equally long rows of `.` and `#`.");
        }
        this.rows = List.copyOf(rows);
    }

    public static Bitmap of(int width, int height, Dots dots) {
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < height; y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < width; x++) {
                row.append(dots.get(x, y) ? '#' : '.');
            }
            rows.add(row.toString());
        }
        return new Bitmap(rows);
    }

    public static Bitmap blank(int width, int height) {
        return of(width, height, (x, y) -> false);
    }

    /** One cell, from rows with bit 4 on the left. Higher bits are ignored, as the controller ignores them. */
    public static Bitmap ofRows(List<Integer> rows) {
        return new Bitmap(rows.stream().map(Shape::drawn).toList());
    }

    public static Bitmap ofRom(DisplaySpec display, int code) {
        return ofRows(IntStream.range(0, display.cellHeight())
                .mapToObj(row -> display.rom().dots(code, row))
                .toList());
    }

    public int width() {
        return rows.get(0).length();
    }

    public int height() {
        return rows.size();
    }

    public int cellHeight() {
        return height() <= TALLEST_CELL ? height() : CELL_HEIGHT;
    }

    /** In cells. */
    public int columns() {
        return (width() + Shape.WIDTH - 1) / Shape.WIDTH;
    }

    public int cellRows() {
        return (height() + cellHeight() - 1) / cellHeight();
    }

    /** Beyond the edges nothing is lit. */
    public boolean get(int x, int y) {
        return x >= 0 && x < width() && y >= 0 && y < height() && rows.get(y).charAt(x) == '#';
    }

    public boolean isBlank() {
        return rows.stream().noneMatch(row -> row.contains("#"));
    }

    public Bitmap with(int atX, int atY, boolean lit) {
        return redrawn((x, y) -> x == atX && y == atY ? lit : get(x, y));
    }

    public Bitmap inverted() {
        return redrawn((x, y) -> !get(x, y));
    }

    public Bitmap flippedHorizontally() {
        return redrawn((x, y) -> get(width() - 1 - x, y));
    }

    public Bitmap flippedVertically() {
        return redrawn((x, y) -> get(x, height() - 1 - y));
    }

    /** What leaves at one edge comes back at the other, so that no dot is lost. */
    public Bitmap shifted(int right, int down) {
        return redrawn((x, y) -> get(Math.floorMod(x - right, width()), Math.floorMod(y - down, height())));
    }

    public Bitmap cleared() {
        return blank(width(), height());
    }

    /** Keeps the top left corner. The size is in cells, and is held between one cell and the largest glass. */
    public Bitmap resized(int columns, int cellRows) {
        int width = Math.max(1, Math.min(columns, MOST_WIDTH / Shape.WIDTH)) * Shape.WIDTH;
        return of(
                width,
                cellRows <= 1 ? cellHeight() : Math.min(cellRows, MOST_HEIGHT / CELL_HEIGHT) * CELL_HEIGHT,
                this::get);
    }

    public Bitmap pasted(Bitmap other, int left, int top) {
        return redrawn((x, y) -> x >= left && x < left + other.width() && y >= top && y < top + other.height()
                ? other.get(x - left, y - top)
                : get(x, y));
    }

    private Bitmap redrawn(Dots dots) {
        return of(width(), height(), dots);
    }
}
