package org.lcdsmith.recording;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.lcdsmith.recording.format.FormatException;
import org.lcdsmith.recording.format.Signal;

/** A recording that cannot be replayed. The message names the file, the cause, the remedy and the signals found. */
public final class RecordingException extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int MOST_LISTED = 64;

    private final boolean listsSignals;

    RecordingException(Path file, String problem) {

        super(file + ": " + printable(problem));
        listsSignals = false;
    }

    RecordingException(Path file, String problem, List<Signal> found) {
        super(file + ": " + printable(problem) + "\nSignals found: " + printable(list(found)));
        listsSignals = !found.isEmpty();
    }

    /** Whether the file has signals, so that naming them may help. */
    public boolean listsSignals() {
        return listsSignals;
    }

    /** Text from a file must not steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }

    private static String list(List<Signal> signals) {
        boolean severalScopes = signals.stream().map(Signal::scope).distinct().count() > 1;
        List<String> names = signals.stream()
                .filter(signal -> signal.bit() == 0)
                .map(signal -> severalScopes ? signal.qualify(name(signal, signals)) : name(signal, signals))
                .limit(MOST_LISTED + 1)
                .toList();
        StringJoiner text = new StringJoiner(", ").setEmptyValue("none");
        for (int i = 0; i < names.size(); i++) {

            text.add(i < MOST_LISTED ? FormatException.excerpt(names.get(i)) : "and more");
        }
        return text.toString();
    }

    /** The bits of a vector follow one another, and are listed as one name. */
    private static String name(Signal lowest, List<Signal> signals) {
        int last = signals.indexOf(lowest);
        while (last + 1 < signals.size() && signals.get(last + 1).bit() > 0) {
            last++;
        }
        Signal highest = signals.get(last);
        return highest.bit() == 0
                ? lowest.name()
                : lowest.variable() + "[" + highest.index() + ":" + lowest.index() + "]";
    }
}
