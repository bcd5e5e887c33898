package org.lcdsmith.ui.preview;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.widgets.Shell;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.picture.Captioned;
import org.lcdsmith.picture.Pictures;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.live.Bench;
import org.lcdsmith.ui.live.DesignFiles;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.live.StatusLine;
import org.lcdsmith.ui.widgets.FileChoice;

/** Saves what the preview shows as a picture. */
final class PictureExport {
    private static final String TITLE = "Export Picture";

    private PictureExport() {}

    static void ask(GlassCanvas canvas, LiveDesign design) {
        Shell shell = canvas.control().getShell();
        Bench bench = design.bench();
        List<Captioned> frames = canvas.screens().stream()
                .map(screen -> new Captioned(screen, bench.frame(screen)))
                .toList();
        if (frames.isEmpty()) {
            StatusLine.refuse("There is no screen to export.");
            return;
        }
        Program program = bench.program().orElseThrow();
        DisplaySpec spec = canvas.options().appliedTo(program.display());
        Path folder = DesignFiles.locationOf(design.viewer().getDocument())
                .map(Path::getParent)
                .orElse(Path.of("").toAbsolutePath());
        Path suggestion = folder.resolve((frames.size() == 1 ? frames.get(0).title() : program.name()) + ".png");
        FileChoice.toSave(shell, TITLE, suggestion, "*.png", "*.svg").ifPresent(file -> {
            boolean svg = file.toString().toLowerCase(Locale.ROOT).endsWith(".svg");
            try {
                Files.write(
                        file,
                        svg ? Pictures.svg(spec, frames).getBytes(StandardCharsets.UTF_8) : Pictures.png(spec, frames));
                StatusLine.say("Exported " + file);
            } catch (IOException e) {
                Failures.show(
                        shell, TITLE, file + " cannot be written. Check the folder's permissions and the free space.");
            }
        });
    }
}
