package org.lcdsmith.recording;

import java.util.List;
import java.util.function.Function;
import org.lcdsmith.emulator.ControllerView;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Rule;
import org.lcdsmith.emulator.Transfer;
import org.lcdsmith.recording.Survey.Pulse;

/** Tries each {@link Start} on the first pulses, and picks the one under which they make most sense. */
final class StartFinder {
    private static final int SHORTEST_WINDOW = 24;
    private static final int IMPOSSIBLE = Integer.MAX_VALUE;

    /** What speaks against a start: a sure sign outweighs ten hints. */
    private static final int SURE_SIGN = 10;

    private static final int HINT = 1;

    private final Emulator emulator;
    private final boolean eightLines;
    private int cost;
    private boolean functionSetSeen;
    private long lastEnd;
    private long lastWidth;

    private StartFinder(Emulator emulator, boolean eightLines) {
        this.emulator = emulator;
        this.eightLines = eightLines;
        emulator.onTransfer(this::weigh);
    }

    /** @param trial gives an emulator in a state */
    static Start find(Function<Start, Emulator> trial, List<Pulse> pulses, boolean eightLines) {
        List<Pulse> window = window(pulses);
        Start best = Start.FOUR_BIT;
        int least = IMPOSSIBLE;
        for (Start start : Start.values()) {
            int cost = new StartFinder(trial.apply(start), eightLines).cost(start, window);
            if (cost < least) {
                best = start;
                least = cost;
            }
        }
        return best;
    }

    /**
     * The first change of RS or R/W marks the edge of a byte. Looking much further would let a real slip of a nibble
     * later on pass for the state at the start.
     */
    private static List<Pulse> window(List<Pulse> pulses) {
        int change = 1;
        while (change < pulses.size()
                && pulses.get(change).kind() == pulses.get(0).kind()) {
            change++;
        }
        return pulses.subList(0, Math.min(pulses.size(), Math.max(SHORTEST_WINDOW, change + 8)));
    }

    private int cost(Start start, List<Pulse> window) {
        int first = start == Start.UNINITIALISED ? initialisation(window) : start == Start.MID_BYTE ? 1 : 0;
        if (first < 0 || start == Start.EIGHT_BIT && !eightLines) {
            return IMPOSSIBLE;
        }
        window.subList(first, window.size()).forEach(pulse -> pulse.drive(emulator));
        if (start == Start.UNINITIALISED && !functionSetSeen && !opensWithResynchronisation(window, first)) {
            return IMPOSSIBLE;
        }
        if (start == Start.UNINITIALISED && opensWithResynchronisation(window, first)) {
            // What follows is the same from every state, and its faults are the driver's.
            return 0;
        }
        return cost
                + SURE_SIGN * (int) emulator.violationCount(Rule.NIBBLES_OUT_OF_STEP)
                + HINT * (int) emulator.violationCount(Rule.UNDEFINED_ADDRESS);
    }

    /** The index of an opening function set, or -1. Undriven lines may give a nibble F before it, and OLEDs want 0s. */
    private static int initialisation(List<Pulse> window) {
        for (int i = 0; i < window.size(); i++) {
            Pulse pulse = window.get(i);
            if (pulse.kind() == 0 && (pulse.nibble() == 2 || pulse.nibble() == 3)) {
                return i;
            }
            if (pulse.nibble() != 0x0F && (pulse.nibble() != 0 || pulse.kind() != 0)) {
                break;
            }
        }
        return -1;
    }

    private static boolean opensWithResynchronisation(List<Pulse> window, int first) {
        return window.stream()
                        .skip(first)
                        .limit(3)
                        .filter(pulse -> pulse.kind() == 0 && pulse.nibble() == 3)
                        .count()
                == 3;
    }

    private void weigh(Transfer transfer) {
        if (transfer.isLost()) {
            cost += 2 * HINT;
        } else if (!transfer.isRead()) {
            weighWrite(transfer, emulator.controller(transfer.controller()));
        }
        // The halves of a byte are usually closer together than two bytes are.
        if (transfer.nanos() != lastEnd && 2 * lastWidth > 3 * (transfer.startNanos() - lastEnd)) {
            cost += HINT;
        }
        lastEnd = transfer.nanos();
        lastWidth = transfer.nanos() - transfer.startNanos();
    }

    private void weighWrite(Transfer transfer, ControllerView controller) {
        int value = transfer.value();
        boolean functionSet = !transfer.isData() && value >> 5 == 1;
        boolean wholeByte = eightLines || !controller.isEightBit();
        functionSetSeen |= functionSet && wholeByte;
        if (!wholeByte && !functionSet) {
            cost += SURE_SIGN;
        } else if (transfer.isData()) {
            boolean usual = controller.addressesCgram() ? value < ' ' : value >= ' ' && value <= '~';
            cost += usual ? 0 : HINT;
        }
    }
}
