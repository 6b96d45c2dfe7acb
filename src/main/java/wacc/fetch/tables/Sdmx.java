package wacc.fetch.tables;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import wacc.files.Cell;
import wacc.files.InputException;
import wacc.files.Numbers;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.files.dated.DateText;
import wacc.series.Unit;
import wacc.text.Printed;
import wacc.text.Words;

/** A reply in SDMX's CSV, as the OECD, the ECB and the IMF send: a row for each observation, in no order. */
public record Sdmx(Sheet sheet, Row header) {
    /** The table in a file that has these columns beside the period and the value. */
    public static Optional<Sdmx> in(List<Sheet> sheets, String... columns) {
        return Columns.headed(
                        sheets,
                        Stream.concat(Stream.of("TIME_PERIOD", "OBS_VALUE"), Stream.of(columns))
                                .map(Words::key)
                                .toArray(String[]::new))
                .map(table -> new Sdmx(table.sheet(), table.header()));
    }

    /** One row, with its value in percent as a fraction. */
    public record Observation(Row row, LocalDate date, double value) {}

    /** Reads a column that may be missing. Labels may follow a code, as in "COL: Colombia". */
    public Function<Row, String> column(String heading) {
        int column = header.keys().indexOf(Words.key(heading));
        return row -> row.text(column).replaceFirst(": .*", "").toUpperCase(Locale.ROOT);
    }

    /** The rows that have a value, each dated at its period's end. */
    public void each(Consumer<Observation> action) {
        Function<Row, String> period = column("TIME_PERIOD");
        int values = header.keys().indexOf("obsvalue");
        sheet.rowsAfter(header.line(), row -> {
            Cell cell = row.cell(values);
            if (!Numbers.isMissing(cell)) {
                Optional<Printed> value = Numbers.ungrouped(cell);
                Optional<LocalDate> date = DateText.unambiguous(period.apply(row));
                if (value.isEmpty() || date.isEmpty()) {
                    throw new InputException(
                            sheet.place().at(row.line()),
                            "reply.bad-observation",
                            InputException.quote(period.apply(row)),
                            InputException.quote(cell.text()));
                }
                action.accept(new Observation(
                        row, date.get(), Unit.PERCENT.toFraction(value.get().value())));
            }
        });
    }
}
