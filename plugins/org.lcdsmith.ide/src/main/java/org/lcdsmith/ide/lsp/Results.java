package org.lcdsmith.ide.lsp;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.picture.Bounds;

/** The results of the custom requests, as docs/language-server.md describes them. */
final class Results {
    private Results() {}

    record Preview(
            int version,
            List<String> screens,
            @Nullable Screen screen,
            @Nullable Glyph glyph,
            List<Entry> placeables,
            @Nullable String error) {}

    record Screen(
            String name,
            List<String> text,
            Picture picture,
            List<Item> items,
            int selected,
            List<Mark> marks,
            Slots slots,
            List<Control> controls,
            long nextMillis) {}

    record Picture(String png, int width, int height, int columns, List<Bounds> cells, Colours colours) {}

    record Colours(int background, int lit, int unlit) {}

    record Item(int row, int column, int width, int height, Range range) {}

    record Mark(int row, int column, String kind, String message) {}

    record Slots(String summary, int capacity, List<Slot> taken) {}

    record Slot(int number, String takenBy, List<List<String>> shapes) {}

    record Control(
            String name, String kind, String sample, String low, String high, int decimals, List<String> options) {}

    record Glyph(String name, List<String> rows, int cellHeight) {}

    record Entry(String name, String detail, List<String> rows) {}

    record Change(
            int version, List<TextEdit> edits, @Nullable Range selection, List<String> skipped) {
        static Change of(Document document, Edit edit, List<String> skipped) {
            return new Change(
                    document.version(),
                    document.edits(edit),
                    edit.selection().isPresent()
                            ? document.after(edit).range(edit.selection().get())
                            : null,
                    skipped);
        }
    }

    record Export(String png, String svg) {}

    record Catalogue(List<Entry> modules, List<Entry> buses, List<Entry> targets, List<Entry> icons) {}
}
