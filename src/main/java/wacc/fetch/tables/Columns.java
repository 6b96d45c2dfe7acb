package wacc.fetch.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import wacc.calendar.Frequency;
import wacc.fetch.http.Endpoint;
import wacc.fetch.http.FetchException;
import wacc.files.Nearest;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.files.dated.Layout;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.SeriesFiles;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unit;
import wacc.text.Words;

/** A source's dated table, whose columns are read by their headings since their places move. */
public record Columns(Sheet sheet, Row header, int dateColumn, ReadOptions options) {
    private static final int ROWS_SEARCHED = 40;

    public static Optional<Columns> find(List<Sheet> sheets, Predicate<Row> isHeader) {
        return sheets.stream()
                .flatMap(sheet -> sheet.first(ROWS_SEARCHED).stream()
                        .filter(isHeader)
                        .limit(1)
                        .map(header -> new Columns(sheet, header, Math.max(0, dateColumn(header)), ReadOptions.NONE)))
                .findFirst();
    }

    /** The table whose header has all of these headings, given as their keys. */
    public static Optional<Columns> headed(List<Sheet> sheets, String... keys) {
        return find(sheets, row -> row.keys().containsAll(List.of(keys)));
    }

    /** The table with a column of dates, and another whose heading passes a test. */
    public static Optional<Columns> dated(List<Sheet> sheets, Predicate<String> heading) {
        return find(
                sheets,
                row -> dateColumn(row) >= 0 && row.cells().stream().anyMatch(cell -> heading.test(cell.text())));
    }

    /** The series of a table that has a column of dates, and columns headed by codes whose unit is on record. */
    public static List<History> coded(List<Sheet> sheets, String prefix, Endpoint endpoint) {
        return dated(sheets, endpoint::knows)
                .map(table -> table.byCode(prefix, endpoint))
                .orElse(List.of());
    }

    /** The column that is headed as the date, or -1. */
    private static int dateColumn(Row header) {
        return IntStream.range(0, header.width())
                .filter(column -> Words.key(header.text(column)).matches("(observation)?date|fecha"))
                .findFirst()
                .orElse(-1);
    }

    /** The columns whose heading {@code naming} gives a series' name for. */
    public List<History> read(Unit unit, Function<String, Optional<String>> naming) {
        Set<String> seen = new HashSet<>();
        List<Layout.Column> columns = IntStream.range(0, header.width())
                .filter(index -> index != dateColumn)
                .boxed()
                .flatMap(index -> naming.apply(header.text(index)).filter(seen::add).stream()
                        .map(id -> new Layout.Column(index, header.text(index), id, Field.VALUE)))
                .toList();
        return columns.isEmpty()
                ? List.of()
                : SeriesFiles.rates(sheet, new Layout(header, dateColumn, -1, columns), options, unit)
                        .histories();
    }

    /** The columns headed by a code whose unit is on record. */
    public List<History> byCode(String prefix, Endpoint endpoint) {
        return header.cells().stream()
                .map(cell -> cell.text().toUpperCase(Locale.ROOT))
                .filter(endpoint::knows)
                .flatMap(code -> read(prefix, code, endpoint.unit(code)).stream())
                .toList();
    }

    /** The column headed by a code: rates in a unit, or without one, levels. */
    public List<History> read(String prefix, String code, Optional<Unit> unit) {
        return read(
                        unit.orElse(Unit.FRACTION),
                        heading -> Optional.of(prefix + code).filter(id -> heading.equalsIgnoreCase(code)))
                .stream()
                .map(history -> unit.isPresent()
                        ? history
                        : History.ofPrices(history.id(), history.frequency(), history.values()))
                .toList();
    }

    /** The series with a code, out of those in a reply. */
    public static History pick(List<History> histories, String code) {
        if (histories.isEmpty()) {
            throw new FetchException("reply.other-table");
        }
        List<String> codes = histories.stream()
                .map(history -> history.id().substring(history.id().indexOf(':') + 1))
                .toList();
        if (!codes.contains(code)) {
            throw new FetchException("reply.lacks", code, Nearest.hint(code, codes));
        }
        return histories.get(codes.indexOf(code));
    }

    /** Rates that were gathered by code, as one series each. */
    public static List<History> rates(String prefix, Frequency frequency, Map<String, Series.Builder> byCode) {
        return byCode.entrySet().stream()
                .map(own -> History.ofRates(
                        prefix + own.getKey(), frequency, own.getValue().build()))
                .toList();
    }
}
