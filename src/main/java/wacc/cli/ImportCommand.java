package wacc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.ImportFiles;
import wacc.grid.Format;
import wacc.options.Choice;
import wacc.options.FileOptions;
import wacc.refresh.Outcome;
import wacc.report.ResultTables;

@Command(
        name = "import",
        description = "Put price files, or the sources' own downloads, in the cache.",
        footer = {"  wacc import downloads/FCX.csv downloads/DGS10.csv", "  wacc import spx.csv --as ^GSPC"})
final class ImportCommand extends Action {

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A file, or a folder of them.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = "--as",
            paramLabel = "SYMBOL",
            description = "The name of a file's one series (default: the file's name less its extension).")
    private @Nullable String symbol;

    @Option(
            names = "--currency",
            paramLabel = "CODE",
            description = "The currency of the prices, such as USD, or GBp for pence.")
    private @Nullable String currency;

    @Override
    List<Choice<?>> options() {
        return FileOptions.ALL;
    }

    @Override
    void run(Terminal terminal) {
        List<Outcome> outcomes = terminal.perform(new ImportFiles(
                arguments, Optional.ofNullable(symbol), Optional.ofNullable(currency), FileOptions.of(choices())));
        if (!outcomes.isEmpty() && (!common.quiet || common.format() != Format.TABLE)) {
            terminal.print(ResultTables.outcomes(outcomes));
        }
    }
}
