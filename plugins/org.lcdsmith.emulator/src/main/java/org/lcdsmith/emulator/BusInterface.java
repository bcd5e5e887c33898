package org.lcdsmith.emulator;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.emulator.internal.Controller;
import org.lcdsmith.emulator.internal.Instruction;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Rom;
import org.lcdsmith.hardware.Timing;

/** Turns the E pulses of one controller into transfers: pairs nibbles, and is busy while one executes. */
final class BusInterface {
    private static final int BUSY_FLAG = 0x80;

    private final int index;
    private final Controller controller;
    private final Rom rom;
    private final Timing timing;
    private final Observation observation;
    private final ViolationLog log;
    private final ProtocolRules rules;
    private @Nullable Consumer<Transfer> listener;

    private boolean resetting = true;
    private long busySince;
    private long busyNanos;

    private boolean halfSent;
    private int firstHalf;
    private long firstHalfNanos;

    BusInterface(int index, Controller controller, DisplaySpec spec, Observation observation, ViolationLog log) {
        this.index = index;
        this.controller = controller;
        this.observation = observation;
        this.log = log;
        rom = spec.rom();
        timing = spec.timing();
        rules = new ProtocolRules(index, controller, log);
        busySince = observation.powerOnNanos();
        busyNanos = timing.resetNanos();
    }

    void listen(Consumer<Transfer> added) {
        Consumer<Transfer> present = listener;
        listener = present == null ? added : present.andThen(added);
    }

    boolean busy(long nanos) {
        return nanos - busySince < busyNanos;
    }

    /** The data lines in use at present. */
    int dataLines() {
        return controller.eightBit() ? Pins.DATA : Pins.UPPER_DATA;
    }

    /** What the controller puts on the data lines during a read. Unused lines are pulled up. */
    int output(long nanos, int pins) {
        int status = (busy(nanos) ? BUSY_FLAG : 0) | controller.address();
        int value = (pins & Pins.RS) == 0 ? status : controller.dataRegister();
        return ((halfSent ? value << 4 : value) | ~dataLines()) & Pins.DATA;
    }

    /** E fell while the lines had these levels. A stray pulse takes effect, but no rule holds it against the driver. */
    void latch(long nanos, int pins, boolean stray) {
        boolean read = (pins & Pins.RW) != 0;
        int levels = read && !observation.recorded() ? pins & ~Pins.DATA | output(nanos, pins) : pins;
        if ((pins & Pins.ADDRESS) == Pins.RW) {
            if (observation.recorded() && !halfSent && (pins & BUSY_FLAG) == 0) {
                // The real chip said that it was ready, which outranks any datasheet figure.
                busyNanos = 0;
            }
        } else if (refuses(nanos, read, stray)) {
            publish(nanos, nanos, levels & (Pins.ADDRESS | dataLines()), 0, true);
            return;
        }
        rules.pulse(levels);
        if (controller.eightBit()) {
            transfer(nanos, nanos, levels, stray);
        } else if (halfSent) {
            halfSent = false;
            if (!stray) {
                rules.nibblePair(nanos, firstHalf, levels);
            }
            int value = firstHalf & Pins.UPPER_DATA | (levels & Pins.UPPER_DATA) >> 4;
            transfer(firstHalfNanos, nanos, levels & Pins.ADDRESS | value, stray);
        } else {
            halfSent = true;
            firstHalf = levels;
            firstHalfNanos = nanos;
        }
    }

    private boolean refuses(long nanos, boolean read, boolean stray) {
        boolean busy = log.tooShort(nanos - busySince, busyNanos);
        if (!stray) {
            long sincePowerOn = nanos - observation.powerOnNanos();
            boolean early = !read && log.check(Rule.POWER_ON_WAIT, nanos, index, sincePowerOn, timing.powerOnNanos());
            if (busy && !(early && resetting)) {
                Rule rule = read ? Rule.READ_WHILE_BUSY : Rule.WRITE_WHILE_BUSY;
                log.check(rule, nanos, index, nanos - busySince, busyNanos);
            }
        }
        return busy;
    }

    private void transfer(long startNanos, long nanos, int levels, boolean stray) {
        int value = levels & Pins.DATA;
        long execution = stray ? 0 : executionNanos(levels);
        publish(startNanos, nanos, levels, execution, false);
        switch (levels & Pins.ADDRESS) {
            case 0 -> {
                if (!stray) {
                    rules.instruction(nanos, value);
                }
                controller.execute(value);
            }
            case Pins.RS -> {
                rules.dataWrite(nanos, value);
                controller.write(value);
            }
            case Pins.RS | Pins.RW -> controller.advanceAfterRead();
            default -> {
                return;
            }
        }
        resetting = false;
        busySince = nanos;
        busyNanos = execution;
    }

    private long executionNanos(int levels) {
        return switch (levels & Pins.ADDRESS) {
            case 0 -> Instruction.of(levels & Pins.DATA).executionNanos(timing);
            case Pins.RW -> 0;
            default -> timing.dataNanos();
        };
    }

    private void publish(long startNanos, long nanos, int levels, long execution, boolean lost) {
        Consumer<Transfer> present = listener;
        if (present != null) {
            Transfer.Target target = new Transfer.Target(index, controller.inCgram(), controller.address(), rom);
            present.accept(new Transfer(startNanos, nanos, levels, execution, lost, target));
        }
    }
}
