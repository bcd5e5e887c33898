package org.lcdsmith.recording.format;

import java.util.List;

/** What a recording may not exceed, so that no file can exhaust the memory or keep the reader busy for hours. */
enum Limit {
    TEXT_BYTES(4_000_000_000L, "is larger than 4 GB", "Export a shorter stretch, or only the display's signals."),
    SAMPLE_BYTES(
            1_000_000_000,
            "unpacks to more than 1 GB of samples",
            "Export it as VCD, which holds only the changes, or save a shorter stretch."),
    ENTRIES(65_000, "is an archive of more than 65,000 entries", "Export the recording as VCD."),
    HEADER_BYTES(8_000_000, "has a header of more than 8 MB", "Export only the display's signals."),
    SIGNALS(200_000, "declares more than 200,000 bits of signals", "Export only the display's signals."),
    ROW_BYTES(16_000, "has a line of more than 16,000 bytes", "Export only the display's signals, as CSV or VCD."),
    /** Leaves room for sums of times. */
    NANOS(1_000_000_000_000_000_000L, "has a time beyond 1,000,000,000 s", "Export times counted from the start.");

    private final long most;
    private final String excess;
    private final String remedy;

    Limit(long most, String excess, String remedy) {
        this.most = most;
        this.excess = excess;
        this.remedy = remedy;
    }

    /** Takes a double, so that a sum or a product cannot overflow on its way here. */
    void check(double amount, List<Signal> found) throws FormatException {
        if (amount > most) {
            throw new FormatException("the file " + excess + ", which is the limit. " + remedy, found);
        }
    }
}
