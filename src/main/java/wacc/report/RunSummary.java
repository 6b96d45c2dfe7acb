package wacc.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.cache.Version;
import wacc.capital.Origin;
import wacc.capital.Term;
import wacc.grid.Column;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.study.Case;
import wacc.study.Headlines;
import wacc.study.Origins;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** What a run prints of one study: the WACC by date, its mean, and where the inputs came from. */
public final class RunSummary {
    private static final int DATES_SHOWN = 20;

    private RunSummary() {}

    public static String of(Results results, List<Phrase> movements, Path folder, Language language) {
        Study study = results.study();
        List<Phrase> lines =
                new ArrayList<>(List.of(Phrase.of("state.line", results.health().label())));
        if (!results.currencies().isEmpty()) {
            lines.add(Phrase.of("text.labelled", Phrase.of("column.currency"), results.currencies()));
        }
        results.latest().stream()
                .filter(any -> results.latest().size() == 1)
                .forEach(row -> row.value(Terms.WACC_LOCAL)
                        .filter(any -> !row.currency().local().isEmpty())
                        .ifPresent(local -> lines.add(Phrase.of(
                                "text.labelled",
                                row.currency().label(Terms.WACC_LOCAL),
                                Phrase.of("text.bracketed", Terms.WACC_LOCAL.show(local), row.date())))));
        for (Origin origin : Origin.values()) {
            List<Term> terms = results.rows().stream()
                    .flatMap(row -> Origins.terms(row, origin).stream())
                    .distinct()
                    .sorted()
                    .toList();
            if (!terms.isEmpty()) {
                lines.add(Phrase.of("text.labelled", Origins.label(origin), Origins.list(terms)));
            }
        }
        if (!results.used().isEmpty()) {
            lines.add(Phrase.of("run.sources", sources(results.used())));
        }
        Headlines.of(results).stream()
                .findFirst()
                .ifPresent(row -> study.printed(row, study.headline())
                        .ifPresent(printed ->
                                lines.add(Phrase.of("run.printed", printed.text(), Headlines.dated(row, study)))));
        lines.addAll(movements);
        lines.add(Phrase.of("run.files", folder));
        String table = results.rows().isEmpty()
                ? ""
                : study.headline().label().in(language) + "\n" + table(results).render(Format.TABLE, language);
        return Words.printable(study.name() + ": " + study.title().in(language)) + "\n" + table.indent(2)
                + lines.stream()
                        .map(line -> Words.wrap(line.in(language), "  "))
                        .collect(Collectors.joining());
    }

    private static String sources(List<Version> used) {
        return used.stream()
                .map(version -> version.imported() ? "import" : version.source())
                .distinct()
                .collect(Collectors.joining("; "));
    }

    /** Dates run down the page where they outnumber the cases, and across it otherwise. */
    private static Grid table(Results results) {
        List<Case> cases = results.latest().stream().map(Valuation::identity).toList();
        List<LocalDate> all =
                results.rows().stream().map(Valuation::date).distinct().sorted().toList();
        Set<LocalDate> latest = results.latest().stream().map(Valuation::date).collect(Collectors.toSet());
        List<LocalDate> dates = all.size() <= DATES_SHOWN
                ? all
                : all.stream()
                        .filter(date -> date.getDayOfYear() == date.lengthOfYear()
                                || latest.contains(date)
                                || all.indexOf(date) >= all.size() - 3)
                        .toList();
        Term form = results.study().headline();
        Map<Case, Map<LocalDate, Double>> values = results.rows().stream()
                .collect(Collectors.groupingBy(
                        Valuation::identity,
                        Collectors.toMap(
                                Valuation::date,
                                row -> row.value(form).orElseThrow(),
                                (one, other) -> one,
                                TreeMap::new)));
        // The mean stands after the dates, as one more of them.
        List<Optional<LocalDate>> points = Stream.concat(
                        dates.stream().map(Optional::of), Stream.of(Optional.<LocalDate>empty()))
                .toList();
        Function<Optional<LocalDate>, Phrase> when = point -> point.map(date -> Phrase.same(date.toString()))
                .orElse(dates.size() < all.size() ? Phrase.of("run.mean-of-all") : Phrase.of("run.mean"));
        BiFunction<Case, Optional<LocalDate>, Optional<Double>> value = (identity, point) -> {
            Map<LocalDate, Double> own = values.getOrDefault(identity, Map.of());
            return point.isPresent()
                    ? point.map(own::get)
                    : Optional.of(own.values().stream()
                                    .mapToDouble(one -> one)
                                    .average()
                                    .orElseThrow())
                            .filter(any -> own.size() > 1);
        };
        Function<Phrase, Column> heading = label -> new Column(
                "",
                !label.isEmpty() ? label : form.is(Term.Role.FORM) ? Phrase.of("column.wacc") : Phrase.same(form.key()),
                Column.of(form).style());
        Function<Case, Phrase> name = identity -> Headlines.name(identity, results.study());
        return (dates.size() <= cases.size()
                        ? Grid.of(cases).unheaded(name).each(points, when.andThen(heading), value)
                        : Grid.of(points)
                                .unheaded(when)
                                .each(cases, name.andThen(heading), (point, identity) -> value.apply(identity, point)))
                .grid()
                .compact();
    }
}
