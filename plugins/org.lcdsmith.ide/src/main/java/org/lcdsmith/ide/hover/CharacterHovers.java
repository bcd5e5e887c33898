package org.lcdsmith.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.compiler.text.Cell;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.syntax.LiteralText;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.ide.characters.CharacterMap;
import org.lcdsmith.ide.characters.Lettering;
import org.lcdsmith.ide.characters.RomCharacter;
import org.lcdsmith.ide.glass.Glass;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.navigation.Navigation;
import org.lcdsmith.ide.slots.SlotUsage;
import org.lcdsmith.ide.source.Letter;
import org.lcdsmith.ide.source.Nodes;
import org.lcdsmith.model.CodeItem;
import org.lcdsmith.model.Screen;

/** Tells where the dots of a character come from. */
final class CharacterHovers {
    private CharacterHovers() {}

    static Optional<Hover> at(Analysis analysis, int offset) {
        if (analysis.arrangement().isEmpty()) {
            return Optional.empty();
        }
        DisplaySpec display = analysis.arrangement().get().display();
        return Letter.at(analysis, offset)
                .map(letter -> ofLetter(analysis, letter))
                .or(() -> Nodes.at(analysis, offset, CodeItem.class).flatMap(item -> ofCode(display, item)));
    }

    private static Optional<Hover> ofCode(DisplaySpec display, CodeItem item) {
        return CharacterMap.of(display).stream()
                .filter(cell -> cell.code() == item.getCode())
                .findFirst()
                .map(cell -> new Hover(
                        Nodes.span(item),
                        inRom(display, cell.code()),
                        Stream.of(
                                        cell.name(),
                                        cell.text().isEmpty() ? "" : "The same as " + LiteralText.quote(cell.text()))
                                .filter(line -> !line.isEmpty())
                                .toList(),
                        Optional.of(cell.bitmap())));
    }

    private static Hover ofLetter(Analysis analysis, Letter letter) {
        Lettering lettering = Lettering.of(analysis).orElseThrow();
        List<String> lines = new ArrayList<>();
        for (Cell cell : lettering.cells(letter.codePoint())) {
            if (cell instanceof Cell.Drawn drawn) {
                boolean own =
                        Navigation.definition(analysis, letter.span().offset()).isPresent();
                lines.add(own ? "Drawn by this design" : "Drawn from the built-in font");
                lines.add(slot(analysis, letter, drawn.shape()).orElse("Takes a glyph slot where it is shown"));
            } else {
                lines.add(inRom(lettering.display(), ((Cell.InRom) cell).code()));
            }
        }
        String title = (letter.quoted() + " " + Words.unicode(letter.codePoint()) + " "
                        + RomCharacter.nameOf(letter.codePoint()))
                .strip();
        return new Hover(
                letter.span(),
                title,
                lines.isEmpty() ? List.of("Nothing has a shape for this character") : List.copyOf(lines),
                lettering.picture(letter.codePoint()));
    }

    private static Optional<String> slot(Analysis analysis, Letter letter, Shape shape) {
        Bitmap dots = Bitmap.ofRows(shape.rows());
        return Nodes.at(analysis, letter.span().offset(), Screen.class)
                .flatMap(screen -> Glass.program(analysis).stream()
                        .flatMap(program -> SlotUsage.of(program, screen.getName()).slots().stream())
                        .filter(slot -> slot.shapes().equals(List.of(dots)))
                        .findFirst()
                        .map(slot -> "In glyph slot " + slot.number() + " on " + screen.getName()));
    }

    private static String inRom(DisplaySpec display, int code) {
        return "Code " + RomCharacter.hex(code) + " of the " + display.rom().name() + " ROM";
    }
}
