package org.lcdsmith.compiler.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.CharacterEntry;
import org.lcdsmith.compiler.program.Symbol;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.Rom;

/** Finds the cells for a character: the design's glyph, else the ROM's cell, else the fallback font's. */
public final class Alphabet {
    private static final int FIRST_KATAKANA = 0x30A1;
    private static final int LAST_KATAKANA = 0x30FA;
    private static final int FULL_WIDTH_FIRST = 0xFF01;
    private static final int FULL_WIDTH_LAST = 0xFF5E;
    private static final int LAST_BASIC_CHARACTER = 0xFFFF;

    private final Rom rom;
    private final Shapes shapes;
    private final Glyphs glyphs;
    private final Diagnostics diagnostics;
    private final Map<Integer, Optional<List<Cell>>> known = new HashMap<>();

    public Alphabet(Rom rom, Shapes shapes, Glyphs glyphs, Diagnostics diagnostics) {
        this.rom = rom;
        this.shapes = shapes;
        this.glyphs = glyphs;
        this.diagnostics = diagnostics;
    }

    /** The characters of a text that take room: composed, without invisible marks, and with controls as spaces. */
    public static int[] characters(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .filter(point -> Character.getType(point) != Character.FORMAT && (point < 0xFE00 || point > 0xFE0F))
                .map(point -> Character.isISOControl(point) ? ' ' : point)
                .toArray();
    }

    /** One cell, or two for a voiced kana. A character with no shape is reported, and stands in as a space. */
    public List<Cell> cells(int codePoint, Place place) {
        Optional<List<Cell>> cells = known.computeIfAbsent(codePoint, this::find);
        if (cells.isEmpty()) {
            String fonts = Words.either(Catalogue.roms().stream()
                    .filter(other -> inRom(other, codePoint).isPresent())
                    .map(Rom::name)
                    .toList());
            diagnostics.add(
                    Code.MISSING_CHARACTER,
                    place.atCharacter(codePoint),
                    "neither the " + rom.name() + " ROM nor the built-in font has " + Words.character(codePoint),
                    "Draw it, with `glyph \"" + Character.toString(codePoint) + "\" { ... }`"
                            + (fonts.isEmpty() ? "." : ", or use a module with the font " + fonts + "."));
        }
        return cells.orElse(List.of(Cell.SPACE));
    }

    /**
     * What a text field shows with no slot, in order of code point. Printable ASCII that is missing here stands for
     * itself, and any other character is a question mark.
     */
    public List<CharacterEntry> table() {
        Map<Integer, List<Cell>> table = new TreeMap<>();
        IntStream.range(' ', 0x7F).forEach(ascii -> table.put(ascii, List.of(new Cell.InRom('?'))));
        IntStream.concat(IntStream.of(rom.characters()), IntStream.rangeClosed(FIRST_KATAKANA, LAST_KATAKANA))
                .forEach(codePoint -> inRom(rom, codePoint).ifPresent(cells -> table.put(codePoint, cells)));
        glyphs.charactersInRom()
                .forEach(codePoint ->
                        table.put(codePoint, List.of(glyphs.use(codePoint).orElseThrow())));
        return table.entrySet().stream()
                .filter(entry -> entry.getKey() <= LAST_BASIC_CHARACTER)
                .filter(entry ->
                        entry.getKey() >= 0x7F || !entry.getValue().equals(List.of(new Cell.InRom(entry.getKey()))))
                .map(entry -> new CharacterEntry(
                        entry.getKey(),
                        entry.getValue().stream()
                                .map(cell -> Symbol.code(((Cell.InRom) cell).code()))
                                .toList()))
                .toList();
    }

    public boolean needsSlotForOwnGlyph(int codePoint) {
        return glyphs.use(codePoint).filter(Cell.Drawn.class::isInstance).isPresent();
    }

    private Optional<List<Cell>> find(int codePoint) {
        return glyphs.use(codePoint)
                .map(List::of)
                .or(() -> inRom(rom, codePoint))
                .or(() -> FallbackFont.rows(codePoint).map(rows -> List.of(fallback(codePoint, rows))))
                .or(() -> plainForm(codePoint));
    }

    private Optional<List<Cell>> plainForm(int codePoint) {
        if (Character.isSpaceChar(codePoint)) {
            return Optional.of(List.of(Cell.SPACE));
        }
        return codePoint >= FULL_WIDTH_FIRST && codePoint <= FULL_WIDTH_LAST
                ? find(codePoint - FULL_WIDTH_FIRST + '!')
                : Optional.empty();
    }

    private static Optional<List<Cell>> inRom(Rom rom, int codePoint) {
        int[] parts = {codePoint};
        if (codePoint >= FIRST_KATAKANA && codePoint <= LAST_KATAKANA) {
            // The ROM has each kana once, and the voicing marks as cells of their own.
            parts = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD)
                    .codePoints()
                    .toArray();
        }
        List<Cell> cells = new ArrayList<>();
        for (int part : parts) {
            rom.codeFor(part).ifPresent(code -> cells.add(new Cell.InRom(code)));
        }
        return cells.size() == parts.length ? Optional.of(List.copyOf(cells)) : Optional.empty();
    }

    /** The font is drawn to match the Japanese ROM, so it is adjusted to stand beside the letters of this one. */
    private Cell fallback(int codePoint, List<Integer> rows) {
        Rom model = Catalogue.rom("japanese").orElseThrow();
        for (int ascii = '!'; ascii < 0x7F; ascii++) {
            if (model.codeFor(ascii).isPresent()
                    && rom.codeFor(ascii).isPresent()
                    && rows.equals(Shapes.rowsOf(model, ascii, FallbackFont.HEIGHT))) {
                return new Cell.InRom(rom.codeFor(ascii).getAsInt());
            }
        }
        int last = FallbackFont.HEIGHT - 1;
        boolean lower = rom.dots('H', last) != 0 && rows.get(last) == 0;
        return shapes.of(
                '"' + Character.toString(codePoint) + '"',
                lower ? Stream.concat(Stream.of(0), rows.stream().limit(last)).toList() : rows);
    }
}
