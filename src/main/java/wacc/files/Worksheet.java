package wacc.files;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** One sheet of a workbook. */
public record Worksheet(String file, String name, Optional<LocalDate> saved, Consumer<Predicate<Row>> rows)
        implements Sheet {
    @Override
    public String place() {
        return file + ", sheet \"" + name + "\"";
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        rows.accept(row -> row.width() == 0 || visitor.test(row));
    }
}
