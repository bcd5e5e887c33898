package org.lcdsmith.ui.bus;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplayModule;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.ide.bus.BusLog;
import org.lcdsmith.recording.RecordingException;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.widgets.FileChoice;

/** Asks for a recording and reads it in a job that can be cancelled. */
final class RecordingReader {
    private static final String TITLE = "Open a Recording";

    private RecordingReader() {}

    /**
     * @param known the module to play it into; without one the user is asked
     * @param done runs on the UI thread
     */
    static void ask(Shell shell, Optional<DisplaySpec> known, BiConsumer<Path, BusLog> done) {
        FileChoice.toOpen(shell, TITLE, "*.sr;*.vcd;*.csv", "*")
                .ifPresent(file -> known.or(() -> askModule(shell)).ifPresent(spec -> read(shell, file, spec, done)));
    }

    private static Optional<DisplaySpec> askModule(Shell shell) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                shell, LabelProvider.createTextProvider(module -> ((DisplayModule) module).name()));
        dialog.setTitle(TITLE);
        dialog.setMessage("Which module was recorded?");
        dialog.setHelpAvailable(false);
        dialog.setElements(Stream.concat(Catalogue.modules().stream(), Catalogue.sizes().stream())
                .toArray());
        return dialog.open() == Window.OK
                ? Optional.of(((DisplayModule) dialog.getFirstResult()).spec())
                : Optional.empty();
    }

    private static void read(Shell shell, Path file, DisplaySpec spec, BiConsumer<Path, BusLog> done) {
        Display display = shell.getDisplay();
        Job.create("Reading " + file.getFileName(), (ICoreRunnable) monitor -> {
                    SubMonitor progress = SubMonitor.convert(monitor);
                    try {
                        BusLog log = BusLog.of(spec, file, fraction -> progress.checkCanceled());
                        display.asyncExec(() -> done.accept(file, log));
                    } catch (RecordingException e) {
                        display.asyncExec(() -> Failures.show(shell, TITLE, e.getMessage()));
                    }
                })
                .schedule();
    }
}
