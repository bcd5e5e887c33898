package org.lcdsmith.ui.preview;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.lcdsmith.ide.glass.Backspace;
import org.lcdsmith.ide.glass.Gestures;
import org.lcdsmith.ide.glass.Glass;
import org.lcdsmith.ide.glass.PlacedItem;
import org.lcdsmith.ide.outline.Placeables;
import org.lcdsmith.ui.Icon;
import org.lcdsmith.ui.live.Droppable;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.live.StatusLine;
import org.lcdsmith.ui.widgets.Accessibility;
import org.lcdsmith.ui.widgets.Actions;
import org.lcdsmith.ui.widgets.BitmapIcon;

/** The keyboard and the context menu on the glass. */
final class GlassKeys {
    private final GlassSelection selection;
    private final GlassEditing editing;

    GlassKeys(GlassSelection selection, GlassEditing editing) {
        this.selection = selection;
        this.editing = editing;
    }

    void install(Control control) {
        control.addListener(SWT.KeyDown, event -> {
            // Ctrl with Alt is AltGr on Windows, which types.
            boolean shortcut = (event.stateMask & SWT.MOD1) != 0 && (event.stateMask & SWT.ALT) == 0;
            if (!shortcut && (event.keyCode & SWT.MODIFIER_MASK) == 0) {
                event.doit = false;
                editing.screen()
                        .ifPresent(
                                screen -> editing.on(screen, (design, glass) -> press(event, screen, design, glass)));
            }
        });
        Accessibility.letTabLeave(control);
        Accessibility.name(
                control,
                () -> editing.design()
                        .flatMap(design -> design.bench()
                                .screen()
                                .map(screen -> design.bench().frame(screen).toString()))
                        .orElse("Preview"));
        Actions.contextMenu(control, this::fillMenu);
    }

    private void press(Event key, String screen, LiveDesign design, Glass glass) {
        // The caret may have moved since the view last heard of it.
        design.current().ifPresent(analysis -> selection.follow(analysis, design.caret()));
        Optional<PlacedItem> item = selection.item(screen);
        if (item.isPresent()) {
            pressOnItem(key, screen, design, glass, item.get());
        } else {
            pressOnCell(
                    key,
                    selection
                            .cell()
                            .filter(cell -> cell.screen().equals(screen))
                            .orElse(new GlassCell(screen, 0, 0)),
                    design,
                    glass);
        }
    }

    private void pressOnItem(Event key, String screen, LiveDesign design, Glass glass, PlacedItem item) {
        Accessibility.arrow(key.keyCode)
                .ifPresent(step -> GlassEditing.move(
                        design,
                        glass,
                        item,
                        new Point(item.column() + step.x, item.row() + step.y),
                        (key.stateMask & SWT.SHIFT) != 0));
        boolean delete = key.character == SWT.DEL || key.character == SWT.BS;
        if (delete) {
            design.edits().perform(() -> new Gestures(glass).remove(item));
        }
        if (delete || key.character == SWT.ESC) {
            goTo(new GlassCell(screen, item.row(), item.column()), glass);
        } else if (key.character >= ' ') {
            StatusLine.refuse("Choose an empty cell to type in, or edit this item in the text.");
        }
    }

    private void pressOnCell(Event key, GlassCell cell, LiveDesign design, Glass glass) {
        Accessibility.arrow(key.keyCode).ifPresent(step -> goTo(cell.moved(step.y, step.x), glass));
        Gestures gestures = new Gestures(glass);
        if (key.character == SWT.CR) {
            glass.itemAt(cell.row(), cell.column()).ifPresent(item -> {
                selection.setCell(Optional.empty());
                design.edits().select(item.span());
            });
        } else if (key.character == SWT.BS) {
            // In the last column the cell cannot move past what was typed.
            GlassCell last = glass.itemAt(cell.row(), cell.column()).isPresent()
                            && cell.column() == glass.geometry().columns() - 1
                    ? cell
                    : cell.moved(0, -1);
            if (design.edits().perform(() -> Backspace.at(glass, last.row(), last.column()))) {
                goTo(last, glass);
            }
        } else if (key.character >= ' '
                && key.character != SWT.DEL
                && design.edits()
                        .perform(() -> gestures.type(cell.row(), cell.column(), String.valueOf(key.character)))) {
            goTo(cell.moved(0, 1), glass);
        }
    }

    private void goTo(GlassCell cell, Glass glass) {
        selection.setCell(Optional.of(cell.within(glass.geometry())));
    }

    private void fillMenu(IMenuManager menu) {
        editing.design().ifPresent(design -> {
            selection
                    .cell()
                    .ifPresent(cell -> design.current()
                            .map(Placeables::of)
                            .orElse(List.of())
                            .forEach(entry -> {
                                Action place = Actions.push("Place " + entry.name(), () -> {
                                    selection.setCell(Optional.empty());
                                    editing.drop(cell, Droppable.named(entry.name()));
                                });
                                place.setImageDescriptor(entry.picture()
                                        .<ImageDescriptor>map(BitmapIcon::small)
                                        .orElseGet(Icon.FIELD::descriptor));
                                menu.add(place);
                            }));
            editing.screen()
                    .ifPresent(screen -> selection
                            .item(screen)
                            .ifPresent(item -> menu.add(Actions.push(
                                    "&Delete",
                                    Icon.CLEAR,
                                    () -> editing.on(
                                            screen,
                                            (shown, glass) ->
                                                    shown.edits().perform(() -> new Gestures(glass).remove(item)))))));
        });
    }
}
