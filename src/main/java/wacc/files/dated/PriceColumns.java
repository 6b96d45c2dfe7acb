package wacc.files.dated;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import wacc.collect.Lists;
import wacc.diagnostic.Place;
import wacc.files.InputException;
import wacc.series.Field;
import wacc.text.Phrase;
import wacc.text.Words;

/** Chooses the columns of a price table: the adjusted close where there is one, for each symbol that it holds. */
record PriceColumns(Layout layout, Basis basis) {
    /** What the choice went by. */
    enum Basis {
        /** The user named the column. */
        NAME,
        /** The user named one of several series. */
        NAME_AMONG_SERIES,
        HEADINGS,
        SHAPE
    }

    static PriceColumns choose(Place place, Header header, ReadOptions options) {
        Optional<String> wanted = options.column();
        List<Title> titles = Title.of(header);
        int symbolColumn = titles.stream()
                .filter(title -> title.role() == Headings.Role.SYMBOL)
                .mapToInt(Title::column)
                .findFirst()
                .orElse(-1);
        Layout layout = new Layout(header.last(), header.dateColumn(), symbolColumn, List.of());
        List<Layout.Column> all = header.everyColumn().columns().stream()
                .filter(column -> column.index() != symbolColumn)
                .toList();
        boolean allUnknown = titles.stream()
                .allMatch(title -> title.role() == Headings.Role.UNKNOWN
                        || title.role().compareTo(Headings.Role.SYMBOL) <= 0
                        || title.role() == Headings.Role.CURRENCY);
        List<Layout.Column> named =
                wanted.map(name -> named(header, titles, name)).orElse(List.of());
        if (!named.isEmpty()) {
            return new PriceColumns(
                    layout.with(distinct(place, header, options, named)),
                    allUnknown && header.names().line() > 0 && all.size() > 1 ? Basis.NAME_AMONG_SERIES : Basis.NAME);
        }
        List<Layout.Column> columns = new ArrayList<>();
        bySymbol(titles).values().forEach(own -> columns.addAll(byRole(header, own)));
        if (!columns.isEmpty()) {
            return new PriceColumns(layout.with(distinct(place, header, options, columns)), Basis.HEADINGS);
        }
        String first = header.data().isEmpty() ? "" : header.data().get(0).text(symbolColumn);
        Shapes shapes = new Shapes(
                all,
                header.data().stream()
                        .filter(row -> row.text(symbolColumn).equals(first))
                        .toList(),
                header.dateColumn());
        boolean series = all.size() == 1 || (symbolColumn < 0 && header.names().line() > 0 && !shapes.areOfOneStock());
        boolean neverPrices = all.stream().anyMatch(column -> isNeverPrice(column.heading()));
        if (!all.isEmpty() && series && !neverPrices) {
            return new PriceColumns(layout.with(distinct(place, header, options, all)), Basis.HEADINGS);
        }
        List<Layout.Column> shaped = shapes.choose();
        if (shaped.isEmpty() || isNeverPrice(shaped.get(0).heading())) {
            List<String> headings =
                    all.stream().limit(40).map(Layout.Column::heading).toList();
            throw options.columnNeeded(
                            place.at(Math.max(1, header.names().line())),
                            Phrase.of(
                                    "column.no-close",
                                    options.columnFlag(),
                                    all.isEmpty() ? "" : Phrase.of("column.among", String.join(", ", headings))))
                    .settledBy("column", headings);
        }
        return new PriceColumns(layout.with(shaped), Basis.SHAPE);
    }

    private static boolean isNeverPrice(String heading) {
        return switch (Headings.role(heading)) {
            case OPEN, HIGH, LOW, VOLUME, OTHER -> true;
            default -> false;
        };
    }

    private static Map<String, List<Title>> bySymbol(List<Title> titles) {
        return titles.stream().collect(Lists.groupedBy(Title::symbol));
    }

    /** The columns that {@code --column} names, by heading or by position counted from 1, each with its evidence. */
    private static List<Layout.Column> named(Header header, List<Title> titles, String name) {
        List<Title> chosen = titles.stream()
                .filter(title -> Words.letters(header.heading(title.column())).equals(Words.letters(name)))
                .toList();
        String position = name.replaceFirst("^column ", "");
        if (chosen.isEmpty() && position.matches("[1-9]\\d{0,3}")) {
            int index = Integer.parseInt(position) - 1;
            chosen = List.of(titles.stream()
                    .filter(title -> title.column() == index)
                    .findFirst()
                    .orElse(new Title(index, Headings.Role.UNKNOWN, "")));
        }
        List<Layout.Column> columns = new ArrayList<>();
        for (Title title : chosen) {
            List<Title> own = bySymbol(titles).getOrDefault(title.symbol(), List.of());
            columns.add(column(header, title, Field.VALUE, title.role() == Headings.Role.RETURN && isCrsp(header)));
            columns.addAll(evidence(
                    header, own.stream().filter(other -> !other.equals(title)).toList()));
        }
        return columns;
    }

    private static List<Layout.Column> byRole(Header header, List<Title> titles) {
        List<Layout.Column> columns = new ArrayList<>();
        Predicate<Headings.Role> has = role -> titles.stream().anyMatch(title -> title.role() == role);
        BiConsumer<Headings.Role, Field> take = (role, field) -> titles.stream()
                .filter(title -> title.role() == role)
                .forEach(title -> columns.add(column(header, title, field, role == Headings.Role.RETURN)));
        take.accept(Headings.Role.ADJUSTED, Field.VALUE);
        take.accept(
                has.test(Headings.Role.CLOSE) ? Headings.Role.CLOSE : Headings.Role.LAST,
                columns.isEmpty() ? Field.VALUE : Field.CLOSE);
        if (columns.isEmpty()) {
            take.accept(
                    has.test(Headings.Role.RETURN) && isCrsp(header) ? Headings.Role.RETURN : Headings.Role.PRICE,
                    Field.VALUE);
        }
        if (!columns.isEmpty()) {
            take.accept(Headings.Role.DIVIDEND, Field.DIVIDEND);
            take.accept(Headings.Role.SPLIT, Field.SPLIT);
            columns.addAll(evidence(header, titles));
        }
        return columns;
    }

    /** CRSP's price is not adjusted, and its return is a fraction with dividends. Another file's return may be neither. */
    private static boolean isCrsp(Header header) {
        return header.names().keys().stream().anyMatch(key -> key.matches("permno|(dly|mth)?prc"));
    }

    /** The columns by which the checks judge a move. */
    private static List<Layout.Column> evidence(Header header, List<Title> titles) {
        return Stream.of(
                        Map.entry(Headings.Role.VOLUME, Field.VOLUME),
                        Map.entry(Headings.Role.OPEN, Field.OPEN),
                        Map.entry(Headings.Role.HIGH, Field.HIGH),
                        Map.entry(Headings.Role.LOW, Field.LOW),
                        Map.entry(Headings.Role.CURRENCY, Field.CURRENCY))
                .flatMap(kind -> titles.stream()
                        .filter(title -> title.role() == kind.getKey())
                        .limit(1)
                        .map(title -> column(header, title, kind.getValue(), false)))
                .toList();
    }

    private static Layout.Column column(Header header, Title title, Field field, boolean returns) {
        return new Layout.Column(title.column(), header.heading(title.column()), title.symbol(), field, returns);
    }

    private static List<Layout.Column> distinct(
            Place place, Header header, ReadOptions options, List<Layout.Column> columns) {
        Map<String, Layout.Column> seen = new HashMap<>();
        for (Layout.Column column : columns) {
            Layout.Column twin = seen.put(column.field() + column.symbol(), column);
            if (twin != null) {
                throw options.columnNeeded(
                                place.at(header.names().line()),
                                Phrase.of(
                                        "column.ambiguous",
                                        InputException.quote(twin.heading()),
                                        InputException.quote(column.heading()),
                                        options.columnFlag(),
                                        twin.index() + 1,
                                        column.index() + 1))
                        .settledBy(
                                "column",
                                twin.heading().equals(column.heading())
                                        ? List.of(
                                                Integer.toString(twin.index() + 1),
                                                Integer.toString(column.index() + 1))
                                        : List.of(twin.heading(), column.heading()));
            }
        }
        return List.copyOf(columns);
    }
}
