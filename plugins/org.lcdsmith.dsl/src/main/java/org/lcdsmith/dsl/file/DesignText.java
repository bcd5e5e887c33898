package org.lcdsmith.dsl.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.dsl.syntax.Problem;

/**
 * The text of a design file: UTF-8, or UTF-16 or UTF-32 as Windows tools save it.
 *
 * @param text without its byte-order mark
 * @param problem why the bytes are not text in any of these; the text then has U+FFFD in their place
 */
public record DesignText(String text, Charset charset, boolean byteOrderMark, Optional<Problem> problem) {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
    private static final List<Charset> CHARSETS = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    public static DesignText decode(byte[] bytes) {
        for (Charset charset : CHARSETS) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return decode(Arrays.copyOfRange(bytes, mark.length, bytes.length), charset, true);
            }
        }
        // A design starts with an ASCII character, so a zero byte beside it tells UTF-16 and its order.
        if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return decode(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, false);
        }
        return decode(bytes, StandardCharsets.UTF_8, false);
    }

    /** Other text, as this file would hold it. */
    public byte[] encode(String other) {
        return ((byteOrderMark ? BYTE_ORDER_MARK : "") + other).getBytes(charset);
    }

    private static DesignText decode(byte[] bytes, Charset charset, boolean byteOrderMark) {
        CharsetDecoder strict = charset.newDecoder();
        CharBuffer valid = CharBuffer.allocate(bytes.length);
        CoderResult result = strict.decode(ByteBuffer.wrap(bytes), valid, true);
        Optional<Problem> problem = Optional.empty();
        if (result.isError()) {
            problem = Optional.of(new Problem(
                    Code.ENCODING,
                    valid.position(),
                    1,
                    "the file is not " + charset.name() + " here; it may be in a legacy encoding such as Windows-1252",
                    "Save it again as UTF-8.",
                    ""));
        }
        return new DesignText(new String(bytes, charset), charset, byteOrderMark, problem);
    }
}
