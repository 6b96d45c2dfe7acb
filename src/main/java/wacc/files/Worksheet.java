package wacc.files;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import wacc.diagnostic.Place;

/** One sheet of a workbook. */
public record Worksheet(String file, String name, Optional<LocalDate> saved, Consumer<Predicate<Row>> rows)
        implements Sheet {
    @Override
    public Place place() {
        return new Place(file, name, 0, "");
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        rows.accept(row -> row.width() == 0 || visitor.test(row));
    }
}
