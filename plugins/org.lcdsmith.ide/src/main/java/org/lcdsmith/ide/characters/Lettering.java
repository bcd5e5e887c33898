package org.lcdsmith.ide.characters;

import java.util.List;
import java.util.Optional;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.compiler.text.Alphabet;
import org.lcdsmith.compiler.text.Cell;
import org.lcdsmith.compiler.text.Glyphs;
import org.lcdsmith.compiler.text.Shapes;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.source.Nodes;
import org.lcdsmith.model.Glyph;

/** Asks the compiler's alphabet which cells a design gives to characters. For one thread at a time. */
public final class Lettering {
    private final Diagnostics diagnostics = new Diagnostics();
    private final Place place;
    private final DisplaySpec display;
    private final Alphabet alphabet;

    private Lettering(Analysis analysis, DisplaySpec display) {
        this.display = display;
        place = Place.of(analysis.design().orElseThrow());
        Shapes shapes = new Shapes(display);
        alphabet = new Alphabet(
                display.rom(),
                shapes,
                new Glyphs(Nodes.declared(analysis, Glyph.class), shapes, new Diagnostics()),
                diagnostics);
    }

    /** Empty while the display is not known. */
    public static Optional<Lettering> of(Analysis analysis) {
        return analysis.arrangement().map(arrangement -> new Lettering(analysis, arrangement.display()));
    }

    public DisplaySpec display() {
        return display;
    }

    /** Empty if nothing has a shape for the character. */
    public List<Cell> cells(int codePoint) {
        List<Cell> cells = alphabet.cells(codePoint, place);
        return diagnostics.all().stream().anyMatch(missing -> missing.place().character() == codePoint)
                ? List.of()
                : cells;
    }

    public Optional<Bitmap> picture(int codePoint) {
        List<Bitmap> parts = cells(codePoint).stream()
                .map(cell -> cell instanceof Cell.Drawn drawn
                        ? Bitmap.ofRows(drawn.shape().rows())
                        : Bitmap.ofRom(display, ((Cell.InRom) cell).code()))
                .toList();
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(Bitmap.of(
                        parts.size() * Shape.WIDTH,
                        display.cellHeight(),
                        (x, y) -> parts.get(x / Shape.WIDTH).get(x % Shape.WIDTH, y)));
    }
}
