package org.lcdsmith.emulator;

import java.util.List;
import java.util.function.Consumer;
import org.lcdsmith.emulator.internal.Controller;
import org.lcdsmith.emulator.internal.Glass;
import org.lcdsmith.hardware.DisplaySpec;

/**
 * A display module: pin levels go in, and frames and violations come out.
 *
 * <p>Times are in nanoseconds and never go back. An emulator belongs to one thread at a time; the frames, violations
 * and transfers that it hands out are immutable.
 */
public final class Emulator {
    private final DisplaySpec spec;
    private final Observation observation;
    private final ViolationLog log;
    private final Controller[] controllers;
    private final Port[] ports;
    private final Glass glass;

    private long now;
    private int levels;

    /** A module that is powered on at time 0, with every line low until it is driven. */
    public Emulator(DisplaySpec spec) {
        this(spec, Observation.EXACT);
    }

    private Emulator(DisplaySpec spec, Observation observation) {
        this.spec = spec;
        this.observation = observation;
        now = observation.powerOnNanos();
        log = new ViolationLog(observation.resolutionNanos());
        controllers = new Controller[spec.geometry().controllers()];
        ports = new Port[controllers.length];
        for (int i = 0; i < controllers.length; i++) {
            controllers[i] = new Controller(spec.chip().hasTallFont(), i);
            BusInterface bus = new BusInterface(i, controllers[i], spec, observation, log);
            ports[i] = new Port(i == 0 ? Pins.E : Pins.E2, new EdgeRules(i, spec.timing(), log), bus);
        }
        glass = new Glass(spec, controllers);
    }

    /**
     * A module that follows levels recorded from a real bus. During a read the data lines are taken as the real
     * controller's answer, so a busy flag that was read as low ends the busy time.
     *
     * @param resolutionNanos the sample period; a time that is too short by no more than this breaks no rule
     * @param powerOnNanos when the supply came up: negative if that was before the recording began
     */
    public static Emulator following(DisplaySpec spec, long resolutionNanos, long powerOnNanos) {
        if (resolutionNanos < 0) {
            throw new IllegalArgumentException("The resolution is negative. Pass 0 for exact times.");
        }
        return new Emulator(spec, new Observation(true, resolutionNanos, powerOnNanos));
    }

    /**
     * Sets the level of every line, as a sum of {@link Pins}. Allocates nothing, unless a listener is told of a transfer
     * or a violation is kept.
     *
     * <p>Levels given at the moment of power-on are those that the lines start with, and have no edges.
     */
    public void drive(long nanos, int pins) {
        advance(nanos);
        if (nanos == observation.powerOnNanos() && (levels & ~pins & (Pins.E | Pins.E2)) == 0) {
            for (Port port : ports) {
                port.start(pins);
            }
        } else {
            for (Port port : ports) {
                port.change(nanos, levels, pins);
            }
        }
        levels = pins;
    }

    /**
     * Samples DB0 to DB7, as a driver does while R/W and E are high. In 4-bit mode the nibble is in bits 4 to 7. Lines
     * that the controller does not drive are high, as its pull-ups leave them.
     */
    public int read(long nanos) {
        advance(nanos);
        int data = Pins.DATA;
        for (Port port : ports) {
            data &= port.sample(nanos, levels);
        }
        return data;
    }

    /** What the glass shows after everything driven so far. The time decides only the phase of a blinking cursor. */
    public Frame frame(long nanos) {
        return new Frame(spec.geometry().columns(), spec.cellHeight(), glass.cells(nanos));
    }

    /** The next time after this one at which the frame changes by itself, or {@code Long.MAX_VALUE} if it never does. */
    public long nextChange(long nanos) {
        long next = glass.nextBlink(nanos);
        return frame(next).equals(frame(nanos)) ? Long.MAX_VALUE : next;
    }

    /** The first 100 violations of each rule, in order of time. */
    public List<Violation> violations() {
        return log.violations();
    }

    /** How many violations there were, kept or not. */
    public long violationCount() {
        return log.count();
    }

    public long violationCount(Rule rule) {
        return log.count(rule);
    }

    /** Adds a listener, which {@link #drive} calls with each transfer just before it takes effect. */
    public void onTransfer(Consumer<Transfer> listener) {
        for (Port port : ports) {
            port.bus().listen(listener);
        }
    }

    /** The state of controller 0, or of controller 1 on a 40x4 module. */
    public ControllerView controller(int index) {
        return new ControllerView(controllers[index], ports[index].bus());
    }

    int controllerCount() {
        return controllers.length;
    }

    private void advance(long nanos) {
        if (nanos < now) {
            throw new IllegalArgumentException(
                    "Time went back from " + now + " ns to " + nanos + " ns. Pass times that never decrease.");
        }
        now = nanos;
    }
}
