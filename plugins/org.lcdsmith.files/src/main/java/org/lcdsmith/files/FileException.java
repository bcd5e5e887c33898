package org.lcdsmith.files;

/** A file that cannot be written, with the remedy. */
public final class FileException extends Exception {
    private static final long serialVersionUID = 1;

    private final String help;

    public FileException(String message, String help) {
        super(message);
        this.help = help;
    }

    /** As a sentence. */
    public String help() {
        return help;
    }
}
