package org.lcdsmith.recording.format;

import java.io.IOException;
import java.util.Map;

/** One pass over the value changes of a VCD. All changes under one time stamp reach the sink together. */
final class VcdChanges {
    private final Tokens tokens;
    private final VcdHeader header;
    private final int pulledUp;
    private final long[] sources;
    private final int[] bits;
    private final int[] masks;

    private int levels;
    private long ticks = Long.MIN_VALUE;
    private boolean gaps;

    /** The value being read: its bits that are high, and those that are neither high nor low. */
    private long high;

    private long unknown;

    VcdChanges(Tokens tokens, VcdHeader header, Capture.Routing routing) {
        this.tokens = tokens;
        this.header = header;
        pulledUp = routing.pulledUp();
        levels = pulledUp;
        sources = new long[routing.masks().size()];
        bits = new int[sources.length];
        masks = new int[sources.length];
        int i = 0;
        for (Map.Entry<Signal, Integer> route : routing.masks().entrySet()) {
            sources[i] = route.getKey().source();
            bits[i] = route.getKey().bit();
            masks[i++] = route.getValue();
        }
    }

    Capture.End play(Capture.Sink sink) throws IOException {
        Timeline timeline = new Timeline(sink);
        boolean timeLast = false;
        while (tokens.next()) {
            timeLast = tokens.at(0) == '#';
            if (!timeLast && change()) {
                timeline.set(levels);
            } else if (timeLast && !timeline.advance(timeStamp())) {
                return timeline.finish(false, gaps);
            }
        }
        if (tokens.unterminated() && !timeLast && header.endsWithTime()) {
            throw cut();
        }
        return timeline.finish(tokens.unterminated(), gaps);
    }

    /** The standard has no negative times, but an analyser that counts from its trigger writes them. */
    private long timeStamp() throws FormatException {
        int first = tokens.length() > 1 && tokens.at(1) == '-' ? 2 : 1;
        long value = 0;
        for (int i = first; i < tokens.length(); i++) {
            int digit = tokens.at(i) - '0';
            if (digit < 0 || digit > 9 || value >= Long.MAX_VALUE / 10) {
                throw fault("has a time that is not a whole number in range");
            }
            value = value * 10 + digit;
        }
        value = first == 1 ? value : -value;
        if (value < ticks || tokens.length() == first) {
            throw fault("goes back in time");
        }
        ticks = value;
        long femtos = header.tickFemtos();
        Limit.NANOS.check(Math.abs(value * ((double) femtos / VcdHeader.FEMTOS_PER_NANO)), header.signals());
        // In two parts, because the product in femtoseconds overflows after hours.
        long million = VcdHeader.FEMTOS_PER_NANO;
        return femtos % million == 0
                ? value * (femtos / million)
                : value / million * femtos + value % million * femtos / million;
    }

    /** Returns whether it was a value of bits. */
    private boolean change() throws IOException {
        switch (tokens.at(0)) {
            case '$' -> {
                command();
                return false;
            }
            case 'r', 'R', 's', 'S' -> {
                identifier();
                return false;
            }
            case 'b', 'B' -> {
                value(1, tokens.length());
                identifier();
                assign(tokens.identifier(0));
            }
            default -> {
                if (tokens.length() == 1) {
                    throw fault("has a value with no signal");
                }
                value(0, 1);
                assign(tokens.identifier(1));
            }
        }
        return true;
    }

    /** The x that $dumpoff gives every variable is no level. The other dump commands bracket ordinary changes. */
    private void command() throws IOException {
        boolean off = tokens.text().equals("$dumpoff");
        gaps |= off;
        if (off || tokens.text().equals("$comment")) {
            do {
                identifier();
            } while (!tokens.text().equals("$end"));
        }
    }

    private void identifier() throws IOException {
        if (!tokens.next()) {
            throw cut();
        }
    }

    /** Takes Verilog's four values and VHDL's nine. A short vector grows to the left with 0, or with its x or z. */
    private void value(int from, int to) throws FormatException {
        high = 0;
        unknown = 0;
        for (int i = from; i < to; i++) {
            high <<= 1;
            unknown <<= 1;
            switch (tokens.at(i)) {
                case '1', 'h', 'H' -> high |= 1;
                case 'x', 'X', 'z', 'Z', 'u', 'U', 'w', 'W', '-' -> unknown = i == from ? -1 : unknown | 1;
                case '0', 'l', 'L' -> high &= ~1;
                default -> throw fault("is no value change");
            }
        }
    }

    private void assign(long source) {

        for (int i = 0; i < sources.length; i++) {
            if (sources[i] == source) {
                int level = (unknown >> bits[i] & 1) != 0 ? pulledUp : -(int) (high >> bits[i] & 1);
                levels = levels & ~masks[i] | level & masks[i];
            }
        }
    }

    private FormatException fault(String what) {
        return FormatException.inLine(tokens.line(), tokens.unterminated(), what, header.signals());
    }

    private FormatException cut() {
        return FormatException.cut("in line " + tokens.line(), header.signals());
    }
}
