package wacc.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;

/** Runs one file of SQL in DuckDB, as a process of its own. */
public final class DuckDb {
    private DuckDb() {}

    public static void main(String[] arguments) throws IOException, SQLException {
        try (java.sql.Connection connection = java.sql.DriverManager.getConnection("jdbc:duckdb:");
                java.sql.Statement statement = connection.createStatement()) {
            statement.execute(Files.readString(Path.of(arguments[0])));
        }
    }
}
