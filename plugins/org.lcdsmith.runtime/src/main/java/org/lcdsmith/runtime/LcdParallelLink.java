package org.lcdsmith.runtime;

import java.util.Objects;

/** The 4-bit or 8-bit bus. For generated code only. */
public final class LcdParallelLink extends LcdLink {
    /** Longer than any set-up time, enable pulse or hold time, and three of them are longer than any enable cycle. */
    private static final int EDGE_MICROS = 1;

    private final LcdBus bus;
    private final boolean fourBit;
    private final int instructionMicros;
    private final int dataMicros;

    private boolean twoControllers;
    private boolean hasBacklight;
    private boolean polled;
    private int timeoutMicros;
    private int settleMicros;

    /** The controller whose busy flag has not been seen low since the last write, or 0. */
    private int unconfirmed;

    private long since;
    private int dueMicros;

    public LcdParallelLink(LcdBus bus, int dataLines, int instructionMicros, int dataMicros) {
        this.bus = Objects.requireNonNull(bus, "bus");
        this.fourBit = dataLines == 4;
        this.instructionMicros = instructionMicros;
        this.dataMicros = dataMicros;
    }

    /** How many reads of the busy flag last at least this long. Each pulse has three waits. */
    public static int readsWithin(int micros, int dataLines) {
        return micros / (8 / dataLines * 3 * EDGE_MICROS) + 1;
    }

    public LcdParallelLink withSecondEnable() {
        twoControllers = true;
        return this;
    }

    public LcdParallelLink withBacklight() {
        hasBacklight = true;
        return this;
    }

    /** Writes return at once, and the caller asks whether the controller is ready. */
    public LcdParallelLink polled() {
        polled = true;
        return this;
    }

    /** Asks the controller instead of timing it. The address counter moves up to {@code settle} after the flag. */
    public LcdParallelLink withBusyFlag(int timeout, int settle) {
        timeoutMicros = timeout;
        settleMicros = settle;
        return this;
    }

    @Override
    void release() {
        enable(twoControllers ? FIRST | SECOND : FIRST, false);
        if (timeoutMicros > 0) {
            bus.delayMicros(EDGE_MICROS);
            bus.setRw(false);
        }
        unconfirmed = 0;
        dueMicros = 0;
    }

    @Override
    void wake(int controllers, int nibble) {
        bus.setRs(false);
        pulse(controllers, fourBit ? nibble : nibble << 4);
    }

    @Override
    void transfer(int controllers, boolean data, int value) {
        bus.setRs(data);
        if (fourBit) {
            pulse(controllers, value >> 4);
            pulse(controllers, value & 0x0F);
        } else {
            pulse(controllers, value);
        }
    }

    @Override
    void pause(int micros) {
        bus.delayMicros(micros);
    }

    @Override
    void write(int controller, boolean data, int value) {
        if (!responding) {
            return;
        }
        transfer(controller, data, value);
        int executionMicros = data ? dataMicros : instructionMicros;
        if (polled) {
            since = bus.micros();
            dueMicros = timeoutMicros > 0 ? 0 : executionMicros;
            unconfirmed = timeoutMicros > 0 ? controller : 0;
        } else if (timeoutMicros > 0) {
            awaitFlag(controller);
        } else {
            bus.delayMicros(executionMicros);
        }
    }

    @Override
    void flush() {
        // Every write is already on the wires.
    }

    @Override
    void backlight(boolean on) {
        if (hasBacklight) {
            bus.setBacklight(on);
        }
    }

    @Override
    boolean ready() {
        if (unconfirmed != 0) {
            // The clock is read first: a pause between the two must not look like a dead display.
            boolean overdue = bus.micros() - since > timeoutMicros;
            if (!busy(unconfirmed)) {
                unconfirmed = 0;
                since = bus.micros();
                dueMicros = settleMicros;
            } else if (overdue) {
                responding = false;
            }
            return false;
        }
        return dueMicros == 0 || bus.micros() - since > dueMicros;
    }

    private void awaitFlag(int controller) {
        for (int reads = readsWithin(timeoutMicros, fourBit ? 4 : 8); reads > 0; reads--) {
            if (!busy(controller)) {
                bus.delayMicros(settleMicros);
                return;
            }
        }
        responding = false;
    }

    private boolean busy(int controller) {
        bus.setRs(false);
        bus.setRw(true);
        raise(controller);
        boolean busy = bus.readDb7();
        lower(controller);
        if (fourBit) {
            raise(controller);
            lower(controller);
        }
        bus.setRw(false);
        return busy;
    }

    private void pulse(int controllers, int lines) {
        bus.setData(lines);
        raise(controllers);
        lower(controllers);
    }

    private void raise(int controllers) {
        bus.delayMicros(EDGE_MICROS);
        enable(controllers, true);
        bus.delayMicros(EDGE_MICROS);
    }

    private void lower(int controllers) {
        enable(controllers, false);
        bus.delayMicros(EDGE_MICROS);
    }

    private void enable(int controllers, boolean high) {
        if ((controllers & FIRST) != 0) {
            bus.setE(high);
        }
        if ((controllers & SECOND) != 0) {
            bus.setE2(high);
        }
    }
}
