package wacc.files.dated;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import wacc.collect.Lists;
import wacc.files.Cell;
import wacc.files.Numbers;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.series.Field;

/**
 * The headings of a dated table, found beneath any title or vendor's block.
 *
 * @param last the last row before the data
 * @param names the row that names the columns
 * @param symbols a second row of headings that gives each column's symbol, as yfinance and Bloomberg write
 * @param data the first rows of data
 */
public record Header(Row last, Row names, Optional<Row> symbols, int dateColumn, List<Row> data) {
    static final int ROWS_SEARCHED = 200;
    private static final Row NONE = new Row(0, List.of());

    public static Optional<Header> find(Sheet sheet) {
        return find(sheet.first(ROWS_SEARCHED));
    }

    static Optional<Header> find(List<Row> rows) {
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            List<Row> below = rows.subList(i + 1, rows.size());
            for (int column = 0; column < row.width(); column++) {
                int at = column;
                // A row of units may come between the headings and the data. "Date: 2024-01-05" is no header.
                if (Headings.is(Headings.Role.DATE, row.text(at))
                        && !isDate(row, at + 1)
                        && below.stream()
                                .limit(3)
                                .anyMatch(next -> DateText.read(next.text(at)).isPresent())) {
                    return Optional.of(above(rows, i + 1, at));
                }
                if (isData(row, at) && (below.isEmpty() ? i > 0 : isDate(below.get(0), at)) && !hasNamedHeader(below)) {
                    return Optional.of(above(rows, i, at));
                }
            }
        }
        // Serial numbers under a heading that does not say "date".
        return IntStream.range(1, rows.size() - 1)
                .filter(i -> isSerial(rows.get(i))
                        && isSerial(rows.get(i + 1))
                        && rows.get(i).width() > 1)
                .boxed()
                .findFirst()
                .map(i -> above(rows, isSerial(rows.get(i - 1)) ? i - 1 : i, 0));
    }

    private static boolean hasNamedHeader(List<Row> rows) {
        return rows.stream()
                .limit(10)
                .anyMatch(row -> row.filled() > 1 && Headings.is(Headings.Role.DATE, row.text(0)) && !isDate(row, 1));
    }

    private static boolean isSerial(Row row) {
        return DateText.read(row.text(0))
                .filter(date -> date.spelling() != DateText.Spelling.YEAR)
                .isPresent();
    }

    private static boolean isDate(Row row, int column) {
        return !Numbers.isNumber(row.cell(column))
                && DateText.read(row.text(column)).isPresent();
    }

    private static boolean isData(Row row, int dateColumn) {
        return isDate(row, dateColumn)
                && row.cells().stream()
                        .anyMatch(cell -> Numbers.isNumber(cell) || (!cell.isEmpty() && Numbers.isMissing(cell)));
    }

    private static Header above(List<Row> rows, int firstData, int dateColumn) {
        List<Row> data = rows.subList(firstData, rows.size());
        if (firstData == 0) {
            return new Header(NONE, NONE, Optional.empty(), dateColumn, data);
        }
        Row last = rows.get(firstData - 1);
        if (firstData > 1 && Headings.is(Headings.Role.CURRENCY, last.text(dateColumn))) {
            // Datastream puts rows of names, codes and currencies over its columns.
            Row named = rows.subList(0, firstData).stream()
                    .filter(row -> row.text(dateColumn).equalsIgnoreCase("name"))
                    .findFirst()
                    .orElse(rows.get(firstData - 2));
            return new Header(last, named, Optional.empty(), dateColumn, data);
        }
        List<Row> stack = rows.subList(Math.max(0, firstData - 3), firstData);
        Optional<Row> tickers = stack.stream()
                .filter(row -> Headings.is(Headings.Role.SYMBOL, row.text(dateColumn)) && row.width() > 1)
                .findFirst();
        boolean stacked = last.filled() == 1 || tickers.filter(last::equals).isPresent();
        Row names = !stacked
                ? last
                : stack.stream()
                        .filter(row -> row.filled() > 1 && !tickers.equals(Optional.of(row)))
                        .reduce((upper, lower) -> lower)
                        .orElse(NONE);
        List<String> prices = names.cells().stream()
                .map(Cell::text)
                .filter(text -> Headings.role(text).isPrice())
                .toList();
        Optional<Row> symbols = stacked
                ? tickers
                : Set.copyOf(prices).size() < prices.size() && firstData > 1
                        ? Optional.of(rows.get(firstData - 2))
                        : Optional.empty();
        return new Header(last, names, symbols, dateColumn, data);
    }

    /** Every column that may hold numbers, each as a series of its own. */
    public Layout everyColumn() {
        List<Integer> dates = dateColumns();
        int width = Math.max(names.width(), names.line() == 0 ? data.get(0).width() : 0);
        List<Layout.Column> columns = IntStream.range(0, width)
                .filter(column -> !dates.contains(column) && holdsNumbers(column))
                .mapToObj(column -> new Layout.Column(column, heading(column), heading(column), Field.VALUE))
                .toList();
        return new Layout(last, dateColumn, -1, columns);
    }

    /** The date columns: more than one where series stand side by side, each with its own. pandas numbers a repeated heading. */
    List<Integer> dateColumns() {
        Pattern same = Pattern.compile(Pattern.quote(names.text(dateColumn)) + "[ ._]?\\d*", Pattern.CASE_INSENSITIVE);
        return IntStream.range(0, Math.max(dateColumn + 1, names.width()))
                .filter(column -> column == dateColumn
                        || (!names.text(dateColumn).isEmpty()
                                && same.matcher(names.text(column)).matches())
                        || opensSeries(column))
                .boxed()
                .toList();
    }

    /** A later column of ever new dates between two of numbers, whatever its heading. */
    private boolean opensSeries(int column) {
        List<Row> first = data.subList(0, Math.min(3, data.size()));
        return column > dateColumn + 1
                && first.size() > 1
                && first.stream().allMatch(row -> isDate(row, column))
                && first.stream().map(row -> row.text(column)).distinct().count() == first.size()
                && holdsNumbers(column + 1)
                && IntStream.range(dateColumn + 1, column).anyMatch(this::holdsNumbers);
    }

    /** A layout for each date column that some of these columns go with. */
    List<Layout> byDates(Layout layout) {
        List<Integer> dates = dateColumns();
        boolean trailing = dates.size() > 1 && Lists.last(dates) == names.width() - 1;
        Map<Integer, List<Layout.Column>> groups = layout.columns().stream()
                .collect(Lists.groupedBy(column -> (trailing
                                ? dates.stream()
                                        .filter(date -> date > column.index())
                                        .findFirst()
                                : dates.stream()
                                        .filter(date -> date < column.index())
                                        .max(Integer::compare))
                        .orElse(dateColumn)));
        return groups.entrySet().stream()
                .map(group -> new Layout(last, group.getKey(), layout.symbolColumn(), group.getValue()))
                .toList();
    }

    String heading(int column) {
        return names.text(column).isEmpty() ? "column " + (column + 1) : names.text(column);
    }

    /** A column without a heading is a row number, or empty. One of text has names, units or more dates. */
    private boolean holdsNumbers(int column) {
        List<Cell> cells = data.stream()
                .filter(row -> DateText.read(row.text(dateColumn)).isPresent())
                .map(row -> row.cell(column))
                .filter(cell -> !Numbers.isMissing(cell))
                .limit(5)
                .toList();
        return (names.line() == 0 || !names.text(column).isEmpty())
                && (cells.isEmpty() || cells.stream().anyMatch(Numbers::isNumber));
    }
}
