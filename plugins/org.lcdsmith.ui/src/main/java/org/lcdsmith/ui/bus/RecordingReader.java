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
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplayModule;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.ide.bus.BusLog;
import org.lcdsmith.recording.RecordingException;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.widgets.FileChoice;
import org.lcdsmith.ui.widgets.UiThread;

/** Asks for a recording and reads it in a job that can be cancelled. Only the last one asked for is delivered. */
final class RecordingReader {
    private static final String TITLE = "Open a Recording";

    private final Control owner;
    private final BiConsumer<Path, BusLog> done;
    private Optional<Job> reading = Optional.empty();

    /** @param done runs on the UI thread, and only while the owner lives */
    RecordingReader(Control owner, BiConsumer<Path, BusLog> done) {
        this.owner = owner;
        this.done = done;
        owner.addDisposeListener(event -> cancel());
    }

    /** @param known the module to play it into; without one the user is asked */
    void ask(Optional<DisplaySpec> known) {
        Shell shell = owner.getShell();
        FileChoice.toOpen(shell, TITLE, "*.sr;*.vcd;*.csv", "*")
                .ifPresent(
                        file -> known.or(() -> askModule(shell)).ifPresent(spec -> read(file, spec, SignalNames.NONE)));
    }

    void cancel() {
        reading.ifPresent(Job::cancel);
        reading = Optional.empty();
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

    private void read(Path file, DisplaySpec spec, SignalNames names) {
        cancel();
        UiThread ui = UiThread.of(owner);
        Job job = Job.create("Reading " + file.getFileName(), (ICoreRunnable) monitor -> {
            Runnable outcome = play(file, spec, names, SubMonitor.convert(monitor));
            Job self = Job.getJobManager().currentJob();
            ui.later(() -> reading.filter(wanted -> wanted == self).ifPresent(wanted -> outcome.run()));
        });
        reading = Optional.of(job);
        job.schedule();
    }

    /** On the job's thread. Returns what is then to be done on the UI thread. */
    private Runnable play(Path file, DisplaySpec spec, SignalNames names, SubMonitor progress) {
        try {
            BusLog log = BusLog.of(spec, file, names.byLine(), fraction -> progress.checkCanceled());
            return () -> done.accept(file, log);
        } catch (RecordingException e) {
            return e.listsSignals()
                    ? () -> names.askAgain(owner.getShell(), TITLE, e.getMessage())
                            .ifPresent(next -> read(file, spec, next))
                    : () -> Failures.show(owner.getShell(), TITLE, e.getMessage());
        }
    }
}
