package wacc.app;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import wacc.app.workspace.Assets;
import wacc.app.workspace.Workspace;
import wacc.beta.BetaMethod;
import wacc.beta.Factors;
import wacc.calendar.Frequency;
import wacc.diagnostic.Code;
import wacc.diagnostic.Place;
import wacc.files.InputException;
import wacc.files.dated.Reading;
import wacc.market.Analysis;
import wacc.market.FactorLoadings;
import wacc.market.FactorTables;
import wacc.market.Feed;
import wacc.market.UserFiles;
import wacc.options.BetaOptions;
import wacc.text.Phrase;

/**
 * Loadings on a set of factors. Its result is the line that says how they were made. Internal.
 *
 * @param source {@code fama-french}, or a file
 * @param results as for {@link EstimateBetas}
 */
public record EstimateLoadings(
        Estimation estimation, String source, Function<List<FactorLoadings.Dated>, Runnable> results)
        implements Job<Phrase> {
    @Override
    public Phrase perform(Workspace workspace) {
        List<String> assets = UserFiles.expand(estimation.assets());
        Frequency asked = estimation.method(workspace, Frequency.WEEKLY).frequency();
        if (asked == Frequency.FOUR_WEEKLY || estimation.choices().has(BetaOptions.PRICES)) {
            throw new InputException("flag.factors-prices");
        }
        boolean french = source.equals(FactorTables.FAMA_FRENCH);
        if (!french && UserFiles.file(source).isEmpty()) {
            throw new InputException("flag.factors", InputException.quote(source));
        }
        Assets inputs = estimation.open(workspace, assets, Optional.empty());
        Optional<Feed> yields = estimation.yields(inputs);
        Factors table = table(inputs, french ? FactorTables.famaFrench(asked) : List.of(source));
        estimation
                .choices()
                .given(BetaOptions.FREQUENCY)
                .flatMap(chosen -> FactorTables.mismatch(table, chosen))
                .ifPresent(reason -> {
                    throw new InputException(Place.of(source), reason);
                });
        if (table.riskFree().isEmpty() && yields.isEmpty()) {
            workspace.report(Code.CAVEAT.of("factors.no-rf-column", source));
        }
        if (table.riskFree().isPresent() && yields.isPresent()) {
            workspace.report(Code.CAVEAT.of("factors.own-risk-free"));
        }
        BetaMethod method = estimation.method(workspace, table.frequency());
        Analysis<FactorLoadings.Dated> loadings = estimation.inStatedCurrency(
                inputs,
                new FactorLoadings(
                        inputs.market(),
                        table,
                        yields,
                        estimation.currency(),
                        method,
                        estimation.dates(),
                        workspace.today()));
        inputs.analyse(assets, any -> loadings, results);
        return method.phrase()
                .and(
                        table.riskFree().isPresent()
                                ? Phrase.of("beta.excess-of-factors")
                                : yields.map(rate -> Phrase.of(
                                                "beta.excess-of",
                                                inputs.current(rate).id()))
                                        .orElse(Phrase.NONE))
                .and(estimation.conditions());
    }

    private static Factors table(Assets inputs, List<String> series) {
        inputs.fetch(series.stream());
        List<Assets.Given> given = series.stream().map(inputs::rates).toList();
        given.forEach(one -> inputs.describe(one, true));
        // A factor's returns may rightly be many times their neighbours, so a file's are taken without the check on
        // yields.
        return FactorTables.of(given.stream()
                .flatMap(one -> one
                        .reading()
                        .map(Reading::histories)
                        .orElseGet(
                                () -> List.of(inputs.current(one.feeds().get(0)).history()))
                        .stream())
                .toList());
    }
}
