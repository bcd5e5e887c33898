package org.lcdsmith.compiler.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.lcdsmith.compiler.program.Shape;

/** The built-in 5x8 font, for characters that a ROM lacks. It is read on first use. */
public final class FallbackFont {
    static final int HEIGHT = 8;

    private static final Map<Integer, List<Integer>> DOTS = read();

    private FallbackFont() {}

    public static Optional<List<Integer>> rows(int codePoint) {
        List<Integer> rows = DOTS.get(codePoint);
        return rows == null ? Optional.empty() : Optional.of(rows);
    }

    public static Set<Integer> characters() {
        return Collections.unmodifiableSet(DOTS.keySet());
    }

    private static Map<Integer, List<Integer>> read() {
        List<String[]> lines;
        try (InputStream file = FallbackFont.class.getResourceAsStream("fallback-font.txt")) {
            lines = new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("//"))
                    .map(line -> line.strip().split(" +"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<Integer, List<Integer>> dots = new TreeMap<>();
        for (int top = 0; top < lines.size(); top += HEIGHT + 1) {
            String[] names = lines.get(top);
            for (int column = 0; column < names.length; column++) {
                List<Integer> rows = new ArrayList<>();
                for (int row = 1; row <= HEIGHT; row++) {
                    rows.add(Shape.row(lines.get(top + row)[column]));
                }
                String name = names[column];
                dots.put(
                        name.startsWith("U+") ? Integer.parseInt(name.substring(2), 16) : name.codePointAt(0),
                        List.copyOf(rows));
            }
        }
        return dots;
    }
}
