package org.lcdsmith.recording;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdsmith.emulator.text.Notation;

/** Writes pin changes as a VCD of scalar wires, the only kind that every version of sigrok reads. */
final class VcdWriter implements PinListener {
    /** What the header needs to know, gathered in a first pass. */
    static final class Layout implements PinListener {
        /** sigrok makes a sample of every tick, so the tick is the longest that still gives every time exactly. */
        private long tickNanos = 1000;

        private int everHigh;
        private int everLow;

        @Override
        public void drive(long nanos, int pins) {
            while (nanos % tickNanos != 0) {
                tickNanos /= 10;
            }
            everHigh |= pins;
            everLow |= ~pins;
        }

        private boolean uses(Line line) {
            int toggled = everHigh & everLow;
            if (Line.LOWER_DATA.contains(line)) {
                return (toggled & Line.LOWER_DATA_MASK) != 0;
            }
            return line != Line.E2 || (toggled & line.mask()) != 0;
        }
    }

    /** Tells a replay what no analyser can. */
    private static final String COMMENT = "LCDsmith trace: exact times from power-on, oscillator ";

    private static final Pattern COMMENT_PATTERN = Pattern.compile(COMMENT + "([1-9]\\d{0,8}) Hz");

    /** sigrok drops the changes under the last time stamp. */
    private static final long TAIL_NANOS = 10_000;

    private final Writer out;
    private final long tickNanos;
    private final List<Line> lines;
    private long now;
    private int levels;
    private int written = -1;

    VcdWriter(Writer out, Layout layout, int oscillatorHertz) {
        this.out = out;
        tickNanos = layout.tickNanos;
        lines = Arrays.stream(Line.values()).filter(layout::uses).toList();
        write("$comment " + COMMENT + oscillatorHertz + " Hz $end\n");
        write("$timescale " + Notation.duration(tickNanos) + " $end\n$scope module lcd $end\n");
        for (Line line : lines) {
            write("$var wire 1 " + identifier(line) + " " + line + " $end\n");
        }
        write("$upscope $end\n$enddefinitions $end\n");
    }

    /** The oscillator that a header's comment states, if this class wrote it. */
    static OptionalInt oscillatorHertz(String comment) {
        Matcher matcher = COMMENT_PATTERN.matcher(comment);
        return matcher.find() ? OptionalInt.of(Integer.parseInt(matcher.group(1))) : OptionalInt.empty();
    }

    @Override
    public void drive(long nanos, int pins) {
        if (nanos != now) {
            flush();
            now = nanos;
        }
        levels = pins;
    }

    void finish() {
        flush();
        write("#" + (now + TAIL_NANOS) / tickNanos + "\n");
    }

    private void flush() {
        StringBuilder changes = new StringBuilder();
        for (Line line : lines) {
            if (written < 0 || ((written ^ levels) & line.mask()) != 0) {
                changes.append((levels & line.mask()) == 0 ? " 0" : " 1").append(identifier(line));
            }
        }
        if (!changes.isEmpty()) {
            write("#" + now / tickNanos + changes + "\n");
        }
        written = levels;
    }

    private static char identifier(Line line) {
        return (char) ('a' + line.ordinal());
    }

    private void write(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
