package org.lcdsmith.cli;

import java.io.PrintStream;
import java.util.concurrent.Callable;
import org.lcdsmith.ide.lsp.LanguageServers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Runs the language server on standard input and output, for an editor to start.")
final class LspCommand implements Callable<Integer> {
    private final Terminal terminal;

    /** Many editors pass it unasked. */
    @Option(names = "--stdio", hidden = true)
    boolean standardStreams;

    LspCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (terminal.outIsTerminal()) {
            terminal.err().println("lcdsmith: waiting for an editor's messages. Press Ctrl+C to stop.");
        }
        // Whatever a library prints must not get between the messages.
        PrintStream protocol = System.out;
        System.setOut(System.err);
        return LanguageServers.serve(System.in, protocol);
    }
}
