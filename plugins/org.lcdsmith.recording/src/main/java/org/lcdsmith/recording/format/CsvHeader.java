package org.lcdsmith.recording.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What stands above the levels in a CSV: a row of names as Saleae's Logic writes it, or sigrok's comments and labels.
 *
 * @param lines how many lines it takes
 * @param columns the heading of each column
 * @param timeColumn {@link #NO_TIME} if each row is one sample
 */
record CsvHeader(long lines, char separator, List<String> columns, int timeColumn, OptionalLong sampleHertz) {
    static final int NO_TIME = -1;

    private static final int MOST_LINES = 100;
    /** Of the largest analyser that Logic 1 drives. */
    private static final int PACKED_CHANNELS = 16;

    private static final String SEPARATORS = ",;\t|";
    private static final Pattern RATE = Pattern.compile("(?i)sample ?rate: *([\\d.,]+ ?[kMG]?Hz)");
    private static final Pattern CHANNELS = Pattern.compile("Channels \\(\\d+/\\d+\\): (.+)");

    static CsvHeader read(CsvRows rows) throws IOException {
        OptionalLong hertz = OptionalLong.empty();
        List<String> channels = List.of();
        while (rows.next() && rows.line() <= MOST_LINES) {
            if (rows.isComment()) {
                Matcher rate = RATE.matcher(rows.text());
                hertz = rate.find() ? SampleRate.parse(rate.group(1).replace(',', '.')) : hertz;
                Matcher listed = CHANNELS.matcher(rows.text());
                channels = listed.find() ? List.of(listed.group(1).strip().split(", *")) : channels;
                continue;
            }
            char separator = separator(rows);
            List<String> cells = IntStream.range(0, rows.split(separator))
                    .mapToObj(rows::cell)
                    .toList();
            int time = IntStream.range(0, cells.size())
                    .filter(column -> CsvClock.isHeading(cells.get(column)))
                    .findFirst()
                    .orElse(NO_TIME);
            if (cells.size() > 1 && (time != NO_TIME || hertz.isPresent())) {
                return new CsvHeader(rows.line(), separator, cells, time, hertz)
                        .named(channels)
                        .checked();
            }
        }
        throw FormatException.unknown();
    }

    private static char separator(CsvRows rows) {
        char best = SEPARATORS.charAt(0);
        for (char other : SEPARATORS.toCharArray()) {
            best = rows.split(other) > rows.split(best) ? other : best;
        }
        return best;
    }

    /** sigrok lists the channels in a comment. Below it come their units, or their names, or the first sample. */
    private CsvHeader named(List<String> channels) {
        boolean unlabelled = columns.stream().allMatch(cell -> cell.matches("[-+.\\de]+"));
        if (!unlabelled && !columns.contains("logic") || channels.isEmpty()) {
            return this;
        }
        boolean timed = timeColumn == 0 || unlabelled && columns.size() > channels.size();
        List<String> names = new ArrayList<>(channels);
        if (timed) {
            names.add(0, unlabelled ? "Time" : columns.get(0));
        }
        return new CsvHeader(unlabelled ? lines - 1 : lines, separator, names, timed ? 0 : NO_TIME, sampleHertz);
    }

    private CsvHeader checked() throws FormatException {
        if (columns.stream().anyMatch(name -> name.matches("(?i)data ?\\[(dec|bin|ascii)\\w*\\]"))) {
            throw new FormatException(
                    "the file has all channels in one number. Export it in hexadecimal, or with a column for each channel.",
                    signals());
        }
        if (timeColumn != NO_TIME && Collections.frequency(columns, columns.get(timeColumn)) > 1) {
            throw new FormatException(
                    "the file has several columns of times. Export only the digital channels.", signals());
        }
        return this;
    }

    List<Signal> signals() {
        return IntStream.range(0, columns.size())
                .filter(column -> column != timeColumn && !columns.get(column).isEmpty())
                .boxed()
                .flatMap(column -> isPacked(column)
                        ? IntStream.range(0, PACKED_CHANNELS).mapToObj(bit -> new Signal("", "Bits", bit, column, bit))
                        : Stream.of(new Signal("", columns.get(column), Signal.SCALAR, column, 0)))
                .toList();
    }

    /** Whether a column has all channels in one hexadecimal number, as Logic 1 can write them. */
    boolean isPacked(int column) {
        return columns.get(column).matches("(?i)data ?\\[hex\\w*\\]");
    }
}
