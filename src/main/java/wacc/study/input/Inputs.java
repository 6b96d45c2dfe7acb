package wacc.study.input;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.capital.Figure;
import wacc.capital.Formula;
import wacc.capital.Operation;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.diagnostic.Place;
import wacc.files.yaml.Node;
import wacc.series.Unavailable;
import wacc.study.Input;
import wacc.study.Terms;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/** The plain forms of an input: a constant, a formula, values by year, a table, or an average of a series. */
public final class Inputs {
    public static final List<String> KINDS = List.of("value", "formula", "table", "series", "method");

    private Inputs() {}

    public static Input read(Scope scope, Term term, Node node) {
        if (node.has("mean_of_years")) {
            scope.reachBack(node.get("mean_of_years").whole(1, 50));
            return meanOfYears(
                    term, node.get("mean_of_years").whole(1, 50), read(scope, term, node.without("mean_of_years")));
        }
        if (node.has("otherwise") || node.has("optional")) {
            return optional(scope, term, node);
        }
        if (node.has("less")
                && node.has("series")
                && !node.has("source")
                && Stream.of("series", "less")
                        .anyMatch(
                                key -> SeriesInput.figure(scope, node.get(key)).isPresent())) {
            return difference(
                    SeriesInput.of(scope, node.without("less")),
                    SeriesInput.of(
                            scope, node.withChildren(List.of(node.get("less").as("series")))));
        }
        Node value = node.find("value").orElse(node);
        if (node.has("source") && (!node.has("value") || FormulaInput.is(value))) {
            Input plain = read(scope, term, node.without("source"));
            Phrase source = node.phrase("source");
            return valuation -> plain.at(valuation).citing(source);
        }
        // A study may date a constant that it inherits, and that has since become a cell of a table.
        if (node.has("row") && node.has("column") && (node.has("as_of") || node.has("rounded"))) {
            return dated(term, node, read(scope, term, node.without("as_of", "rounded")));
        }
        if (node.has("formula") || FormulaInput.is(value)) {
            if (node.isMap()) {
                node.allow(node.has("formula") ? "formula" : "value", "source");
            }
            return formula(scope, term, node.find("formula").orElse(value));
        }
        if (!node.isMap()) {
            return constant(term, node, node);
        }
        if (node.has("series")) {
            return SeriesInput.of(scope, node);
        }
        if (node.has("table")) {
            return TableInput.read(scope, term, node);
        }
        if (isByYear(node)) {
            return byYear(scope, term, node);
        }
        if (!node.has("value")) {
            node.allow(Lists.concat(List.of("value", "formula", "table", "row"), SeriesInput.KEYS));
            throw node.error("key.no-kind", node.key());
        }
        node.allow("value", "rounded", "source", "as_of", "inferred", "inferred_from");
        node.find("inferred_from").ifPresent(from -> from.items().forEach(scope::inferredFrom));
        return constant(term, node, value);
    }

    /** A formula of numbers alone is held to what a plain number is, so that {@code = 4.23} is no way round a percent sign. */
    private static Input formula(Scope scope, Term term, Node node) {
        Formula formula = scope.files().once(node, "formula", FormulaInput::parse);
        boolean typed = term.quantity().isPercent() || Terms.find(term.key()).isPresent();
        if (typed && formula.names().isEmpty()) {
            double value = formula.figure(name -> Figure.ZERO).value();
            if (Double.isFinite(value) && !formula.hasPercentFrom(Math.abs(value) / 4)) {
                String text = Words.significant(value, 6);
                term.quantity()
                        .fault(term.key(), new Printed(value, 0, false, text))
                        .ifPresent(fault -> {
                            throw node.error(fault);
                        });
            }
        }
        return scope.formula(node);
    }

    /** An input whose lack is no flaw: another takes its place, or what is made of it is left out. */
    private static Input optional(Scope scope, Term term, Node node) {
        Node plain = node.without("otherwise", "optional");
        if (!node.has("otherwise") && !node.flag("optional")) {
            return read(scope, term, plain);
        }
        Input first = scope.optionally(() -> read(scope, term, plain));
        Optional<Input> second = node.find("otherwise").map(other -> read(scope, term, other.as(node.key())));
        return v -> {
            try {
                return v.day().aside(() -> first.at(v));
            } catch (Unavailable e) {
                return second.orElseThrow(() -> new Unavailable(e.diagnostic().as(Code.OPTIONAL_MISSING)))
                        .at(v);
            }
        };
    }

    /** One input, whose source names both parts. */
    private static Input difference(Input whole, Input part) {
        return v -> {
            Figure first = whole.at(v);
            Figure second = part.at(v);
            Provenance own = first.provenance().orElseThrow();
            Phrase source = Phrase.of(
                    "input.less",
                    own.source(),
                    second.provenance().orElseThrow().source());
            return Figure.input(
                    first.value() - second.value(), new Provenance(own.origin(), source, 0, own.ageMonths()));
        };
    }

    private static Input meanOfYears(Term term, int years, Input yearly) {
        return v -> Figure.of(
                Operation.MEAN,
                IntStream.range(0, years)
                        .map(step -> years - 1 - step)
                        .mapToObj(ago -> v.name(
                                term,
                                Integer.toString(v.date().getYear() - ago),
                                ago == 0
                                        ? yearly.at(v)
                                        : v.yearsAgo(ago, past -> Optional.of(yearly.at(past)))
                                                .orElseThrow()))
                        .toList());
    }

    public static boolean isByYear(Node node) {
        return node.isMap()
                && node.entries().stream()
                        .anyMatch(entry -> entry.key().chars().anyMatch(Character::isDigit)
                                && Calendar.readRun(entry.key()).isPresent());
    }

    public static Printed number(Term term, Node node) {
        FormulaInput.requireSigned(node);
        Printed number = node.number();
        term.quantity().fault(term.key(), number).ifPresent(fault -> {
            throw node.error(fault);
        });
        return number;
    }

    /** A value's place as a result cites it. It names the study as well as the file, since the value may be inherited from another. */
    static Place cited(Node node) {
        String file = String.valueOf(node.file().getFileName());
        return Place.of(file.equals(StudyFiles.FILE) ? StudyFiles.nameOf(node.file()) + "/" + file : file)
                .at(node.line())
                .under(node.key());
    }

    public static Phrase place(Node node) {
        return cited(node).phrase();
    }

    private static Input constant(Term term, Node node, Node value) {
        Printed number = number(term, value);
        Phrase inferred =
                node.flag("inferred") || node.has("inferred_from") ? Phrase.of("input.inferred") : Phrase.NONE;
        Phrase note = inferred.and(node.phrase("source"));
        Provenance given = Provenance.given(note.and(place(value)), node.flag("rounded") ? number.rounding() : 0)
                .inBrief(note);
        return dated(term, node, valuation -> Figure.input(number.value(), given));
    }

    private static Input dated(Term term, Node node, Input input) {
        if (!node.has("as_of")) {
            return input;
        }
        LocalDate dated = Calendar.read(node.get("as_of")).last();
        return valuation -> {
            if (valuation.date().isBefore(dated)) {
                throw notYet(term, dated);
            }
            if (term.is(Term.Role.QUOTED)) {
                requireCurrent(term, new TreeSet<>(List.of(dated)), valuation.date());
            }
            Figure figure = input.at(valuation);
            return Figure.input(
                    figure.value(), figure.provenance().orElseThrow().usedOn(dated, valuation.date()));
        };
    }

    private static Input byYear(Scope scope, Term term, Node node) {
        boolean statutory = term.is(Term.Role.STATUTORY);
        NavigableMap<LocalDate, Input> years = new TreeMap<>();
        Map<LocalDate, Node> written = new HashMap<>();
        for (Node entry : node.without("rounded").entries()) {
            Window days = Calendar.read(entry, entry.key());
            Node twin = written.put(statutory ? days.first() : days.last(), entry);
            // A study may well override a date that it inherits, in other words.
            if (twin != null && twin.file().equals(entry.file()) && !twin.text().equals(entry.text())) {
                throw entry.error(
                        "input.date-twice",
                        term.key(),
                        statutory ? days.first() : days.last(),
                        twin.key(),
                        entry.key());
            }
            if (FormulaInput.is(entry)) {
                Input formula = formula(scope, term, entry);
                // A formula has no provenance of its own to say that it is carried.
                years.put(
                        statutory ? days.first() : days.last(),
                        v -> formula.at(v)
                                .citing(
                                        statutory
                                                ? place(entry)
                                                : Provenance.given(place(entry), 0)
                                                        .usedOn(days.last(), v.date())
                                                        .source()));
            } else {
                Printed number = number(term, entry);
                Provenance given = Provenance.given(place(entry), node.flag("rounded") ? number.rounding() : 0)
                        .inBrief(Phrase.NONE);
                years.put(
                        statutory ? days.first() : days.last(),
                        v -> Figure.input(number.value(), statutory ? given : given.usedOn(days.last(), v.date())));
            }
        }
        return valuation -> {
            Map.Entry<LocalDate, Input> entry = years.floorEntry(valuation.date());
            if (entry == null) {
                throw notYet(term, years.firstKey());
            }
            requireCurrent(term, years.navigableKeySet(), valuation.date());
            return entry.getValue().at(valuation);
        };
    }

    /** Refuses a market figure whose successor is overdue, at the pace that the study's own dates show. */
    static void requireCurrent(Term term, NavigableSet<LocalDate> dates, LocalDate date) {
        if (!term.is(Term.Role.QUOTED) && !term.is(Term.Role.ESTIMATED_BY_DATE)) {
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

    static Unavailable notYet(Term term, LocalDate first) {
        return new Unavailable("input.not-yet", term.key(), first);
    }
}
