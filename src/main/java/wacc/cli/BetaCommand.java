package wacc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Stack;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.BacktestBetas;
import wacc.app.EstimateBetas;
import wacc.app.EstimateLoadings;
import wacc.app.Estimation;
import wacc.app.IndexName;
import wacc.app.MatchBetas;
import wacc.beta.BetaMethod;
import wacc.beta.Estimator;
import wacc.cli.flags.DateOptions;
import wacc.diagnostic.Code;
import wacc.files.InputException;
import wacc.files.OutputFiles;
import wacc.grid.Format;
import wacc.market.AdjustedBeta;
import wacc.options.BetaOptions;
import wacc.options.Choice;
import wacc.report.AssetBetas;
import wacc.report.BetaTables;
import wacc.report.Matches;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

@Command(
        name = "beta",
        description = "Estimate betas for symbols or price files.",
        footer = {
            "  wacc beta FCX --market ^GSPC --end 2022-12-31 --compare",
            "  wacc beta DUK NEM --market ^GSPC --years 2,5,10 --frequency daily,weekly,monthly",
            "  wacc beta peers.csv --backtest",
            "  wacc beta prices/ --market index.csv --every week --format csv",
            "  wacc beta FCX --market ^GSPC --end 2018-12-31 --match 0.92",
            "  wacc beta FCX --factors fama-french --frequency monthly --years 5"
        })
final class BetaCommand extends Action {

    @Parameters(
            paramLabel = "ASSET",
            arity = "1..*",
            parameterConsumer = Run.class,
            description = "A file, a folder of files, a symbol, or a table of peers.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = "--market",
            order = 1,
            paramLabel = "M",
            description = "The index: a file or a symbol. A table of peers may name each one's own.")
    private @Nullable String market;

    @Option(
            names = "--factors",
            order = 3,
            paramLabel = "SOURCE",
            description = "In place of --market: fama-french, French's zip, or your own table of factor returns.")
    private @Nullable String factors;

    @Option(names = "--compare", order = 40, description = "Show other estimators and frequencies side by side.")
    private boolean compare;

    @Option(
            names = "--backtest",
            order = 43,
            description = "Rank the ways of estimating by how well they foretold the beta of two years later.")
    private boolean backtest;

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

    @Mixin
    private final DateOptions dates = new DateOptions();

    @Override
    List<Choice<?>> options() {
        return BetaOptions.ALL;
    }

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
        market = market == null ? null : terminal.perform(new IndexName(market));
        if (backtest) {
            backtest(terminal);
            return;
        }
        Estimation estimation = new Estimation(arguments, choices(), dates.dates());
        if (match != null) {
            match(terminal, estimation, match);
            return;
        }
        Phrase method = factors == null ? betas(terminal, estimation) : loadings(terminal, estimation, factors);
        if (terminal.hasResults() && common.format() == Format.TABLE) {
            terminal.print("\n" + method.in(common.language) + "\n");
        }
    }

    private void backtest(Terminal terminal) {
        refuse(
                Stream.of(
                        "--factors",
                        "--compare",
                        "--match",
                        "--show-returns",
                        "--every",
                        "--errors",
                        "--prior-mean",
                        "--prior-variance",
                        "--debt-to-equity",
                        "--tax"),
                Phrase.of("flag.not-with-backtest"));

        BacktestBetas.Ranking ranking = terminal.perform(
                new BacktestBetas(new Estimation(arguments, choices(), dates.yearEnds()), Optional.ofNullable(market)));
        if (!ranking.scores().isEmpty()) {
            if (common.out != null) {
                Path file = common.out.resolve("backtest.csv");
                OutputFiles.write(file, BetaTables.backtest(ranking.scores()).render(Format.CSV, Language.EN));
                terminal.report(Code.NOTE.of("file.written", file));
            }
            terminal.print(BetaTables.backtest(ranking.scores()));
            terminal.print(
                    common.format() == Format.TABLE
                            ? "\n" + Words.wrap(ranking.account().in(common.language), "")
                            : "");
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
                        "--prices",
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
        Matches matches = terminal.perform(new MatchBetas(estimation, market, target));
        terminal.print(matches.nearest());
        terminal.flush();
        terminal.report(Code.ADVICE.of(matches.caution()));
    }

    private Phrase betas(Terminal terminal, Estimation estimation) {
        List<BetaMethod> methods = BetaOptions.methods(estimation.choices());
        EstimateBetas.Extras extras =
                new EstimateBetas.Extras(compare, Optional.ofNullable(returnsFile), Optional.ofNullable(common.out));
        Function<Function<List<AdjustedBeta>, Runnable>, Phrase> perform = results ->
                terminal.perform(new EstimateBetas(estimation, Optional.ofNullable(market), extras, results));
        if (methods.size() > 1
                && common.format() == Format.TABLE
                && estimation.dates().every().isEmpty()) {
            List<AssetBetas> assets = new ArrayList<>();
            Phrase account = perform.apply(found -> {
                AssetBetas kept = AssetBetas.of(found);
                return () -> assets.add(kept);
            });
            terminal.print(assets.isEmpty() ? "" : BetaTables.grid(assets, methods, common.language));
            return account;
        }
        try (Terminal.Rows<AdjustedBeta> rows =
                terminal.rows(BetaTables.betas(common.format(), estimation.unlevers(), compare, methods.size() > 1))) {
            return perform.apply(rows::prepare);
        }
    }

    private Phrase loadings(Terminal terminal, Estimation estimation, String source) {
        if (compare || returnsFile != null || estimation.choices().get(BetaOptions.ESTIMATOR) != Estimator.OLS) {
            throw new InputException("flag.not-with-factors");
        }
        if (estimation.choices().has(BetaOptions.TAX) || estimation.choices().has(BetaOptions.DEBT_TO_EQUITY)) {
            throw new InputException("flag.loadings-levered");
        }
        if (market != null) {
            terminal.report(Code.CAVEAT.of("flag.market-unused"));
        }
        try (Terminal.Rows<BetaTables.Loading> rows = terminal.rows(BetaTables.loadings())) {
            return terminal.perform(
                    new EstimateLoadings(estimation, source, found -> rows.prepare(BetaTables.Loading.in(found))));
        }
    }
}
