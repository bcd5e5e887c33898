package org.lcdsmith.ide.glass;

import java.util.List;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.edit.Replacement;
import org.lcdsmith.ide.source.Letter;
import org.lcdsmith.ide.source.Span;

/** Takes back typing on the glass. */
public final class Backspace {
    private Backspace() {}

    /** Removes the last character of the string that ends in this cell, and the string with its only one. */
    public static Edit at(Glass glass, int row, int column) throws RefusedException {
        PlacedItem item = glass.itemAt(row, column)
                .filter(found -> found.column() + found.width() == column + 1
                        && glass.text().startsWith("\"", found.span().offset()))
                .orElseThrow(() -> new RefusedException("No text ends here. Select an item to delete it."));
        Span span = item.span();
        int last = Letter.in(glass.text(), span).stream()
                .mapToInt(letter -> letter.span().offset())
                .max()
                .orElse(0);
        return last <= span.offset() + 1
                ? new Gestures(glass).remove(item)
                : Edit.of("Delete", glass.text(), List.of(Replacement.of(Span.between(last, span.end() - 1), "")))
                        .selecting(span);
    }
}
