package wacc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Stack;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.EstimateBetas;
import wacc.app.EstimateLoadings;
import wacc.app.Estimation;
import wacc.app.MatchBetas;
import wacc.beta.Estimator;
import wacc.cli.flags.BetaOptions;
import wacc.cli.flags.DateOptions;
import wacc.cli.flags.FileOptions;
import wacc.diagnostic.Code;
import wacc.files.InputException;
import wacc.grid.Format;
import wacc.report.BetaTables;
import wacc.report.Matches;
import wacc.text.Phrase;
import wacc.text.Printed;

@Command(
        name = "beta",
        description = "Estimate betas for symbols or price files.",
        footer = {
            "  wacc beta FCX --market ^GSPC --end 2022-12-31 --compare",
            "  wacc beta prices/ --market index.csv --every week --format csv",
            "  wacc beta FCX --market ^GSPC --end 2018-12-31 --match 0.92",
            "  wacc beta FCX --factors fama-french --frequency monthly --years 5"
        })
final class BetaCommand extends Action {

    @Parameters(
            paramLabel = "ASSET",
            arity = "1..*",
            parameterConsumer = Run.class,
            description = "A file, a folder of files, or a symbol.")
    private List<String> arguments = new ArrayList<>();

    @Option(names = "--market", order = 1, paramLabel = "M", description = "The index: a file or a symbol.")
    private @Nullable String market;

    @Option(
            names = "--market-column",
            order = 2,
            paramLabel = "NAME",
            description = "The column or symbol to read from the market's file.")
    private @Nullable String marketColumn;

    @Option(
            names = "--factors",
            order = 3,
            paramLabel = "SOURCE",
            description = "In place of --market: fama-french, French's zip, or your own table of factor returns.")
    private @Nullable String factors;

    @Option(names = "--compare", order = 40, description = "Show every estimator side by side.")
    private boolean compare;

    @Option(
            names = "--match",
            order = 42,
            paramLabel = "BETA|FILE",
            description = "Find the choices that come nearest to a published beta, or to a table of them.")
    private @Nullable String match;

    @Option(
            names = "--show-returns",
            order = 41,
            paramLabel = "FILE",
            description = "Write the aligned returns as CSV, to check with a spreadsheet's SLOPE.")
    private @Nullable Path returnsFile;

    @Option(
            names = "--tax",
            order = 25,
            paramLabel = "RATE",
            description = "The tax rate for unlevering, such as 21%%.")
    private @Nullable Printed tax;

    @Option(
            names = "--asset-currency",
            order = 31,
            paramLabel = "CODE",
            description = "The currency of an asset's file, such as GBp for pence.")
    private @Nullable String assetCurrency;

    @Option(
            names = "--market-currency",
            order = 32,
            paramLabel = "CODE",
            description = "The currency of the market's file.")
    private @Nullable String marketCurrency;

    @Mixin
    private final DateOptions dates = new DateOptions();

    @Mixin
    private final BetaOptions options = new BetaOptions();

    @Mixin
    private final FileOptions flags = new FileOptions();

    /** Takes the assets up to the next flag at once. One by one, picocli needs a tenth of a second for 500. */
    static final class Run implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete")
        public void consumeParameters(Stack<String> words, ArgSpec assets, CommandSpec command) {
            List<String> taken = new ArrayList<>(assets.<List<String>>getValue());
            do {
                taken.add(words.pop());
            } while (!words.isEmpty() && !words.peek().startsWith("-"));
            assets.setValue(taken);
        }
    }

    @Override
    void run(Terminal terminal) {
        Estimation estimation = options.estimation(
                arguments,
                dates.dates(),
                Optional.ofNullable(assetCurrency),
                Optional.ofNullable(marketCurrency),
                flags.options());
        if (match != null) {
            match(terminal, estimation, match);
            return;
        }
        Phrase method = factors == null ? betas(terminal, estimation) : loadings(terminal, estimation, factors);
        if (terminal.hasResults() && common.format() == Format.TABLE) {
            terminal.print("\n" + method.in(common.language) + "\n");
        }
    }

    private void match(Terminal terminal, Estimation estimation, String target) {
        refuse(
                Stream.of(
                        "--factors",
                        "--compare",
                        "--show-returns",
                        "--every",
                        "--start",
                        "--estimator",
                        "--errors",
                        "--risk-free",
                        "--currency",
                        "--asset-currency",
                        "--market-currency",
                        "--blume-weight",
                        "--prior-mean",
                        "--prior-variance",
                        "--debt-to-equity",
                        "--tax"),
                Phrase.of("flag.not-with-match"));
        if (market == null) {
            throw new InputException("flag.needs-market");
        }
        Matches matches = terminal.perform(new MatchBetas(
                estimation,
                market,
                Optional.ofNullable(marketColumn),
                target,
                new MatchBetas.Fixed(
                        isGiven("--years"),
                        isGiven("--returns"),
                        Optional.of(options.adjusting(Optional.empty()).adjustment())
                                .filter(any -> isGiven("--adjust")))));
        terminal.print(matches.nearest());
        terminal.flush();
        terminal.report(Code.ADVICE.of(matches.caution()));
    }

    private Phrase betas(Terminal terminal, Estimation estimation) {
        if (market == null) {
            throw new InputException("flag.needs-market-or-factors");
        }
        BetaTables table = new BetaTables(common.format(), tax != null, compare);
        try (Terminal.Rows rows = terminal.rows(table.columns())) {
            return terminal.perform(new EstimateBetas(
                    estimation,
                    market,
                    Optional.ofNullable(marketColumn),
                    options.adjusting(Optional.ofNullable(tax)),
                    compare,
                    Optional.ofNullable(returnsFile),
                    betas -> rows.prepare(table.rows(betas))));
        }
    }

    private Phrase loadings(Terminal terminal, Estimation estimation, String source) {
        if (compare || returnsFile != null || estimation.choices().estimator() != Estimator.OLS) {
            throw new InputException("flag.not-with-factors");
        }
        if (tax != null
                || options.adjusting(Optional.ofNullable(tax)).debtToEquity().isPresent()) {
            throw new InputException("flag.loadings-levered");
        }
        if (market != null) {
            terminal.report(Code.CAVEAT.of("flag.market-unused"));
        }
        try (Terminal.Rows rows = terminal.rows(BetaTables.LOADINGS)) {
            return terminal.perform(
                    new EstimateLoadings(estimation, source, found -> rows.prepare(BetaTables.loadings(found))));
        }
    }
}
