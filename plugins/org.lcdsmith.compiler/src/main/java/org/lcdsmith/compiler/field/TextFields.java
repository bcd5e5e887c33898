package org.lcdsmith.compiler.field;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.CharacterEntry;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.compiler.program.FieldPlan.Justify;
import org.lcdsmith.compiler.program.Symbol;
import org.lcdsmith.compiler.text.Alphabet;
import org.lcdsmith.model.CharsOption;
import org.lcdsmith.model.LcdPackage.Literals;
import org.lcdsmith.model.TextField;
import org.lcdsmith.model.WindowOption;

/** Plans text fields. */
final class TextFields {
    /** A scrolling text and the gap after it are counted in one byte. */
    private static final int LONGEST_TEXT = 250;

    private final Alphabet alphabet;
    private final Diagnostics diagnostics;
    private @Nullable List<CharacterEntry> table;

    TextFields(Alphabet alphabet, Diagnostics diagnostics) {
        this.alphabet = alphabet;
        this.diagnostics = diagnostics;
    }

    /** The characters that the fields planned so far can show with no slot. */
    List<CharacterEntry> table() {
        List<CharacterEntry> made = table;
        return made == null ? List.of() : made;
    }

    Optional<FieldPlan> text(TextField field, Palette palette) {
        if (table == null) {
            table = alphabet.table();
        }
        Options options = new Options(field, diagnostics);
        options.exclude("right", "center", "text has one alignment");
        options.exclude("left", "center", "text has one alignment");
        options.exclude("left", "right", "text has one alignment");
        List<CharacterEntry> reserved = options.find(CharsOption.class)
                .map(chars -> reserve(chars, palette))
                .orElse(List.of());
        if (reserved.stream().anyMatch(entry -> entry.codePoint() > 0x7F)) {
            options.exclude("ascii", "chars", "an ASCII field never shows these characters");
        }
        int capacity = field.getWidth();
        if (capacity < 1 || capacity > LONGEST_TEXT) {
            diagnostics.add(
                    Code.INVALID_WIDTH,
                    Place.of(field, Literals.TEXT_FIELD__WIDTH),
                    "a text cannot be " + capacity + " cells long",
                    "Use 1 to " + LONGEST_TEXT + ".");
            return Optional.empty();
        }
        Optional<WindowOption> window = options.find(WindowOption.class);
        int width = window.map(WindowOption::getCells).orElse(capacity);
        if (window.isPresent() && (width < 1 || width >= capacity)) {
            diagnostics.add(
                    Code.INVALID_WIDTH,
                    Place.of(window.get(), Literals.WINDOW_OPTION__CELLS),
                    "a text of " + Words.count(capacity, "cell") + " cannot scroll through a window of " + width,
                    "Make the window at least 1 cell wide and narrower than the text, or remove it.");
            return Optional.empty();
        }
        Justify justify = options.has("right") ? Justify.RIGHT : options.has("center") ? Justify.CENTER : Justify.LEFT;
        Optional<String> sample = options.sample(Literals.SAMPLE_OPTION__TEXT, "\"Hello\"")
                .map(text -> Normalizer.normalize((String) text, Normalizer.Form.NFC));
        FieldPlan.Text plan =
                new FieldPlan.Text(field.getName(), width, sample, capacity, justify, options.has("ascii"), reserved);
        sample.ifPresent(text -> checkSample(text, plan, options.samplePlace()));
        return Optional.of(plan);
    }

    private List<CharacterEntry> reserve(CharsOption chars, Palette palette) {
        Place place = Place.of(chars, Literals.CHARS_OPTION__CHARACTERS);
        return IntStream.of(Alphabet.characters(chars.getCharacters()))
                .sorted()
                .distinct()
                .mapToObj(codePoint -> new CharacterEntry(
                        codePoint,
                        alphabet.cells(codePoint, place).stream()
                                .map(cell -> palette.symbol(cell, Palette.ALWAYS, 0))
                                .toList()))
                .filter(entry -> entry.symbols().size() == 1 && !table().contains(entry))
                .toList();
    }

    private void checkSample(String sample, FieldPlan.Text plan, Place place) {
        int cells = 0;
        for (int codePoint : sample.codePoints().toArray()) {
            Optional<List<Symbol>> symbols = Stream.concat(plan.reserved().stream(), table().stream())
                    .filter(entry -> entry.codePoint() == codePoint && (codePoint <= 0x7F || !plan.asciiOnly()))
                    .map(CharacterEntry::symbols)
                    .findFirst();
            if (symbols.map(List.of(Symbol.code('?'))::equals).orElse(codePoint > 0x9F)) {
                diagnostics.add(
                        Code.SAMPLE_NOT_SHOWN,
                        place.atCharacter(codePoint),
                        "the field shows " + Words.character(codePoint) + " as a question mark",
                        (plan.asciiOnly() ? "Remove `ascii`, and keep" : "Keep")
                                + " a slot for it by listing it in `chars \"...\"`.");
                return;
            }
            if (alphabet.needsSlotForOwnGlyph(codePoint)
                    && plan.reserved().stream().noneMatch(entry -> entry.codePoint() == codePoint)) {
                diagnostics.add(
                        Code.SAMPLE_NOT_SHOWN,
                        place.atCharacter(codePoint),
                        "the field shows the ROM's " + Words.character(codePoint) + ", not the design's glyph for it",
                        "Keep a slot for it by listing it in `chars \"...\"`.");
                return;
            }
            cells += symbols.map(List::size).orElse(1);
        }
        if (cells > plan.capacity()) {
            diagnostics.add(
                    Code.SAMPLE_NOT_SHOWN,
                    place,
                    "the sample takes " + cells + " cells and is cut to " + plan.capacity(),
                    "Shorten it, or make the field longer.");
        }
    }
}
