package wacc.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import wacc.cache.Cache;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.series.Editions;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** The use cases that read the cache or look after it. Internal. */
public final class CacheJobs {
    private CacheJobs() {}

    /** One series as its source sent it. */
    public static Job<Series> export(String symbol, Optional<LocalDate> end) {
        return workspace -> {
            Optional<Editions.Address> cell = Editions.Address.of(symbol);
            String name = cell.map(Editions.Address::table).orElse(symbol);
            History history = workspace
                    .market()
                    .find(name)
                    .orElseThrow(() -> new Unavailable(Phrase.same(name + " is not in the cache"
                            + workspace
                                    .cache()
                                    .map(Cache::names)
                                    .filter(names -> !names.isEmpty() && !names.contains(name))
                                    .map(names -> "; " + Nearest.hint(name, names))
                                    .orElse(""))))
                    .history();
            Series all = history.kind() != History.Kind.TABLE
                    ? history.values()
                    : cell.map(address ->
                                    new Editions(history).columns(address.row()).get(address.column()))
                            .orElseThrow(
                                    () -> new InputException(name + " is a table; name one of its figures, such as "
                                            + InputException.quote(name + "/"
                                                    + history.cells()
                                                            .keySet()
                                                            .iterator()
                                                            .next())));
            return end.map(all::until).orElse(all);
        };
    }

    public static Job<Path> backUp(Path folder) {
        return workspace -> {
            if (Cache.exists(folder)) {
                throw new InputException(folder.toString(), "holds a cache already, and a backup overwrites nothing");
            }
            try {
                existing(workspace).backUp(folder);
                return folder;
            } catch (IOException e) {
                throw new UncheckedIOException(folder + " cannot be written: " + InputException.describe(e), e);
            }
        };
    }

    /** Returns the number of versions removed. */
    public static Job<Integer> prune(Instant before) {
        return workspace -> {
            existing(workspace);
            Instant now = workspace.settings().clock().instant();
            return workspace.writableCache().prune(before.isAfter(now) ? now : before);
        };
    }

    public static Job<String> forget(String symbol) {
        return workspace -> {
            existing(workspace);
            if (!workspace.writableCache().forget(symbol)) {
                throw new InputException("no attempt to fetch " + InputException.quote(symbol) + " is on record");
            }
            return symbol;
        };
    }

    /** The first row of the answer holds the column names. */
    public static Job<List<List<String>>> query(String query) {
        return workspace -> {
            try {
                return existing(workspace).query(query);
            } catch (SQLException e) {
                throw new InputException("the query fails: " + e.getMessage());
            }
        };
    }

    private static Cache existing(Workspace workspace) {
        return workspace
                .cache()
                .orElseThrow(
                        () -> new InputException(workspace.settings().cache().toString(), "there is no cache here"));
    }
}
