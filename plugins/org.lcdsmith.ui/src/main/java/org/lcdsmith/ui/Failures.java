package org.lcdsmith.ui;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Tells of what went wrong. */
public final class Failures {
    private Failures() {}

    /** For faults that the user did not cause. Any thread. */
    public static void log(String message, Throwable cause) {
        Platform.getLog(Failures.class).error(message, cause);
    }

    /** For what the user asked for and can mend. */
    public static void show(Shell shell, String title, String message) {
        MessageDialog.openError(shell, title, LegacyActionTools.escapeMnemonics(message));
    }

    /** A diagnostic's phrase as a sentence, with its remedy after it. */
    public static String sentence(String phrase, String help) {
        return capitalised(phrase) + ". " + help;
    }

    /** A phrase may begin with a path or a name, whose case must stay. */
    public static String capitalised(String phrase) {
        return phrase.matches("(?s)[a-z]+ .*") ? Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) : phrase;
    }
}
