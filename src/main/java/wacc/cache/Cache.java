package wacc.cache;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import wacc.diagnostic.Diagnostic;
import wacc.series.History;
import wacc.text.Phrase;

/** The local store of series. One process writes at a time; within it, any thread may call. */
public final class Cache implements AutoCloseable {
    /** A history that was refused until someone accepts it. */
    public record Held(History history, String source, boolean imported, Phrase reason) {}

    private final Database database;
    private final Sql sql;
    private final Versions versions;

    Cache(Database database) {
        this.database = database;
        sql = database.sql();
        versions = new Versions(sql);
    }

    public static boolean exists(Path folder) {
        return Database.exists(folder);
    }

    /** A value that changes whenever anything is written to the cache. It takes no lock. */
    public static List<Object> stamp(Path folder) {
        return Database.stamp(folder);
    }

    /** Opens the cache, making it on first use, and waits a bounded time for another process to let go of it. */
    public static Cache open(Path folder, boolean writing, Duration patience, Consumer<Diagnostic> notices) {
        return new Cache(Database.open(folder, writing, patience, notices, Schema.MIGRATIONS));
    }

    /** A series as it is, or as it was at an instant. */
    public Optional<Stored> find(String series, Optional<Instant> asOf) {
        Optional<Versions.Chain> chain;
        synchronized (this) {
            chain = versions.chain(series, asOf);
        }
        return chain.map(versions::unpack);
    }

    public Optional<Stored> find(String series) {
        return find(series, Optional.empty());
    }

    /** The latest version of a series, without the cost of unpacking it. */
    public synchronized Optional<Version> version(String series) {
        return versions.latest(series);
    }

    public synchronized List<String> names() {
        return versions.names();
    }

    /** Stores a new version, in one transaction with the note of its arrival. */
    public synchronized void store(History history, String source, boolean imported, Instant now) {
        sql.transaction(() -> {
            versions.add(history, source, imported, now.truncatedTo(ChronoUnit.MILLIS));
            succeeded(history.id(), now);
        });
    }

    /** Notes a sound reply, which also outdates any history held back. */
    public synchronized void succeeded(String series, Instant now) {
        sql.transaction(() -> {
            sql.update(
                    "MERGE INTO fetch_log (series, last_success, failing) KEY (series) VALUES (?, ?, FALSE)",
                    series,
                    now.truncatedTo(ChronoUnit.MILLIS));
            sql.update("DELETE FROM held WHERE series = ?", series);
        });
    }

    public synchronized void failed(String series, Phrase error, boolean foundNothing, Instant now) {
        sql.update(
                "MERGE INTO fetch_log (series, last_failure, last_error, translations, found_nothing, failing) KEY (series) VALUES (?, ?, ?, ?, ?, TRUE)",
                series,
                now.truncatedTo(ChronoUnit.MILLIS),
                error.english(),
                Attempts.translations(error),
                foundNothing);
    }

    /** Drops the record of a series' attempts and any history held back, but none of its versions. Returns whether there was one. */
    public synchronized boolean forget(String series) {
        boolean known = !attempts(series).equals(Attempts.none(series));
        sql.transaction(() -> List.of("fetch_log", "held")
                .forEach(table -> sql.update("DELETE FROM " + table + " WHERE series = ?", series)));
        return known;
    }

    public synchronized void hold(Held held, Instant now) {
        sql.transaction(() -> {
            sql.update(
                    "MERGE INTO held KEY (series) VALUES (?, ?, ?, ?, ?)",
                    held.history.id(),
                    held.source,
                    held.imported,
                    held.reason.english(),
                    Packing.pack(held.history));
            failed(held.history.id(), Phrase.of("cache.held-back", held.reason), false, now);
        });
    }

    public synchronized Optional<Held> held(String series) {
        return sql
                .query(
                        "SELECT packed, source, imported, reason FROM held WHERE series = ?",
                        row -> new Held(
                                Packing.unpack(series, row.getBytes(1)),
                                row.getString(2),
                                row.getBoolean(3),
                                Phrase.same(row.getString(4))),
                        series)
                .stream()
                .findFirst();
    }

    public synchronized List<Attempts> attempts() {
        return sql.query(Attempts.SELECT + " ORDER BY series", Attempts::read);
    }

    public synchronized Attempts attempts(String series) {
        return sql.query(Attempts.SELECT + " WHERE series = ?", Attempts::read, series).stream()
                .findFirst()
                .orElse(Attempts.none(series));
    }

    /** The earliest instant that can still be repeated, once versions have been pruned. */
    public synchronized Optional<Instant> prunedBefore() {
        return sql.query("SELECT pruned_before FROM state", row -> Optional.ofNullable(row.getObject(1, Instant.class)))
                .get(0);
    }

    /** Removes the versions that no run since an instant can have used, and returns their number. */
    public synchronized int prune(Instant before) {
        AtomicInteger removed = new AtomicInteger();
        sql.transaction(() -> removed.set(versions.prune(before)));
        return removed.get();
    }

    /** Writes a copy that is itself a cache folder. */
    public synchronized void backUp(Path folder) throws IOException {
        database.copyTo(folder);
    }

    /** Runs an analyst's query. The first row of the answer holds the column names. */
    public synchronized List<List<String>> query(String query) throws SQLException {
        try (Connection guest = GuestCopy.of(sql);
                Statement statement = guest.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> names = new ArrayList<>();
            for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
                names.add(rows.getMetaData().getColumnLabel(column).toLowerCase(Locale.ROOT));
            }
            List<List<String>> answer = new ArrayList<>(List.of(names));
            while (rows.next()) {
                List<String> cells = new ArrayList<>();
                for (int column = 1; column <= names.size(); column++) {
                    cells.add(Objects.requireNonNullElse(rows.getString(column), ""));
                }
                answer.add(cells);
            }
            return answer;
        }
    }

    @Override
    public synchronized void close() {
        database.close();
    }
}
