package wacc.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.beta.BetaMethod;
import wacc.beta.Factors;
import wacc.beta.Prices;
import wacc.files.InputException;
import wacc.report.Format;
import wacc.report.Grid;
import wacc.report.OutputFiles;
import wacc.series.Frequency;
import wacc.series.History;
import wacc.study.FactorModel;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

@Command(
        name = "beta",
        description = "Estimate betas for symbols or price files.",
        footer = {
            "  wacc beta FCX --market ^GSPC --end 2022-12-31 --compare",
            "  wacc beta prices/ --market index.csv --every week --format csv",
            "  wacc beta FCX --factors fama-french --frequency monthly --years 5"
        })
final class BetaCommand extends Action {
    private static final int ASSETS_DESCRIBED = 20;

    @Parameters(paramLabel = "ASSET", arity = "1..*", description = "A file, a folder of files, or a symbol.")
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

    @Option(
            names = "--risk-free",
            order = 18,
            paramLabel = "SERIES",
            description = "Use returns in excess of this annual yield: a series such as fred:DGS10, or a file.")
    private @Nullable String riskFree;

    @Option(names = "--compare", order = 40, description = "Show every estimator side by side.")
    private boolean compare;

    @Option(
            names = "--show-returns",
            order = 41,
            paramLabel = "FILE",
            description = "Write the aligned returns as CSV, to check with a spreadsheet's SLOPE.")
    private @Nullable Path returnsFile;

    @Mixin
    private final BetaOptions options = new BetaOptions();

    @Mixin
    private final AdjustOptions adjustment = new AdjustOptions();

    @Mixin
    private final CurrencyOptions currencies = new CurrencyOptions();

    @Mixin
    private final FileOptions flags = new FileOptions();

    @Override
    int run(Workspace workspace) {
        List<String> assets = FileOptions.expand(arguments);
        BetaMethod method = options.method(Frequency.WEEKLY);
        Adjuster adjuster = adjustment.adjuster(method);
        checkUsage(method, assets);
        BetaInputs inputs = new BetaInputs(workspace, flags, options.end());
        inputs.fetch(Stream.of(assets.stream(), Stream.ofNullable(market), Stream.ofNullable(riskFree))
                .flatMap(part -> part));
        currencies.prepare(workspace, inputs, Stream.concat(assets.stream(), Stream.ofNullable(market)));
        Optional<History> rate = Optional.ofNullable(riskFree)
                .map(argument ->
                        inputs.single(argument, inputs.rates(argument), "import it, and name the one you want"));
        if (rate.filter(series -> FactorModel.isPerPeriod(series.id())).isPresent()) {
            throw new InputException(
                    "--risk-free takes a yield a year, such as fred:DTB3; French's series are returns for each period");
        }
        Assets all = new Assets(workspace, inputs, flags.options(), currencies, assets);
        Analysis analysis = factors == null
                ? marketBetas(inputs, all, rate, method, adjuster)
                : factorLoadings(workspace, inputs, factors, rate);
        int exit = all.analyse(analysis, assets.size() <= ASSETS_DESCRIBED);
        if (exit != Exit.OK) {
            return exit;
        }
        if (common.format() == Format.TABLE) {
            workspace.print("\n"
                    + analysis.method()
                            .and(currencies
                                    .target()
                                    .map(code -> Phrase.of("text.in-currency", code))
                                    .orElse(Phrase.NONE))
                            .in(workspace.language())
                    + "\n");
        }
        if (returnsFile != null && analysis instanceof MarketBetas betas) {
            List<Grid> grids = all.quietly(betas::returns);
            OutputFiles.write(
                    returnsFile,
                    new Grid(
                                    grids.get(0).columns(),
                                    grids.stream()
                                            .flatMap(grid -> grid.rows().stream())
                                            .toList())
                            .compact()
                            .render(Format.CSV, Language.EN));
        }
        return workspace.done();
    }

    private void checkUsage(BetaMethod method, List<String> assets) {
        if (market == null && factors == null) {
            throw new InputException("give the index with --market, or a set of factors with --factors");
        }
        if (compare && options.isRolling()) {
            throw new InputException("--compare is for one date, so it cannot go with --every");
        }
        if (factors != null && (compare || returnsFile != null || method.estimator() != BetaMethod.Estimator.OLS)) {
            throw new InputException("--factors cannot go with --compare, --show-returns or --estimator");
        }
        if (factors != null && adjustment.unlevers()) {
            throw new InputException(
                    "loadings are not unlevered, so --debt-to-equity and --tax cannot go with --factors");
        }
        if (riskFree != null && riskFree.matches("[-\\d.]+%?")) {
            throw new InputException(
                    "--risk-free takes a series, such as fred:DGS10; a constant rate would leave beta as it is");
        }
        if (returnsFile != null && returnsFile.toString().matches("(?i).*\\.xlsx?")) {
            throw new InputException("--show-returns writes CSV, so name the file .csv");
        }
        Path target = returnsFile;
        if (target != null
                && Stream.of(assets.stream(), Stream.ofNullable(market), Stream.ofNullable(riskFree))
                        .flatMap(part -> part)
                        .flatMap(argument -> FileOptions.file(argument).stream())
                        .anyMatch(file -> file.toAbsolutePath()
                                .normalize()
                                .equals(target.toAbsolutePath().normalize()))) {
            throw new InputException(target.toString(), "is one of the inputs, which --show-returns would overwrite");
        }
    }

    private Analysis marketBetas(
            BetaInputs inputs, Assets assets, Optional<History> rate, BetaMethod method, Adjuster adjuster) {
        String argument = Objects.requireNonNull(market);
        BetaInputs.Loaded loaded;
        try {
            loaded = inputs.prices(argument, flags.options().withColumn(Optional.ofNullable(marketColumn)));
        } catch (InputException e) {
            // With one file in doubt, --column can only mean that one.
            if (marketColumn != null
                    || flags.options().column().isEmpty()
                    || !String.valueOf(e.getMessage()).contains("--column")) {
                throw new InputException(String.valueOf(e.getMessage()).replace("--column", "--market-column"));
            }
            loaded = inputs.prices(argument, flags.options());
        }
        Prices index =
                currencies.restate(inputs.single(argument, loaded, "choose the index with --market-column"), true);
        MarketBetas betas = new MarketBetas(index, rate, method, options, compare, common.format(), adjuster, Map.of());
        if (!adjuster.needsPeers()) {
            return betas;
        }
        Map<LocalDate, Adjuster> priors = new HashMap<>();
        assets.quietly(asset -> betas.estimates(asset, new ArrayList<>())).stream()
                .flatMap(List::stream)
                .filter(dated -> dated.method().equals(method))
                .collect(Collectors.groupingBy(
                        MarketBetas.Dated::date, Collectors.mapping(MarketBetas.Dated::estimate, Collectors.toList())))
                .forEach((date, peers) -> priors.put(date, adjuster.among(peers)));
        if (!priors.isEmpty() && priors.values().stream().allMatch(Adjuster::needsPeers)) {
            throw new InputException(
                    "--adjust vasicek needs --prior-mean and --prior-variance, or two or more assets with a beta on one date, which --end gives them");
        }
        return new MarketBetas(index, rate, method, options, compare, common.format(), adjuster, priors);
    }

    private Analysis factorLoadings(Workspace workspace, BetaInputs inputs, String source, Optional<History> rate) {
        List<String> series = source.equals(FactorModel.FAMA_FRENCH)
                ? FactorModel.famaFrench(options.frequency().orElse(Frequency.WEEKLY))
                : List.of(source);
        if (!source.equals(FactorModel.FAMA_FRENCH) && FileOptions.file(source).isEmpty()) {
            throw new InputException(
                    "--factors must be fama-french or a file, and there is no file " + InputException.quote(source));
        }
        inputs.fetch(series.stream());
        List<BetaInputs.Loaded> loaded = series.stream().map(inputs::rates).toList();
        loaded.forEach(one -> inputs.tell(one, true));
        Factors table = FactorModel.factors(
                loaded.stream().flatMap(one -> one.histories().stream()).toList());
        if (options.frequency().filter(asked -> asked != table.frequency()).isPresent()) {
            throw new InputException(
                    source, "holds " + Words.of(table.frequency()) + " returns, which --frequency must match");
        }
        if (table.riskFree().isEmpty() && rate.isEmpty()) {
            workspace.warn(source
                    + " has no column rf, so the asset's returns are not excess returns; --risk-free makes them so");
        }
        if (table.riskFree().isPresent() && rate.isPresent()) {
            workspace.warn("--risk-free is not used: the factors have a risk-free return of their own");
        }
        if (market != null) {
            workspace.warn("--market is not used with --factors");
        }
        return new FactorLoadings(table, rate, options.method(table.frequency()), options);
    }
}
