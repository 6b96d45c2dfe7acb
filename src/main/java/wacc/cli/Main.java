package wacc.cli;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import wacc.app.Wacc;
import wacc.cli.console.Host;
import wacc.collect.Lists;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Failure;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** The entry point. It turns every failure into a message and an exit code. */
@Command(
        name = "wacc",
        mixinStandardHelpOptions = true,
        versionProvider = Main.class,
        synopsisSubcommandLabel = "COMMAND",
        description = "The cost of capital from public data: betas, WACC series, and checks of published figures.",
        footer = {"  wacc serve", "  wacc estimate --industry Power --country Peru", "  wacc run esan-2024"})
public final class Main implements CommandLine.IVersionProvider {

    /** The jobs by which the help groups the commands. */
    enum Purpose {
        START,
        ESTIMATE,
        REVIEW,
        CHECK,
        DATA,
        OTHER;

        List<String> commands() {
            return Stream.of(Name.values())
                    .filter(name -> name.purpose == this)
                    .map(Words::of)
                    .toList();
        }
    }

    /** The commands, in the order of the help. */
    private enum Name {
        SERVE(Purpose.START),
        RUN(Purpose.START),
        ESTIMATE(Purpose.ESTIMATE),
        BETA(Purpose.ESTIMATE),
        INDUSTRIES(Purpose.ESTIMATE),
        COUNTRIES(Purpose.ESTIMATE),
        FIND(Purpose.ESTIMATE),
        PEERS(Purpose.ESTIMATE),
        INIT(Purpose.REVIEW),
        STUDIES(Purpose.REVIEW),
        EXPLAIN(Purpose.REVIEW),
        COMPARE(Purpose.REVIEW),
        DOCUMENT(Purpose.REVIEW),
        REPRODUCE(Purpose.CHECK),
        PACK(Purpose.CHECK),
        VERIFY(Purpose.CHECK),
        DIVIDENDS(Purpose.CHECK),
        VALUE(Purpose.CHECK),
        REFRESH(Purpose.DATA),
        IMPORT(Purpose.DATA),
        EXPORT(Purpose.DATA),
        STATUS(Purpose.DATA),
        CACHE(Purpose.DATA),
        DOCTOR(Purpose.OTHER),
        COMPLETION(Purpose.OTHER);

        private final Purpose purpose;

        Name(Purpose purpose) {
            this.purpose = purpose;
        }
    }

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
        boolean one = arguments.length > 0
                && Words.all(Name.class).contains(arguments[0])
                && !arguments[0].equals(Words.of(Name.COMPLETION));
        for (Name name : Name.values()) {
            if (!one || Words.of(name).equals(arguments[0])) {
                Object command = command(name);
                line.addSubcommand(Words.of(name), command);
                if (command instanceof Action action) {
                    action.declareOptions();
                }
            }
        }
        line.setOut(host.out())
                .setErr(host.err())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100);
        line.setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
        Converters.register(line);
        try {
            // Only a command takes --lang, but the help of them all follows it too.
            boolean allHelp = arguments.length > 1
                    && arguments[0].startsWith("-")
                    && List.of(arguments).contains("--help");
            CommandLine.ParseResult parsed = allHelp ? line.parseArgs("--help") : line.parseArgs(arguments);
            List<CommandLine> chain = parsed.asCommandLineList();
            for (CommandLine command : chain) {
                if (command.isUsageHelpRequested()) {
                    Help.print(command, UsageErrors.language(arguments), host.out());
                    return Terminal.OK;
                }
            }
            if (CommandLine.printHelpIfRequested(parsed)) {
                return Terminal.OK;
            }
            CommandLine last = Lists.last(chain);
            if (last.getCommand() instanceof Action action) {
                awaitWarmUp.run();
                return execute(action, host);
            }
            Help.print(last, Language.EN, host.err());
            return Terminal.BAD_INPUT;
        } catch (CommandLine.ParameterException e) {
            UsageErrors.of(e)
                    .forEach(wrong -> host.err().println(Terminal.line(wrong, UsageErrors.language(arguments))));
            return Terminal.BAD_INPUT;
        } finally {
            host.out().flush();
            host.err().flush();
        }
    }

    private static Object command(Name name) {
        return switch (name) {
            case SERVE -> new ServeCommand();
            case ESTIMATE -> new EstimateCommand();
            case PACK -> new PackCommands.Write();
            case VERIFY -> new PackCommands.Verify();
            case INDUSTRIES -> new TableCommands.Industries();
            case COUNTRIES -> new TableCommands.Countries();
            case FIND -> new TableCommands.Find();
            case RUN -> new RunCommand();
            case REFRESH -> new RefreshCommand();
            case BETA -> new BetaCommand();
            case IMPORT -> new ImportCommand();
            case EXPORT -> new ExportCommand();
            case REPRODUCE -> new ReproduceCommand();
            case EXPLAIN -> new ExplainCommand();
            case COMPARE -> new ReviewCommands.Compare();
            case DOCUMENT -> new ReviewCommands.Document();
            case STATUS -> new StatusCommand();
            case DOCTOR -> new DoctorCommand();
            case STUDIES -> new StudyCommands.Studies();
            case INIT -> new StudyCommands.Init();
            case DIVIDENDS -> new DividendsCommand();
            case PEERS -> new PeersCommand();
            case VALUE -> new ValueCommand();
            case CACHE -> new CacheCommand();
            case COMPLETION -> new CompletionCommand();
        };
    }

    private static int execute(Action action, Host host) {
        try {
            Terminal terminal = new Terminal(action.common, host);
            action.run(terminal);
            if (host.out().checkError()) {
                throw new Failure(Phrase.of("program.no-output"));
            }
            return terminal.exitCode();
        } catch (RuntimeException | OutOfMemoryError e) {
            host.out().flush();
            Diagnostic error = Failure.diagnose(e);
            host.err().println(Terminal.line(error, action.common.language));
            if (action.common.debug) {
                e.printStackTrace(host.err());
            }
            return Terminal.exitCode(error.code().health(), false);
        }
    }

    @Override
    public String[] getVersion() {
        return new String[] {"wacc " + Wacc.version()};
    }
}
