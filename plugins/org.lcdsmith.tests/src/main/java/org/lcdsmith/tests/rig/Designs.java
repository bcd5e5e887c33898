package org.lcdsmith.tests.rig;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lcdsmith.compiler.program.Output;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.dsl.LcdStandaloneSetup;
import org.lcdsmith.dsl.analysis.Analyser;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.files.FileException;
import org.lcdsmith.generator.Sources;

/** Designs, from text. */
public final class Designs {
    private Designs() {}

    public static Analysis analyse(String text) {
        return LcdStandaloneSetup.injector().getInstance(Analyser.class).analyse(text);
    }

    /** @throws IllegalArgumentException if the design has an error */
    public static Program program(String text) {
        Analysis analysis = analyse(text);
        return analysis.program().orElseThrow(() -> new IllegalArgumentException(analysis.problems() + " in\n" + text));
    }

    /** Returns the files. */
    public static List<Path> generate(Program program, Target target, Path folder) {
        try {
            Sources sources = new Sources(program, List.of(new Output(target, "", "")), folder);
            sources.write();
            return sources.paths();
        } catch (FileException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A design of a given size: each screen has text, a number, a bar, and five of the glyphs. */
    public static String large(int screens, int glyphs) {
        StringBuilder text = new StringBuilder(
                "design large\nmodule 20x4\nfield count: number 0 to 9999, sample 42\nfield level: bar 0 to 100, width 20, sample 42\n");
        Random random = new Random(glyphs);
        for (int glyph = 0; glyph < glyphs; glyph++) {
            text.append("glyph g").append(glyph).append(" {\n");
            random.ints(8, 0, 32)
                    .forEach(row -> text.append("  ").append(Shape.drawn(row)).append('\n'));
            text.append("}\n");
        }
        for (int screen = 0; screen < screens; screen++) {
            int first = screen * 5;
            String icons = IntStream.range(first, first + 5)
                    .mapToObj(glyph -> "g" + glyph % glyphs)
                    .collect(Collectors.joining(", "));
            text.append("screen s" + screen + " {\n  row 0 center: \"Screen " + screen + "\"\n  row 1: " + icons
                    + "\n  row 2: \"Größe \", count, \"°C\"\n  row 3: level\n}\n");
        }
        return text.toString();
    }
}
