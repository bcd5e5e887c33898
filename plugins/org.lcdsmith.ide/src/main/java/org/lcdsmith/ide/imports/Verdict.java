package org.lcdsmith.ide.imports;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.imports.Values.Notation;
import org.lcdsmith.ide.imports.Values.Value;

/** Decides whether a list of numbers is glyphs. Where the source loads it into a display, it is trusted further. */
final class Verdict {
    /** A glyph that leaves out the cursor line. */
    static final int SHORT_GLYPH = 7;

    private static final int FULL_GLYPH = Bitmap.CELL_HEIGHT;
    private static final int FULL_ROW = 0x1F;
    private static final int HIGH_BITS = 0xE0;
    private static final int LARGEST_BYTE = 0xFF;

    /** PICBASIC and serial displays send 0xFE and a CGRAM address before the rows. */
    private static final int INSTRUCTION_FOLLOWS = 0xFE;

    private static final int SET_CGRAM_ADDRESS = 0x40;
    private static final Pattern PINS = Pattern.compile("(?i)pins|gpio|ports|channels");
    private static final Pattern TIMES = Pattern.compile("(?i)duration|delay|interval|timeout");
    private static final String IF_WRONG = "; if it is a glyph, write it in binary or pass it to `createChar`";

    private final NumberList list;
    private final boolean loaded;
    private final boolean inBits;
    private final List<Integer> rows;
    private final Optional<String> objection;

    Verdict(NumberList list, boolean loaded) {
        this.list = list;
        List<Integer> numbers = list.values().stream().map(Value::number).toList();
        boolean addressed = numbers.get(0) == INSTRUCTION_FOLLOWS && (numbers.get(1) & ~0x38) == SET_CGRAM_ADDRESS;
        boolean slotFirst = loaded && list.isArguments() && numbers.size() == FULL_GLYPH + 1;
        this.loaded = loaded || addressed;
        inBits = list.values().stream().anyMatch(value -> value.notation() == Notation.BITS);
        rows = rowsOf(numbers.subList(addressed ? 2 : slotFirst ? 1 : 0, numbers.size()));
        objection = objectionToForm().or(this::objectionToContent);
    }

    /** Why it is not glyphs. */
    Optional<String> objection() {
        return objection;
    }

    int count() {
        return objection.isPresent() ? 0 : rows.size() / height();
    }

    List<Bitmap> cells() {
        return IntStream.range(0, count())
                .mapToObj(cell -> Bitmap.ofRows(rows.subList(cell * height(), (cell + 1) * height())))
                .toList();
    }

    private int height() {
        return rows.size() % FULL_GLYPH == 0 ? FULL_GLYPH : SHORT_GLYPH;
    }

    /** Forty zeros and ones are the dots of one cell. */
    private static List<Integer> rowsOf(List<Integer> numbers) {
        if (numbers.size() != Shape.WIDTH * FULL_GLYPH || numbers.stream().anyMatch(number -> number > 1)) {
            return numbers;
        }
        return IntStream.range(0, FULL_GLYPH)
                .mapToObj(row -> numbers.subList(row * Shape.WIDTH, (row + 1) * Shape.WIDTH).stream()
                        .reduce(0, (dots, dot) -> dots << 1 | dot))
                .toList();
    }

    private Optional<String> objectionToForm() {
        if (list.isArguments() && !loaded && !inBits) {
            return Optional.of("these are the arguments of " + Words.quote(list.call()));
        }
        if (!list.isComplete()) {
            return Optional.of("it has names, expressions or fractions among its numbers");
        }
        boolean shortGlyphs = rows.size() % SHORT_GLYPH == 0 && (rows.size() == SHORT_GLYPH || loaded || !isDecimal());
        if (rows.size() % FULL_GLYPH != 0 && !shortGlyphs) {
            return Optional.of("it has " + rows.size() + " numbers, and a glyph has 7 or 8 rows");
        }
        boolean padded = rows.stream().allMatch(row -> (row & HIGH_BITS) == HIGH_BITS);
        int largest = Collections.max(rows);
        return largest > (loaded || padded ? LARGEST_BYTE : FULL_ROW)
                ? Optional.of(largest + " is wider than a row of five dots")
                : Optional.empty();
    }

    private Optional<String> objectionToContent() {
        if (loaded || inBits) {
            return Optional.empty();
        }
        boolean distinct = new HashSet<>(rows).size() == rows.size();
        boolean counting =
                IntStream.range(1, rows.size()).allMatch(row -> Math.abs(rows.get(row) - rows.get(row - 1)) == 1);
        if (PINS.matcher(list.name()).find() || distinct && (counting || isDecimal() && !isDrawing())) {
            return Optional.of("it looks like a list of pins" + IF_WRONG);
        }
        if (TIMES.matcher(list.name()).find()) {
            return Optional.of("by its name it is a list of times" + IF_WRONG);
        }
        boolean alone = list.label().equals(list.name());
        return alone && Collections.max(rows) == 0
                ? Optional.of("it is all zeros, like an empty buffer" + IF_WRONG)
                : Optional.empty();
    }

    /** Rows that all differ are usually pins, unless they are a wedge or the like, each row one run of dots. */
    private boolean isDrawing() {
        return rows.stream().allMatch(row -> Shape.drawn(row).matches("\\.*#*\\.*"));
    }

    private boolean isDecimal() {
        return list.values().stream().allMatch(value -> value.notation() == Notation.DECIMAL);
    }
}
