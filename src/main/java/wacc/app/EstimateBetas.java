package wacc.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Estimate;
import wacc.calendar.Frequency;
import wacc.capital.Adjuster;
import wacc.capital.Betas;
import wacc.capital.Figure;
import wacc.diagnostic.Place;
import wacc.files.InputException;
import wacc.files.OutputFiles;
import wacc.grid.Format;
import wacc.market.AdjustedBeta;
import wacc.market.Analysis;
import wacc.market.Feed;
import wacc.market.MarketBetas;
import wacc.market.MarketProxy;
import wacc.market.Pairing;
import wacc.market.UserFiles;
import wacc.options.BetaOptions;
import wacc.options.Choices;
import wacc.report.BetaTables;
import wacc.study.Terms;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * Betas against an index. Its result is the line that says how they were made. Internal.
 *
 * @param results takes each asset's betas as they are ready, as for {@link Assets#analyse}, so that thousands need not fit in memory
 */
public record EstimateBetas(
        Estimation estimation,
        String market,

        boolean compare,
        Optional<Path> returnsFile,
        Function<List<AdjustedBeta>, Runnable> results)
        implements Job<Phrase> {
    private Adjuster adjuster() {
        Choices choices = estimation.choices();
        return new Adjuster(
                choices.get(BetaOptions.ADJUST),
                choices.figure(BetaOptions.BLUME_WEIGHT, Terms.BLUME_WEIGHT)
                        .orElse(Figure.constant(Betas.BLUME_WEIGHT)),
                choices.figure(BetaOptions.PRIOR_MEAN, Terms.PRIOR_MEAN),
                choices.figure(BetaOptions.PRIOR_VARIANCE, Terms.PRIOR_VARIANCE));
    }

    private Function<Figure, Optional<Figure>> unlevering() {
        Optional<Figure> ratio = estimation.choices().figure(BetaOptions.DEBT_TO_EQUITY, Terms.DEBT_TO_EQUITY);
        Optional<Figure> rate = estimation.choices().figure(BetaOptions.TAX, Terms.TAX_RATE);
        if (ratio.isPresent() != rate.isPresent()) {
            throw new InputException("flag.unlevering");
        }
        return beta -> ratio.isEmpty() ? ratio : Optional.of(Betas.unlever(beta, ratio.get(), rate, Optional.empty()));
    }

    @Override
    public Phrase perform(Workspace workspace) {
        List<String> assets = UserFiles.expand(estimation.assets());
        List<String> priced = Stream.concat(assets.stream(), Stream.of(market)).toList();
        BetaMethod method = estimation.method(workspace, Frequency.WEEKLY);
        Function<Figure, Optional<Figure>> unlevering = unlevering();
        Estimation.settle(workspace, BetaOptions.adjustmentConflicts(estimation.choices(), method));
        Adjuster adjuster = adjuster();
        if (compare && estimation.dates().every().isPresent()) {
            throw new InputException("flag.compare-every");
        }
        returnsFile.ifPresent(file -> requireHarmless(
                file, Stream.concat(priced.stream(), estimation.choices().given(BetaOptions.RISK_FREE).stream())));

        Assets inputs = estimation.open(workspace, assets, Optional.of(market));
        Optional<Feed> yields = estimation.yields(inputs);
        MarketProxy against = new MarketProxy(
                inputs.market(),
                estimation.index(inputs, market),
                yields,
                estimation.choices().given(BetaOptions.CURRENCY));
        Analysis<Pairing.Measured> betas = estimation.inStatedCurrency(
                inputs, new MarketBetas(against, method, estimation.dates(), compare, workspace.today()));
        Map<LocalDate, Adjuster> priors =
                adjuster.needsPeers() ? priors(adjuster, inputs.quietly(assets, betas), method) : Map.of();
        inputs.analyse(assets, betas, found -> {
            List<AdjustedBeta> adjusted = new ArrayList<>(found.size());
            for (Pairing.Measured beta : found) {
                adjusted.add(adjust(beta, priors.getOrDefault(beta.date(), adjuster), unlevering));
            }
            return results.apply(adjusted);
        });
        returnsFile
                .filter(any -> workspace.health().hasResult())
                .ifPresent(file -> OutputFiles.write(
                        file,
                        BetaTables.returns(inputs.quietly(assets, betas), method)
                                .render(Format.CSV, Language.EN)));
        return (compare ? Phrase.NONE : method.phrase())
                .and(yields.map(rate ->
                                Phrase.of("beta.excess-of", inputs.current(rate).id()))
                        .orElse(Phrase.NONE))
                .and(Phrase.of("beta.adjustment", Words.of(adjuster.adjustment())))
                .and(estimation.conditions());
    }

    private static void requireHarmless(Path target, Stream<String> inputs) {
        if (target.toString().matches("(?i).*\\.xlsx?")) {
            throw new InputException("flag.returns-csv");
        }
        if (inputs.flatMap(argument -> UserFiles.file(argument).stream())
                .anyMatch(file -> file.toAbsolutePath()
                        .normalize()
                        .equals(target.toAbsolutePath().normalize()))) {
            throw new InputException(Place.of(target), "flag.returns-overwrite");
        }
    }

    /** The adjustment on each date that has two or more betas to take a prior from. */
    private static Map<LocalDate, Adjuster> priors(
            Adjuster adjuster, List<List<Pairing.Measured>> assets, BetaMethod method) {
        Map<LocalDate, List<Figure>> betas = assets.stream()
                .flatMap(List::stream)
                .filter(beta -> beta.method().equals(method))
                .collect(Collectors.groupingBy(
                        Pairing.Measured::date,
                        Collectors.mapping(
                                beta -> Figure.constant(beta.estimate().beta()), Collectors.toList())));
        Map<LocalDate, Adjuster> priors = betas.entrySet().stream()
                .filter(day -> day.getValue().size() > 1)
                .collect(Collectors.toMap(
                        Map.Entry::getKey, day -> adjuster.among(day.getValue(), mean -> mean, variance -> variance)));
        if (priors.isEmpty() && !betas.isEmpty()) {
            throw new InputException("flag.vasicek-prior");
        }
        return priors;
    }

    private static AdjustedBeta adjust(
            Pairing.Measured beta, Adjuster adjuster, Function<Figure, Optional<Figure>> unlevering) {
        Estimate estimate = beta.estimate();
        if (adjuster.needsPeers()
                || (adjuster.adjustment() == Betas.Adjustment.VASICEK
                        && estimate.fit().isEmpty())) {
            return new AdjustedBeta(beta, Optional.empty(), Optional.empty());
        }
        Figure adjusted = adjuster.adjust(
                Figure.constant(estimate.beta()),
                estimate,
                own -> Figure.constant(own.fit().orElseThrow().standardError()));
        return new AdjustedBeta(
                beta, Optional.of(adjusted.value()), unlevering.apply(adjusted).map(Figure::value));
    }
}
