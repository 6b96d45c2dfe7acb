package wacc.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.cache.Version;
import wacc.capital.Origin;
import wacc.capital.Term;
import wacc.grid.Column;
import wacc.grid.Column.Style;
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
                        .ifPresent(printed -> lines.add(Phrase.of(
                                "run.printed",
                                printed.text(),
                                Phrase.join(
                                        ", ",
                                        List.of(
                                                Headlines.name(row.identity(), study),
                                                Phrase.same(row.date().toString())))))));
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
        List<List<Object>> cells = new ArrayList<>();
        cells.add(Stream.<Object>concat(
                        Stream.of(""),
                        Stream.concat(
                                dates.stream(),
                                Stream.of(
                                        dates.size() < all.size()
                                                ? Phrase.of("run.mean-of-all")
                                                : Phrase.of("run.mean"))))
                .toList());
        for (Case identity : cases) {
            Map<LocalDate, Double> values = results.of(identity).stream()
                    .collect(Collectors.toMap(
                            Valuation::date,
                            row -> row.find(form).orElseThrow().value(),
                            (one, other) -> one,
                            TreeMap::new));
            Optional<Double> mean = Optional.of(values.values().stream()
                            .mapToDouble(value -> value)
                            .average()
                            .orElseThrow())
                    .filter(any -> values.size() > 1);
            cells.add(Stream.<Object>concat(
                            Stream.of(Headlines.name(identity, results.study())),
                            Stream.concat(
                                    dates.stream().map(date -> Optional.ofNullable(values.get(date))), Stream.of(mean)))
                    .toList());
        }
        List<List<Object>> laid = dates.size() <= cases.size()
                ? cells
                : IntStream.range(0, cells.get(0).size())
                        .mapToObj(column ->
                                cells.stream().map(row -> row.get(column)).toList())
                        .toList();
        return new Grid(
                        IntStream.range(0, laid.get(0).size())
                                .mapToObj(column -> {
                                    Object heading = laid.get(0).get(column);
                                    Phrase label = heading.equals(Phrase.NONE)
                                            ? Terms.FORMS.contains(form)
                                                    ? Phrase.of("column.wacc")
                                                    : Phrase.same(form.key())
                                            : heading instanceof Phrase phrase
                                                    ? phrase
                                                    : Phrase.same(heading.toString());
                                    return new Column(
                                            "",
                                            label,
                                            column == 0
                                                    ? Style.TEXT
                                                    : Column.of(form).style());
                                })
                                .toList(),
                        laid.subList(1, laid.size()))
                .compact();
    }
}
