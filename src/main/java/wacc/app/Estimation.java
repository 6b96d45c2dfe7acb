package wacc.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Estimator;
import wacc.beta.ReturnKind;
import wacc.calendar.Frequency;
import wacc.checks.Rulings;
import wacc.diagnostic.Code;
import wacc.files.InputException;
import wacc.files.dated.ReadOptions;
import wacc.market.Analysis;
import wacc.market.BetaDates;
import wacc.market.Conflict;
import wacc.market.Feed;
import wacc.market.MarketData;
import wacc.market.MarketProxy;
import wacc.study.write.Question;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * What betas and factor loadings are both estimated from. Internal.
 *
 * @param assets files, folders of files, or symbols
 * @param riskFree a series or a file of annual yields, for excess returns
 */
public record Estimation(
        List<String> assets,
        Choices choices,
        BetaDates dates,
        Optional<String> riskFree,
        Currencies currencies,
        Rulings rulings,
        ReadOptions reading) {
    /** How returns are taken and regressed. */
    public record Choices(
            Optional<Frequency> frequency,
            double years,
            ReturnKind returns,
            Estimator estimator,
            BetaMethod.Errors errors) {
        public static final Choices USUAL =
                new Choices(Optional.empty(), 2, ReturnKind.SIMPLE, Estimator.OLS, BetaMethod.Errors.CLASSICAL);
    }

    /** The currency to restate in, and those of the assets' and the market's files. */
    public record Currencies(Optional<String> target, Optional<String> asset, Optional<String> market) {}

    BetaMethod method(Workspace workspace, Frequency usual) {
        BetaMethod method = method(usual);
        settle(workspace, Conflict.in(method));
        return method;
    }

    private BetaMethod method(Frequency usual) {
        Frequency chosen = choices.frequency.orElse(usual);
        if (choices.frequency
                .filter(asked -> asked.isCoarserThan(Frequency.MONTHLY))
                .isPresent()) {
            throw new InputException("flag.frequency");
        }
        if (!(choices.years <= 300 && choices.years * chosen.perYear() >= 3)) {
            throw new InputException("flag.years");
        }
        return new BetaMethod(
                chosen,
                (int) Math.round(choices.years * chosen.perYear()),
                choices.returns,
                choices.estimator,
                choices.errors);
    }

    /** The same assets and choices as the peers of a study. */
    public Question.Peers asPeers(Optional<String> market, EstimateBetas.Adjusting adjusting) {
        BetaMethod method = method(Frequency.WEEKLY);
        Conflict.in(
                        method,
                        adjusting.adjustment(),
                        adjusting.priorMean().isPresent()
                                || adjusting.priorVariance().isPresent(),
                        adjusting.blumeWeight().isPresent())
                .stream()
                .filter(conflict -> conflict != Conflict.SHORT_WINDOW)
                .findFirst()
                .ifPresent(conflict -> {
                    throw new InputException(conflict.phrase());
                });
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(
                "window",
                method.periods()
                        + (method.frequency() == Frequency.DAILY
                                ? " days"
                                : method.frequency() == Frequency.WEEKLY ? " weeks" : " months"));
        keys.put("returns", Words.of(method.returns()));
        keys.put("estimator", Words.of(method.estimator()));
        keys.put("errors", Words.of(method.errors()));
        riskFree.ifPresent(series -> keys.put("excess_over", series));
        currencies.target.ifPresent(code -> keys.put("currency", code));
        keys.put("adjustment", Words.of(adjusting.adjustment()));
        adjusting.blumeWeight().ifPresent(number -> keys.put("blume_weight", number.text()));
        adjusting.priorMean().ifPresent(number -> keys.put("prior_mean", number.text()));
        adjusting.priorVariance().ifPresent(number -> keys.put("prior_variance", number.text()));
        return new Question.Peers(assets, market, keys, adjusting.debtToEquity(), rulings);
    }

    /** Refuses choices that do not go together, but for those that the command has always gone ahead with. */
    static void settle(Workspace workspace, List<Conflict> conflicts) {
        for (Conflict conflict : conflicts) {
            if (conflict != Conflict.SHORT_WINDOW && conflict != Conflict.UNUSED_BLUME_WEIGHT) {
                throw new InputException(conflict.phrase());
            }
            workspace.report(Code.CAVEAT.of(conflict.phrase()));
        }
    }

    /** Fetches the symbols among the assets, the index and the yield, and then the exchange rates that they call for. */
    Assets open(Workspace workspace, List<String> priced) {
        riskFree.flatMap(MarketProxy::objectionToYield).ifPresent(objection -> {
            throw new InputException("flag.risk-free", objection);
        });
        currencies.target.ifPresent(code -> Assets.requireCurrency("--currency", code));
        currencies.asset.ifPresent(code -> Assets.requireCurrency("--asset-currency", code));
        currencies.market.ifPresent(code -> Assets.requireCurrency("--market-currency", code));
        Assets inputs = new Assets(workspace, reading, rulings, dates.end());
        if (!rulings.isNone()) {
            workspace.report(Code.NOTE.of(rulings.phrase()));
        }
        inputs.fetch(Stream.concat(priced.stream(), riskFree.stream()));
        if (currencies.target.isEmpty() && (currencies.asset.isPresent() || currencies.market.isPresent())) {
            workspace.report(Code.CAVEAT.of("beta.not-restated"));
        }
        currencies.target.ifPresent(code -> inputs.fetch(MarketData.exchangeRates(
                Stream.of(
                                currencies.asset.stream(),
                                currencies.market.stream(),
                                Assets.symbols(priced.stream())
                                        .flatMap(symbol ->
                                                workspace.market().feed(symbol).sources())
                                        .map(source -> source.history().currency()))
                        .flatMap(part -> part),
                code)));
        return inputs;
    }

    Optional<Feed> yields(Assets inputs) {
        Optional<Feed> yields =
                riskFree.map(argument -> inputs.single(inputs.rates(argument), Phrase.of("asset.import-one")));
        yields.map(Feed::id).flatMap(MarketProxy::objectionToYield).ifPresent(objection -> {
            throw new InputException("flag.risk-free", objection);
        });
        return yields;
    }

    /** An analysis of assets whose currency the user may have stated. */
    <R> Analysis<R> inStatedCurrency(Assets inputs, Analysis<R> analysis) {
        return asset -> analysis.of(quoted(inputs, asset, currencies.asset, "--asset-currency"));
    }

    Feed quoted(Assets inputs, Feed feed, Optional<String> stated, String flag) {
        Feed quoted = stated.map(feed::quotedIn).orElse(feed);
        if (currencies.target.isPresent()
                && inputs.current(quoted).history().currency().isEmpty()) {
            throw new InputException("asset.no-currency", feed.id(), flag);
        }
        return quoted;
    }

    /** The end of the line that says how the results were made. */
    Phrase conditions() {
        return currencies
                .target
                .map(code -> Phrase.of("text.in-currency", code))
                .orElse(Phrase.NONE)
                .and(rulings.phrase());
    }

    Feed index(Assets inputs, String market, Optional<String> marketColumn) {
        Assets.Given given;
        try {
            given = inputs.prices(market, reading.withColumn(marketColumn, "--market-column"));
        } catch (InputException e) {
            // With one file in doubt, --column can only mean that one.
            if (marketColumn.isPresent()
                    || reading.column().isEmpty()
                    || !e.diagnostic().is(Code.COLUMN_NEEDED)) {
                throw e;
            }
            given = inputs.prices(market);
        }
        return quoted(
                inputs,
                inputs.single(given, Phrase.of("asset.choose-index")),
                currencies.market(),
                "--market-currency");
    }
}
