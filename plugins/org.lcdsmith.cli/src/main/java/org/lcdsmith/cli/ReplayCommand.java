package org.lcdsmith.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.settings.DisplaySettings;
import org.lcdsmith.compiler.settings.ModuleNames;
import org.lcdsmith.compiler.settings.Quantity;
import org.lcdsmith.emulator.text.Notation;
import org.lcdsmith.files.FileException;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.Chip;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.picture.Captioned;
import org.lcdsmith.picture.PictureFile;
import org.lcdsmith.recording.RecordingException;
import org.lcdsmith.recording.Replay;
import org.lcdsmith.recording.ReplayResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description =
                "Plays a logic analyser's recording into the emulator, and prints what the glass showed and which rules were broken.")
final class ReplayCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "CAPTURE", description = "A sigrok .sr file, a VCD, or a CSV of digital channels.")
    private Path path = Path.of("");

    @Option(
            names = "--module",
            paramLabel = "MODULE",
            required = true,
            description =
                    "A name, size or part number, as `lcdsmith modules` lists them. Put \"16x1 split\" in quotes.")
    private String module = "";

    @Option(names = "--font", paramLabel = "FONT", description = "The module's ROM, if it is not its usual one.")
    private String font = "";

    @Option(names = "--dots", paramLabel = "5x8|5x10", description = "The cells of the glass. The default is 5x8.")
    private String dots = "5x8";

    @Option(
            names = "--controller",
            paramLabel = "CHIP",
            description = "The chip whose limits apply, if it is not the module's.")
    private String controller = "";

    @Option(
            names = "--supply",
            paramLabel = "VOLTAGE",
            description = "The module's supply, such as 5V. A size is judged at 3.3V.")
    private String supply = "";

    @Option(
            names = "--oscillator",
            paramLabel = "FREQUENCY",
            description = "The controller's real clock, such as 270kHz, if it is known.")
    private String oscillator = "";

    @Option(
            names = "--signal",
            paramLabel = "LINE=NAME",
            split = ",",
            description = "Names the signal of rs, rw, e, e2, d0 to d7, or data. May be repeated.")
    private Map<String, String> signals = new LinkedHashMap<>();

    @Option(
            names = "--at",
            paramLabel = "TIME",
            description = "Stops at this time of the recording, such as 1.5s or 20ms.")
    private String at = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PICTURE",
            description = "Also writes the glass as a .png or .svg file.")
    private @Nullable Path output;

    ReplayCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Failure, FileException {
        Path file = output;
        PictureFile picture = file == null ? null : PictureFile.named(file);
        DisplaySpec display = display();
        Replay replay = new Replay(display);
        signals.forEach(replay::signal);
        if (!oscillator.isEmpty()) {
            replay.oscillatorHertz(read(Quantity.OSCILLATOR, oscillator));
        }
        if (!at.isEmpty()) {
            replay.until(Notation.parseDuration(at)
                    .orElseThrow(() -> Failure.usage(
                            Words.quote(at) + " is not a time", "Write one with its unit, such as `1.5s` or `20ms`.")));
        }
        ReplayResult result = play(replay);
        terminal.out().print(result.report());
        if (picture != null) {
            picture.write(display, List.of(new Captioned(String.valueOf(path.getFileName()), result.frame())));
        }
        return Failure.FINE;
    }

    private ReplayResult play(Replay replay) throws Failure {
        if (terminal.errIsTerminal()) {
            replay.onProgress(fraction -> terminal.err().printf(Locale.ROOT, "\rReplaying: %3.0f%%", 100 * fraction));
        }
        try {
            return replay.play(path);
        } catch (RecordingException e) {
            throw new Failure(
                    Files.isRegularFile(path) && Files.isReadable(path) ? Failure.INPUT_ERRORS : Failure.WRONG_USAGE,
                    String.valueOf(e.getMessage()),
                    "");
        } finally {
            if (terminal.errIsTerminal()) {
                terminal.err().printf("\r%16s\r", "");
            }
        }
    }

    private DisplaySpec display() throws Failure {
        DisplaySpec display = ModuleNames.find(module)
                .orElseThrow(() -> ModulesCommand.unknown("module", module, ModuleNames.all()))
                .spec();
        if (!font.isEmpty()) {
            display = display.withRom(
                    Catalogue.rom(font).orElseThrow(() -> ModulesCommand.unknown("font", font, Catalogue.romNames())));
        }
        if (!controller.isEmpty()) {
            display = display.withChip(Catalogue.chip(controller)
                    .orElseThrow(() -> ModulesCommand.unknown(
                            "controller",
                            controller,
                            Catalogue.chips().stream().map(Chip::name).toList())));
        }
        if (!supply.isEmpty()) {
            display = display.withSupplyMillivolts(read(Quantity.SUPPLY, supply));
        }
        return withDots(display);
    }

    private DisplaySpec withDots(DisplaySpec display) throws Failure {
        if (dots.equalsIgnoreCase("5x8")) {
            return display;
        }
        if (!dots.equalsIgnoreCase("5x10")) {
            throw ModulesCommand.unknown("cell", dots, List.of("5x8", "5x10"));
        }
        if (display.geometry().twoLineMode()) {
            throw Failure.usage(
                    "a " + display.geometry().name() + " module cannot have cells of 5x10 dots",
                    "Leave out `--dots`, or name a one-line module such as `16x1`.");
        }
        return display.withCellHeight(DisplaySettings.TALL_CELL_HEIGHT);
    }

    private static int read(Quantity quantity, String text) throws Failure {
        return quantity.parse(text).orElseThrow(() -> Failure.usage(quantity.complaint(text), quantity.help()));
    }
}
