package org.lcdsmith.ide.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lcdsmith.dsl.analysis.Lines;
import org.lcdsmith.ide.source.Span;

/** Toggle Comment. */
public final class LineComments {
    private static final String MARK = "//";

    private LineComments() {}

    /** Comments the selected lines out, or back in if each of them is a comment. Blank lines stay as they are. */
    public static Edit toggle(String text, Span selection) {
        Lines lines = new Lines(text);
        List<Integer> chosen = IntStream.rangeClosed(
                        lines.lineOf(selection.offset()),
                        lines.lineOf(Math.max(selection.offset(), selection.end() - 1)))
                .filter(line -> !lines.text(line).isBlank())
                .boxed()
                .toList();
        boolean commented =
                chosen.stream().allMatch(line -> lines.text(line).stripLeading().startsWith(MARK));
        int margin = chosen.stream()
                .mapToInt(line -> indentation(lines.text(line)))
                .min()
                .orElse(0);
        List<Replacement> changes = new ArrayList<>();
        for (int line : chosen) {
            int mark = lines.start(line) + indentation(lines.text(line));
            changes.add(
                    commented
                            ? new Replacement(
                                    mark, MARK.length() + (text.startsWith(" ", mark + MARK.length()) ? 1 : 0), "")
                            : Replacement.insertion(lines.start(line) + margin, MARK + " "));
        }
        return Edit.of("Toggle Comment", text, changes);
    }

    private static int indentation(String line) {
        return line.length() - line.stripLeading().length();
    }
}
