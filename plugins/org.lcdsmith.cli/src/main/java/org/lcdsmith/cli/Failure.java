package org.lcdsmith.cli;

/** Ends a command with an exit status, and with its cause and remedy unless they have been printed. */
final class Failure extends Exception {
    static final int FINE = 0;
    static final int INPUT_ERRORS = 1;
    static final int WRONG_USAGE = 2;

    private static final long serialVersionUID = 1;

    private final int status;
    private final String help;

    Failure(int status, String message, String help) {
        super(message);
        this.status = status;
        this.help = help;
    }

    static Failure usage(String message, String help) {
        return new Failure(WRONG_USAGE, message, help);
    }

    static Failure reported(int status) {
        return new Failure(status, "", "");
    }

    int status() {
        return status;
    }

    void print(Terminal terminal) {
        if (!"".equals(getMessage())) {
            terminal.err()
                    .println("lcdsmith: " + terminal.styled(ProblemPrinter.ERROR_STYLE, "error") + ": " + getMessage());
        }
        if (!help.isEmpty()) {
            terminal.err().println("help: " + help);
        }
    }
}
