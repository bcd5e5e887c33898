package org.lcdsmith.recording.format;

import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** One pass over the rows of a CSV. */
final class CsvLevels {
    private final CsvRows rows;
    private final CsvHeader header;
    private final CsvClock clock;
    private final List<Map.Entry<Signal, Integer>> routes;
    private final BitSet packed = new BitSet();
    private int levels;
    private boolean gaps;

    CsvLevels(CsvRows rows, CsvHeader header, Capture.Routing routing) {
        this.rows = rows;
        this.header = header;
        clock = new CsvClock(header);
        routes = routing.masks().entrySet().stream()
                .sorted(Comparator.comparingLong(route -> route.getKey().source()))
                .toList();
        IntStream.range(0, header.columns().size()).filter(header::isPacked).forEach(packed::set);
        levels = routing.pulledUp();
    }

    Capture.End play(Capture.Sink sink) throws IOException {
        Timeline timeline = new Timeline(sink);
        boolean more = true;
        while (more && rows.next()) {
            int cells = rows.line() <= header.lines() || rows.isComment() ? 0 : rows.split(header.separator());
            if (cells == 0) {
                continue;
            }
            if (cells > header.columns().size()
                    || rows.cells() < header.columns().size()) {
                throw fault("has " + cells + " cells, but the heading has "
                        + header.columns().size());
            }
            OptionalLong nanos = clock.nanos(rows);
            if (nanos.isEmpty()) {
                throw fault("has \"" + FormatException.excerpt(rows.cell(header.timeColumn())) + "\" for a time");
            }
            if (timeline.isPast(nanos.getAsLong())) {
                throw fault("goes back in time");
            }
            more = timeline.advance(nanos.getAsLong());
            readLevels();
            timeline.set(levels);
        }
        return timeline.finish(false, gaps);
    }

    private void readLevels() throws FormatException {
        for (Map.Entry<Signal, Integer> route : routes) {
            String cell = cellOf(route.getKey());
            switch (cell) {
                case "0", "0.0", "0,0" -> levels &= ~route.getValue();
                case "1", "1.0", "1,0" -> levels |= route.getValue();
                // Logic 2 marks a stretch that it failed to capture.
                case "X", "x" -> gaps = true;
                default ->
                    throw cell.isEmpty()
                            ? fault("has no level for " + route.getKey().name())
                            : new FormatException(
                                    "line " + rows.line() + " has \"" + FormatException.excerpt(cell) + "\" for "
                                            + route.getKey().name()
                                            + ", where a level is 0 or 1. Export digital channels.",
                                    header.signals());
            }
        }
    }

    private String cellOf(Signal signal) throws FormatException {
        int column = (int) signal.source();
        String cell = rows.cell(column);
        if (!packed.get(column)) {
            return cell;
        }
        try {
            return (Integer.parseUnsignedInt(cell, 16) >> signal.bit() & 1) == 0 ? "0" : "1";
        } catch (NumberFormatException e) {
            throw fault("has \"" + FormatException.excerpt(cell) + "\" for a hexadecimal number");
        }
    }

    private FormatException fault(String what) {
        return FormatException.inLine(rows.line(), rows.unterminated(), what, header.signals());
    }
}
