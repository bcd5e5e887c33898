package org.lcdsmith.ui.preview;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Shell;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.files.FileException;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.picture.Captioned;
import org.lcdsmith.picture.PictureFile;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.live.Bench;
import org.lcdsmith.ui.live.DesignFiles;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.live.StatusLine;
import org.lcdsmith.ui.widgets.FileChoice;
import org.lcdsmith.ui.widgets.UiThread;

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
        FileChoice.toSave(shell, TITLE, suggestion, "*.png", "*.svg")
                .ifPresent(file -> write(shell, file, spec, frames));
    }

    /** In a job, because the picture of many screens takes seconds. */
    private static void write(Shell shell, Path file, DisplaySpec spec, List<Captioned> frames) {
        UiThread ui = UiThread.of(shell);
        Job.create(TITLE, (ICoreRunnable) monitor -> {
                    try {
                        PictureFile.named(file).write(spec, frames);
                        ui.later(() -> StatusLine.say("Exported " + file));
                    } catch (FileException e) {
                        ui.later(() -> Failures.show(shell, TITLE, Failures.sentence(e.getMessage(), e.help())));
                    }
                })
                .schedule();
    }
}
