package wacc.pack;

import wacc.files.Row;
import wacc.text.Words;
import java.util.LinkedHashMap;
import java.util.Arrays;
import java.time.DateTimeException;
import java.util.Map;
import wacc.series.Series;
import java.util.HashMap;
import java.util.EnumMap;
import java.nio.file.Path;
import java.util.stream.Stream;
import wacc.series.Days;
import java.time.LocalDate;
import wacc.files.Table;
import java.math.BigDecimal;
import wacc.series.History;
import wacc.series.Field;
import wacc.files.InputException;
import org.apache.commons.csv.CSVFormat;
import static java.nio.charset.StandardCharsets.UTF_8;

/** A whole history as plain CSV, to the last bit: a row for each date, and a column for each field or figure. */
final class SeriesCsv {
    private static final String FIGURE = "figure:";
    private static final CSVFormat FORMAT = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private SeriesCsv() {}

    static byte[] write(History history) {
        Map<String, Series> columns = new LinkedHashMap<>();
        history.fields().forEach((field, series) -> columns.put(Words.of(field), series));
        history.cells().forEach((name, series) -> columns.put(FIGURE + name, series));
        StringBuilder text = new StringBuilder(FORMAT.format(Stream.concat(Stream.of("date"), columns.keySet().stream()).toArray())).append('\n');
        columns.values().stream().flatMapToInt(series -> Arrays.stream(series.days())).sorted().distinct().forEach(day -> {
            text.append(Days.date(day));
            for (Series series : columns.values()) {
                int index = series.indexOf(day);
                text.append(',').append(index < 0 ? "" : BigDecimal.valueOf(series.value(index)).stripTrailingZeros().toPlainString());
            }
            text.append('\n');
        });
        return text.toString().getBytes(UTF_8);
    }

    /** Fills {@code empty}, which says what kind of series it is. */
    static History read(Path file, History empty) {
        Table table = Table.read(file, "date", "value");
        Map<Field, Series> fields = new EnumMap<>(Field.class);
        Map<String, Series> cells = new HashMap<>();
        for (int column = 0; column < table.header().width(); column++) {
            String heading = table.header().text(column);
            if (heading.startsWith(FIGURE) && heading.contains("/")) {
                cells.put(heading.substring(FIGURE.length()), column(table, column));
            } else if (column != table.column("date")) {
                fields.put(Words.find(Field.class, heading).orElseThrow(() -> table.error(table.header(), "unknown column " + InputException.quote(heading))), column(table, column));
            }
        }
        if (fields.getOrDefault(Field.VALUE, Series.EMPTY).isEmpty()) {
            throw table.error(table.header(), "the series has no values");
        }
        return new History(empty.id(), empty.kind(), empty.frequency(), empty.currency(), fields, cells);
    }

    private static Series column(Table table, int column) {
        Series.Builder values = new Series.Builder();
        int dates = table.column("date");
        for (Row row : table.rows()) {
            try {
                if (!row.text(column).isEmpty()) {
                    values.put(LocalDate.parse(row.text(dates)), Double.parseDouble(row.text(column)));
                }
            } catch (DateTimeException | IllegalArgumentException | ArithmeticException e) {
                throw table.error(row, "a date such as 2022-12-31 and plain numbers should stand here");
            }
        }
        return values.build();
    }
}
