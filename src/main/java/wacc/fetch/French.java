package wacc.fetch;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.fetch.tables.Columns;
import wacc.files.InputException;
import wacc.files.Numbers;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.files.Sheets;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unit;
import wacc.text.Words;

/** Kenneth French's three factors and risk-free return: {@code french:monthly-smb}, {@code french:daily-mkt-rf}. */
record French(Access access) implements Source {
    @Override
    public History fetch(String code, Optional<LocalDate> since) {
        String file = "F-F_Research_Data_Factors"
                + (code.startsWith("weekly") ? "_weekly" : code.startsWith("daily") ? "_daily" : "") + "_CSV.zip";
        return Columns.pick(
                recognise(Sheets.open(
                        access.get(access.address().addPathSegment(file).build())
                                .content())),
                code);
    }

    /** His files are in percent. */
    @Override
    public List<History> recognise(List<Sheet> sheets) {
        return Columns.find(sheets, row -> row.text(0).isEmpty() && row.keys().indexOf("mktrf") == 1)
                .map(French::read)
                .orElse(List.of());
    }

    private static List<History> read(Columns table) {
        List<Row> rows = new ArrayList<>();
        // The monthly table is followed by an annual one.
        table.sheet()
                .scan(row -> row.line() <= table.header().line()
                        || (row.text(0).matches("\\d{6}(\\d\\d)?") && rows.add(row)));
        if (rows.isEmpty()) {
            return List.of();
        }
        int[] days = rows.stream().mapToInt(row -> Days.of(date(table, row))).toArray();
        Frequency frequency = rows.get(0).text(0).length() == 6 ? Frequency.MONTHLY : Frequency.of(days);
        return IntStream.range(1, table.header().width())
                .mapToObj(column -> {
                    Series.Builder values = new Series.Builder();
                    for (int i = 0; i < days.length; i++) {
                        Row row = rows.get(i);
                        double percent = Numbers.ungrouped(row.cell(column))
                                .orElseThrow(() -> new InputException(
                                        table.sheet().place().at(row.line()),
                                        "table.not-a-number",
                                        InputException.quote(row.text(column))))
                                .value();
                        // The marks for a missing value are -99.99 and -999. Until 1952 a week closed on Saturday.
                        if (percent > -99.9) {
                            values.put(
                                    frequency.periodEnd(
                                            frequency == Frequency.WEEKLY ? Days.weekdayOnOrBefore(days[i]) : days[i]),
                                    Unit.PERCENT.toFraction(percent));
                        }
                    }
                    return History.ofRates(
                            "french:" + Words.of(frequency) + "-"
                                    + table.header().text(column).toLowerCase(Locale.ROOT),
                            frequency,
                            values.build());
                })
                .toList();
    }

    private static LocalDate date(Columns table, Row row) {
        try {
            return LocalDate.parse(
                    row.text(0).length() == 6 ? row.text(0) + "01" : row.text(0), DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            throw new InputException(table.sheet().place().at(row.line()), "table.not-a-date", row.text(0));
        }
    }
}
