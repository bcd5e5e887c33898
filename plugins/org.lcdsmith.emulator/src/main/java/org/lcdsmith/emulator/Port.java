package org.lcdsmith.emulator;

/** Watches the lines for one controller, and finds the edges of its E line. */
final class Port {
    /** Lines that nobody drives yet are high: a host in reset, or a port expander after power-on. */
    private static final int UNDRIVEN = Pins.UPPER_DATA;

    /** No driver holds a pulse this long. */
    private static final long UNDRIVEN_NANOS = 5_000_000;

    private final int enable;
    private final EdgeRules edges;
    private final BusInterface bus;

    /** Whether the pulse in progress is only the undriven level of E. */
    private boolean stray;

    private long allHighSince;

    Port(int enable, EdgeRules edges, BusInterface bus) {
        this.enable = enable;
        this.edges = edges;
        this.bus = bus;
    }

    BusInterface bus() {
        return bus;
    }

    /** The levels that the lines have had all along. */
    void start(int pins) {
        stray = allHigh(pins);
    }

    /** Lines that change together with E count as changing after its fall, and before its rise. */
    void change(long nanos, int before, int after) {
        int changed = before ^ after;
        if (!allHigh(before)) {
            allHighSince = nanos;
        } else if (nanos - allHighSince >= UNDRIVEN_NANOS) {
            stray = true;
        }
        if ((changed & before & enable) != 0) {
            if (!stray) {
                edges.enableFell(nanos, (before & Pins.RW) == 0 ? bus.dataLines() : 0);
            }
            bus.latch(nanos, before, stray);
            stray = false;
        }
        edges.linesChanged(nanos, changed);
        if ((changed & after & enable) != 0) {
            edges.enableRose(nanos);
        }
    }

    private boolean allHigh(int pins) {
        return (~pins & (enable | UNDRIVEN)) == 0;
    }

    /** The data lines as this controller leaves them: all high unless it is being read. */
    int sample(long nanos, int pins) {
        if ((pins & enable) == 0 || (pins & Pins.RW) == 0) {
            return Pins.DATA;
        }
        edges.sampled(nanos);
        return bus.output(nanos, pins);
    }
}
