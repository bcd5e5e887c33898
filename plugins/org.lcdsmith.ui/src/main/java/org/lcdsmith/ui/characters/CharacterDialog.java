package org.lcdsmith.ui.characters;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.ide.characters.CharacterMap;
import org.lcdsmith.ide.characters.RomCharacter;
import org.lcdsmith.ui.widgets.TileGrid;

/** Asks for one character of a ROM. */
public final class CharacterDialog extends Dialog {
    private final DisplaySpec display;
    private Optional<Picker<RomCharacter>> picker = Optional.empty();
    private Optional<RomCharacter> chosen = Optional.empty();

    private CharacterDialog(Shell parent, DisplaySpec display) {
        super(parent);
        this.display = display;
    }

    public static Optional<RomCharacter> ask(Shell parent, DisplaySpec display) {
        CharacterDialog dialog = new CharacterDialog(parent, display);
        dialog.open();
        return dialog.chosen;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Start from a Character");
        Composite area = (Composite) super.createDialogArea(parent);
        picker = Optional.of(new Picker<>(area, this::find, character -> okPressed()));
        picker.get().refresh();
        return area;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void okPressed() {
        chosen = picker.flatMap(shown -> shown.grid().selection());
        super.okPressed();
    }

    private List<TileGrid.Tile<RomCharacter>> find(String query) {
        return CharacterMap.search(display, query).stream()
                .map(character -> new TileGrid.Tile<>(character, character.bitmap(), Picker.describe(character)))
                .toList();
    }
}
