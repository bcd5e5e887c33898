package org.lcdsmith.ui.tests;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.Panel;
import org.lcdsmith.hardware.Rom;

/** Reads the dots of a pictured module back from the screen's pixels. It knows nothing but the panel's colours. */
final class SeenGlass {
    private static final int WIDTH = 5;
    private static final int HEIGHT = 8;

    private final ImageData image;
    private final Panel panel;
    /** The middle of each column and each row of dots. */
    private final List<Integer> xs;

    private final List<Integer> ys;

    SeenGlass(Control control, String panelName) {
        this(Ui.pixels(control), panelName);
    }

    SeenGlass(ImageData image, String panelName) {
        this.image = image;
        panel = Catalogue.panel(panelName).orElseThrow();
        BitSet columns = new BitSet();
        BitSet rows = new BitSet();
        for (int index = 0; index < image.width * image.height; index++) {
            int rgb = Ui.rgb(image, index % image.width, index / image.width);
            if (rgb == panel.lit() || rgb == panel.unlit()) {
                columns.set(index % image.width);
                rows.set(index / image.width);
            }
        }
        xs = middles(columns);
        ys = middles(rows);
    }

    int rows() {
        return ys.size() / HEIGHT;
    }

    int width() {
        return xs.isEmpty() ? 0 : xs.get(xs.size() - 1) - xs.get(0);
    }

    Point dot(int x, int y) {
        return new Point(xs.get(x), ys.get(y));
    }

    Point centre(int row, int column) {
        return new Point(xs.get(column * WIDTH + WIDTH / 2), ys.get(row * HEIGHT + HEIGHT / 2));
    }

    /** The lines of a cell as a design draws them, with spaces between; empty while there is no such cell. */
    String cell(int row, int column) {
        StringJoiner lines = new StringJoiner(" ");
        for (int line = 0; line < HEIGHT && row < rows() && column < xs.size() / WIDTH; line++) {
            lines.add(Integer.toBinaryString(1 << WIDTH | dots(row, column, line))
                    .substring(1)
                    .replace('0', '.')
                    .replace('1', '#'));
        }
        return lines.toString();
    }

    /** The row as ASCII, without spaces at the end. Any other cell is a question mark. */
    String row(int row) {
        Rom rom = Catalogue.rom("japanese").orElseThrow();
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < xs.size() / WIDTH && row < rows(); column++) {
            int cell = column;
            text.append((char) IntStream.rangeClosed(' ', 'z')
                    .filter(code ->
                            IntStream.range(0, HEIGHT).allMatch(line -> rom.dots(code, line) == dots(row, cell, line)))
                    .findFirst()
                    .orElse('?'));
        }
        return text.toString().stripTrailing();
    }

    private int dots(int row, int column, int line) {
        int dots = 0;
        for (int x = 0; x < WIDTH; x++) {
            boolean lit = Ui.rgb(image, xs.get(column * WIDTH + x), ys.get(row * HEIGHT + line)) == panel.lit();
            dots = dots << 1 | (lit ? 1 : 0);
        }
        return dots;
    }

    private static List<Integer> middles(BitSet set) {
        List<Integer> middles = new ArrayList<>();
        for (int start = set.nextSetBit(0); start >= 0; start = set.nextSetBit(set.nextClearBit(start))) {
            middles.add((start + set.nextClearBit(start) - 1) / 2);
        }
        return middles;
    }
}
