package wacc.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import wacc.calendar.Days;
import wacc.diagnostic.Place;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.text.Words;

/** A whole history as plain CSV, to the last bit: a row for each date, and a column for each field or figure. */
final class SeriesCsv {
    private static final String FIGURE = "figure:";
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private SeriesCsv() {}

    static byte[] write(History history) {
        Map<String, Series> columns = history.columns(Words::of, FIGURE);
        StringBuilder text = new StringBuilder(FORMAT.format(Stream.concat(Stream.of("date"), columns.keySet().stream())
                        .toArray()))
                .append('\n');
        columns.values().stream()
                .flatMapToInt(series -> Arrays.stream(series.days()))
                .sorted()
                .distinct()
                .forEach(day -> {
                    text.append(Days.date(day));
                    for (Series series : columns.values()) {
                        int index = series.indexOf(day);
                        text.append(',')
                                .append(
                                        index < 0
                                                ? ""
                                                : BigDecimal.valueOf(series.value(index))
                                                        .stripTrailingZeros()
                                                        .toPlainString());
                    }
                    text.append('\n');
                });
        return text.toString().getBytes(UTF_8);
    }

    /** Fills {@code empty}, which says what kind of series it is. */
    static History read(Path file, History empty) {
        ExactCsv table = ExactCsv.read(Content.of(file));
        Map<Field, Series> fields = new EnumMap<>(Field.class);
        Map<String, Series> cells = new HashMap<>();
        for (String heading : table.header().stream().skip(1).toList()) {
            Series values = column(file, table, heading);
            if (heading.startsWith(FIGURE) && heading.contains("/")) {
                cells.put(heading.substring(FIGURE.length()), values);
            } else {
                fields.put(
                        Words.find(Field.class, heading)
                                .orElseThrow(() -> new InputException(
                                        Place.of(file).at(1), "pack.unknown-column", InputException.quote(heading))),
                        values);
            }
        }
        if (fields.getOrDefault(Field.VALUE, Series.EMPTY).isEmpty()) {
            throw new InputException(Place.of(file), "pack.no-values");
        }
        return new History(empty.id(), empty.kind(), empty.frequency(), empty.currency(), fields, cells);
    }

    private static Series column(Path file, ExactCsv table, String heading) {
        Series.Builder values = new Series.Builder();
        for (CSVRecord row : table.rows()) {
            try {
                if (!row.get(heading).isEmpty()) {
                    values.put(LocalDate.parse(row.get(0)), Double.parseDouble(row.get(heading)));
                }
            } catch (DateTimeException | IllegalArgumentException | ArithmeticException e) {
                throw new InputException(Place.of(file).at(ExactCsv.line(row)), "pack.bad-row");
            }
        }
        return values.build();
    }
}
