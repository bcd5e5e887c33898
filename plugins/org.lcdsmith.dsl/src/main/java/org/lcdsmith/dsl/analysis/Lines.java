package org.lcdsmith.dsl.analysis;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lines of a text, which may end in LF, CRLF or CR. They count from 0. */
public final class Lines {
    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        starts = IntStream.concat(
                        IntStream.of(0), LINE_END.matcher(text).results().mapToInt(end -> end.end()))
                .toArray();
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    public int start(int line) {
        return starts[line];
    }

    /** Without its line end. */
    public String text(int line) {
        return text.substring(starts[line], line + 1 < starts.length ? starts[line + 1] : text.length())
                .lines()
                .findFirst()
                .orElse("");
    }
}
