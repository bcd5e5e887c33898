package org.lcdsmith.recording.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Splits a text into lines, and a line into cells without their quotes and padding. */
final class CsvRows {
    private final TextInput in;
    private byte[] bytes = new byte[256];
    private int length;
    private int[] cellStarts = new int[16];
    private int cells;
    private long line;
    private boolean unterminated;

    CsvRows(TextInput in) {
        this.in = in;
    }

    /** Moves to the next line, if there is one. */
    boolean next() throws IOException {
        line = in.line();
        length = 0;
        int next = in.read();
        for (; next != '\n' && next != TextInput.END; next = in.read()) {
            if (next == 0) {
                throw FormatException.unknown();
            }
            Limit.ROW_BYTES.check(length + 1, List.of());
            if (length == bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * length);
            }
            bytes[length++] = (byte) next;
        }
        unterminated = next == TextInput.END;
        return length > 0 || !unterminated;
    }

    /** Returns the number of cells, without the empty ones at the end. */
    int split(char separator) {
        if (cellStarts.length < length + 2) {
            cellStarts = new int[bytes.length + 2];
        }
        boolean quoted = false;
        cells = 0;
        int filled = 0;
        for (int i = 0; i < length; i++) {
            if (bytes[i] == separator && !quoted) {
                cellStarts[++cells] = i + 1;
            } else if (!isPadding(i)) {
                filled = cells + 1;
            }
            quoted ^= bytes[i] == '"';
        }
        cellStarts[++cells] = length + 1;
        return filled;
    }

    /** The number of cells of the last split, empty ones too. */
    int cells() {
        return cells;
    }

    /** A cell of the last split; empty past its end. */
    String cell(int index) {
        if (index >= cells) {
            return "";
        }
        int start = cellStarts[index];
        int end = cellStarts[index + 1] - 1;
        while (start < end && isPadding(start)) {
            start++;
        }
        while (start < end && isPadding(end - 1)) {
            end--;
        }
        return new String(bytes, start, end - start, StandardCharsets.UTF_8);
    }

    private boolean isPadding(int index) {
        return bytes[index] == ' ' || bytes[index] == '\t' || bytes[index] == '"';
    }

    /** As sigrok writes them. Without its space, the semicolon would be the end of an empty cell. */
    boolean isComment() {
        return length > 0 && bytes[0] == '#' || length > 1 && bytes[0] == ';' && bytes[1] == ' ';
    }

    String text() {
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }

    long line() {
        return line;
    }

    /** Whether the file ended within this line. */
    boolean unterminated() {
        return unterminated;
    }
}
