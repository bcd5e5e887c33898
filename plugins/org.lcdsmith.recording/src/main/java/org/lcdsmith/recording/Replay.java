package org.lcdsmith.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.emulator.Rule;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.recording.format.Capture;
import org.lcdsmith.recording.format.FormatException;

/** Plays a sigrok session, a VCD or a CSV into the emulator, in constant memory. Set the options, then {@link #play}. */
public final class Replay {
    private final DisplaySpec spec;
    private final Map<String, String> signals = new LinkedHashMap<>();
    private OptionalInt oscillatorHertz = OptionalInt.empty();
    private OptionalLong untilNanos = OptionalLong.empty();
    private DoubleConsumer progress = fraction -> {};
    private Function<Supplier<Emulator>, PinListener> taps = emulators -> (nanos, pins) -> {};

    /** The spec's oscillator is a designer's margin and no fact about the recorded chip, so it is ignored. */
    public Replay(DisplaySpec spec) {
        this.spec = spec;
    }

    /** States the chip's real frequency. Without it, a wait is a fault only if it is too short for every chip. */
    public Replay oscillatorHertz(int hertz) {
        oscillatorHertz = OptionalInt.of(hertz);
        return this;
    }

    /** Names the signal of a line: rs, rw, e, e2, d0 to d7, or data for a whole vector. */
    public Replay signal(String line, String name) {
        signals.put(line, name);
        return this;
    }

    /** Stops at this time of the recording. */
    public Replay until(long nanos) {
        untilNanos = OptionalLong.of(nanos);
        return this;
    }

    /** Is told the fraction read, from 0 to 1, every 256 KB or so, on the thread that plays. */
    public Replay onProgress(DoubleConsumer listener) {
        progress = listener;
        return this;
    }

    /**
     * Lets a debugger hear the levels that the emulator gets. It is asked for a listener each time that playing starts
     * over, and is given a source of emulators in the state at that start.
     */
    public Replay tap(Function<Supplier<Emulator>, PinListener> listeners) {
        taps = listeners;
        return this;
    }

    public ReplayResult play(Path file) throws RecordingException {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new RecordingException(file, "this is a folder or a pipe. Name a .sr, .vcd or .csv file.");
            }
            return play(file, Capture.open(file));
        } catch (FormatException e) {
            throw new RecordingException(file, String.valueOf(e.getMessage()), e.signals());
        } catch (NoSuchFileException e) {
            throw new RecordingException(file, "there is no such file. Check the path.");
        } catch (IOException e) {
            throw new RecordingException(file, "the file cannot be read. Check its permissions and its disk.");
        }
    }

    private ReplayResult play(Path file, Capture capture) throws IOException, RecordingException {
        Wiring wiring = new SignalFinder(file, capture.signals())
                .find(signals, spec.geometry().controllers());
        SampleGrid grid = new SampleGrid(capture.tickNanos());
        Survey survey = new Survey(grid);
        capture.play(wiring.routing(), survey, fraction -> {});
        if (survey.pulses().isEmpty()) {
            String problem = "E never falls, so nothing reached the display. Check the probe on E, record at a higher"
                    + " rate, or name another signal with --signal e=NAME.";
            throw new RecordingException(file, problem, capture.signals());
        }
        Conditions conditions = conditions(capture, wiring, survey, grid);
        ReplayResult result = play(file, capture, conditions, grid);
        if (conditions.resolutionInferred() && grid.resolutionNanos() < conditions.resolutionNanos()) {
            // Later edges showed the times to be finer than the first ones did, so more can be judged.
            result = play(file, capture, conditions.withResolutionNanos(grid.resolutionNanos()), grid);
        }
        progress.accept(1);
        return result;
    }

    private Conditions conditions(Capture capture, Wiring wiring, Survey survey, SampleGrid grid) {
        OptionalInt traced = VcdWriter.oscillatorHertz(capture.comment());
        OptionalInt hertz = oscillatorHertz.isPresent() ? oscillatorHertz : traced;
        DisplaySpec chip = spec.withOscillatorHertz(hertz.orElse(SlowWaits.FASTEST_HERTZ));
        OptionalLong rate = capture.sampleHertz();
        boolean exact = traced.isPresent();
        long resolution = rate.isPresent()
                ? SampleGrid.resolutionNanos(rate.getAsLong(), capture.tickNanos())
                : exact ? 0 : grid.resolutionNanos();
        Opening opening = new OpeningFinder(chip, resolution, survey.pulses(), wiring).find();
        boolean fromPowerOn = exact && opening.showsInitialisation();
        return new Conditions(
                chip, hertz.isPresent(), wiring, opening, fromPowerOn, resolution, rate.isEmpty() && !exact);
    }

    private ReplayResult play(Path file, Capture capture, Conditions conditions, SampleGrid grid)
            throws IOException, RecordingException {
        Emulator emulator = conditions.emulator();
        Traffic traffic = new Traffic(emulator);
        SlowWaits slowWaits = new SlowWaits(spec, conditions.resolutionNanos());
        emulator.onTransfer(conditions.oscillatorKnown() ? traffic : traffic.andThen(slowWaits::accept));
        PinListener tap = taps.apply(conditions::emulator);
        PinListener bus = (nanos, pins) -> {
            emulator.drive(nanos, pins);
            tap.drive(nanos, pins);
        };
        Playback playback = new Playback(bus, conditions, grid, untilNanos.orElse(Long.MAX_VALUE));
        Capture.End end = capture.play(conditions.wiring().routing(), playback, progress);
        if (!conditions.wiring().has(Line.D0)
                && traffic.sentDataAsEightBitOnly()
                && emulator.violationCount(Rule.WRITE_WHILE_BUSY) == 0) {
            String problem =
                    "the controller stays in 8-bit mode, but no signal was found for D0, D1, D2, D3. Name them,"
                            + " as in --signal d0=NAME, or record them too. If only four lines are wired, the driver has left"
                            + " out the nibble 2 that selects 4-bit mode.";
            throw new RecordingException(file, problem, capture.signals());
        }
        long nanos = untilNanos.orElse(end.nanos());
        Frame frame = emulator.frame(nanos);
        boolean missed = playback.mayHaveMissedPulses();
        Caveats caveats = new Caveats(conditions, emulator, traffic, missed);
        String report = new Report(conditions, emulator, traffic, missed)
                .text(frame, Math.min(nanos, end.nanos()), slowWaits.describe(), caveats.list(end, nanos));
        return new ReplayResult(frame, emulator.violations(), emulator.violationCount(), report);
    }
}
