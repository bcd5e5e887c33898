package org.lcdsmith.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.ide.glass.Glass;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.values.Trials;

/** Designs for tests. A `|` in one is the caret. */
public final class Texts {
    public static final String HEAD = "design d\nmodule 16x2\n";

    public static final String BELL =
            "glyph bell {\n  ..#..\n  .###.\n  .###.\n  .###.\n  #####\n  .....\n  ..#..\n  .....\n}\n";

    private Texts() {}

    public static Analysis analyse(String marked) {
        return Language.analyse(marked.replace("|", ""));
    }

    public static int caret(String marked) {
        return marked.indexOf('|');
    }

    public static List<String> errors(String text) {
        return Language.analyse(text).problems().stream()
                .filter(Problem::isError)
                .map(Problem::message)
                .toList();
    }

    /** What the emulated glass shows. */
    public static List<String> rows(String text, String screen) {
        Frame frame = Trials.start(Glass.program(Language.analyse(text)).orElseThrow(), screen, Map.of())
                .frame();
        return IntStream.range(0, frame.rows()).mapToObj(frame::text).toList();
    }

    public static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("lcdsmith.root"), "examples"))) {
            List<String> texts = new ArrayList<>();
            for (Path file : files.filter(path -> path.toString().endsWith(".lcd"))
                    .sorted()
                    .toList()) {
                texts.add(Files.readString(file));
            }
            return texts;
        }
    }
}
