package org.lcdsmith.hardware.describe;

import java.util.ArrayList;
import java.util.List;

/** Indented rows with aligned columns. The last column wraps at spaces. */
final class Table {
    private static final int WIDTH = 80;
    private static final String GAP = "  ";

    private final List<List<String>> rows = new ArrayList<>();

    /** Every row has the same number of cells. */
    Table row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    String under(String heading) {
        StringBuilder out = new StringBuilder(heading).append('\n');
        for (List<String> row : rows) {
            StringBuilder start = new StringBuilder(GAP);
            int last = row.size() - 1;
            for (int column = 0; column < last; column++) {
                String cell = row.get(column);
                start.append(cell)
                        .append(" ".repeat(widthOf(column) - cell.length()))
                        .append(GAP);
            }
            wrap(out, start.toString(), row.get(last));
        }
        return out.toString();
    }

    private int widthOf(int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    }

    private static void wrap(StringBuilder out, String start, String text) {
        String line = start;
        for (String word : text.split(" ")) {
            if (line.length() > start.length() && line.length() + word.length() > WIDTH) {
                out.append(line.stripTrailing()).append('\n');
                line = " ".repeat(start.length());
            }
            line += word + " ";
        }
        out.append(line.stripTrailing()).append('\n');
    }
}
