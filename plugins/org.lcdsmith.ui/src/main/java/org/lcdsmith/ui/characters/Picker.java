package org.lcdsmith.ui.characters;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lcdsmith.ide.characters.RomCharacter;
import org.lcdsmith.ui.widgets.TileGrid;

/** A search box over a grid of glyphs, with the chosen one described below. */
final class Picker<T> {
    private final Text search;
    private final TileGrid<T> grid;
    private final Label description;
    private final Function<String, List<TileGrid.Tile<T>>> finder;

    /** @param finder gives the tiles for a query */
    Picker(Composite parent, Function<String, List<TileGrid.Tile<T>>> finder, Consumer<T> opened) {
        this.finder = finder;
        search = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
        search.setMessage("A character, a name such as arrow, or a code such as 0xDF");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        grid = new TileGrid<>(parent, this::describe, opened);
        GridDataFactory.fillDefaults().grab(true, true).hint(530, 320).applyTo(grid.control());
        description = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(description);
        search.addModifyListener(event -> refresh());
        search.addListener(SWT.DefaultSelection, event -> {
            if (event.detail != SWT.ICON_CANCEL) {
                grid.selection().ifPresent(opened);
            }
        });
    }

    static String describe(RomCharacter character) {
        return (character.hex() + "  " + character.text() + "  " + character.name()).strip();
    }

    TileGrid<T> grid() {
        return grid;
    }

    void setFocus() {
        search.setFocus();
    }

    void refresh() {
        List<TileGrid.Tile<T>> tiles = finder.apply(search.getText().strip());
        grid.show(tiles);
        if (tiles.isEmpty()) {
            description.setText(
                    search.getText().isBlank() ? "Open a design to see its module's characters." : "Nothing matches.");
        }
    }

    private void describe(TileGrid.Tile<T> tile) {
        description.setText(LegacyActionTools.escapeMnemonics(tile.description()));
    }
}
