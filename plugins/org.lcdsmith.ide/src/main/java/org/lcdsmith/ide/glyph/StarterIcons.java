package org.lcdsmith.ide.glyph;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Icons to start from. They are kept as a design, which is read on first use. */
public final class StarterIcons {
    private static final List<NamedGlyph> ICONS = read();

    private StarterIcons() {}

    public static List<NamedGlyph> all() {
        return ICONS;
    }

    private static List<NamedGlyph> read() {
        try (InputStream file = StarterIcons.class.getResourceAsStream("/org/lcdsmith/ide/icons/starter-icons.lcd")) {
            return Drawings.in(new String(file.readAllBytes(), StandardCharsets.UTF_8)).stream()
                    .map(Drawing::glyph)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
