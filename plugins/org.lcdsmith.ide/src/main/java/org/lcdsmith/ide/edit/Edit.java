package org.lcdsmith.ide.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lcdsmith.ide.source.Span;

/**
 * One step of undo.
 *
 * @param base the text that it was made for
 * @param replacements ascending and apart, with offsets into the base
 * @param selection what to select, with offsets into the result
 */
public record Edit(String label, String base, List<Replacement> replacements, Optional<Span> selection) {
    /** Takes replacements in any order, and leaves out those that change nothing. */
    public static Edit of(String label, String base, List<Replacement> replacements) {
        List<Replacement> changes = replacements.stream()
                .filter(change -> !base.substring(change.offset(), change.end()).equals(change.text()))
                .sorted(Comparator.comparingInt(Replacement::offset).thenComparingInt(Replacement::length))
                .toList();
        return new Edit(label, base, changes, Optional.empty());
    }

    public boolean isEmpty() {
        return replacements.isEmpty();
    }

    public void requireCurrent(String editorText) throws RefusedException {
        if (!base.equals(editorText)) {
            throw RefusedException.outOfDate();
        }
    }

    public String result() {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Replacement replacement : replacements) {
            result.append(base, copied, replacement.offset()).append(replacement.text());
            copied = replacement.end();
        }
        return result.append(base, copied, base.length()).toString();
    }

    public Edit labelled(String other) {
        return new Edit(other, base, replacements, selection);
    }

    /** Selects a span of the base wherever it ends up, with whatever is inserted inside it. */
    public Edit selecting(Span kept) {
        return select(Span.between(moved(kept.offset()), moved(kept.end() - 1) + 1));
    }

    /** Selects the last place where one of the replacements has some words. */
    public Edit selecting(Replacement replacement, String words) {
        int growth = replacements.stream()
                .takeWhile(other -> !other.equals(replacement))
                .mapToInt(Edit::growth)
                .sum();
        return select(
                new Span(replacement.offset() + growth + replacement.text().lastIndexOf(words), words.length()));
    }

    private Edit select(Span span) {
        return new Edit(label, base, replacements, Optional.of(span));
    }

    private int moved(int offset) {
        return offset
                + replacements.stream()
                        .filter(replacement -> replacement.end() <= offset)
                        .mapToInt(Edit::growth)
                        .sum();
    }

    private static int growth(Replacement replacement) {
        return replacement.text().length() - replacement.length();
    }
}
