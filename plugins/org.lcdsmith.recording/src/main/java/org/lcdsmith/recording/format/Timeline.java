package org.lcdsmith.recording.format;

/** Hands a sink the levels that stand at the end of each moment, if they are new. */
final class Timeline {
    private static final int NONE = -1;

    private final Capture.Sink sink;
    private boolean started;
    private boolean wanted = true;

    /** Times before a trigger are negative in the file, and are moved up to start at 0. */
    private long origin;

    private long now;
    private int levels = NONE;
    private int sent = NONE;

    Timeline(Capture.Sink sink) {
        this.sink = sink;
    }

    boolean isPast(long fileNanos) {
        return started && fileNanos - origin < now;
    }

    /** Returns whether the sink wants more. */
    boolean advance(long fileNanos) {
        if (!started) {
            started = true;
            origin = Math.min(0, fileNanos);
        }
        if (fileNanos - origin != now && flush()) {
            now = fileNanos - origin;
        }
        return wanted;
    }

    void set(int newLevels) {
        levels = newLevels;
    }

    Capture.End finish(boolean abrupt, boolean gaps) {
        flush();
        return new Capture.End(now, origin, abrupt, gaps);
    }

    private boolean flush() {
        if (wanted && levels != sent) {
            sent = levels;
            wanted = sink.levels(now, levels);
        }
        return wanted;
    }
}
