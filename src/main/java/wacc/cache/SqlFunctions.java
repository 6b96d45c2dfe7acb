package wacc.cache;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Optional;
import org.h2.tools.SimpleResultSet;
import org.jspecify.annotations.Nullable;
import wacc.diagnostic.Failure;
import wacc.files.InputException;
import wacc.text.Words;

/** Functions that H2 calls by name. Every cache refers to this class and its method, so neither may be renamed. */
public final class SqlFunctions {
    private SqlFunctions() {}

    /** {@code SELECT * FROM observations('FCX')}: the current version of a series, one row for each day and field. */
    public static ResultSet observations(Connection connection, @Nullable String series) {
        SimpleResultSet rows = new SimpleResultSet();
        rows.addColumn("DATE", Types.DATE, 0, 0);
        rows.addColumn("FIELD", Types.VARCHAR, 100, 0);
        rows.addColumn("AMOUNT", Types.DOUBLE, 17, 0);
        Versions versions =
                new Versions(new Sql(connection, cause -> new Failure(InputException.describe(cause), cause)));
        if (series != null && !isAskingForColumns(connection)) {
            versions.find(series, Optional.empty())
                    .ifPresent(stored -> stored.history().columns(Words::of, "").forEach((name, values) -> {
                        for (int i = 0; i < values.size(); i++) {
                            rows.addRow(values.date(i), name, values.value(i));
                        }
                    }));
        }
        return rows;
    }

    private static boolean isAskingForColumns(Connection connection) {
        try {
            return connection.getMetaData().getURL().equals("jdbc:columnlist:connection");
        } catch (SQLException e) {
            throw new Failure(InputException.describe(e), e);
        }
    }
}
