package wacc.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.MeasureValue;
import wacc.cli.flags.CaseOptions;
import wacc.firms.CapitalBase;
import wacc.firms.Performance;
import wacc.firms.Performance.Measure;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.text.Printed;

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
    private final CaseOptions cases = new CaseOptions();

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
    void run(Terminal terminal) {
        List<Performance> years = terminal.perform(new MeasureValue(
                file,
                Optional.ofNullable(rate),
                Optional.ofNullable(reference),
                cases.selection(),
                base,
                opening,
                Objects.requireNonNullElse(chart, common.out().resolve("value.html"))));
        List<Measure> measures = Arrays.stream(Measure.values())
                .filter(measure -> measure.compareTo(Measure.PV_EVA) <= 0
                        || years.stream().anyMatch(year -> year.find(measure).isPresent()))
                .toList();
        Grid grid = Grid.of(years)
                .named("company", year -> year.statement().company())
                .named("year", year -> year.statement().year())
                .each(measures, ValueCommand::column, Performance::find)
                .named("note", Performance::note)
                .grid();
        terminal.print(common.format() == Format.TABLE ? grid.compact() : grid);
    }

    private static Column column(Measure measure) {
        return Column.of(
                measure.name().toLowerCase(Locale.ROOT),
                switch (measure) {
                    case NOPAT, INVESTED_CAPITAL, TURNOVER, EVA, PV_EVA -> Style.AMOUNT;
                    default -> Style.PERCENT;
                });
    }
}
