package wacc.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.DividendGrowthCost;
import wacc.cli.flags.FileOptions;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Grid;
import wacc.market.Dividends;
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
            description = "The dividend's growth for ever, such as 3%% (default: measured).")
    private @Nullable Printed growth;

    @Option(names = "--years", paramLabel = "N", description = "The years over which growth is measured (default: 5).")
    private int years = Dividends.GROWTH_YEARS;

    @Option(names = "--end", paramLabel = "DATE", description = "The valuation date (default: the last price).")
    private @Nullable LocalDate end;

    @Mixin
    private final FileOptions flags = new FileOptions();

    @Override
    void run(Terminal terminal) {
        List<DividendGrowthCost.Firm> firms = terminal.perform(new DividendGrowthCost(
                arguments,
                Optional.ofNullable(dividend),
                Optional.ofNullable(price),
                monthMean,
                Optional.ofNullable(growth),
                years,
                Optional.ofNullable(end),
                flags.options()));
        if (!firms.isEmpty()) {
            terminal.print(new Grid(
                    List.of(
                            Column.text("symbol"),
                            Column.text("date"),
                            Column.of("dividend", Style.NUMBER),
                            Column.of("price", Style.AMOUNT),
                            Column.of("growth", Style.PERCENT),
                            Column.of("cost_of_equity", Style.PERCENT),
                            Column.text("note")),
                    firms.stream().map(DividendsCommand::row).toList()));
        }
    }

    private static List<Object> row(DividendGrowthCost.Firm firm) {
        return Stream.<List<?>>of(
                        List.of(firm.symbol(), firm.date()),
                        firm.figures().isEmpty() ? List.of("", "", "", "") : firm.figures(),
                        List.of(firm.note()))
                .<Object>flatMap(List::stream)
                .toList();
    }
}
