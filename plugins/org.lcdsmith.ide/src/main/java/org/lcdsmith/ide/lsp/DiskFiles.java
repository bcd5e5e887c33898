package org.lcdsmith.ide.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lcdsmith.dsl.analysis.Limits;
import org.lcdsmith.dsl.file.DesignText;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.ide.edit.RefusedException;

/** The files behind URIs. */
final class DiskFiles {
    private static final char UNREADABLE = '\uFFFD';

    /** What some clients leave in a path although a URI may not have it: spaces, brackets, letters beyond ASCII. */
    private static final Pattern UNESCAPED = Pattern.compile("[^\\w%/:@.~!$&'()*+,;=-]");

    private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%");

    private DiskFiles() {}

    /** Empty for another scheme, such as that of a document that was never saved. */
    static Optional<Path> path(String uri) {
        try {
            URI parsed = new URI(UNESCAPED
                    .matcher(uri.replaceFirst("^file://localhost/", "file:///"))
                    .replaceAll(found -> ESCAPES.formatHex(found.group().getBytes(StandardCharsets.UTF_8))));
            return "file".equals(parsed.getScheme()) ? Optional.of(Path.of(parsed)) : Optional.empty();
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** For a request about a design that the client has not opened. */
    static Document document(String uri) throws RefusedException {
        return new Document(
                uri,
                0,
                read(uri)
                        .orElseThrow(() -> new RefusedException("This design is not open, and cannot be read: " + uri))
                        .text());
    }

    /** Editors read a legacy encoding as UTF-8 in silence, and only the file tells that they did. */
    static Optional<Problem> misreading(String uri, String text) {
        int offset = text.indexOf(UNREADABLE);
        return offset < 0
                ? Optional.empty()
                : read(uri)
                        .flatMap(DesignText::problem)
                        .map(problem -> new Problem(problem.code(), offset, 1, problem.message(), problem.help(), ""));
    }

    private static Optional<DesignText> read(String uri) {
        return path(uri).filter(Files::isRegularFile).flatMap(path -> {
            try (InputStream file = Files.newInputStream(path)) {
                return Optional.of(DesignText.decode(file.readNBytes(Limits.MOST_BYTES + 1)));
            } catch (IOException e) {
                return Optional.empty();
            }
        });
    }
}
