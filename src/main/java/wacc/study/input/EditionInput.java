package wacc.study.input;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wacc.calendar.Window;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.diagnostic.Code;
import wacc.files.Nearest;
import wacc.files.yaml.Node;
import wacc.market.MarketDay;
import wacc.series.EditionRule;
import wacc.series.Editions;
import wacc.series.Unavailable;
import wacc.study.Input;
import wacc.study.Valuation;
import wacc.text.Phrase;

/** A figure of a publisher's table: that of the edition in force, or its mean over the years of a window. */
final class EditionInput implements Input {
    /** An industry's mean rests on few firms under this. */
    private static final int FEW_FIRMS = 10;

    private static final int YEARS_EXPECTED = 5;

    private record Cell(double value, Provenance provenance, boolean thin) {}

    private final String name;
    private final Editions.Address address;
    private final Optional<Span> span;
    private final EditionRule rule;

    EditionInput(Scope scope, Node node, Editions.Address address) {
        node.allow("series", "average", "window", "since", "edition");
        node.either("window", "since");
        this.address = address;
        name = node.get("series").text();
        Optional<Span> own = SeriesInput.span(node);
        boolean mean = node.find("average")
                .map(word -> word.oneOf(List.of("last", "mean")).equals("mean"))
                .orElse(own.isPresent());
        span = mean ? Optional.of(SeriesInput.orTheStudys(own, scope, node)) : Optional.empty();
        if (mean) {
            // It says which years it has, so it is no worse for lacking one.
            scope.want(address.table());
        }
        rule = mean ? EditionRule.IN_FORCE : scope.needEdition(address.table(), node);
    }

    @Override
    public Figure at(Valuation v) {
        if (span.isPresent()) {
            return mean(v, v.day().table(address.table()), span.get().endingOn(v.date()));
        }
        MarketDay.Edition edition = v.day().edition(address.table(), rule);
        Cell cell = v.market().once(List.of("edition", name, rule, v.date()), () -> cell(edition, v.date()));
        if (cell.thin) {
            v.warn(Phrase.of("edition.thin", FEW_FIRMS));
        }
        return Figure.input(cell.value, cell.provenance);
    }

    /** The mean of a country's inflation in the valuation's year and the next four. */
    private Cell expected(Map<String, Double> row, MarketDay.Edition edition, int year) {
        double[] rates = IntStream.range(year, year + YEARS_EXPECTED)
                .mapToObj(later -> row.get(Integer.toString(later)))
                .filter(Objects::nonNull)
                .mapToDouble(rate -> rate)
                .toArray();
        if (rates.length < YEARS_EXPECTED) {
            // It names no country, so that one line serves for all that lack a year.
            throw new Unavailable(Code.NO_FORECAST.of(
                    "edition.no-forecast", address.table(), edition.date(), year, year + YEARS_EXPECTED - 1));
        }
        return new Cell(
                Arrays.stream(rates).average().orElseThrow(),
                Provenance.estimated(Phrase.of(
                                "edition.expected",
                                address.table() + "/" + address.row(),
                                year,
                                year + YEARS_EXPECTED - 1,
                                edition.date())
                        .and(edition.remark())),
                false);
    }

    private Cell cell(MarketDay.Edition chosen, LocalDate date) {
        Editions table = chosen.table();
        LocalDate edition = chosen.date();
        Map<String, Double> row = table.figures(address.row(), edition);
        if (address.table().equals(Editions.INFLATION) && address.column().equals("expected")) {
            return expected(row, chosen, date.getYear());
        }
        Double value = row.get(address.column());
        if (value == null) {
            throw lack(table, edition);
        }
        Optional<Integer> firms = Optional.ofNullable(row.get("firms")).map(Double::intValue);
        return new Cell(
                value,
                Provenance.estimated(Phrase.of("edition.source", address, edition)
                        .and(chosen.remark())
                        .and(firms.map(count -> Phrase.of("edition.firms", count))
                                .orElse(Phrase.NONE))),
                firms.filter(count -> count < FEW_FIRMS).isPresent());
    }

    /** An edition may repeat earlier years' figures, in columns named for them. The newest word on each year stands. */
    private Figure mean(Valuation v, Editions table, Window window) {
        NavigableMap<Integer, Double> years = new TreeMap<>();
        LocalDate newest = table.latest(v.date()).orElseThrow();
        for (LocalDate edition :
                table.dates().stream().filter(date -> !date.isAfter(newest)).toList()) {
            table.figures(address.row(), edition).forEach((column, value) -> {
                String year = column.equals(address.column())
                        ? Integer.toString(Editions.year(edition))
                        : column.replaceFirst("^" + Pattern.quote(address.column() + "-") + "(\\d{4})$|.*", "$1");
                if (!year.isEmpty() && window.contains(LocalDate.of(Integer.parseInt(year), 1, 1))) {
                    years.put(Integer.valueOf(year), value);
                }
            });
        }
        if (years.isEmpty()) {
            throw lack(table, newest);
        }
        int wanted = window.last().getYear() - window.first().minusDays(1).getYear();
        Phrase count = Phrase.of("edition.years", address, years.size(), wanted, years.firstKey(), years.lastKey());
        if (years.size() < wanted) {
            v.warn(count);
        }
        Provenance provenance = Provenance.estimated(count.and(Phrase.of("edition.newest", newest)));
        return Figure.input(
                years.values().stream().mapToDouble(value -> value).average().orElseThrow(),
                Editions.isOverdue(newest, v.date()) ? provenance.usedOn(newest, v.date()) : provenance);
    }

    private Unavailable lack(Editions table, LocalDate edition) {
        Set<String> columns = table.rows().stream()
                .flatMap(row -> table.columns(row).keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        Phrase hint = !columns.contains(address.column())
                ? Nearest.hint(address.column(), columns)
                : table.columns(address.row()).isEmpty() && address.row().length() > 2
                        ? Nearest.few(address.row(), table.rows())
                        : Phrase.NONE;
        return new Unavailable(Code.NO_RESULT
                .of(Phrase.of("edition.lacks", address, edition).and(hint))
                .about(address.table()));
    }
}
