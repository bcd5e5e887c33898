package org.lcdsmith.ide.preview;

import java.util.OptionalLong;
import java.util.function.Consumer;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.emulator.Transfer;
import org.lcdsmith.recording.PinListener;

/** A design's firmware running on an emulated module, with each field at its sample. For one thread at a time. */
public final class Simulation {
    /** How often the simulated main loop polls. */
    private static final long LOOP_NANOS = 10_000;

    private final Program program;
    private final Board board;
    private final Firmware firmware;

    public Simulation(Program program) {
        this(program, (nanos, pins) -> {}, transfer -> {});
    }

    /** The listeners hear everything from power-on. */
    public Simulation(Program program, PinListener probe, Consumer<Transfer> transfers) {
        this.program = program;
        board = new Board(program, probe);
        board.emulator().onTransfer(transfers);
        firmware = new Firmware(program, board);
        firmware.init();
        program.fields().forEach(field -> field.sample().ifPresent(sample -> firmware.set(field.name(), sample)));
        settle();
    }

    public Program program() {
        return program;
    }

    /** @throws UnknownValueException if the design has no such screen */
    public void show(String screen) {
        firmware.show(screen);
        settle();
    }

    /** @throws UnknownValueException if the design has no such field, or the field no such value */
    public void set(String field, String value) {
        firmware.set(field, value);
        settle();
    }

    /** Moves each marquee by one cell. */
    public void tick() {
        firmware.tick();
        settle();
    }

    /** Lets time pass, which blinks the cursor. */
    public void elapse(long nanos) {
        board.elapse(nanos);
    }

    /** How long until the picture changes by itself; empty if it never does. */
    public OptionalLong untilBlink() {
        long next = board.emulator().nextChange(board.nanos());
        return next == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(next - board.nanos());
    }

    public Frame frame() {
        return board.emulator().frame(board.nanos());
    }

    public Emulator emulator() {
        return board.emulator();
    }

    private void settle() {
        while (program.connection().polled() && firmware.poll()) {
            board.elapse(LOOP_NANOS);
        }
    }
}
