package org.lcdsmith.picture;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lcdsmith.files.FileException;
import org.lcdsmith.files.WholeFiles;
import org.lcdsmith.hardware.DisplaySpec;

/** A file for the kind of picture that its ending asks for. */
public record PictureFile(Path path, boolean isSvg) {
    public static PictureFile named(Path path) throws FileException {
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".svg") && !name.endsWith(".png")) {
            throw new FileException(
                    "the kind of picture cannot be told from the name " + path, "End it in `.png` or `.svg`.");
        }
        return new PictureFile(path, name.endsWith(".svg"));
    }

    public void write(DisplaySpec display, List<Captioned> frames) throws FileException {
        WholeFiles.replace(Map.of(
                path,
                isSvg
                        ? Pictures.svg(display, frames).getBytes(StandardCharsets.UTF_8)
                        : Pictures.png(display, frames)));
    }
}
