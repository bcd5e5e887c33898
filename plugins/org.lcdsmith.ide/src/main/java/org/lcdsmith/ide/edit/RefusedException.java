package org.lcdsmith.ide.edit;

/** Something that the user asked for cannot be done. The message is in whole sentences, to be shown as it is. */
public final class RefusedException extends Exception {
    private static final long serialVersionUID = 1;

    public RefusedException(String message) {
        super(message);
    }

    public static RefusedException outOfDate() {
        return new RefusedException("The text has changed in the meantime. Try again.");
    }
}
