package org.lcdsmith.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.files.FileException;
import org.lcdsmith.files.WholeFiles;
import org.lcdsmith.ide.preview.Simulation;
import org.lcdsmith.recording.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "trace", description = "Lists the bus transfers that start the display and show each screen in turn.")
final class TraceCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The design.")
    private Path path = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "VCD",
            description = "Writes the waveforms to a .vcd file instead.")
    private @Nullable Path output;

    @Mixin
    private Scene scene = new Scene();

    TraceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Failure, FileException, IOException {
        Program program = DesignFile.read(path).program(terminal);
        Trace trace = new Trace(
                program.display(), probe -> scene.play(new Simulation(program, probe, transfer -> {}), screen -> {}));
        Path file = output;
        if (file == null) {
            terminal.out().print(trace.listing());
        } else if (file.toString().toLowerCase(Locale.ROOT).endsWith(".vcd")) {
            StringWriter vcd = new StringWriter();
            trace.writeVcd(vcd);
            WholeFiles.replace(Map.of(file, vcd.toString().getBytes(StandardCharsets.UTF_8)));
        } else {
            throw Failure.usage(
                    "a trace is written as a VCD, which " + file + " is not named as", "End the name in `.vcd`.");
        }
        return Failure.FINE;
    }
}
