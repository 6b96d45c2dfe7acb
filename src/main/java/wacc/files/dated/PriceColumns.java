package wacc.files.dated;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wacc.files.InputException;
import wacc.files.Row;
import wacc.series.Field;
import wacc.text.Words;

/** Chooses the columns of a price table: the adjusted close where there is one, for each symbol that it holds. */
final class PriceColumns {
    private PriceColumns() {}

    static Layout choose(String place, Header header, Optional<String> wanted) {
        Row names = header.names();
        int symbolColumn = IntStream.range(0, names.width())
                .filter(column -> column != header.dateColumn() && Headings.is(Headings.SYMBOL, names.text(column)))
                .findFirst()
                .orElse(-1);
        Layout layout = new Layout(header.last(), header.dateColumn(), symbolColumn, List.of());
        Map<String, List<Integer>> bySymbol = new LinkedHashMap<>();
        String symbol = "";
        for (int column = 0; column < names.width(); column++) {
            String written =
                    header.symbols().isPresent() ? header.symbols().get().text(column) : "";
            // Bloomberg names a security once, over the first of its columns.
            symbol = written.isEmpty() ? symbol : written;
            if (column != header.dateColumn()) {
                bySymbol.computeIfAbsent(symbol, key -> new ArrayList<>()).add(column);
            }
        }
        Optional<List<Layout.Column>> named =
                wanted.map(name -> named(header, bySymbol, name)).filter(columns -> !columns.isEmpty());
        if (named.isPresent()) {
            List<Layout.Column> chosen = distinct(place, header, named.get());
            return new Layout(header.last(), datesOf(header, chosen.get(0).index()), symbolColumn, chosen);
        }
        List<Layout.Column> columns = new ArrayList<>();
        bySymbol.forEach((name, indexes) -> columns.addAll(byRole(header, name, indexes)));
        if (!columns.isEmpty()) {
            return new Layout(
                    header.last(),
                    datesOf(header, columns.get(0).index()),
                    symbolColumn,
                    distinct(place, header, columns));
        }
        List<Layout.Column> all = header.everyColumn().columns().stream()
                .filter(column -> column.index() != symbolColumn)
                .toList();
        if (all.isEmpty()
                || all.stream().anyMatch(column -> Headings.is(Headings.OTHER, column.heading()))
                || (all.size() > 1 && (symbolColumn >= 0 || names.line() == 0))) {
            throw new InputException(
                    place,
                    Math.max(1, names.line()),
                    "no column is named as a closing price; choose one with --column"
                            + (all.isEmpty()
                                    ? ""
                                    : ", from: "
                                            + all.stream()
                                                    .map(Layout.Column::heading)
                                                    .collect(Collectors.joining(", "))));
        }
        return layout.with(distinct(place, header, all));
    }

    /** The columns headed like the date column. pandas numbers a repeated heading. */
    static List<Integer> dateColumns(Header header) {
        String heading = header.names().text(header.dateColumn());
        return heading.isEmpty()
                ? List.of(header.dateColumn())
                : IntStream.range(0, header.names().width())
                        .filter(column ->
                                header.names().text(column).matches("(?i)" + Pattern.quote(heading) + "[ ._]?\\d*"))
                        .boxed()
                        .toList();
    }

    /** Where series stand side by side, each with its own dates, the date column that belongs to one of them. */
    private static int datesOf(Header header, int column) {
        List<Integer> dates = dateColumns(header);
        boolean trailing = dates.size() > 1
                && dates.get(dates.size() - 1) == header.names().width() - 1;
        return (trailing
                        ? dates.stream().filter(date -> date > column).findFirst()
                        : dates.stream().filter(date -> date < column).max(Integer::compare))
                .orElse(header.dateColumn());
    }

    /** The columns that {@code --column} names: by heading, or by position counted from 1. */
    private static List<Layout.Column> named(Header header, Map<String, List<Integer>> bySymbol, String name) {
        List<Layout.Column> columns = new ArrayList<>();
        bySymbol.forEach((symbol, indexes) -> indexes.stream()
                .filter(column -> Words.key(header.heading(column)).equals(Words.key(name)))
                .forEach(column -> columns.add(column(header, column, symbol, Field.VALUE))));
        String position = name.replaceFirst("^column ", "");
        if (columns.isEmpty() && position.matches("[1-9]\\d{0,3}")) {
            columns.add(column(header, Integer.parseInt(position) - 1, "", Field.VALUE));
        }
        return columns;
    }

    private static List<Layout.Column> byRole(Header header, String symbol, List<Integer> indexes) {
        Map<Headings.Role, List<Integer>> roles = indexes.stream()
                .collect(Collectors.groupingBy(
                        column -> Headings.role(header.names().text(column))));
        List<Layout.Column> columns = new ArrayList<>();
        for (Headings.Role role : List.of(
                Headings.Role.ADJUSTED,
                Headings.Role.CLOSE,
                Headings.Role.PRICE,
                Headings.Role.DIVIDEND,
                Headings.Role.SPLIT)) {
            Optional<Field> field = switch (role) {
                case ADJUSTED -> Optional.of(Field.VALUE);
                case CLOSE -> Optional.of(columns.isEmpty() ? Field.VALUE : Field.CLOSE);
                case PRICE -> Optional.of(Field.VALUE).filter(value -> columns.isEmpty());
                default ->
                    Optional.of(role == Headings.Role.SPLIT ? Field.SPLIT : Field.DIVIDEND)
                            .filter(event -> !columns.isEmpty());
            };
            field.ifPresent(found -> roles.getOrDefault(role, List.of())
                    .forEach(column -> columns.add(column(header, column, symbol, found))));
        }
        return columns;
    }

    private static Layout.Column column(Header header, int index, String symbol, Field field) {
        return new Layout.Column(index, header.heading(index), symbol, field);
    }

    private static List<Layout.Column> distinct(String place, Header header, List<Layout.Column> columns) {
        Map<String, Layout.Column> seen = new HashMap<>();
        for (Layout.Column column : columns) {
            Layout.Column twin = seen.put(column.field() + column.symbol(), column);
            if (twin != null) {
                throw new InputException(
                        place,
                        header.names().line(),
                        "the price column is ambiguous: both " + InputException.quote(twin.heading()) + " and "
                                + InputException.quote(column.heading()) + " may be it; choose one with --column "
                                + (twin.index() + 1) + " or --column " + (column.index() + 1));
            }
        }
        if (columns.size() > 1 && dateColumns(header).size() > 1) {
            throw new InputException(
                    place, header.names().line(), "each series has a date column of its own; choose one with --column");
        }
        return List.copyOf(columns);
    }
}
