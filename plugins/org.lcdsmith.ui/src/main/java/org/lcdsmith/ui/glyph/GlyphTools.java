package org.lcdsmith.ui.glyph;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.glyph.Drawing;
import org.lcdsmith.ui.Icon;
import org.lcdsmith.ui.characters.CharacterDialog;

/** What can be done to a whole glyph. */
final class GlyphTools {
    private static final int MOST_COLUMNS = 40;
    private static final int MOST_ROWS = 4;

    /** @param key with the modifiers that go with it */
    private record Tool(String label, String keyName, int key, Icon icon, UnaryOperator<Bitmap> change) {}

    private static final List<Tool> CHANGES = List.of(
            new Tool("Invert", "I", 'i', Icon.INVERT, Bitmap::inverted),
            new Tool("Flip Left to Right", "H", 'h', Icon.FLIP_ACROSS, Bitmap::flippedHorizontally),
            new Tool("Flip Upside Down", "V", 'v', Icon.FLIP_DOWN, Bitmap::flippedVertically),
            new Tool("Clear Glyph", "Backspace", SWT.BS, Icon.CLEAR, Bitmap::cleared));
    private static final List<Tool> SHIFTS = List.of(
            new Tool(
                    "Shift Left", "Shift+Left", SWT.SHIFT | SWT.ARROW_LEFT, Icon.LEFT, bitmap -> bitmap.shifted(-1, 0)),
            new Tool("Shift Up", "Shift+Up", SWT.SHIFT | SWT.ARROW_UP, Icon.UP, bitmap -> bitmap.shifted(0, -1)),
            new Tool("Shift Down", "Shift+Down", SWT.SHIFT | SWT.ARROW_DOWN, Icon.DOWN, bitmap -> bitmap.shifted(0, 1)),
            new Tool(
                    "Shift Right",
                    "Shift+Right",
                    SWT.SHIFT | SWT.ARROW_RIGHT,
                    Icon.RIGHT,
                    bitmap -> bitmap.shifted(1, 0)));

    private final GlyphPane pane;
    private final Composite panel;
    private final Combo names;
    private final Spinner columns;
    private final Spinner rows;
    private final Button add;

    GlyphTools(Composite parent, GlyphPane pane) {
        this.pane = pane;
        panel = new Composite(parent, SWT.NONE);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(panel);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 4).applyTo(panel);
        names = new Combo(panel, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().span(2, 1).hint(150, SWT.DEFAULT).applyTo(names);
        names.addListener(SWT.Selection, event -> pane.choose(names.getText()));
        toolBar(CHANGES);
        toolBar(SHIFTS);
        columns = spinner(
                "Cells wide",
                MOST_COLUMNS,
                cells -> pane.change("Resize", bitmap -> bitmap.resized(cells, bitmap.cellRows())));
        rows = spinner(
                "Cells high",
                MOST_ROWS,
                cells -> pane.change("Resize", bitmap -> bitmap.resized(bitmap.columns(), cells)));
        button(
                "From a Character\u2026",
                Icon.CHARACTERS,
                () -> pane.display()
                        .flatMap(spec -> CharacterDialog.ask(panel.getShell(), spec))
                        .ifPresent(character -> pane.pasteCell(character.bitmap())));
        add = button("New Glyph", Icon.ADD, () -> pane.design().ifPresent(NewGlyphHandler::addTo));
    }

    void key(Event event) {
        Stream.concat(CHANGES.stream(), SHIFTS.stream())
                .filter(tool -> tool.key() == (event.stateMask & SWT.MODIFIER_MASK | event.keyCode))
                .forEach(tool -> pane.change(tool.label(), tool.change()));
    }

    void show(List<String> all, Optional<Drawing> drawing, boolean hasDesign) {
        if (!all.equals(List.of(names.getItems()))) {
            names.setItems(all.toArray(String[]::new));
        }
        drawing.ifPresent(shown -> {
            names.select(all.indexOf(shown.name()));
            columns.setSelection(shown.bitmap().columns());
            rows.setSelection(shown.bitmap().cellRows());
        });
        for (Control control : panel.getChildren()) {
            control.setEnabled(control == add ? hasDesign : drawing.isPresent());
            if (control instanceof ToolBar bar) {
                // A disabled tool bar does not grey its items.
                Stream.of(bar.getItems()).forEach(item -> item.setEnabled(drawing.isPresent()));
            }
        }
    }

    private void toolBar(List<Tool> tools) {
        ToolBar bar = new ToolBar(panel, SWT.FLAT);
        GridDataFactory.swtDefaults().span(2, 1).align(SWT.CENTER, SWT.CENTER).applyTo(bar);
        for (Tool tool : tools) {
            ToolItem item = new ToolItem(bar, SWT.PUSH);
            item.setImage(tool.icon().image());
            item.setToolTipText(tool.label() + " (" + tool.keyName() + ")");
            item.addListener(SWT.Selection, event -> pane.change(tool.label(), tool.change()));
        }
    }

    private Spinner spinner(String label, int most, IntConsumer resize) {
        new Label(panel, SWT.NONE).setText(label);
        Spinner spinner = new Spinner(panel, SWT.BORDER);
        spinner.setValues(1, 1, most, 0, 1, 1);
        GridDataFactory.fillDefaults().applyTo(spinner);
        spinner.addListener(SWT.Selection, event -> resize.accept(spinner.getSelection()));
        return spinner;
    }

    private Button button(String label, Icon icon, Runnable run) {
        Button button = new Button(panel, SWT.PUSH);
        button.setText(label);
        button.setImage(icon.image());
        GridDataFactory.fillDefaults().span(2, 1).applyTo(button);
        button.addListener(SWT.Selection, event -> run.run());
        return button;
    }
}
