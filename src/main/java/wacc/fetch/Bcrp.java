package wacc.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import wacc.calendar.Frequency;
import wacc.fetch.http.FetchException;
import wacc.fetch.tables.Columns;
import wacc.files.InputException;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.files.dated.DateText;
import wacc.files.dated.ReadOptions;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unit;
import wacc.text.Phrase;
import wacc.text.Words;

/** The series interface of Peru's central bank. A code's last letter is its frequency: D or M. */
record Bcrp(Access access) implements Source {
    private static final Pattern PERIOD = Pattern.compile("(?:(\\d{1,2})\\.)?(\\p{L}{3})\\.(\\d{2}|\\d{4})");

    private static final List<String> MONTHS = List.of(
            "ene jan", "feb", "mar", "abr apr", "may", "jun", "jul", "ago aug", "set sep", "oct", "nov", "dic dec");

    @Override
    public boolean sendsParts() {
        return true;
    }

    @Override
    public int daysToAValue(String code) {
        return code.endsWith("M") ? 120 : Source.super.daysToAValue(code);
    }

    @Override
    public History fetch(String code, Optional<LocalDate> since) {
        access.endpoint().unit(code);
        DateTimeFormatter format = DateTimeFormatter.ofPattern(code.endsWith("D") ? "uuuu-M-d" : "uuuu-M", Locale.ROOT);
        // One code a request: several come back reordered and unlabelled.
        JsonNode reply = access.get(access.address()
                        .addPathSegment(code)
                        .addPathSegment("json")
                        .addPathSegment(since.orElse(LocalDate.of(1990, 1, 1)).format(format))
                        .addPathSegment(LocalDate.now(access.clock()).format(format))
                        .addPathSegment("esp")
                        .build())
                .json();
        return column(reply, 0, code);
    }

    /** The series of a saved JSON reply whose titles are on record. */
    @Override
    public List<History> recognise(JsonNode reply, String name) {
        boolean daily = reply.path("periods").path(0).path("name").asText().matches("\\d.*");
        JsonNode series = reply.path("config").path("series");
        return IntStream.range(0, series.size())
                .boxed()
                .flatMap(index -> access.endpoint().node().get("titles").entries().stream()
                        .filter(title -> title.key().endsWith("D") == daily
                                && Words.key(series.get(index).path("name").asText())
                                        .contains(Words.key(title.text())))
                        .limit(1)
                        .map(title -> column(reply, index, title.key())))
                .filter(history -> !history.values().isEmpty())
                .toList();
    }

    /** The series of a table saved from the bank's site, which has a row of codes above a row of titles. */
    @Override
    public List<History> recognise(List<Sheet> sheets) {
        return Columns.find(
                        sheets,
                        row -> row.cells().stream()
                                .anyMatch(cell -> access.endpoint().knows(cell.text())))
                .map(table -> {
                    int last = table.sheet().first(50).stream()
                            .filter(row -> row.line() >= table.header().line())
                            .takeWhile(row -> DateText.read(row.text(0)).isEmpty())
                            .mapToInt(Row::line)
                            .max()
                            .orElse(table.header().line());
                    return new Columns(
                                    table.sheet(), new Row(last, table.header().cells()), 0, ReadOptions.NONE)
                            .byCode("bcrp:", access.endpoint());
                })
                .orElse(List.of());
    }

    private History column(JsonNode reply, int index, String code) {
        Optional<Unit> unit = access.endpoint().unit(code);
        Series.Builder values = new Series.Builder();
        for (JsonNode period : reply.path("periods")) {
            // "n.d." is a holiday, and a value that is garbled is no better.
            String text = period.path("values").path(index).asText().strip();
            if (text.matches("-?\\d{1,15}(\\.\\d+)?")) {
                values.put(
                        date(period.path("name").asText(), code.endsWith("D")),
                        unit.orElse(Unit.FRACTION).toFraction(Double.parseDouble(text)));
            }
        }
        Frequency frequency = code.endsWith("D") ? Frequency.DAILY : Frequency.MONTHLY;
        return unit.isPresent()
                ? History.ofRates("bcrp:" + code, frequency, values.build())
                : History.ofPrices("bcrp:" + code, frequency, values.build())
                        .withCurrency(Descriptor.currencyOf("bcrp:" + code).orElse(""));
    }

    private static LocalDate date(String name, boolean daily) {
        Matcher period = PERIOD.matcher(name.toLowerCase(Locale.ROOT));
        int month = !period.matches() || daily == (period.group(1) == null)
                ? 0
                : IntStream.rangeClosed(1, 12)
                        .filter(m -> MONTHS.get(m - 1).contains(period.group(2)))
                        .findFirst()
                        .orElse(0);
        if (month == 0) {
            throw new FetchException(
                    daily
                            ? Phrase.of("reply.not-a-day", InputException.quote(name))
                            : Phrase.of("reply.not-a-month", InputException.quote(name)));
        }
        int written = Integer.parseInt(period.group(3));
        YearMonth when = YearMonth.of(written > 99 ? written : written + (written < 70 ? 2000 : 1900), month);
        return daily ? when.atDay(Integer.parseInt(period.group(1))) : when.atEndOfMonth();
    }
}
