package org.lcdsmith.ui.bus;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;

/** Which signal of a recording is which line, written as for {@code lcdsmith replay --signal}. */
record SignalNames(String text) {
    static final SignalNames NONE = new SignalNames("");

    private static final Pattern PAIR = Pattern.compile("\\s*(?:--signal\\s+)?(\\w+)\\s*=\\s*(\\S.*?)\\s*");

    /** Shows why these names did not do, and lets the user change them. */
    Optional<SignalNames> askAgain(Shell shell, String title, String reason) {
        InputDialog dialog = new InputDialog(
                shell,
                title,
                LegacyActionTools.escapeMnemonics(reason)
                        + "\n\nName the signals here, as in  rs=Channel 0, e=Channel 1",
                text,
                SignalNames::objection);
        return dialog.open() == Window.OK ? Optional.of(new SignalNames(dialog.getValue())) : Optional.empty();
    }

    Map<String, String> byLine() {
        Map<String, String> names = new LinkedHashMap<>();
        pairs(text).filter(Matcher::matches).forEach(pair -> names.put(pair.group(1), pair.group(2)));
        return names;
    }

    private static @Nullable String objection(String text) {
        return pairs(text).allMatch(Matcher::matches) ? null : "Write LINE=NAME for each line, with commas between.";
    }

    private static Stream<Matcher> pairs(String text) {
        return Stream.of(text.split(",")).filter(pair -> !pair.isBlank()).map(PAIR::matcher);
    }
}
