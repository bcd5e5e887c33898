package org.lcdsmith.compiler.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.model.Glyph;
import org.lcdsmith.model.LcdPackage.Literals;

/** The glyphs of a design, cut into cells, and which of them are used. */
public final class Glyphs {
    private static final int USUAL_HEIGHT = 8;

    private final Shapes shapes;
    private final Diagnostics diagnostics;
    private final Map<Glyph, Block> blocks = new HashMap<>();
    private final Map<Integer, Glyph> byCharacter = new TreeMap<>();
    private final Set<Glyph> unused = new LinkedHashSet<>();

    public Glyphs(List<Glyph> glyphs, Shapes shapes, Diagnostics diagnostics) {
        this.shapes = shapes;
        this.diagnostics = diagnostics;
        for (Glyph glyph : glyphs) {
            boolean named = glyph.getCharacter() == null || readCharacter(glyph);
            if (named && isRectangular(glyph) && hasWholeCells(glyph)) {
                blocks.put(glyph, cut(glyph));
                unused.add(glyph);
            }
        }
    }

    /** Empty if the glyph has an error. */
    Optional<Block> use(Glyph glyph) {
        unused.remove(glyph);
        Block block = blocks.get(glyph);
        return block == null ? Optional.empty() : Optional.of(block);
    }

    /** The design's own shape for a character. One that has an error stands in as a space. */
    Optional<Cell> use(int codePoint) {
        Glyph glyph = byCharacter.get(codePoint);
        return glyph == null
                ? Optional.empty()
                : Optional.of(use(glyph).map(block -> block.at(0, 0)).orElse(Cell.SPACE));
    }

    /** The characters whose own shapes are cells of the ROM, and so cost no slot. */
    List<Integer> charactersInRom() {
        return byCharacter.keySet().stream()
                .filter(codePoint -> {
                    Block block = blocks.get(byCharacter.get(codePoint));
                    return block != null && block.at(0, 0) instanceof Cell.InRom;
                })
                .toList();
    }

    public void reportUnused() {
        for (Glyph glyph : unused) {
            diagnostics.add(
                    Code.UNUSED_GLYPH,
                    nameOf(glyph),
                    "glyph " + Words.quote(label(glyph)) + " is never used",
                    glyph.getCharacter() == null
                            ? "Put it on a screen, or remove it."
                            : "Use it in a string, list it in a text field's `chars`, or remove it.");
        }
    }

    private boolean readCharacter(Glyph glyph) {
        int[] codePoints = Alphabet.characters(glyph.getCharacter());
        if (codePoints.length != 1) {
            diagnostics.add(
                    Code.GLYPH_CHARACTER,
                    nameOf(glyph),
                    "a glyph gives its shape to one character, and this string has " + codePoints.length,
                    "Put one character between the quotes, or give the glyph a name without quotes.");
            return false;
        }
        if (byCharacter.putIfAbsent(codePoints[0], glyph) != null) {
            diagnostics.add(
                    Code.DUPLICATE_NAME,
                    nameOf(glyph),
                    "there is already a glyph for " + Words.character(codePoints[0]),
                    "Remove one of the two.");
            return false;
        }
        return true;
    }

    private boolean isRectangular(Glyph glyph) {
        List<String> rows = glyph.getRows();
        Map<Integer, Long> tally =
                rows.stream().collect(Collectors.groupingBy(String::length, TreeMap::new, Collectors.counting()));
        if (tally.size() <= 1) {
            return true;
        }
        // The odd rows out are the mistake: a width of whole cells wins, and then the most common.
        int width = Collections.max(
                tally.keySet(),
                Comparator.comparing((Integer length) -> length % Shape.WIDTH == 0)
                        .thenComparing(length -> tally.getOrDefault(length, 0L)));
        int odd = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).length() != width)
                .findFirst()
                .orElseThrow();
        diagnostics.add(
                Code.RAGGED_GLYPH,
                Place.of(glyph, Literals.GLYPH__ROWS, odd),
                "this row has " + Words.count(rows.get(odd).length(), "dot") + " where the glyph is " + width + " wide",
                "Make every row " + width + " dots long, with no spaces in it.");
        return false;
    }

    private boolean hasWholeCells(Glyph glyph) {
        int height = glyph.getRows().size();
        int width = height == 0 ? 0 : glyph.getRows().get(0).length();
        boolean tall = shapes.height() > USUAL_HEIGHT;
        boolean oneCellHigh = height == USUAL_HEIGHT - 1
                || height == USUAL_HEIGHT
                || height == shapes.height() - 1
                || height == shapes.height();
        String size = "this glyph is " + Words.count(width, "dot") + " wide and " + height + " high";
        if (width == 0 || width % Shape.WIDTH != 0 || !oneCellHigh && (tall || height % USUAL_HEIGHT != 0)) {
            diagnostics.add(
                    Code.GLYPH_SIZE,
                    nameOf(glyph),
                    size,
                    tall
                            ? "A cell is 5 dots wide and 7, 8, 10 or 11 high; a picture is 10, 15, ... wide."
                            : "A cell is 5 dots wide and 7 or 8 high; a picture is 10, 15, ... wide or 16, 24, ... high.");
            return false;
        }
        if (glyph.getCharacter() != null && (width > Shape.WIDTH || !oneCellHigh)) {
            diagnostics.add(
                    Code.GLYPH_SIZE,
                    nameOf(glyph),
                    size + ", and a character takes one cell",
                    "Draw one cell, or give the picture a name without quotes.");
            return false;
        }
        return true;
    }

    private Block cut(Glyph glyph) {
        List<String> rows = glyph.getRows();
        int width = rows.get(0).length() / Shape.WIDTH;
        int height = Math.max(1, rows.size() / shapes.height());
        List<Cell> cells = new ArrayList<>();
        for (int index = 0; index < width * height; index++) {
            int top = index / width * shapes.height();
            int left = index % width * Shape.WIDTH;
            List<Integer> dots = rows.subList(top, Math.min(rows.size(), top + shapes.height())).stream()
                    .map(row -> Shape.row(row.substring(left, left + Shape.WIDTH)))
                    .toList();
            cells.add(shapes.of(label(glyph) + (width * height == 1 ? "" : " cell " + (index + 1)), dots));
        }
        return new Block(width, height, List.copyOf(cells));
    }

    private static String label(Glyph glyph) {
        return glyph.getCharacter() == null ? glyph.getName() : '"' + glyph.getCharacter() + '"';
    }

    private static Place nameOf(Glyph glyph) {
        return Place.of(glyph, glyph.getCharacter() == null ? Literals.PLACEABLE__NAME : Literals.GLYPH__CHARACTER);
    }
}
