package org.lcdsmith.compiler.text;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.model.CodeItem;
import org.lcdsmith.model.Glyph;
import org.lcdsmith.model.Item;
import org.lcdsmith.model.LcdPackage.Literals;
import org.lcdsmith.model.Placeable;
import org.lcdsmith.model.ReferenceItem;
import org.lcdsmith.model.TextItem;

/** Sets a list of items as one line, in the order of the glass. */
public final class Typesetter {
    /** Stand-ins for what is not text, by their direction in Unicode's bidirectional algorithm. */
    private static final int NEUTRAL = 0xFFFC;

    private static final int NUMBER = '0';
    private static final int LONGEST_LINE = 2000;
    private static final String BRACKETS = "()<>[]{}«»";

    private final Alphabet alphabet;
    private final Glyphs glyphs;
    private final Diagnostics diagnostics;

    /** @param text the place of the string that it is a character of, if it is one */
    private record Unit(int codePoint, Piece piece, Optional<Place> text) {}

    public Typesetter(Alphabet alphabet, Glyphs glyphs, Diagnostics diagnostics) {
        this.alphabet = alphabet;
        this.glyphs = glyphs;
        this.diagnostics = diagnostics;
    }

    /**
     * Empty if the size of an item is unknown, because of an error that is reported elsewhere.
     *
     * @param fields gives the plan of a field that an item names, unless it cannot be shown here
     */
    public Optional<List<Piece>> set(List<Item> items, Function<ReferenceItem, Optional<FieldPlan>> fields) {
        List<Unit> units = new ArrayList<>();
        boolean complete = true;
        for (int index = 0; index < items.size(); index++) {
            Item item = items.get(index);
            if (units.size() > LONGEST_LINE) {
                diagnostics.add(
                        Code.TOO_LARGE,
                        Place.of(item),
                        "this line is longer than 2,000 characters",
                        "Shorten it. No row has more than 40 cells.");
                return Optional.empty();
            }
            if (item instanceof TextItem text) {
                Place place = Place.of(text, Literals.TEXT_ITEM__TEXT);
                for (int codePoint : Alphabet.characters(text.getText())) {
                    units.add(character(index, codePoint, place));
                }
            } else if (item instanceof CodeItem code) {
                units.add(object(index, Block.of(List.of(romCell(code)))));
            } else {
                Optional<Unit> unit = reference(index, (ReferenceItem) item, fields);
                unit.ifPresent(units::add);
                complete &= unit.isPresent();
            }
        }
        return complete ? Optional.of(inVisualOrder(units)) : Optional.empty();
    }

    private Unit character(int item, int codePoint, Place place) {
        return new Unit(
                codePoint,
                new Piece(item, Block.of(alphabet.cells(codePoint, place)), Optional.empty()),
                Optional.of(place));
    }

    private static Unit object(int item, Block block) {
        return new Unit(NEUTRAL, new Piece(item, block, Optional.empty()), Optional.empty());
    }

    private Optional<Unit> reference(
            int item, ReferenceItem reference, Function<ReferenceItem, Optional<FieldPlan>> fields) {
        Placeable target = reference.getTarget();
        if (target.eIsProxy()) {
            return Optional.empty();
        }
        if (target instanceof Glyph glyph) {
            return glyphs.use(glyph).map(block -> object(item, block));
        }
        return fields.apply(reference).map(field -> {
            Block room = new Block(
                    field.width(), field.height(), Collections.nCopies(field.width() * field.height(), Cell.SPACE));
            return new Unit(
                    field instanceof FieldPlan.Digits ? NUMBER : NEUTRAL,
                    new Piece(item, room, Optional.of(field)),
                    Optional.empty());
        });
    }

    private Cell romCell(CodeItem item) {
        if (Shapes.isRomCode(item.getCode())) {
            return new Cell.InRom(item.getCode());
        }
        diagnostics.add(
                Code.INVALID_CODE,
                Place.of(item),
                String.format(Locale.ROOT, "0x%02X is not a code of the ROM", item.getCode()),
                "ROM codes are 0x10 to 0xFF. Show a glyph by its name, and write text in quotes.");
        return Cell.SPACE;
    }

    private List<Piece> inVisualOrder(List<Unit> units) {
        // One char to a unit: a character beyond the basic plane is a picture, as far as direction goes.
        char[] line = new char[units.size()];
        for (int index = 0; index < line.length; index++) {
            int codePoint = units.get(index).codePoint();
            line[index] = (char) (Character.isBmpCodePoint(codePoint) ? codePoint : NEUTRAL);
        }
        if (!Bidi.requiresBidi(line, 0, line.length)) {
            return units.stream().map(Unit::piece).toList();
        }
        Bidi bidi = new Bidi(new String(line), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        byte[] levels = new byte[line.length];
        Piece[] pieces = new Piece[line.length];
        for (int index = 0; index < line.length; index++) {
            Unit unit = units.get(index);
            int bracket = BRACKETS.indexOf(line[index]);
            levels[index] = (byte) bidi.getLevelAt(index);
            pieces[index] = levels[index] % 2 == 1 && bracket >= 0
                    ? character(
                                    unit.piece().item(),
                                    BRACKETS.charAt(bracket ^ 1),
                                    unit.text().orElseThrow())
                            .piece()
                    : unit.piece();
        }
        Bidi.reorderVisually(levels, 0, pieces, 0, pieces.length);
        return List.of(pieces);
    }
}
