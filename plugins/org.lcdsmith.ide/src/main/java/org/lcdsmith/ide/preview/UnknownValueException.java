package org.lcdsmith.ide.preview;

import java.util.List;
import org.lcdsmith.compiler.diagnostic.Words;

/** A screen, field or value that was asked for by name, and that the design does not have. */
public final class UnknownValueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String help;

    UnknownValueException(String message, String help) {
        super(message);
        this.help = help;
    }

    UnknownValueException(String kind, String name, List<String> known) {
        this("there is no " + kind + " " + Words.quote(name), Words.remedy(name, known));
    }

    /** The remedy, as a sentence. */
    public String help() {
        return help;
    }
}
