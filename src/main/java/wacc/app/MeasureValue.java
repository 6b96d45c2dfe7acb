package wacc.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import wacc.app.workspace.Workspace;
import wacc.capital.Figure;
import wacc.diagnostic.Code;
import wacc.files.InputException;
import wacc.files.OutputFiles;
import wacc.firms.CapitalBase;
import wacc.firms.Performance;
import wacc.firms.Statement;
import wacc.options.Spellings;
import wacc.report.html.HtmlPage;
import wacc.report.sections.ReturnsChart;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.study.Case;
import wacc.study.Computation;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.study.read.LoadedStudy;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/**
 * Whether firms earn their WACC, which is one rate or a study's. Internal.
 *
 * @param opening whether each year's return is on the capital of the year before
 */
public record MeasureValue(
        Path file,
        Optional<Printed> rate,
        Optional<String> reference,
        StudyJobs.Selection selection,
        CapitalBase base,
        boolean opening,
        Path chart)
        implements Job<List<Performance>> {
    @Override
    public List<Performance> perform(Workspace workspace) {
        if (rate.isPresent() == reference.isPresent()) {
            throw new InputException("value.wacc-or-study");
        }
        Optional<Figure> fixed = Spellings.figure("--wacc", rate, Terms.WACC);
        List<Statement> statements = Statement.read(file, base, workspace::report);
        Map<Integer, Figure> yearly = reference
                .map(name -> fromStudy(
                        workspace,
                        name,
                        statements.stream().map(Statement::year).collect(Collectors.toSet())))
                .orElse(Map.of());
        List<Performance> years = Performance.of(
                statements, base, opening, year -> fixed.or(() -> Optional.ofNullable(yearly.get(year))));
        Map<String, Series> returns = years.stream()
                .collect(Collectors.groupingBy(
                        year -> year.statement().company(),
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(), own -> series(own, Performance.Measure.ROIC))));
        OutputFiles.write(
                chart,
                new HtmlPage(workspace.settings().language())
                        .of(ReturnsChart.page(
                                returns,
                                series(years, Performance.Measure.WACC),
                                Phrase.of(
                                        "value.basis",
                                        file.getFileName(),
                                        Words.of(base),
                                        reference.orElseGet(() -> Terms.WACC.show(
                                                fixed.orElseThrow().value()))))));
        workspace.note("value.chart", chart);
        return years;
    }

    private static Series series(List<Performance> years, Performance.Measure measure) {
        Series.Builder values = new Series.Builder();
        years.forEach(year -> year.find(measure)
                .ifPresent(value -> values.put(LocalDate.of(year.statement().year(), 12, 31), value)));
        return values.build();
    }

    /** The study's last WACC within each year. */
    private Map<Integer, Figure> fromStudy(Workspace workspace, String name, Set<Integer> years) {
        LoadedStudy loaded = workspace.catalogue().load(name);
        Study study = loaded.study();
        List<Case> cases = selection.of(study);
        if (cases.size() > 1) {
            throw new InputException(
                    "value.several-sectors",
                    study.name(),
                    cases.stream().map(Case::sector).collect(Collectors.joining(", ")));
        }
        workspace.fetching().forStudies(List.of(loaded), true);
        Map<Integer, Valuation> rows = new TreeMap<>();
        new Computation(study, workspace.market())
                .run(workspace.today(), Optional.empty()).of(cases.get(0)).stream()
                        .filter(row -> years.contains(row.date().getYear()))
                        .forEach(row -> rows.put(row.date().getYear(), row));
        if (rows.isEmpty()) {
            throw new Unavailable("value.no-year", study.name(), file, study.span());
        }
        workspace.report(Results.reviewed(study, List.copyOf(rows.values()), List.of(), List.of()));
        years.stream()
                .filter(year -> !rows.containsKey(year))
                .sorted()
                .forEach(year -> workspace.report(Code.INCOMPLETE.of("value.lacks-year", study.name(), year)));
        return rows.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        row -> row.getValue()
                                .find(Terms.WACC)
                                .orElseThrow(
                                        () -> new InputException("value.no-wacc", study.name(), study.headline()))));
    }
}
