package wacc.app;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import wacc.app.workspace.Workspace;
import wacc.cache.Cache;
import wacc.diagnostic.Place;
import wacc.fetch.Descriptor;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.OutputFiles;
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
            Optional<Editions.Address> cell = Descriptor.tableFigure(symbol);
            String name = cell.map(Editions.Address::table).orElse(symbol);
            History history = workspace
                    .market()
                    .find(name)
                    .orElseThrow(() -> new Unavailable(
                            "cache.lacks",
                            name,
                            workspace
                                    .cache()
                                    .map(Cache::names)
                                    .filter(names -> !names.isEmpty() && !names.contains(name))
                                    .map(names -> Phrase.join("", Phrase.same("; "), Nearest.hint(name, names)))
                                    .orElse(Phrase.NONE)))
                    .history();
            Series all = history.kind() != History.Kind.TABLE
                    ? history.values()
                    : cell.map(address ->
                                    new Editions(history).columns(address.row()).get(address.column()))
                            .orElseThrow(() -> new InputException(
                                    "export.table",
                                    name,
                                    InputException.quote(name + "/"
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
                throw new InputException(Place.of(folder), "cache.backup-exists");
            }
            try {
                existing(workspace).backUp(folder);
                return folder;
            } catch (IOException e) {
                throw OutputFiles.unwritable(folder, e);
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
                throw new InputException("cache.no-attempt", InputException.quote(symbol));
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
                throw new InputException("cache.query-fails", InputException.describe(e));
            }
        };
    }

    private static Cache existing(Workspace workspace) {
        return workspace
                .cache()
                .orElseThrow(
                        () -> new InputException(Place.of(workspace.settings().cache()), "cache.absent"));
    }
}
