package wacc.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.capital.Figure;
import wacc.files.InputException;
import wacc.files.Printed;
import wacc.firms.CapitalBase;
import wacc.firms.Performance;
import wacc.firms.Performance.Measure;
import wacc.firms.Statement;
import wacc.report.Column;
import wacc.report.Column.Style;
import wacc.report.Format;
import wacc.report.Grid;
import wacc.report.OutputFiles;
import wacc.report.ReturnsChart;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.study.Case;
import wacc.study.Computation;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Term;
import wacc.study.Valuation;
import wacc.text.Phrase;
import wacc.text.Words;

@Command(
        name = "value",
        description = "Whether firms earn their WACC: ROIC, EVA and its present value.",
        footer = "  wacc value examples/simulated-accounts.csv --wacc 8%%")
final class ValueCommand extends Action {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "Columns: company, year, revenue, operating_profit, tax_rate, equity, debt, and others as wanted.")
    private Path file = Path.of("");

    @Option(names = "--wacc", paramLabel = "RATE", description = "One WACC for every year, such as 8%%.")
    private @Nullable Printed rate;

    @Option(
            names = "--study",
            paramLabel = "NAME",
            description = "Take each year's nominal after-tax WACC from a study.")
    private @Nullable String reference;

    @Mixin
    private final CaseOptions selection = new CaseOptions();

    @Option(
            names = "--capital",
            paramLabel = "accounts|price-paid|replacement",
            description = "The capital base (default: accounts).")
    private CapitalBase base = CapitalBase.ACCOUNTS;

    @Option(names = "--opening", description = "Measure each year's return on the capital of the year before.")
    private boolean opening;

    @Option(
            names = "--chart",
            paramLabel = "FILE",
            description = "Where to write the chart (default: value.html in the --out folder).")
    private @Nullable Path chart;

    @Override
    int run(Workspace workspace) {
        if ((rate == null) == (reference == null)) {
            throw new InputException("give either --wacc or --study");
        }
        Optional<Figure> fixed = Converters.figure("--wacc", rate, Term.WACC);
        List<Statement> statements = Statement.read(file, base, workspace::warn);
        Map<Integer, Figure> yearly = reference == null
                ? Map.of()
                : fromStudy(
                        workspace,
                        reference,
                        statements.stream().map(Statement::year).collect(Collectors.toSet()));
        List<Performance> years = Performance.of(
                statements, base, opening, year -> fixed.or(() -> Optional.ofNullable(yearly.get(year))));
        List<Measure> measures = Arrays.stream(Measure.values())
                .filter(measure -> measure.compareTo(Measure.PV_EVA) <= 0
                        || years.stream().anyMatch(year -> year.find(measure).isPresent()))
                .toList();
        Grid grid = new Grid(
                Stream.of(
                                Stream.of("company", "year").map(Column::text),
                                measures.stream().map(ValueCommand::column),
                                Stream.of(Column.text("note")))
                        .flatMap(part -> part)
                        .toList(),
                years.stream()
                        .map(year -> Stream.<Stream<?>>of(
                                        Stream.of(
                                                year.statement().company(),
                                                year.statement().year()),
                                        measures.stream().map(year::find),
                                        Stream.of(year.note()))
                                .<Object>flatMap(part -> part)
                                .toList())
                        .toList());
        workspace.print(common.format() == Format.TABLE ? grid.compact() : grid);
        Map<String, Series> returns = years.stream()
                .collect(Collectors.groupingBy(
                        year -> year.statement().company(),
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), own -> series(own, Measure.ROIC))));
        Path target = Objects.requireNonNullElse(chart, common.out.resolve("value.html"));
        OutputFiles.write(
                target,
                ReturnsChart.page(
                                returns,
                                series(years, Measure.WACC),
                                Phrase.of(
                                        "value.basis",
                                        file.getFileName(),
                                        Words.of(base),
                                        reference == null
                                                ? Term.WACC.show(
                                                        fixed.orElseThrow().value())
                                                : reference))
                        .render(workspace.language()));
        workspace.inform("chart: " + target);
        return workspace.done();
    }

    private static Column column(Measure measure) {
        return Column.of(
                measure.name().toLowerCase(Locale.ROOT),
                switch (measure) {
                    case NOPAT, INVESTED_CAPITAL, TURNOVER, EVA, PV_EVA -> Style.AMOUNT;
                    default -> Style.PERCENT;
                });
    }

    private static Series series(List<Performance> years, Measure measure) {
        Series.Builder values = new Series.Builder();
        years.forEach(year -> year.find(measure)
                .ifPresent(value -> values.put(LocalDate.of(year.statement().year(), 12, 31), value)));
        return values.build();
    }

    /** The study's last WACC within each year. */
    private Map<Integer, Figure> fromStudy(Workspace workspace, String name, Set<Integer> years) {
        Study study = workspace.catalogue().load(name);
        List<Case> cases = selection.of(study);
        if (cases.size() > 1) {
            throw new InputException(study.name() + " has several sectors; choose one with --sector, from: "
                    + cases.stream().map(Case::sector).collect(Collectors.joining(", ")));
        }
        workspace.fetching().forStudies(List.of(study), true);
        Map<Integer, Valuation> rows = new TreeMap<>();
        new Computation(study, workspace.market())
                .run(workspace.today(), Optional.empty()).of(cases.get(0)).stream()
                        .filter(row -> years.contains(row.date().getYear()))
                        .forEach(row -> rows.put(row.date().getYear(), row));
        if (rows.isEmpty()) {
            throw new Unavailable(Phrase.same(
                    study.name() + " has no WACC in any year of " + file + "; its dates are " + study.span()));
        }
        RunCommand.tell(workspace, new Results(study, List.copyOf(rows.values()), List.of(), List.of(), List.of()));
        years.stream()
                .filter(year -> !rows.containsKey(year))
                .sorted()
                .forEach(year -> workspace.flaw(study.name() + " has no WACC in " + year));
        return rows.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, row -> row.getValue().wacc()));
    }
}
