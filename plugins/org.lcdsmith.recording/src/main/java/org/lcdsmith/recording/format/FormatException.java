package org.lcdsmith.recording.format;

import java.io.IOException;
import java.util.List;

/** A file that is cut, damaged or of another kind. The message gives the cause and the remedy. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1L;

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

    static FormatException foreign(String what) {
        return new FormatException(
                "the file is " + what + ". Save the recording as a sigrok session (.sr), or export it as VCD.",
                List.of());
    }

    /** The signals that were read before the fault. */
    public List<Signal> signals() {
        return signals;
    }
}
