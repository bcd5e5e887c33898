package org.lcdsmith.recording.format;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Gives the time of each row of a CSV in turn. */
final class CsvClock {
    private static final Pattern HEADING =
            Pattern.compile("(?i)(?:time(?: ?stamp)?|samples?(?: number)?)[ _]*(?:[\\[(] ?)?([pnuµμm]?s)?(?: ?[\\])])?"
                    + "|(pico|nano|micro|milli)?seconds");

    private static final int LONGEST_TIME = 40;
    private static final double NANOS_PER_SECOND = 1e9;

    private final CsvHeader header;
    private final List<Signal> signals;
    private final long hertz;
    private final String heading;
    private long row;
    private double nanosPerUnit;
    private double firstValue;
    private @Nullable OffsetDateTime firstDate;

    CsvClock(CsvHeader header) {
        this.header = header;
        signals = header.signals();
        hertz = header.sampleHertz().orElse(0);
        heading =
                header.timeColumn() == CsvHeader.NO_TIME ? "" : header.columns().get(header.timeColumn());
    }

    static boolean isHeading(String name) {
        return HEADING.matcher(name).matches();
    }

    /** Empty if the row's cell is no time. */
    OptionalLong nanos(CsvRows rows) throws FormatException {
        double nanos;
        try {
            nanos = heading.isEmpty() ? row * NANOS_PER_SECOND / hertz : read(rows.cell(header.timeColumn()));
        } catch (NumberFormatException | DateTimeParseException e) {
            return OptionalLong.empty();
        }
        row++;
        Limit.NANOS.check(Math.abs(nanos), signals);
        return Double.isNaN(nanos) ? OptionalLong.empty() : OptionalLong.of(Math.round(nanos));
    }

    private double read(String cell) throws FormatException {
        if (cell.length() > LONGEST_TIME) {
            return Double.NaN;
        }
        if (cell.indexOf('T') > 0) {
            OffsetDateTime date = OffsetDateTime.parse(cell);
            OffsetDateTime first = firstDate == null ? date : firstDate;
            firstDate = first;
            Duration since = Duration.between(first, date);
            return since.getSeconds() * NANOS_PER_SECOND + since.getNano();
        }
        double value = Double.parseDouble(cell.replace(',', '.'));
        if (row == 0) {
            calibrate(value);
        }
        return (value - firstValue) * nanosPerUnit;
    }

    private void calibrate(double first) throws FormatException {
        // sigrok counts in the first of s, ms, us and so on that is no longer than a sample.
        double sigrokUnits = 1;
        while (sigrokUnits < hertz) {
            sigrokUnits *= 1000;
        }
        double stated = statedUnit();
        if (hertz > 0 && heading.toLowerCase(Locale.ROOT).startsWith("sample")) {
            nanosPerUnit = NANOS_PER_SECOND / hertz;
        } else if (hertz > 0 && first == Math.floor(sigrokUnits / hertz)) {
            // libsigrok 0.5 adds up a period that it has rounded down, 41 ns at 24 MHz, and starts at one period.
            firstValue = first;
            nanosPerUnit = NANOS_PER_SECOND / hertz / first;
        } else if (stated > 0 || hertz > 0) {
            nanosPerUnit = stated > 0 ? stated : NANOS_PER_SECOND / sigrokUnits;
        } else {
            throw new FormatException(
                    "the column \"" + heading + "\" has no unit of time. Export time stamps, or add the unit to its"
                            + " heading, as in \"Time [s]\" or \"Time [us]\".",
                    signals);
        }
    }

    /** In nanoseconds, or 0. */
    private double statedUnit() {
        Matcher matcher = HEADING.matcher(heading.toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            return 0;
        }
        String symbol = matcher.group(1);
        return switch (symbol == null ? matcher.group() : symbol) {
            case "s", "seconds" -> NANOS_PER_SECOND;
            case "ms", "milliseconds" -> 1e6;
            case "us", "µs", "μs", "microseconds" -> 1e3;
            case "ns", "nanoseconds" -> 1;
            case "ps", "picoseconds" -> 1e-3;
            default -> 0;
        };
    }
}
