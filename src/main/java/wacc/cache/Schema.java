package wacc.cache;

import java.util.List;
import java.util.Set;

/** The tables, and the steps from each released layout to the next. A released step is never edited. */
final class Schema {
    private static final String TABLES = """
        CREATE TABLE schema_version (version INT NOT NULL);
        INSERT INTO schema_version VALUES (0);
        CREATE TABLE versions (
            series VARCHAR NOT NULL, version INT NOT NULL, source VARCHAR NOT NULL, imported BOOLEAN NOT NULL,
            stored_at TIMESTAMP(3) WITH TIME ZONE NOT NULL, frequency VARCHAR NOT NULL,
            first_date DATE NOT NULL, last_date DATE NOT NULL, observations INT NOT NULL, hash VARCHAR NOT NULL,
            base_version INT NOT NULL, payload BIGINT NOT NULL, PRIMARY KEY (series, version));
        CREATE TABLE payloads (id BIGINT PRIMARY KEY, packed VARBINARY NOT NULL);
        CREATE TABLE held (series VARCHAR PRIMARY KEY, source VARCHAR NOT NULL, imported BOOLEAN NOT NULL, reason VARCHAR NOT NULL, packed VARBINARY NOT NULL);
        CREATE TABLE fetch_log (
            series VARCHAR PRIMARY KEY, last_success TIMESTAMP(3) WITH TIME ZONE,
            last_failure TIMESTAMP(3) WITH TIME ZONE, last_error VARCHAR NOT NULL DEFAULT '', failing BOOLEAN NOT NULL);
        CREATE TABLE state (payloads BIGINT NOT NULL, live_bytes BIGINT NOT NULL, pruned_before TIMESTAMP(3) WITH TIME ZONE);
        INSERT INTO state VALUES (0, 0, NULL);
        CREATE FORCE ALIAS observations FOR 'wacc.cache.SqlFunctions.observations';
        """;

    /** No table changes. Histories may now hold volumes and tables, which a program that knows only schema 1 cannot unpack. */
    private static final String VOLUMES = "";

    /** A failure is kept in every language, and with the one fact that later requests depend on. */
    private static final String TRANSLATED_FAILURES = """
            ALTER TABLE fetch_log ADD COLUMN translations VARCHAR NOT NULL DEFAULT '';
            ALTER TABLE fetch_log ADD COLUMN found_nothing BOOLEAN NOT NULL DEFAULT FALSE;
            """;

    /** Step n, counted from 1, makes schema version n. */
    static final List<String> MIGRATIONS = List.of(TABLES, VOLUMES, TRANSLATED_FAILURES);

    /** The steps that a reader can do without, so that an older cache opens as it is, even on a read-only disk. */
    static final Set<String> OPTIONAL_FOR_READERS = Set.of(VOLUMES, TRANSLATED_FAILURES);

    private Schema() {}

    static int version(Sql sql) {
        return (int) sql.number("SELECT version FROM schema_version");
    }

    static void migrate(Sql sql, int from, List<String> migrations) {
        for (int version = from; version < migrations.size(); version++) {
            if (!migrations.get(version).isEmpty()) {
                sql.update(migrations.get(version));
            }
            sql.update("UPDATE schema_version SET version = ?", version + 1);
        }
    }
}
