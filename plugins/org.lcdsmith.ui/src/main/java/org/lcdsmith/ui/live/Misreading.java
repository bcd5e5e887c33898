package org.lcdsmith.ui.live;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.dsl.analysis.Limits;
import org.lcdsmith.dsl.file.DesignText;
import org.lcdsmith.dsl.syntax.Problem;

/** Finds where the editor's text is not what the command line and the builder get from the same file. */
final class Misreading {
    private static final char REPLACEMENT = '\uFFFD';
    private static final char LAST_ASCII = 0x7F;

    private Misreading() {}

    /** Reads the disk, so it is not for the UI thread. */
    static Optional<Problem> in(String text, Charset charset, Optional<Path> file) {
        return charset.name().contains("UTF-") ? file.flatMap(path -> undecodable(text, path)) : legacy(text, charset);
    }

    /** A legacy encoding agrees with UTF-8 only on ASCII. */
    private static Optional<Problem> legacy(String text, Charset charset) {
        return IntStream.range(0, text.length())
                .filter(index -> text.charAt(index) > LAST_ASCII)
                .boxed()
                .findFirst()
                .map(offset -> DesignText.decode(text.getBytes(charset))
                        .problem()
                        .map(found -> at(offset, found.message(), found.help()))
                        .orElseGet(() -> at(
                                offset,
                                "the editor is set to read this file as " + charset.name()
                                        + ", but a design is in UTF-8",
                                "Choose UTF-8 in Edit > Set Encoding.")));
    }

    /** Eclipse reads bytes that are not in the file's encoding as U+FFFD and says nothing. */
    private static Optional<Problem> undecodable(String text, Path file) {
        int offset = text.indexOf(REPLACEMENT);
        if (offset < 0 || text.length() > Limits.MOST_BYTES) {
            return Optional.empty();
        }
        try {
            return DesignText.decode(Files.readAllBytes(file))
                    .problem()
                    .map(found -> at(offset, found.message(), found.help()));
        } catch (IOException e) {
            // The file has gone, so the text is all there is to judge.
            return Optional.empty();
        }
    }

    private static Problem at(int offset, String message, String help) {
        return new Problem(Code.ENCODING, offset, 1, message, help, "");
    }
}
