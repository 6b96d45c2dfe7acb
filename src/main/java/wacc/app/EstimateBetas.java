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
import wacc.market.Conflict;
import wacc.market.Feed;
import wacc.market.MarketBetas;
import wacc.market.MarketProxy;
import wacc.market.Pairing;
import wacc.market.UserFiles;
import wacc.report.BetaTables;
import wacc.study.Terms;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/**
 * Betas against an index. Its result is the line that says how they were made. Internal.
 *
 * @param results takes each asset's betas as they are ready, as for {@link Assets#analyse}, so that thousands need not fit in memory
 */
public record EstimateBetas(
        Estimation estimation,
        String market,
        Optional<String> marketColumn,
        Adjusting adjusting,
        boolean compare,
        Optional<Path> returnsFile,
        Function<List<AdjustedBeta>, Runnable> results)
        implements Job<Phrase> {
    /** How the estimates are adjusted, and then unlevered. */
    public record Adjusting(
            Betas.Adjustment adjustment,
            Optional<Printed> blumeWeight,
            Optional<Printed> priorMean,
            Optional<Printed> priorVariance,
            Optional<Printed> debtToEquity,
            Optional<Printed> tax) {
        public static final Betas.Adjustment USUAL = Betas.Adjustment.BLUME;

        private Adjuster adjuster() {
            return new Adjuster(
                    adjustment,
                    GivenNumbers.figure("--blume-weight", blumeWeight, Terms.BLUME_WEIGHT)
                            .orElse(Figure.constant(Betas.BLUME_WEIGHT)),
                    GivenNumbers.figure("--prior-mean", priorMean, Terms.PRIOR_MEAN),
                    GivenNumbers.figure("--prior-variance", priorVariance, Terms.PRIOR_VARIANCE));
        }

        private Function<Figure, Optional<Figure>> unlevering() {
            if (debtToEquity.isPresent() != tax.isPresent()) {
                throw new InputException("flag.unlevering");
            }
            Optional<Figure> ratio = GivenNumbers.figure("--debt-to-equity", debtToEquity, Terms.DEBT_TO_EQUITY);
            Optional<Figure> rate = GivenNumbers.figure("--tax", tax, Terms.TAX_RATE);
            return beta ->
                    ratio.isEmpty() ? ratio : Optional.of(Betas.unlever(beta, ratio.get(), rate, Optional.empty()));
        }
    }

    @Override
    public Phrase perform(Workspace workspace) {
        List<String> assets = UserFiles.expand(estimation.assets());
        List<String> priced = Stream.concat(assets.stream(), Stream.of(market)).toList();
        BetaMethod method = estimation.method(workspace, Frequency.WEEKLY);
        Function<Figure, Optional<Figure>> unlevering = adjusting.unlevering();
        Estimation.settle(
                workspace,
                Conflict.in(
                        method,
                        adjusting.adjustment,
                        adjusting.priorMean.isPresent() || adjusting.priorVariance.isPresent(),
                        adjusting.blumeWeight.isPresent()));
        Adjuster adjuster = adjusting.adjuster();
        if (compare && estimation.dates().every().isPresent()) {
            throw new InputException("flag.compare-every");
        }
        returnsFile.ifPresent(
                file -> requireHarmless(file, Stream.concat(priced.stream(), estimation.riskFree().stream())));

        Assets inputs = estimation.open(workspace, priced);
        Optional<Feed> yields = estimation.yields(inputs);
        MarketProxy against = new MarketProxy(
                inputs.market(),
                estimation.index(inputs, market, marketColumn),
                yields,
                estimation.currencies().target());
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
                .and(Phrase.of("beta.adjustment", Words.of(adjusting.adjustment)))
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
