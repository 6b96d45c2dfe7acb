package wacc.study.input;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.yaml.Node;
import wacc.series.Days;
import wacc.series.Frequency;
import wacc.series.Unavailable;
import wacc.series.Window;
import wacc.study.Input;
import wacc.study.Terms;
import wacc.text.Phrase;
import wacc.text.Printed;

/** The plain forms of an input: a constant, values by year, a table, or an average of a series. */
public final class Inputs {
    public static final List<String> KINDS = List.of("value", "table", "series", "method");

    /** What moves with the market goes out of date; an accounting figure or an assumption may be carried. */
    private static final Set<Term> QUOTED = Set.of(
            Terms.RISK_FREE,
            Terms.MARKET_PREMIUM,
            Terms.MARKET_RETURN,
            Terms.COUNTRY_RISK,
            Terms.SOVEREIGN_SPREAD,
            Terms.PRICE);

    /** By date these are estimates, and go out of date too. As one constant, each is an assumption. */
    private static final Set<Term> BETAS = Set.of(Terms.LEVERED_BETA, Terms.UNLEVERED_BETA, Terms.BASE_BETA);

    private static final Set<Term> STATUTORY =
            Set.of(Terms.TAX_RATE, Terms.PEER_TAX_RATE, Terms.INCOME_TAX, Terms.WORKERS_SHARE, Terms.LEGAL_FLOOR);

    private Inputs() {}

    public static Input read(Scope scope, Term term, Node node) {
        if (!node.isMap()) {
            return constant(term, node, node);
        }
        if (node.has("series")) {
            return new SeriesInput(scope, node);
        }
        if (node.has("table")) {
            return table(scope, term, node);
        }
        if (isByYear(node)) {
            return byYear(term, node);
        }
        if (!node.has("value")) {
            node.allow(Stream.of(List.of("value", "table", "row"), SeriesInput.KEYS)
                    .flatMap(List::stream)
                    .toList());
            throw node.error(node.key() + " needs one of the keys value, table and series");
        }
        node.allow("value", "rounded", "source", "as_of", "inferred", "inferred_from");
        node.find("inferred_from")
                .ifPresent(from -> from.items()
                        .forEach(item -> scope.inferredFrom(
                                Terms.find(item.oneOf(Terms.keys())).orElseThrow())));
        return constant(term, node, node.get("value"));
    }

    public static boolean isByYear(Node node) {
        return node.isMap()
                && node.entries().stream()
                        .anyMatch(entry -> Calendar.readRun(entry.key()).isPresent());
    }

    public static Printed number(Term term, Node node) {
        Printed number = node.number();
        term.quantity().fault(term.key(), number).ifPresent(fault -> {
            throw node.error(fault);
        });
        return number;
    }

    /** Names the study as well as the file, since a value may be inherited from another. */
    public static Phrase place(Node node) {
        String file = String.valueOf(node.file().getFileName());
        return Provenance.place(
                file.equals(StudyFiles.FILE) ? StudyFiles.nameOf(node.file()) + "/" + file : file, node.line());
    }

    private static Input constant(Term term, Node node, Node value) {
        Printed number = number(term, value);
        Phrase inferred =
                node.flag("inferred") || node.has("inferred_from") ? Phrase.of("input.inferred") : Phrase.NONE;
        Provenance given = Provenance.given(
                inferred.and(node.phrase("source")).and(place(value)), node.flag("rounded") ? number.rounding() : 0);
        Optional<LocalDate> dated =
                node.find("as_of").map(asOf -> Calendar.read(asOf).last());
        return valuation -> {
            if (dated.filter(valuation.date()::isBefore).isPresent()) {
                throw notYet(term, dated.get());
            }
            dated.filter(date -> QUOTED.contains(term))
                    .ifPresent(date -> requireCurrent(term, new TreeSet<>(List.of(date)), valuation.date()));
            return Figure.input(
                    number.value(),
                    dated.map(date -> given.usedOn(date, valuation.date())).orElse(given));
        };
    }

    private static Input byYear(Term term, Node node) {
        boolean statutory = STATUTORY.contains(term);
        NavigableMap<LocalDate, Node> years = new TreeMap<>();
        for (Node entry : node.entries()) {
            Window days = Calendar.read(entry, entry.key());
            number(term, entry);
            years.put(statutory ? days.first() : days.last(), entry);
        }
        return valuation -> {
            Map.Entry<LocalDate, Node> entry = years.floorEntry(valuation.date());
            if (entry == null) {
                throw notYet(term, years.firstKey());
            }
            requireCurrent(term, years.navigableKeySet(), valuation.date());
            Provenance given = Provenance.given(place(entry.getValue()), 0);
            return Figure.input(
                    entry.getValue().number().value(),
                    statutory ? given : given.usedOn(entry.getKey(), valuation.date()));
        };
    }

    private static Input table(Scope scope, Term term, Node node) {
        node.allow("table", "row");
        DatedTable table = scope.files().table(node, term);
        String wanted = node.text("row", scope.sector());
        DatedTable.Line line = table.line(wanted)
                .or(() -> node.has("row")
                        ? Optional.empty()
                        : table.line(term.key())
                                .or(() -> table.lines().stream()
                                        .findFirst()
                                        .filter(only -> table.lines().size() == 1)))
                .orElseThrow(() -> node.error(table.file() + " has no row " + InputException.quote(wanted) + "; "
                        + Nearest.hint(wanted, table.names())));
        table.check(line, term);
        return valuation -> {
            // A sector's own tax rate in a table is an accounting figure. The others are set by law, for the whole of
            // their year.
            LocalDate yearEnd = Frequency.ANNUAL.periodEnd(valuation.date());
            boolean statutory = STATUTORY.contains(term)
                    && !term.equals(Terms.TAX_RATE)
                    && line.entries().keySet().stream().allMatch(date -> date.equals(Frequency.ANNUAL.periodEnd(date)));
            LocalDate dated = line.entries().floorKey(statutory ? yearEnd : valuation.date());
            if (dated == null) {
                throw notYet(term, line.entries().firstKey());
            }
            requireCurrent(term, line.entries().navigableKeySet(), valuation.date());
            return line.at(statutory ? dated : valuation.date())
                    .orElseThrow(() -> new Unavailable("input.empty", line.name(), dated, line.file()));
        };
    }

    /** Refuses a market figure whose successor is overdue, at the pace that the study's own dates show. */
    private static void requireCurrent(Term term, NavigableSet<LocalDate> dates, LocalDate date) {
        if (!QUOTED.contains(term) && !BETAS.contains(term)) {
            return;
        }
        LocalDate dated = Objects.requireNonNull(dates.floor(date));
        boolean yearly = dates.stream().allMatch(day -> day.equals(Frequency.ANNUAL.periodEnd(day)));
        if ((yearly
                        ? Frequency.ANNUAL
                        : Frequency.of(dates.stream().mapToInt(Days::of).toArray()))
                .isOverdue(dated, date)) {
            throw new Unavailable("input.not-carried", term.key(), dated);
        }
    }

    private static Unavailable notYet(Term term, LocalDate first) {
        return new Unavailable("input.not-yet", term.key(), first);
    }
}
