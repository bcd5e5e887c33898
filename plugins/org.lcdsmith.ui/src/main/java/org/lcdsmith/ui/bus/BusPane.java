package org.lcdsmith.ui.bus;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.lcdsmith.ide.bus.BusLog;
import org.lcdsmith.ide.bus.Moment;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.ThemeColour;
import org.lcdsmith.ui.live.Bench;
import org.lcdsmith.ui.live.DesignPane;
import org.lcdsmith.ui.widgets.Delayed;
import org.lcdsmith.ui.widgets.ModuleCanvas;

/** The list of transfers, and beside it the glass, the waveform and the memory at the selected one. */
final class BusPane extends DesignPane {
    private final Consumer<String> title;
    private final TransferTable table;
    private final ModuleCanvas glass;
    private final WaveformCanvas waveform;
    private final StyledText details;
    private final Delayed tracing;
    private final RecordingReader reader;
    private Optional<BusLog> log = Optional.empty();
    private boolean recorded;

    BusPane(Composite parent, Consumer<String> title) {
        this.title = title;
        SashForm columns = new SashForm(parent, SWT.HORIZONTAL);
        table = new TransferTable(columns, this::show);
        SashForm middle = new SashForm(columns, SWT.VERTICAL);
        glass = new ModuleCanvas(middle);
        waveform = new WaveformCanvas(middle);
        middle.setWeights(4, 5);
        details = new StyledText(columns, SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP);
        details.setFont(JFaceResources.getTextFont());
        details.setMargins(6, 4, 4, 4);
        details.setAlwaysShowScrollBars(false);
        columns.setWeights(40, 24, 36);
        reader = new RecordingReader(parent, this::showRecording);
        tracing = new Delayed(parent, this::traceDesign);
        tracing.request();
    }

    @Override
    protected void setFocus() {
        table.setFocus();
    }

    @Override
    public void benchChanged() {
        tracing.request();
    }

    void selectNextFault() {
        table.selectNextFault();
    }

    void openRecording() {
        reader.ask(display());
    }

    void closeRecording() {
        reader.cancel();
        recorded = false;
        traceDesign();
    }

    private void showRecording(Path file, BusLog read) {
        recorded = true;
        load(
                Optional.of(read),
                file.getFileName() + " on " + read.spec().geometry().name());
    }

    private void traceDesign() {
        if (!recorded) {
            Optional<String> screen = bench().flatMap(Bench::screen);
            load(
                    screen.flatMap(name ->
                            bench().map(bench -> BusLog.of(bench.program().orElseThrow(), name, bench.values()))),
                    "From power-on to " + screen.orElse(""));
        }
    }

    private void load(Optional<BusLog> next, String source) {
        log = next;
        List<BusLog.Entry> entries = next.map(BusLog::entries).orElse(List.of());
        long faults =
                entries.stream().filter(entry -> !entry.violations().isEmpty()).count();
        title.accept(
                next.isEmpty()
                        ? "Open a design or a recording to see its transfers."
                        : source + ": " + entries.size() + " transfers, "
                                + (faults == 0 ? "no rule broken" : faults + " marked for a broken rule"));
        glass.clear();
        waveform.show(Optional.empty());
        details.setText(next.map(BusLog::report).orElse(""));
        table.show(entries);
    }

    private void show(int index) {
        log.ifPresent(shown -> {
            Moment moment = shown.after(index);
            glass.show(shown.spec(), moment.frame());
            waveform.show(Optional.of(shown.waveform(index)));
            String faults = shown.entries().get(index).violations().stream()
                    .map(fault ->
                            Failures.sentence(fault.message(), fault.rule().remedy()) + " [" + fault.code() + "]\n\n")
                    .collect(Collectors.joining());
            details.setText(faults
                    + String.join("\n", moment.memory())
                    + (shown.report().isEmpty() ? "" : "\n\nAt the end:\n" + shown.report()));
            details.setStyleRange(new StyleRange(0, faults.length(), ThemeColour.ERROR.get(), null));
        });
    }
}
