package org.lcdsmith.recording.format;

import java.io.IOException;
import java.util.List;

/** A file that is cut, damaged or of another kind. The message gives the cause and the remedy. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_EXCERPT = 80;

    private final transient List<Signal> signals;

    FormatException(String message, List<Signal> signals) {
        super(message);
        this.signals = List.copyOf(signals);
    }

    static FormatException cut(String where, List<Signal> signals) {
        return new FormatException("the file is cut short " + where + ". Copy or export it again.", signals);
    }

    static FormatException damaged(String how, List<Signal> signals) {
        return new FormatException("the file is damaged: " + how + ". Copy or export it again.", signals);
    }

    /** A fault in a line that the end of the file interrupts comes from the cut. */
    static FormatException inLine(long line, boolean unterminated, String what, List<Signal> signals) {
        return unterminated ? cut("in line " + line, signals) : damaged("line " + line + " " + what, signals);
    }

    static FormatException unknown() {
        return foreign("not a sigrok session, a VCD, or a CSV with a column of times");
    }

    /** As much of a text from the file as a message can bear. */
    public static String excerpt(String text) {
        return text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "..." : text;
    }

    static FormatException foreign(String what) {
        return new FormatException(
                "the file is " + what + ". Save the recording as a sigrok session (.sr), or export it as VCD or CSV.",
                List.of());
    }

    /** The signals that were read before the fault. */
    public List<Signal> signals() {
        return signals;
    }
}
