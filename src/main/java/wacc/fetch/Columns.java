package wacc.fetch;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import wacc.files.Cell;
import wacc.files.Layout;
import wacc.files.Nearest;
import wacc.files.ReadOptions;
import wacc.files.Row;
import wacc.files.SeriesFiles;
import wacc.files.Sheet;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Unit;

/** A source's dated table, whose columns are read by their headings since their places move. */
record Columns(Sheet sheet, Row header, int dateColumn, ReadOptions options) {
    private static final int ROWS_SEARCHED = 40;

    static Optional<Columns> find(List<Sheet> sheets, Predicate<Row> isHeader) {
        return sheets.stream()
                .flatMap(sheet -> sheet.first(ROWS_SEARCHED).stream()
                        .filter(isHeader)
                        .limit(1)
                        .map(header -> new Columns(sheet, header, 0, ReadOptions.NONE)))
                .findFirst();
    }

    /** The columns whose heading {@code naming} gives a series' name for. */
    List<History> read(Unit unit, Function<String, Optional<String>> naming) {
        Set<String> seen = new HashSet<>();
        List<Layout.Column> columns = IntStream.range(dateColumn + 1, header.width())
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
    List<History> byCode(String prefix, Endpoint endpoint) {
        return header.cells().stream()
                .map(Cell::text)
                .filter(endpoint::knows)
                .flatMap(code -> {
                    Optional<Unit> unit = endpoint.unit(code);
                    return read(
                                    unit.orElse(Unit.FRACTION),
                                    heading -> Optional.of(prefix + code).filter(id -> heading.equals(code)))
                            .stream()
                            .map(history -> unit.isPresent()
                                    ? history
                                    : History.ofPrices(history.id(), history.frequency(), history.values()));
                })
                .toList();
    }

    /** The series with a code, out of those in a reply. */
    static History pick(List<History> histories, String code) {
        if (histories.isEmpty()) {
            throw new FetchException("the reply is not the table that this source sends");
        }
        List<String> codes = histories.stream()
                .map(history -> history.id().substring(history.id().indexOf(':') + 1))
                .toList();
        if (!codes.contains(code)) {
            throw new FetchException("the reply has no " + code + "; " + Nearest.hint(code, codes));
        }
        return histories.get(codes.indexOf(code));
    }
}
