package wacc.files;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import wacc.diagnostic.Place;

/** The rows of a text file or of one worksheet. They are streamed, so a large file need not fit in memory. */
public interface Sheet {
    /** The file, and the worksheet if it has one, for messages. */
    Place place();

    /** The worksheet's name; empty for text. */
    default String name() {
        return "";
    }

    /** Whether commas separate the cells, which makes the point the likely decimal mark. */
    default boolean isCommaSeparated() {
        return false;
    }

    /** The day on which its workbook was last saved, if that says so. */
    default Optional<LocalDate> saved() {
        return Optional.empty();
    }

    /** Visits the rows that are not blank, for as long as the visitor returns true. */
    void scan(Predicate<Row> visitor);

    default List<Row> first(int count) {
        List<Row> rows = new ArrayList<>();
        scan(row -> rows.add(row) && rows.size() < count);
        return rows;
    }

    default void rowsAfter(int line, Consumer<Row> action) {
        scan(row -> {
            if (row.line() > line) {
                action.accept(row);
            }
            return true;
        });
    }
}
