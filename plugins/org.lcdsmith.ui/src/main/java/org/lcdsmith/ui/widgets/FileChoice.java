package org.lcdsmith.ui.widgets;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks for a file with the system's dialog. */
public final class FileChoice {
    /** A test cannot press a native dialog's buttons, so it leaves its answer on the display under this key. */
    private static final String PREPARED_ANSWER = "org.lcdsmith.ui.chosenFile";

    private FileChoice() {}

    public static Optional<Path> toOpen(Shell shell, String title, String... patterns) {
        return ask(new FileDialog(shell, SWT.OPEN), title, patterns);
    }

    public static Optional<Path> toSave(Shell shell, String title, Path suggestion, String... patterns) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setOverwrite(true);
        dialog.setFilterPath(suggestion.getParent().toString());
        dialog.setFileName(suggestion.getFileName().toString());
        return ask(dialog, title, patterns);
    }

    private static Optional<Path> ask(FileDialog dialog, String title, String[] patterns) {
        Display display = dialog.getParent().getDisplay();
        if (display.getData(PREPARED_ANSWER) instanceof Path answer) {
            display.setData(PREPARED_ANSWER, null);
            return Optional.of(answer);
        }
        dialog.setText(title);
        dialog.setFilterExtensions(patterns);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
