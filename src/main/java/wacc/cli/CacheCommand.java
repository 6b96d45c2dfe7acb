package wacc.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.cache.Cache;
import wacc.files.InputException;
import wacc.report.Column;
import wacc.report.Grid;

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
    private static Cache existing(Workspace workspace) {
        return workspace
                .cache()
                .orElseThrow(() -> new InputException(workspace.options().cache.toString(), "there is no cache here"));
    }

    @Command(
            name = "backup",
            description = "Write a consistent copy, which is itself a cache folder.",
            footer = "  wacc cache backup backups/2026-12")
    static final class Backup extends Action {
        @Parameters(paramLabel = "DIR", description = "A folder that holds no cache yet.")
        private Path folder = Path.of("");

        @Override
        int run(Workspace workspace) {
            if (Cache.exists(folder)) {
                throw new InputException(folder.toString(), "holds a cache already, and a backup overwrites nothing");
            }
            try {
                existing(workspace).backUp(folder);
            } catch (IOException e) {
                throw new UncheckedIOException(folder + " cannot be written: " + InputException.describe(e), e);
            }
            workspace.inform("Copied the cache. To use the copy, give --cache " + folder);
            return Exit.OK;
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
        int run(Workspace workspace) {
            existing(workspace);
            Instant now = workspace.host().clock().instant();
            workspace.inform("Removed " + workspace.writableCache().prune(before.isAfter(now) ? now : before)
                    + " old versions.");
            return Exit.OK;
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
        int run(Workspace workspace) {
            existing(workspace);
            if (!workspace.writableCache().forget(symbol)) {
                throw new InputException("no attempt to fetch " + InputException.quote(symbol) + " is on record");
            }
            return Exit.OK;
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
        int run(Workspace workspace) {
            try {
                List<List<String>> answer = existing(workspace).query(query);
                workspace.print(new Grid(
                        answer.get(0).stream().map(Column::text).toList(),
                        answer.stream()
                                .skip(1)
                                .map(row -> row.stream()
                                        .<Object>map(cell -> cell.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?")
                                                ? new BigDecimal(cell)
                                                : cell)
                                        .toList())
                                .toList()));
                return Exit.OK;
            } catch (SQLException e) {
                throw new InputException("the query fails: " + e.getMessage());
            }
        }
    }
}
