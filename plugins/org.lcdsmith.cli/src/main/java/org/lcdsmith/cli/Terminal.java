package org.lcdsmith.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * Where a command writes: results to {@code out}, and problems to {@code err}. Both are UTF-8.
 *
 * @param columns the width that pictures must fit
 */
public record Terminal(
        PrintWriter out,
        PrintWriter err,
        boolean outIsTerminal,
        boolean errIsTerminal,
        boolean colourAllowed,
        int columns) {
    /** Wide enough for the dots of 40 cells. */
    private static final int UNLIMITED_COLUMNS = 1000;

    /** Java cannot tell which of its streams is a terminal, so the launcher says. */
    static Terminal ofProcess() {
        String console = String.valueOf(System.console() != null);
        boolean outIsTerminal = Boolean.parseBoolean(System.getProperty("lcdsmith.terminal.out", console));
        return new Terminal(
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                outIsTerminal,
                Boolean.parseBoolean(System.getProperty("lcdsmith.terminal.err", console)),
                System.getenv().getOrDefault("NO_COLOR", "").isEmpty() && !"dumb".equals(System.getenv("TERM")),
                Integer.getInteger("lcdsmith.terminal.columns", outIsTerminal ? 80 : UNLIMITED_COLUMNS));
    }

    /** As if both streams were files. */
    public static Terminal plain(Writer out, Writer err) {
        return new Terminal(new PrintWriter(out), new PrintWriter(err), false, false, false, UNLIMITED_COLUMNS);
    }

    boolean outIsColour() {
        return outIsTerminal && colourAllowed;
    }

    boolean errIsColour() {
        return errIsTerminal && colourAllowed;
    }

    /** Text for {@code err} in an ANSI style, where that is welcome. */
    String styled(String style, String text) {
        return errIsColour() ? "\u001B[" + style + "m" + text + "\u001B[0m" : text;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
