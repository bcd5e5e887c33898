package org.lcdsmith.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.files.FileException;
import org.lcdsmith.ide.preview.Simulation;
import org.lcdsmith.picture.Captioned;
import org.lcdsmith.picture.PictureFile;
import org.lcdsmith.picture.Pictures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "render", description = "Draws every screen of a design, dot for dot, as its firmware would.")
final class RenderCommand implements Callable<Integer> {

    /** Beyond this, the picture outgrows a small heap. */
    private static final int MOST_IN_A_PNG = 24;

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The design.")
    private Path path = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PICTURE",
            description = "Writes a .png or .svg file instead of drawing in the terminal.")
    private @Nullable Path output;

    @Option(names = "--text", description = "Prints each row as characters between | bars instead of as dots.")
    private boolean asText;

    @Mixin
    private Scene scene = new Scene();

    RenderCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Failure, FileException {
        Program program = DesignFile.read(path).program(terminal);
        Simulation simulation = new Simulation(program);
        List<Captioned> frames = new ArrayList<>();
        scene.play(simulation, screen -> frames.add(new Captioned(screen, simulation.frame())));
        if (frames.isEmpty()) {
            throw new Failure(
                    Failure.INPUT_ERRORS,
                    path + " has no screen to draw",
                    "Add one, such as `screen home { row 0: \"Hello\" }`.");
        }
        Path file = output;
        if (file != null) {
            write(PictureFile.named(file), program, frames);
            return Failure.FINE;
        }
        for (Captioned screen : frames) {
            Frame frame = screen.frame();
            terminal.out().println(screen.title());
            if (asText) {
                IntStream.range(0, frame.rows()).forEach(row -> terminal.out().println("|" + frame.text(row) + "|"));
            } else {
                terminal.out()
                        .print(Pictures.terminal(program.display(), frame, terminal.outIsColour(), terminal.columns()));
            }
        }
        return Failure.FINE;
    }

    private static void write(PictureFile file, Program program, List<Captioned> frames) throws Failure, FileException {
        if (!file.isSvg() && frames.size() > MOST_IN_A_PNG) {
            throw Failure.usage(
                    "one PNG holds at most " + MOST_IN_A_PNG + " screens",
                    "Choose some with `--screen`, or write an SVG.");
        }
        file.write(program.display(), frames);
    }
}
