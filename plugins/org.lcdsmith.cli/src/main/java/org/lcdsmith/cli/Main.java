package org.lcdsmith.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.dsl.LcdStandaloneSetup;
import org.lcdsmith.files.FileException;
import org.lcdsmith.ide.preview.UnknownValueException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;

/** The root of the command line. */
@Command(
        name = "lcdsmith",
        description = "Designs screens for character displays, and generates the C or Java that draws them.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        version = "LCDsmith 0.1.0",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:fine", "1:the input has errors", "2:wrong usage, or a file that cannot be read or written"},
        subcommands = {
            IdeCommand.class,
            CheckCommand.class,
            RenderCommand.class,
            GenerateCommand.class,
            TraceCommand.class,
            ReplayCommand.class,
            ImportCommand.class,
            FormatCommand.class,
            ModulesCommand.class,
            LspCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Guice's generated classes and recorded stack traces cost a short run more than they save.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        if (arguments.length > 1
                && List.of("check", "render", "generate", "trace").contains(arguments[0])) {
            // The language is set up on another core while picocli reads the arguments.
            CompletableFuture.runAsync(LcdStandaloneSetup::injector);
        }
        Terminal terminal = Terminal.ofProcess();
        // An Error, such as running out of memory, passes picocli's handlers.
        Thread.currentThread().setUncaughtExceptionHandler((thread, problem) -> System.exit(failed(terminal, problem)));
        System.exit(run(terminal, arguments));
    }

    /** Returns the exit status. */
    public static int run(Terminal terminal, String... arguments) {
        int status = new CommandLine(new Main(), new Factory(terminal))
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setColorScheme(Help.defaultColorScheme(
                        terminal.outIsColour() && terminal.errIsColour() ? Help.Ansi.ON : Help.Ansi.OFF))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((problem, given) -> wrongUsage(terminal, problem))
                .setExecutionExceptionHandler((problem, command, parsed) -> failed(terminal, problem))
                .execute(arguments);
        // A full disk behind a redirection must not pass for success.
        boolean lost = terminal.out().checkError();
        terminal.err().flush();
        return lost && status == Failure.FINE ? Failure.WRONG_USAGE : status;
    }

    private static int wrongUsage(Terminal terminal, ParameterException problem) {
        CommandLine command = problem.getCommandLine();
        if (command.getParent() == null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(terminal.err());
            return Failure.WRONG_USAGE;
        }
        String help = "See `" + command.getCommandSpec().qualifiedName() + " --help`.";
        if (problem instanceof CommandLine.UnmatchedArgumentException unmatched) {
            List<String> known = new ArrayList<>(command.getSubcommands().keySet());
            known.addAll(command.getCommandSpec().optionsMap().keySet());
            help = Words.nearest(unmatched.getUnmatched().get(0), known)
                    .map(Words::didYouMean)
                    .orElse(help);
        }
        // picocli says the word twice for a KEY=VALUE that has no `=`.
        return failed(
                terminal, Failure.usage(String.valueOf(problem.getMessage()).replace("option option", "option"), help));
    }

    private static int failed(Terminal terminal, Throwable problem) {
        Failure failure;
        if (problem instanceof Failure known) {
            failure = known;
        } else if (problem instanceof FileException unwritten) {
            failure = Failure.usage(String.valueOf(unwritten.getMessage()), unwritten.help());
        } else if (problem instanceof UnknownValueException unknown) {
            failure = Failure.usage(String.valueOf(unknown.getMessage()), unknown.help());
        } else if (problem instanceof OutOfMemoryError) {
            failure =
                    Failure.usage("Java ran out of memory", "Give it more, such as with LCDSMITH_JAVA_OPTIONS=-Xmx1g.");
        } else {
            StackTraceElement[] trace = problem.getStackTrace();
            failure = Failure.usage(
                    "internal fault: " + problem + (trace.length > 0 ? " in " + trace[0] : ""),
                    "Please report this, with the input that caused it.");
        }
        failure.print(terminal);
        return failure.status();
    }

    /** Hands the terminal to each command that asks for it in its constructor. */
    private record Factory(Terminal terminal) implements CommandLine.IFactory {
        @Override
        @NonNullByDefault({})
        public <K> K create(Class<K> type) throws Exception {
            return type.isAnnotationPresent(Command.class) && type.getPackage() == Main.class.getPackage()
                    ? type.getDeclaredConstructor(Terminal.class).newInstance(terminal)
                    : CommandLine.defaultFactory().create(type);
        }
    }
}
