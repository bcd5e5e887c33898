package org.lcdsmith.ide.lsp;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.ide.characters.CharacterMap;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.glass.Backspace;
import org.lcdsmith.ide.glass.Gestures;
import org.lcdsmith.ide.glass.Glass;
import org.lcdsmith.ide.glass.PlacedItem;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.glyph.Drawing;
import org.lcdsmith.ide.glyph.Drawings;
import org.lcdsmith.ide.glyph.NamedGlyph;
import org.lcdsmith.ide.glyph.NewGlyphs;
import org.lcdsmith.ide.glyph.StarterIcons;

/** Finds the edit for a gesture that a client names. */
final class GestureEdits {
    private GestureEdits() {}

    static Edit onGlyph(Document document, Params.GlyphGesture gesture) throws RefusedException {
        String action = Errors.required(gesture.action(), "action");
        if (action.equals("add")) {
            return NewGlyphs.declare(
                    document.text(), List.of(new NamedGlyph("icon", Bitmap.blank(Shape.WIDTH, Bitmap.CELL_HEIGHT))));
        }
        String name = Errors.required(gesture.glyph(), "glyph");
        Drawing drawing = Drawings.named(document.text(), name)
                .orElseThrow(() -> new RefusedException("The design has no glyph " + Words.quote(name) + "."));
        Bitmap dots = drawing.bitmap();
        return drawing.redraw(
                action,
                switch (action) {
                    case "paint" -> painted(dots, Errors.required(gesture.stroke(), "stroke"));
                    case "invert" -> dots.inverted();
                    case "flipHorizontally" -> dots.flippedHorizontally();
                    case "flipVertically" -> dots.flippedVertically();
                    case "shift" -> dots.shifted(gesture.x(), gesture.y());
                    case "clear" -> dots.cleared();
                    case "resize" -> dots.resized(gesture.x(), gesture.y());
                    case "character" -> dots.pasted(character(document, Errors.required(gesture.text(), "text")), 0, 0);
                    default -> throw Errors.invalid("A glyph has no action " + Words.quote(action) + ".");
                });
    }

    static Bitmap painted(Bitmap dots, Params.Stroke stroke) {
        Set<Params.Dot> touched = new HashSet<>(Errors.required(stroke.dots(), "dots"));
        return Bitmap.of(
                dots.width(),
                dots.height(),
                (x, y) -> touched.contains(new Params.Dot(x, y)) ? stroke.lit() : dots.get(x, y));
    }

    static Edit onScreen(Document document, Params.ScreenGesture gesture) throws RefusedException {
        Glass glass = Glass.of(document.analysis(), Errors.required(gesture.screen(), "screen"))
                .orElseThrow(() -> new RefusedException("This screen cannot be laid out. "
                        + document.firstError().orElse("The design does not have it.")));
        Gestures gestures = new Gestures(glass);
        String action = Errors.required(gesture.action(), "action");
        int row = gesture.row();
        int column = gesture.column();
        return switch (action) {
            case "move" -> gestures.move(item(glass, gesture.item()), row, column);
            case "moveLine" -> gestures.moveLine(item(glass, gesture.item()), row, column);
            case "remove" -> gestures.remove(item(glass, gesture.item()));
            case "type" -> gestures.type(row, column, Errors.required(gesture.text(), "text"));
            case "backspace" -> Backspace.at(glass, row, column);
            case "drop" -> gestures.drop(row, column, Errors.required(gesture.text(), "text"));
            case "dropIcon" ->
                gestures.dropGlyph(
                        row,
                        column,
                        StarterIcons.all().stream()
                                .filter(icon -> icon.name().equals(gesture.text()))
                                .findFirst()
                                .orElseThrow(() -> Errors.invalid("There is no such starter icon.")));
            default -> throw Errors.invalid("A screen has no action " + Words.quote(action) + ".");
        };
    }

    private static PlacedItem item(Glass glass, int index) {
        if (index < 0 || index >= glass.items().size()) {
            throw Errors.invalid("The screen has no item " + index + ".");
        }
        return glass.items().get(index);
    }

    private static Bitmap character(Document document, String query) throws RefusedException {
        return document.analysis().arrangement().stream()
                .flatMap(arrangement -> CharacterMap.search(arrangement.display(), query).stream())
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        document.firstError().orElse("The module's ROM has nothing like " + Words.quote(query) + ".")))
                .bitmap();
    }
}
