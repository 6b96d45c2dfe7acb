package wacc.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import wacc.app.Wacc;
import wacc.cache.CacheException;
import wacc.files.InputException;
import wacc.series.Unavailable;
import wacc.text.Words;

/** The entry point. It turns every failure into a message and an exit code. */
@Command(
        name = "wacc",
        mixinStandardHelpOptions = true,
        versionProvider = Main.class,
        synopsisSubcommandLabel = "COMMAND",
        description = "The cost of capital from public data: betas, WACC series, and checks of published figures.",
        footer = {
            "",
            "Example:",
            "  wacc estimate --industry Power --country Peru",
            "  wacc run esan-2024",
            "",
            "`wacc COMMAND --help` says more."
        })
public final class Main implements CommandLine.IVersionProvider {
    private static final List<String> COMMANDS = List.of(
            "estimate",
            "industries",
            "countries",
            "run",
            "refresh",
            "beta",
            "import",
            "export",
            "reproduce",
            "explain",
            "pack",
            "verify",
            "status",
            "doctor",
            "studies",
            "init",
            "dividends",
            "peers",
            "value",
            "cache",
            "completion");

    public static void main(String[] arguments) {
        configureLibraries();
        System.exit(run(WarmUp.start(), Host.ofProcess(), arguments));
    }

    /** Must come before any library is loaded. */
    public static void configureLibraries() {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("picocli.converters.excludes", "java\\.sql\\..*");
        System.setProperty("picocli.disable.closures", "true");
    }

    public static int run(Host host, String... arguments) {
        return run(() -> {}, host, arguments);
    }

    private static int run(Runnable awaitWarmUp, Host host, String... arguments) {
        CommandLine line = new CommandLine(new Main());
        // Reading a command's annotations is most of the start-up, so only the one asked for is read.
        boolean one = arguments.length > 0 && COMMANDS.contains(arguments[0]) && !arguments[0].equals("completion");
        (one ? List.of(arguments[0]) : COMMANDS).forEach(name -> line.addSubcommand(name, command(name)));
        line.setOut(host.out())
                .setErr(host.err())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100);
        line.setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
        Converters.register(line);
        try {
            CommandLine.ParseResult parsed = line.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return Terminal.OK;
            }
            List<CommandLine> chain = parsed.asCommandLineList();
            CommandLine last = chain.get(chain.size() - 1);
            if (last.getCommand() instanceof Action action) {
                awaitWarmUp.run();
                return execute(action, host);
            }
            last.usage(host.err());
            return Terminal.BAD_INPUT;
        } catch (CommandLine.ParameterException e) {
            host.err().println("error: " + Words.printable(String.valueOf(e.getMessage())));
            CommandLine.UnmatchedArgumentException.printSuggestions(e, host.err());
            host.err().println("See `" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
            return Terminal.BAD_INPUT;
        } finally {
            host.out().flush();
            host.err().flush();
        }
    }

    private static Object command(String name) {
        return switch (name) {
            case "estimate" -> new EstimateCommand();
            case "pack" -> new PackCommands.Write();
            case "verify" -> new PackCommands.Verify();
            case "industries" -> new TableCommands.Industries();
            case "countries" -> new TableCommands.Countries();
            case "run" -> new RunCommand();
            case "refresh" -> new RefreshCommand();
            case "beta" -> new BetaCommand();
            case "import" -> new ImportCommand();
            case "export" -> new ExportCommand();
            case "reproduce" -> new ReproduceCommand();
            case "explain" -> new ExplainCommand();
            case "status" -> new StatusCommand();
            case "doctor" -> new DoctorCommand();
            case "studies" -> new StudiesCommand();
            case "init" -> new InitCommand();
            case "dividends" -> new DividendsCommand();
            case "peers" -> new PeersCommand();
            case "value" -> new ValueCommand();
            case "cache" -> new CacheCommand();
            default -> new CompletionCommand();
        };
    }

    private static int execute(Action action, Host host) {
        try {
            Terminal terminal = new Terminal(action.common, host);
            action.run(terminal);
            if (host.out().checkError()) {
                throw new UncheckedIOException("standard output cannot be written", new IOException());
            }
            return terminal.exitCode();
        } catch (RuntimeException | OutOfMemoryError e) {
            host.out().flush();
            boolean expected = e instanceof InputException
                    || e instanceof CacheException
                    || e instanceof Unavailable
                    || e instanceof UncheckedIOException;
            host.err()
                    .println("error: "
                            + Words.printable(
                                    e instanceof OutOfMemoryError
                                            ? "out of memory; give Java more, as with WACC_JAVA_OPTS=-Xmx2g"
                                            : expected
                                                    ? String.valueOf(e.getMessage())
                                                    : "a fault in wacc itself (" + e + "); --debug shows where"));
            if (action.common.debug) {
                e.printStackTrace(host.err());
            }
            return e instanceof InputException ? Terminal.BAD_INPUT : Terminal.NO_RESULT;
        }
    }

    @Override
    public String[] getVersion() {
        return new String[] {"wacc " + Wacc.version()};
    }
}
