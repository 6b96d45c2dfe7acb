package wacc.cli.flags;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import wacc.files.DecimalMark;
import wacc.files.dated.DateOrder;
import wacc.files.dated.ReadOptions;
import wacc.series.Unit;

/** The flags that settle what a file leaves open. */
public final class FileOptions {

    @Option(
            names = "--date-format",
            order = 50,
            paramLabel = "dmy|mdy|ymd",
            description = "The order of day and month, where a file's dates do not show it.")
    private @Nullable DateOrder dateOrder;

    @Option(
            names = "--decimal",
            order = 51,
            paramLabel = "point|comma",
            description = "The decimal mark, where a file's numbers do not show it.")
    private @Nullable DecimalMark decimal;

    @Option(names = "--column", order = 52, paramLabel = "NAME", description = "The column or symbol to read.")
    private @Nullable String column;

    @Option(names = "--sheet", order = 53, paramLabel = "NAME", description = "The worksheet to read.")
    private @Nullable String sheet;

    @Option(
            names = "--unit",
            order = 54,
            paramLabel = "fraction|percent|basis-points",
            description = "The unit of a file of rates or factor returns.")
    private @Nullable Unit unit;

    public ReadOptions options() {
        return new ReadOptions(
                Optional.ofNullable(dateOrder),
                Optional.ofNullable(decimal),
                Optional.ofNullable(column),
                Optional.ofNullable(sheet),
                Optional.ofNullable(unit));
    }
}
