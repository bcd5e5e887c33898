package org.lcdsmith.ui.characters;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.lcdsmith.ide.characters.CharacterMap;
import org.lcdsmith.ide.characters.RomCharacter;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.glass.Gestures;
import org.lcdsmith.ide.glyph.NamedGlyph;
import org.lcdsmith.ide.glyph.NewGlyphs;
import org.lcdsmith.ide.glyph.StarterIcons;
import org.lcdsmith.ui.live.DesignPane;
import org.lcdsmith.ui.live.Droppable;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.widgets.TileGrid;

/** A double click inserts in the text, and a drag places on the preview. */
final class CharactersPane extends DesignPane {
    /** What a tile does. It is equal to another for the same character, so that the grid can keep its place. */
    private sealed interface Choice extends Droppable {
        Edit insertInto(LiveDesign design);
    }

    private record FromRom(RomCharacter character) implements Choice {
        @Override
        public Edit insertInto(LiveDesign design) {
            return CharacterMap.insert(design.text(), design.selection(), character);
        }

        @Override
        public Edit dropOn(Gestures gestures, int row, int column) throws RefusedException {
            if (character.text().isEmpty()) {
                throw new RefusedException("Only its code reaches this character. Double-click it to insert "
                        + character.hex() + " in the text.");
            }
            return gestures.type(row, column, character.text());
        }
    }

    private record StarterIcon(NamedGlyph glyph) implements Choice {
        @Override
        public Edit insertInto(LiveDesign design) {
            return NewGlyphs.declare(design.text(), List.of(glyph));
        }

        @Override
        public Edit dropOn(Gestures gestures, int row, int column) throws RefusedException {
            return gestures.dropGlyph(row, column, glyph);
        }
    }

    private final Button rom;
    private final Picker<Choice> picker;
    private Optional<String> shownFont = Optional.empty();

    CharactersPane(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(parent);
        Composite sources = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(12).applyTo(sources);
        rom = source(sources, "The module's ROM");
        rom.setSelection(true);
        source(sources, "Starter icons, which take a slot");
        picker = new Picker<>(
                parent,
                this::find,
                choice -> design().ifPresent(design -> design.edits().perform(() -> choice.insertInto(design))));
        Droppable.offer(picker.grid().canvas(), () -> picker.grid().selection().map(Droppable.class::cast));
        picker.refresh();
    }

    @Override
    protected void setFocus() {
        picker.setFocus();
    }

    @Override
    public void benchChanged() {
        Optional<String> font = display().map(spec -> spec.rom().name() + spec.cellHeight());
        if (!font.equals(shownFont)) {
            shownFont = font;
            picker.refresh();
        }
    }

    private Button source(Composite parent, String label) {
        Button button = new Button(parent, SWT.RADIO);
        button.setText(label);
        button.addListener(SWT.Selection, event -> picker.refresh());
        return button;
    }

    private List<TileGrid.Tile<Choice>> find(String query) {
        if (rom.getSelection()) {
            return display().stream()
                    .flatMap(spec -> CharacterMap.search(spec, query).stream())
                    .map(character -> new TileGrid.Tile<Choice>(
                            new FromRom(character), character.bitmap(), Picker.describe(character)))
                    .toList();
        }
        return StarterIcons.all().stream()
                .filter(icon -> icon.name().contains(query.toLowerCase(Locale.ROOT)))
                .map(icon -> new TileGrid.Tile<Choice>(new StarterIcon(icon), icon.bitmap(), icon.name()))
                .toList();
    }
}
