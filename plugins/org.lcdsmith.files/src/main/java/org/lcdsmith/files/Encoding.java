package org.lcdsmith.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** UTF-8, or UTF-16 or UTF-32 as Windows tools save it. */
public record Encoding(Charset charset, boolean byteOrderMark) {
    /** The bytes that {@link #of} needs. */
    public static final int LONGEST_MARK = 4;

    private static final String BYTE_ORDER_MARK = "\uFEFF";
    /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
    private static final List<Charset> CHARSETS = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /** Of a file that starts with these bytes. */
    public static Encoding of(byte[] start) {
        for (Charset charset : CHARSETS) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
            if (start.length >= mark.length && Arrays.equals(start, 0, mark.length, mark, 0, mark.length)) {
                return new Encoding(charset, true);
            }
        }
        // Designs and recordings start with an ASCII character, so a zero byte beside it tells UTF-16 and its order.
        if (start.length >= 2 && (start[0] == 0) != (start[1] == 0)) {
            return new Encoding(start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, false);
        }
        return new Encoding(StandardCharsets.UTF_8, false);
    }

    /** The bytes before the text. */
    public int markLength() {
        return encode("").length;
    }

    public byte[] encode(String text) {
        return ((byteOrderMark ? BYTE_ORDER_MARK : "") + text).getBytes(charset);
    }
}
