package org.lcdsmith.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lcdsmith.generator.GenerationException;
import org.lcdsmith.generator.WholeFiles;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.picture.Captioned;
import org.lcdsmith.picture.Pictures;

/** Writes frames as the picture that a file's ending asks for. */
final class PictureFile {
    /** Beyond this, the picture outgrows a small heap. */
    private static final int MOST_IN_A_PNG = 24;

    private PictureFile() {}

    static boolean hasEnding(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    static void requireKnownKind(Path file) throws Failure {
        if (!hasEnding(file, ".svg") && !hasEnding(file, ".png")) {
            throw Failure.usage(
                    "the kind of picture cannot be told from the name " + file, "End it in `.png` or `.svg`.");
        }
    }

    static void write(Path file, DisplaySpec display, List<Captioned> frames) throws Failure, GenerationException {
        requireKnownKind(file);
        if (hasEnding(file, ".svg")) {
            WholeFiles.replace(Map.of(file, Pictures.svg(display, frames).getBytes(StandardCharsets.UTF_8)));
        } else if (frames.size() > MOST_IN_A_PNG) {
            throw Failure.usage(
                    "one PNG holds at most " + MOST_IN_A_PNG + " screens",
                    "Choose some with `--screen`, or write an SVG.");
        } else {
            WholeFiles.replace(Map.of(file, Pictures.png(display, frames)));
        }
    }
}
