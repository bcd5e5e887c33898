package org.lcdsmith.dsl.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.Optional;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.files.Encoding;

/**
 * The text of a design file.
 *
 * @param text without its byte-order mark
 * @param problem why the bytes are not text in that encoding; the text then has U+FFFD in their place
 */
public record DesignText(String text, Encoding encoding, Optional<Problem> problem) {
    public static DesignText decode(byte[] file) {
        Encoding encoding = Encoding.of(file);
        Charset charset = encoding.charset();
        byte[] bytes = Arrays.copyOfRange(file, encoding.markLength(), file.length);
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
        return new DesignText(new String(bytes, charset), encoding, problem);
    }
}
