package wacc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.beta.Prices;
import wacc.beta.Remark;
import wacc.files.InputException;
import wacc.files.Reading;
import wacc.files.SeriesFiles;
import wacc.refresh.Outcome;
import wacc.report.Format;
import wacc.series.History;
import wacc.series.Window;

@Command(
        name = "import",
        description = "Put price files, or the sources' own downloads, in the cache.",
        footer = {"  wacc import downloads/FCX.csv downloads/DGS10.csv", "  wacc import spx.csv --as ^GSPC"})
final class ImportCommand extends Action {
    private static final Pattern RATE_SOURCE = Pattern.compile("(fred|treasury|embi|damodaran|french):.*|bcrp:.*X[DM]");
    private static final int FILES_DESCRIBED = 50;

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

    @Mixin
    private final FileOptions flags = new FileOptions();

    private record Read(Path file, Optional<Reading> reading, String error) {}

    @Override
    int run(Workspace workspace) {
        List<Path> files = FileOptions.expand(arguments).stream().map(Path::of).toList();
        if (symbol != null && (files.size() > 1 || symbol.isBlank())) {
            throw new InputException("--as gives one name to one file's series");
        }
        Optional.ofNullable(currency).ifPresent(code -> BetaInputs.requireCurrency("--currency", code));
        List<Outcome> outcomes = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        InOrder.each(
                files,
                file -> read(workspace, file),
                read -> read.reading.ifPresentOrElse(
                        reading -> {
                            if (files.size() <= FILES_DESCRIBED) {
                                workspace.inform("read " + reading.description());
                            }
                            reading.warnings().forEach(workspace::warn);
                            reading.histories().forEach(history -> outcomes.add(store(workspace, history, read.file)));
                        },
                        () -> {
                            errors.add(read.error);
                            workspace.say("error: " + read.error);
                        }));
        if (!outcomes.isEmpty() && (!common.quiet || common.format() != Format.TABLE)) {
            workspace.print(RefreshCommand.grid(outcomes));
        }
        return !errors.isEmpty()
                ? Exit.BAD_INPUT
                : outcomes.stream().allMatch(Outcome::failed) ? Exit.NO_RESULT : workspace.done();
    }

    private Read read(Workspace workspace, Path file) {
        try {
            String name = symbol == null ? SeriesFiles.nameOf(file) : symbol.strip();
            Reading reading = new UserFiles(workspace, flags)
                    .any(
                            file,
                            name,
                            flags.options(),
                            flags.unit().isPresent()
                                    || RATE_SOURCE.matcher(name).matches());
            List<History> histories = reading.histories();
            if (symbol != null && histories.size() > 1) {
                throw new InputException(
                        file.toString(),
                        "holds " + histories.size()
                                + " series, and --as names one; leave it out, or pick one with --column");
            }
            boolean renamed = symbol != null
                    || (histories.size() == 1
                            && flags.unit().isPresent()
                            && !histories.get(0).id().contains(":"));
            return new Read(
                    file,
                    Optional.of(new Reading(
                            histories.stream()
                                    .map(history -> renamed ? history.withId(name) : history)
                                    .map(history -> currency == null ? history : history.withCurrency(currency))
                                    .toList(),
                            reading.description(),
                            reading.warnings())),
                    "");
        } catch (InputException e) {
            return new Read(file, Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    private static Outcome store(Workspace workspace, History history, Path file) {
        if (history.kind() == History.Kind.PRICE) {
            Remark.summary(
                            Prices.of(history).remarks(),
                            new Window(
                                    history.values().first(), history.values().last()))
                    .forEach(remark -> workspace.warn(remark.in(workspace.language())));
        }
        if (history.values()
                .last()
                .isAfter(history.frequency().periodEnd(workspace.today().plusDays(1)))) {
            workspace.warn(history.id() + " has values up to "
                    + history.values().last() + ", which is in the future; check its dates");
        }
        Outcome outcome = workspace.intake().take(history, "imported from " + file.getFileName(), true);
        if (outcome.failed()) {
            workspace.flaw(outcome.series() + ": " + outcome.detail());
        }
        return outcome;
    }
}
