package wacc.cli;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.cache.Cache;
import wacc.files.Nearest;
import wacc.report.Column;
import wacc.report.Format;
import wacc.report.Grid;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.text.Language;
import wacc.text.Phrase;

@Command(
        name = "export",
        description = "Print one cached series as CSV. For a stock it is the adjusted close, as its source sent it.",
        footer = "  wacc export fred:DGS10 > dgs10.csv")
final class ExportCommand extends Action {
    @Parameters(paramLabel = "SYMBOL", description = "A symbol such as FCX, or a series such as fred:DGS10.")
    private String symbol = "";

    @Option(names = "--end", paramLabel = "DATE", description = "The last date.")
    private @Nullable LocalDate end;

    @Override
    int run(Workspace workspace) {
        Series all = workspace
                .find(symbol)
                .orElseThrow(() -> new Unavailable(Phrase.same(symbol + " is not in the cache"
                        + workspace
                                .cache()
                                .map(Cache::names)
                                .filter(names -> !names.isEmpty() && !names.contains(symbol))
                                .map(names -> "; " + Nearest.hint(symbol, names))
                                .orElse(""))))
                .history()
                .values();
        Series values = end == null ? all : all.until(end);
        workspace.print(new Grid(
                        List.of(Column.text("date"), Column.of("value", Column.Style.NUMBER)),
                        IntStream.range(0, values.size())
                                .mapToObj(i -> List.<Object>of(values.date(i), values.value(i)))
                                .toList())
                .render(Objects.requireNonNullElse(common.format, Format.CSV), Language.EN));
        return Exit.OK;
    }
}
