package wacc.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.CacheJobs;
import wacc.grid.Column;
import wacc.grid.Grid;

@Command(
        name = "cache",
        mixinStandardHelpOptions = true,
        versionProvider = Main.class,
        description = "Back up, prune or query the cache.",
        subcommands = {
            CacheCommand.Backup.class,
            CacheCommand.Prune.class,
            CacheCommand.Forget.class,
            CacheCommand.Query.class
        },
        footerHeading = "%nExample:%n",
        footer = "  wacc cache backup backups/2026-12")
final class CacheCommand {

    @Command(
            name = "backup",
            description = "Write a consistent copy, which is itself a cache folder.",
            footer = "  wacc cache backup backups/2026-12")
    static final class Backup extends Action {
        @Parameters(paramLabel = "DIR", description = "A folder that holds no cache yet.")
        private Path folder = Path.of("");

        @Override
        void run(Terminal terminal) {
            terminal.note("cache.copied", terminal.perform(CacheJobs.backUp(folder)));
        }
    }

    @Command(
            name = "prune",
            description = "Remove the versions that no run since a date can have used.",
            footer = "  wacc cache prune --before 2026-01-01")
    static final class Prune extends Action {
        @Option(
                names = "--before",
                required = true,
                paramLabel = "INSTANT",
                description = "The earliest instant that --as-of must still reach.")
        private Instant before = Instant.EPOCH;

        @Override
        void run(Terminal terminal) {
            terminal.note("cache.removed", terminal.perform(CacheJobs.prune(before)));
        }
    }

    @Command(
            name = "forget",
            description = "Clear a series' failures from `wacc status`, as after a misspelt symbol. Its versions stay.",
            footer = "  wacc cache forget FXC")
    static final class Forget extends Action {
        @Parameters(paramLabel = "SYMBOL", description = "The series.")
        private String symbol = "";

        @Override
        void run(Terminal terminal) {
            terminal.perform(CacheJobs.forget(symbol));
        }
    }

    @Command(
            name = "sql",
            description = "Run a query on the cache, which is opened read-only.",
            footer = "  wacc cache sql \"SELECT * FROM observations('FCX') WHERE field = 'dividend'\"")
    static final class Query extends Action {
        @Parameters(paramLabel = "QUERY", description = "A SELECT in H2's SQL.")
        private String query = "";

        @Override
        void run(Terminal terminal) {
            List<List<String>> answer = terminal.perform(CacheJobs.query(query));
            terminal.print(Grid.of(answer.subList(1, answer.size()))
                    .each(
                            IntStream.range(0, answer.get(0).size()).boxed().toList(),
                            at -> Column.text(answer.get(0).get(at)),
                            (row, at) -> row.get(at).matches("-?\\d+(\\.\\d+)?(E-?\\d+)?")
                                    ? new BigDecimal(row.get(at))
                                    : row.get(at))
                    .grid());
        }
    }
}
