package wacc.cache;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.series.Digest;
import wacc.series.History;
import wacc.series.Series;

/**
 * Every state that each series has had. A version that only adds or corrects days is stored as a patch on the one
 * before, so a night costs a few bytes a series; any other is stored whole, as a new base.
 */
final class Versions {
    /** Keeps the reading of a series quick however many nights pass without a dividend. */
    private static final int LONGEST_CHAIN = 100;
    /** About what a version's row and index entries take, beside its payload. */
    private static final int ROW_BYTES = 300;

    private static final String COLUMNS =
            "series, version, source, imported, stored_at, frequency, first_date, last_date, observations, hash";

    private static final String PACKED = "(SELECT packed FROM payloads WHERE id = payload)";

    private final Sql sql;

    Versions(Sql sql) {
        this.sql = sql;
    }

    /** A version's packed rows, oldest first. Unpacking needs no database, so readers can do it side by side. */
    record Chain(Version version, List<byte[]> payloads) {
        Stored unpack() throws SQLException {
            History history = Packing.unpack(version.series(), payloads.get(0));
            Optional<History> patches = Optional.empty();
            for (byte[] payload : payloads.subList(1, payloads.size())) {
                History patch = Packing.unpack(version.series(), payload);
                patches = Optional.of(
                        patches.map(earlier -> earlier.overlay(patch)).orElse(patch));
            }
            return new Stored(version, patches.map(history::overlay).orElse(history));
        }
    }

    Optional<Chain> chain(String series, Optional<Instant> asOf) {
        record Found(Chain alone, int base) {}
        String select = "SELECT " + COLUMNS + ", base_version, " + PACKED + " FROM versions WHERE series = ?";
        String newest = " ORDER BY series DESC, version DESC LIMIT 1";
        Sql.RowReader<Found> reader =
                row -> new Found(new Chain(version(row), List.of(payload(row, 12))), row.getInt(11));
        List<Found> found = asOf.isPresent()
                ? sql.query(select + " AND stored_at <= ?" + newest, reader, series, asOf.get())
                : sql.query(select + newest, reader, series);
        return found.stream().findFirst().map(top -> {
            Version version = top.alone.version;
            List<byte[]> payloads = new ArrayList<>();
            if (top.base < version.number()) {
                payloads.addAll(sql.query(
                        "SELECT " + PACKED
                                + " FROM versions WHERE series = ? AND version BETWEEN ? AND ? ORDER BY series, version",
                        row -> payload(row, 1),
                        series,
                        top.base,
                        version.number() - 1));
            }
            payloads.addAll(top.alone.payloads);
            return new Chain(version, payloads);
        });
    }

    /** One that is lost is empty, and so fails its checksum. */
    private static byte[] payload(ResultSet row, int column) throws SQLException {
        return Objects.requireNonNullElse(row.getBytes(column), new byte[0]);
    }

    Optional<Version> latest(String series) {
        return sql
                .query(
                        "SELECT " + COLUMNS
                                + " FROM versions WHERE series = ? ORDER BY series DESC, version DESC LIMIT 1",
                        Versions::version,
                        series)
                .stream()
                .findFirst();
    }

    Optional<Stored> find(String series, Optional<Instant> asOf) {
        return chain(series, asOf).map(this::unpack);
    }

    Stored unpack(Chain chain) {
        try {
            return chain.unpack();
        } catch (SQLException e) {
            throw sql.failure(e);
        }
    }

    List<String> names() {
        return sql.query("SELECT DISTINCT series FROM versions ORDER BY series", row -> row.getString(1));
    }

    private static Version version(ResultSet row) throws SQLException {
        return new Version(
                row.getString(1),
                row.getInt(2),
                row.getString(3),
                row.getBoolean(4),
                row.getObject(5, Instant.class),
                Frequency.valueOf(row.getString(6)),
                new Window(row.getObject(7, LocalDate.class), row.getObject(8, LocalDate.class)),
                row.getInt(9),
                row.getString(10));
    }

    void add(History history, String source, boolean imported, Instant now) {
        Optional<Chain> chain = chain(history.id(), Optional.empty());
        int number = chain.map(last -> last.version.number()).orElse(0) + 1;
        // A clock that was set back must not put a version before the one that it follows.
        Instant storedAt =
                chain.map(last -> last.version.storedAt()).filter(now::isBefore).orElse(now);
        Optional<History> patch = chain.filter(last -> last.payloads.size() < LONGEST_CHAIN)
                .flatMap(last -> patch(unpack(last).history(), history));
        byte[] whole = Packing.pack(history);
        Series values = history.values();
        sql.update(
                "INSERT INTO versions VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                history.id(),
                number,
                source,
                imported,
                storedAt,
                history.frequency().name(),
                values.first(),
                values.last(),
                values.size(),
                Digest.of(whole),
                patch.isPresent() ? number - chain.orElseThrow().payloads.size() : number,
                store(patch.map(Packing::pack).orElse(whole)));
    }

    private long store(byte[] payload) {
        sql.update("UPDATE state SET payloads = payloads + 1, live_bytes = live_bytes + ?", payload.length + ROW_BYTES);
        long id = sql.number("SELECT payloads FROM state");
        sql.update("INSERT INTO payloads VALUES (?, ?)", id, payload);
        return id;
    }

    private static Optional<History> patch(History old, History now) {
        History patch = now.map((field, series) -> series.mapIndexed(i -> {
            int index = old.get(field).indexOf(series.day(i));
            return index >= 0 && Double.compare(old.get(field).value(index), series.value(i)) == 0
                    ? Double.NaN
                    : series.value(i);
        }));
        return Optional.of(patch)
                .filter(changes -> changes.values().size() < now.values().size() / 2
                        && old.overlay(changes).equals(now));
    }

    /** Removes the versions that were already superseded at an instant, and returns their number. */
    int prune(Instant before) {
        int removed = 0;
        for (String series : names()) {
            Optional<Stored> kept = find(series, Optional.of(before));
            if (kept.isPresent()
                    && sql.number("SELECT MIN(version) FROM versions WHERE series = ?", series)
                            < kept.get().version().number()) {
                int number = kept.get().version().number();
                sql.update(
                        "DELETE FROM payloads WHERE id IN (SELECT payload FROM versions WHERE series = ? AND version <= ?)",
                        series,
                        number);
                removed += sql.update("DELETE FROM versions WHERE series = ? AND version < ?", series, number);
                sql.update(
                        "UPDATE versions SET payload = ? WHERE series = ? AND version = ?",
                        store(Packing.pack(kept.get().history())),
                        series,
                        number);
                sql.update(
                        "UPDATE versions SET base_version = ? WHERE series = ? AND base_version < ?",
                        number,
                        series,
                        number);
            }
        }
        if (removed > 0) {
            sql.update(
                    "UPDATE state SET pruned_before = GREATEST(COALESCE(pruned_before, ?), ?), live_bytes = (SELECT SUM(OCTET_LENGTH(packed) + ?) FROM payloads)",
                    before,
                    before,
                    ROW_BYTES);
        }
        return removed;
    }
}
