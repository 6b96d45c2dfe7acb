package wacc.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.DividendGrowthCost;
import wacc.app.DividendGrowthCost.Firm;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Grid;
import wacc.market.Dividends;
import wacc.options.Choice;
import wacc.options.FileOptions;
import wacc.study.Terms;
import wacc.text.Printed;

@Command(
        name = "dividends",
        description =
                "The cost of equity by dividend growth, from given figures or from a stock's dividends and prices.",
        footer = {"  wacc dividends --dividend 2 --price 50 --growth 3%%", "  wacc dividends DUK SO --end 2023-12-31"})
final class DividendsCommand extends Action {
    @Parameters(
            paramLabel = "ASSET",
            description = "A symbol, or a file with closes and dividends. With none, give all three figures.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = "--dividend",
            paramLabel = "D0",
            description = "The last year's dividend (default: the twelve months to the date).")
    private @Nullable Printed dividend;

    @Option(names = "--price", paramLabel = "P0", description = "The price (default: the last close).")
    private @Nullable Printed price;

    @Option(names = "--month-mean", description = "Take the price as the mean close of the last month.")
    private boolean monthMean;

    @Option(
            names = "--growth",
            paramLabel = "RATE",
            description = "The dividend's growth, for ever or in the first stage, such as 3%% (default: measured).")
    private @Nullable Printed growth;

    @Option(names = "--years", paramLabel = "N", description = "The years over which growth is measured (default: 5).")
    private int years = Dividends.GROWTH_YEARS;

    @Option(
            names = "--stage-years",
            paramLabel = "N",
            description = "The years for which that growth lasts, before --terminal-growth.")
    private @Nullable Integer stageYears;

    @Option(names = "--terminal-growth", paramLabel = "RATE", description = "The growth for ever after --stage-years.")
    private @Nullable Printed terminalGrowth;

    @Option(names = "--end", paramLabel = "DATE", description = "The valuation date (default: the last price).")
    private @Nullable LocalDate end;

    @Override
    List<Choice<?>> options() {
        return FileOptions.ALL;
    }

    @Override
    void run(Terminal terminal) {
        List<Firm> firms = terminal.perform(new DividendGrowthCost(
                arguments,
                Optional.ofNullable(dividend),
                Optional.ofNullable(price),
                monthMean,
                Optional.ofNullable(growth),
                years,
                Optional.ofNullable(stageYears),
                Optional.ofNullable(terminalGrowth),
                Optional.ofNullable(end),
                FileOptions.of(choices())));
        if (!firms.isEmpty()) {
            terminal.print(Grid.of(firms)
                    .named("symbol", Firm::symbol)
                    .named("date", Firm::date)
                    .add(Column.of("dividend", Style.NUMBER), firm -> firm.figure(Terms.DIVIDEND))
                    .add(Column.of("price", Style.AMOUNT), firm -> firm.figure(Terms.PRICE))
                    .add(Column.of("growth", Style.PERCENT), firm -> firm.figure(Terms.GROWTH))
                    .add(Column.of("cost_of_equity", Style.PERCENT), firm -> firm.figure(Terms.COST_OF_EQUITY))
                    .named("note", Firm::note)
                    .addIf(
                            stageYears != null,
                            Column.of("stage_years", Style.NUMBER),
                            firm -> Optional.ofNullable(stageYears))
                    .addIf(
                            terminalGrowth != null,
                            Column.of("terminal_growth", Style.PERCENT),
                            firm -> Optional.ofNullable(terminalGrowth).map(Printed::value))
                    .grid());
        }
    }
}
