package org.lcdsmith.ide.glyph;

import java.util.Set;
import java.util.stream.Collectors;
import org.lcdsmith.ide.edit.Spacing;

/** @param name as it is written: a name, or a character in quotes */
public record NamedGlyph(String name, Bitmap bitmap) {
    public boolean isCharacter() {
        return name.startsWith("\"");
    }

    /** With LF between its lines and none after the last. */
    public String declaration() {
        return bitmap.rows().stream()
                .map(row -> Spacing.INDENT + row + "\n")
                .collect(Collectors.joining("", "glyph " + name + " {\n", "}"));
    }

    /** With a number after its name if that is taken. The name that it ends up with is added to those taken. */
    public NamedGlyph distinctFrom(Set<String> taken) {
        String free = name;
        for (int number = 2; !taken.add(free); number++) {
            free = (isCharacter() ? "character" : name) + "_" + number;
        }
        return new NamedGlyph(free, bitmap);
    }
}
