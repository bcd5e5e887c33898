package org.lcdsmith.ui.bus;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.lcdsmith.emulator.Transfer;
import org.lcdsmith.emulator.text.Notation;
import org.lcdsmith.ide.bus.BusLog;
import org.lcdsmith.ui.ThemeColour;
import org.lcdsmith.ui.live.StatusLine;

/** The transfers, in a table that makes only the rows in sight. */
final class TransferTable {
    private static final List<String> HEADINGS = List.of("Time (ms)", "RS", "Byte", "Meaning");
    private static final List<Integer> WIDTHS = List.of(115, 40, 55, 300);
    /** Milliseconds, to the nanosecond. */
    private static final int TIME_SCALE = 6;

    private final Table table;
    private final IntConsumer selected;
    private List<BusLog.Entry> entries = List.of();

    TransferTable(Composite parent, IntConsumer selected) {
        this.selected = selected;
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (int index = 0; index < HEADINGS.size(); index++) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(HEADINGS.get(index));
            column.setWidth(WIDTHS.get(index));
        }
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, entries.get(event.index)));
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionIndex() >= 0) {
                selected.accept(table.getSelectionIndex());
            }
        });
    }

    void setFocus() {
        table.setFocus();
    }

    /** Selects the first broken rule, or else the last transfer. */
    void show(List<BusLog.Entry> next) {
        table.removeAll();
        entries = next;
        table.setItemCount(next.size());
        if (!next.isEmpty()) {
            select(faultAfter(-1).orElse(next.size() - 1));
        }
    }

    void selectNextFault() {
        faultAfter(table.getSelectionIndex())
                .ifPresentOrElse(this::select, () -> StatusLine.say("No rule was broken."));
    }

    private OptionalInt faultAfter(int index) {
        return IntStream.rangeClosed(index + 1, index + entries.size())
                .map(later -> later % entries.size())
                .filter(later -> !entries.get(later).violations().isEmpty())
                .findFirst();
    }

    private void select(int index) {
        table.setSelection(index);
        selected.accept(index);
    }

    private static void fill(TableItem item, BusLog.Entry entry) {
        Transfer transfer = entry.transfer();
        String rules = entry.violations().stream()
                .map(fault -> "[" + fault.code() + "] ")
                .distinct()
                .collect(Collectors.joining());
        item.setText(new String[] {
            BigDecimal.valueOf(transfer.nanos(), TIME_SCALE).toPlainString(),
            transfer.isData() ? "1" : "0",
            Notation.hex(transfer.value()),
            rules + (transfer.controller() == 0 ? "" : "E2: ") + transfer.meaning()
        });
        if (!rules.isEmpty()) {
            item.setForeground(ThemeColour.ERROR.get());
        }
    }
}
