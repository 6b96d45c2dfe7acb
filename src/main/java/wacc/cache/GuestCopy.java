package wacc.cache;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.UUID;

/**
 * A copy of the cache in memory, for a user's query. The cache's own user is an administrator, to whom H2 allows
 * functions that read and write any file. The copy's user may only select.
 */
final class GuestCopy {
    private GuestCopy() {}

    /** The copy lasts until the connection is closed. */
    static Connection of(Sql cache) throws SQLException {
        String url = "jdbc:h2:mem:" + UUID.randomUUID();
        try (Connection owner = DriverManager.getConnection(url)) {
            Sql copy = new Sql(owner, cache::failure);
            Schema.migrate(copy, 0, Schema.MIGRATIONS.subList(0, Schema.version(cache)));
            for (String table : copy.query(
                    "SELECT table_name FROM information_schema.tables WHERE table_schema = 'PUBLIC'",
                    row -> row.getString(1))) {
                copy.update("DELETE FROM " + table);
                cache.query("SELECT * FROM " + table, row -> {
                    Object[] values = new Object[row.getMetaData().getColumnCount()];
                    for (int column = 0; column < values.length; column++) {
                        values[column] = row.getObject(column + 1);
                    }
                    return copy.update(
                            "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(values.length - 1) + ")", values);
                });
            }
            copy.update("CREATE USER guest PASSWORD ''; GRANT SELECT ON SCHEMA public TO guest");
            return DriverManager.getConnection(url, "guest", "");
        }
    }
}
