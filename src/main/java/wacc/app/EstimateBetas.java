package wacc.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.app.workspace.Assets;
import wacc.app.workspace.Workspace;
import wacc.beta.BetaMethod;
import wacc.capital.Adjuster;
import wacc.capital.Figure;
import wacc.diagnostic.Code;
import wacc.diagnostic.Place;
import wacc.files.InputException;
import wacc.files.OutputFiles;
import wacc.grid.Format;
import wacc.market.AdjustedBeta;
import wacc.market.Analysis;
import wacc.market.MarketBetas;
import wacc.market.Pairing;
import wacc.market.UserFiles;
import wacc.options.BetaOptions;
import wacc.options.Choices;
import wacc.report.AssetBetas;
import wacc.report.BetaTables;
import wacc.report.html.HtmlPage;
import wacc.report.sections.BetaReport;
import wacc.report.xlsx.BetaWorkbook;
import wacc.study.Terms;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * Betas against an index, by one method or a grid of them. Its result is the line that says how they were made. Internal.
 *
 * @param market the index of the assets that name none in a table of peers
 * @param results takes each asset's betas as they are ready, as for {@link Assets#analyse}, so that thousands need not fit in memory
 */
public record EstimateBetas(
        Estimation estimation, Optional<String> market, Extras extras, Function<List<AdjustedBeta>, Runnable> results)
        implements Job<Phrase> {
    /**
     * What is wanted beside the betas.
     *
     * @param compare whether the method's alternatives are estimated too
     * @param folder where a page and a workbook are written
     */
    public record Extras(boolean compare, Optional<Path> returnsFile, Optional<Path> folder) {
        static final Extras NONE = new Extras(false, Optional.empty(), Optional.empty());
    }

    /** A prior is taken among the betas of one method and date. */
    private record Group(BetaMethod method, LocalDate date) {}

    @Override
    public Phrase perform(Workspace workspace) {
        Choices choices = estimation.choices();
        AssetList list = AssetList.of(workspace, estimation, market);
        List<BetaMethod> methods = Estimation.settled(workspace, BetaOptions.methods(choices));
        methods.forEach(method -> Estimation.settle(workspace, BetaOptions.adjustmentConflicts(choices, method)));
        Adjuster adjuster = estimation.adjuster(choices.get(BetaOptions.ADJUST));
        Function<String, AdjustedBeta.Steps> steps = steps(workspace, list, adjuster);
        refuseConflicts(list, methods);
        AssetList.Opened opened = list.open(workspace, estimation);
        Assets inputs = opened.inputs();
        Function<String, Analysis<Pairing.Measured>> betas = asset -> estimation.inStatedCurrency(
                inputs,
                new MarketBetas(
                        opened.against().apply(asset), methods, estimation.dates(), extras.compare, workspace.today()));
        if (list.markets().isEmpty()) {
            // An index that cannot be restated fails now, and not once for each asset.
            opened.against()
                    .apply(list.assets().get(0))
                    .requireRestatable(estimation.dates().horizon(workspace.today()));
        }
        Map<Group, Adjuster> priors =
                adjuster.needsPeers() ? priors(adjuster, inputs.quietly(list.assets(), betas), methods) : Map.of();
        List<AssetBetas> kept = new ArrayList<>();
        inputs.analyse(
                list.assets(),
                asset -> feed -> adjusted(betas.apply(asset).of(feed), steps.apply(asset), priors, methods.get(0)),
                found -> {
                    Runnable given = results.apply(found);
                    Optional<AssetBetas> shown = extras.folder.map(any -> AssetBetas.inFull(found));
                    return () -> {
                        given.run();
                        shown.ifPresent(one ->
                                kept.add(kept.size() < AssetBetas.MOST_WITH_RETURNS ? one : one.withoutReturns()));
                    };
                });
        Phrase account = (extras.compare
                        ? Phrase.NONE
                        : methods.size() == 1
                                ? methods.get(0).phrase()
                                : Phrase.join(
                                        "; ",
                                        methods.stream()
                                                .map(method -> method.phrase(false))
                                                .distinct()
                                                .toList()))
                .and(opened.yields()
                        .map(rate ->
                                Phrase.of("beta.excess-of", inputs.current(rate).id()))
                        .orElse(Phrase.NONE))
                .and(Phrase.of("beta.adjustment", Words.of(adjuster.adjustment())))
                .and(estimation.conditions());
        if (workspace.health().hasResult()) {
            extras.returnsFile.ifPresent(file -> OutputFiles.write(
                    file,
                    BetaTables.returns(inputs.quietly(list.assets(), betas), methods.get(0))
                            .render(Format.CSV, Language.EN)));
            extras.folder.ifPresent(folder -> write(
                    workspace,
                    folder,
                    new BetaReport(kept, methods, account, workspace.health(), workspace.warnings(), Wacc.version())));
        }
        return account;
    }

    private static void write(Workspace workspace, Path folder, BetaReport report) {
        Language language = workspace.settings().language();
        Path page = folder.resolve("beta.html");
        Path workbook = folder.resolve("beta.xlsx");
        OutputFiles.write(Map.of(
                page,
                new HtmlPage(language).of(report.outline()).getBytes(UTF_8),
                workbook,
                new BetaWorkbook(report, language).bytes()));
        workspace.note("beta.written", page, workbook);
    }

    /** Each asset is unlevered at its row's D/E and tax rate, or else at those of the flags. */
    private Function<String, AdjustedBeta.Steps> steps(Workspace workspace, AssetList list, Adjuster adjuster) {
        Optional<Figure> ratio = estimation.choices().figure(BetaOptions.DEBT_TO_EQUITY, Terms.DEBT_TO_EQUITY);
        Optional<Figure> rate = estimation.choices().figure(BetaOptions.TAX, Terms.TAX_RATE);
        Function<String, AdjustedBeta.Steps> steps = asset -> new AdjustedBeta.Steps(
                adjuster,
                list.given(asset, Terms.DEBT_TO_EQUITY).or(() -> ratio),
                list.given(asset, Terms.TAX_RATE).or(() -> rate));
        List<String> halfGiven = list.assets().stream()
                .filter(asset -> steps.apply(asset).debtToEquity().isPresent()
                        != steps.apply(asset).tax().isPresent())
                .toList();
        if (halfGiven.size() == list.assets().size() && (ratio.isPresent() || rate.isPresent())) {
            throw new InputException("flag.unlevering");
        }
        if (!halfGiven.isEmpty()) {
            workspace.report(Code.CAVEAT.of("beta.not-unlevered", String.join(", ", halfGiven)));
        }
        return steps;
    }

    private void refuseConflicts(AssetList list, List<BetaMethod> methods) {
        if (extras.compare && estimation.dates().every().isPresent()) {
            throw new InputException("flag.compare-every");
        }
        if (methods.size() > 1 && (extras.compare || extras.returnsFile.isPresent())) {
            throw new InputException("flag.one-method", extras.compare ? "--compare" : "--show-returns");
        }
        extras.returnsFile.ifPresent(target -> {
            if (target.toString().matches("(?i).*\\.xlsx?")) {
                throw new InputException("flag.returns-csv");
            }
            if (Stream.of(
                            list.priced(),
                            estimation.assets().stream(),
                            estimation.choices().given(BetaOptions.RISK_FREE).stream())
                    .flatMap(part -> part)
                    .flatMap(argument -> UserFiles.file(argument).stream())
                    .anyMatch(file -> OutputFiles.isSame(file, target))) {
                throw new InputException(Place.of(target), "flag.returns-overwrite");
            }
        });
    }

    /** The adjustment of each group that has two or more betas to take a prior from. */
    private static Map<Group, Adjuster> priors(
            Adjuster adjuster, List<List<Pairing.Measured>> assets, List<BetaMethod> methods) {
        Map<Group, List<Figure>> betas = assets.stream()
                .flatMap(List::stream)
                .filter(beta -> methods.contains(beta.method()))
                .collect(Collectors.groupingBy(
                        beta -> new Group(beta.method(), beta.date()),
                        Collectors.mapping(
                                beta -> Figure.constant(beta.estimate().beta()), Collectors.toList())));
        Map<Group, Adjuster> priors = betas.entrySet().stream()
                .filter(group -> group.getValue().size() > 1)
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        group -> adjuster.among(group.getValue(), mean -> mean, variance -> variance)));
        if (priors.isEmpty() && !betas.isEmpty()) {
            throw new InputException("flag.vasicek-prior");
        }
        return priors;
    }

    /** The alternatives to a method take its prior. */
    private Analysis.Found<AdjustedBeta> adjusted(
            Analysis.Found<Pairing.Measured> found,
            AdjustedBeta.Steps steps,
            Map<Group, Adjuster> priors,
            BetaMethod first) {
        List<AdjustedBeta> adjusted = new ArrayList<>(found.results().size());
        for (Pairing.Measured beta : found.results()) {
            Adjuster prior = priors.isEmpty()
                    ? null
                    : priors.get(new Group(extras.compare ? first : beta.method(), beta.date()));
            adjusted.add(AdjustedBeta.of(
                    beta, prior == null ? steps : new AdjustedBeta.Steps(prior, steps.debtToEquity(), steps.tax())));
        }
        return new Analysis.Found<>(adjusted, found.diagnostics(), found.sources());
    }
}
