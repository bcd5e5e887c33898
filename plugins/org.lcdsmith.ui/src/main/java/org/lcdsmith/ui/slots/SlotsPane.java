package org.lcdsmith.ui.slots;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.lcdsmith.ide.slots.SlotUsage;
import org.lcdsmith.ui.live.Bench;
import org.lcdsmith.ui.live.DesignPane;
import org.lcdsmith.ui.widgets.BitmapIcon;
import org.lcdsmith.ui.widgets.Images;

/** One line for each slot that is taken. */
final class SlotsPane extends DesignPane {
    private static final Point PICTURE = new Point(24, 36);

    private final Label summary;
    private final Table table;
    private final Images<BitmapIcon> images;
    private List<SlotUsage.Slot> shown = List.of();

    SlotsPane(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(parent);
        summary = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(summary);
        table = new Table(parent, SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        images = Images.ofGlyphs(table);
        benchChanged();
    }

    @Override
    protected void setFocus() {
        table.setFocus();
    }

    @Override
    public void benchChanged() {
        Optional<String> screen = bench().flatMap(Bench::screen);
        Optional<SlotUsage> usage =
                screen.flatMap(name -> bench().flatMap(Bench::program).map(program -> SlotUsage.of(program, name)));
        summary.setText(usage.map(slots -> screen.orElseThrow() + " takes " + slots.summary() + " glyph slots.")
                .orElse("Open a design to see its glyph slots."));
        List<SlotUsage.Slot> slots = usage.map(SlotUsage::slots).orElse(List.of());
        if (!slots.equals(shown)) {
            shown = slots;
            table.removeAll();
            images.keep(Set.of());
            slots.forEach(this::add);
        }
    }

    private void add(SlotUsage.Slot slot) {
        TableItem item = new TableItem(table, SWT.NONE);
        slot.shapes().stream()
                .findFirst()
                .ifPresent(shape -> item.setImage(images.get(new BitmapIcon(shape, PICTURE.x, PICTURE.y))));
        item.setText("  " + slot.number() + ":  " + slot.takenBy()
                + (slot.shapes().size() > 1 ? ", " + slot.shapes().size() + " shapes in turn" : ""));
    }
}
