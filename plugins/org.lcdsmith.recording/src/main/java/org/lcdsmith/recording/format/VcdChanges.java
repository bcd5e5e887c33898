package org.lcdsmith.recording.format;

import java.io.IOException;
import java.util.Map;

/** One pass over the value changes of a VCD. All changes under one time stamp reach the sink together. */
final class VcdChanges {
    /** About 36 years, which leaves room for sums of times. */
    private static final long LATEST_NANOS = Long.MAX_VALUE / 8;

    private final Tokens tokens;
    private final VcdHeader header;
    private final int pulledUp;
    private final long[] sources;
    private final int[] bits;
    private final int[] masks;

    private int levels;
    private boolean anyValue;
    private long ticks;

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
        int sent = -1;
        long nanos = 0;
        while (tokens.next()) {
            if (tokens.at(0) != '#') {
                change();
                continue;
            }
            long next = timeStamp();
            if (next != nanos && anyValue && levels != sent) {
                sent = levels;
                if (!sink.levels(nanos, levels)) {
                    return new Capture.End(nanos, false);
                }
            }
            nanos = next;
        }
        if (tokens.unterminated() && header.endsWithLineBreak()) {
            throw cut();
        }
        if (anyValue && levels != sent) {
            sink.levels(nanos, levels);
        }
        return new Capture.End(nanos, tokens.unterminated());
    }

    private long timeStamp() throws FormatException {
        long value = 0;
        for (int i = 1; i < tokens.length(); i++) {
            int digit = tokens.at(i) - '0';
            if (digit < 0 || digit > 9 || value >= Long.MAX_VALUE / 10) {
                throw fault("has a time that is not a whole number in range");
            }
            value = value * 10 + digit;
        }
        if (value < ticks || tokens.length() == 1) {
            throw fault("goes back in time");
        }
        ticks = value;
        long femtos = header.tickFemtos();
        if (value * ((double) femtos / VcdHeader.FEMTOS_PER_NANO) > LATEST_NANOS) {
            throw fault("has a time that is decades away");
        }
        // In two parts, because the product in femtoseconds overflows after hours.
        long million = VcdHeader.FEMTOS_PER_NANO;
        return femtos % million == 0
                ? value * (femtos / million)
                : value / million * femtos + value % million * femtos / million;
    }

    private void change() throws IOException {
        switch (tokens.at(0)) {
            case '$' -> command();
            case 'r', 'R', 's', 'S' -> identifier();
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
    }

    /** The dump commands only bracket ordinary changes. */
    private void command() throws IOException {
        if (tokens.text().equals("$comment")) {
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
        anyValue = true;
        for (int i = 0; i < sources.length; i++) {
            if (sources[i] == source) {
                int level = (unknown >> bits[i] & 1) != 0 ? pulledUp : -(int) (high >> bits[i] & 1);
                levels = levels & ~masks[i] | level & masks[i];
            }
        }
    }

    private FormatException fault(String what) {
        return tokens.unterminated()
                ? cut()
                : FormatException.damaged("line " + tokens.line() + " " + what, header.signals());
    }

    private FormatException cut() {
        return FormatException.cut("in line " + tokens.line(), header.signals());
    }
}
