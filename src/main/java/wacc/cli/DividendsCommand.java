package wacc.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.capital.Figure;
import wacc.capital.Origin;
import wacc.files.InputException;
import wacc.files.Printed;
import wacc.files.SeriesFiles;
import wacc.report.Column;
import wacc.report.Column.Style;
import wacc.report.Grid;
import wacc.series.History;
import wacc.series.Unavailable;
import wacc.study.Dividends;
import wacc.study.Term;
import wacc.text.Phrase;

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
    int run(Workspace workspace) {
        List<Optional<Figure>> given = List.of(
                Converters.figure("--dividend", dividend, Term.DIVIDEND),
                Converters.figure("--price", price, Term.PRICE),
                Converters.figure("--growth", growth, Term.GROWTH));
        if (years < 1 || years > 50) {
            throw new InputException("--years must be from 1 to 50");
        }
        if (arguments.isEmpty() && given.stream().anyMatch(Optional::isEmpty)) {
            throw new InputException("give a symbol or a file, or all of --dividend, --price and --growth");
        }
        BetaInputs inputs = new BetaInputs(workspace, flags, Optional.ofNullable(end));
        List<String> assets = FileOptions.expand(arguments);
        inputs.fetch(assets.stream());
        List<List<Object>> rows = new ArrayList<>(
                arguments.isEmpty()
                        ? List.of(row(
                                "",
                                Optional.empty(),
                                given.stream().map(Optional::orElseThrow).toList()))
                        : List.of());
        int answered = rows.size();
        for (String argument : assets) {
            try {
                History stock =
                        inputs.single(argument, inputs.prices(argument, flags.options()), "choose one with --column");
                LocalDate date = Objects.requireNonNullElse(end, stock.values().last());
                Dividends measured = new Dividends(stock);
                rows.add(row(
                        stock.id(),
                        Optional.of(date),
                        List.of(
                                given.get(0).orElseGet(() -> measured.paid(date)),
                                given.get(1).orElseGet(() -> measured.price(date, monthMean)),
                                given.get(2).orElseGet(() -> measured.growth(date, years)))));
                answered++;
            } catch (Unavailable e) {
                workspace.markFlawed();
                rows.add(List.of(
                        FileOptions.file(argument).map(SeriesFiles::nameOf).orElse(argument),
                        Optional.ofNullable(end),
                        "",
                        "",
                        "",
                        "",
                        e.reason()));
            }
        }
        workspace.print(new Grid(
                List.of(
                        Column.text("symbol"),
                        Column.text("date"),
                        Column.of("dividend", Style.NUMBER),
                        Column.of("price", Style.AMOUNT),
                        Column.of("growth", Style.PERCENT),
                        Column.of("cost_of_equity", Style.PERCENT),
                        Column.text("note")),
                rows));
        return answered == 0 ? Exit.NO_RESULT : workspace.done();
    }

    private static List<Object> row(String symbol, Optional<LocalDate> date, List<Figure> inputs) {
        Figure cost = Dividends.costOfEquity(inputs.get(0), inputs.get(1), inputs.get(2));
        return List.of(
                symbol,
                date,
                inputs.get(0).value(),
                inputs.get(1).value(),
                inputs.get(2).value(),
                cost.value(),
                Dividends.doubt(inputs.get(2))
                        .and(Phrase.join(
                                "; ",
                                inputs.stream()
                                        .filter(input -> input.has(Origin.ESTIMATED))
                                        .map(input ->
                                                input.provenance().orElseThrow().source())
                                        .toList())));
    }
}
