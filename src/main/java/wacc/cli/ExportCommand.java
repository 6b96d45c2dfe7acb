package wacc.cli;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.CacheJobs;
import wacc.app.IndexName;
import wacc.grid.Column;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.series.Series;
import wacc.text.Language;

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
    void run(Terminal terminal) {
        Series values =
                terminal.perform(CacheJobs.export(terminal.perform(new IndexName(symbol)), Optional.ofNullable(end)));
        terminal.print(Grid.ofIndices(values.size())
                .named("date", values::date)
                .add(Column.of("value", Column.Style.NUMBER), values::value)
                .grid()
                .render(Objects.requireNonNullElse(common.format, Format.CSV), Language.EN));
    }
}
