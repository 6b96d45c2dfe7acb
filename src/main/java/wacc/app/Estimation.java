package wacc.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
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
import wacc.options.BetaOptions;
import wacc.options.Choice;
import wacc.options.Choices;
import wacc.options.FileOptions;
import wacc.study.write.Question;
import wacc.text.Phrase;

/**
 * What betas and factor loadings are both estimated from. Internal.
 *
 * @param assets files, folders of files, or symbols
 *
 */
public record Estimation(List<String> assets, Choices choices, BetaDates dates) {
    BetaMethod method(Workspace workspace, Frequency usual) {
        BetaMethod method = BetaOptions.method(choices, usual);
        settle(workspace, Conflict.in(method));
        return method;
    }

    /** The currency in which both sides are restated, if one is asked for. */
    Optional<String> currency() {
        return choices.given(BetaOptions.CURRENCY);
    }

    /** The same assets and choices as the peers of a study. */
    public Question.Peers asPeers(Optional<String> market) {
        BetaMethod method = BetaOptions.method(choices, Frequency.WEEKLY);
        BetaOptions.adjustmentConflicts(choices, method).stream().findFirst().ifPresent(conflict -> {
            throw new InputException(conflict.phrase());
        });
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(
                "window",
                method.periods()
                        + (method.frequency() == Frequency.DAILY
                                ? " days"
                                : method.frequency() == Frequency.WEEKLY ? " weeks" : " months"));
        keys.putAll(choices.asStudyKeys(BetaOptions.METHOD));
        return new Question.Peers(
                assets, market, keys, choices.given(BetaOptions.DEBT_TO_EQUITY), BetaOptions.rulings(choices));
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
        Optional<String> riskFree = choices.given(BetaOptions.RISK_FREE);
        riskFree.ifPresent(Estimation::requireYield);
        Stream.of(BetaOptions.CURRENCY, BetaOptions.ASSET_CURRENCY, BetaOptions.MARKET_CURRENCY)
                .forEach(
                        option -> choices.given(option).ifPresent(code -> Assets.requireCurrency(option.flag(), code)));
        List<String> stated = Stream.of(BetaOptions.ASSET_CURRENCY, BetaOptions.MARKET_CURRENCY)
                .flatMap(option -> choices.given(option).stream())
                .toList();
        Rulings rulings = BetaOptions.rulings(choices);
        Assets inputs = new Assets(workspace, FileOptions.of(choices), rulings, dates.end());
        if (!rulings.isNone()) {
            workspace.report(Code.NOTE.of(rulings.phrase()));
        }
        inputs.fetch(Stream.concat(priced.stream(), riskFree.stream()));
        if (currency().isEmpty() && !stated.isEmpty()) {
            workspace.report(Code.CAVEAT.of("beta.not-restated"));
        }
        currency()
                .ifPresent(code -> inputs.fetch(MarketData.exchangeRates(
                        Stream.concat(
                                stated.stream(),
                                Assets.symbols(priced.stream())
                                        .flatMap(symbol ->
                                                workspace.market().feed(symbol).sources())
                                        .map(source -> source.history().currency())),
                        code)));
        return inputs;
    }

    Optional<Feed> yields(Assets inputs) {
        Optional<Feed> yields = choices.given(BetaOptions.RISK_FREE)
                .map(argument -> inputs.single(inputs.rates(argument), Phrase.of("asset.import-one")));
        yields.map(Feed::id).ifPresent(Estimation::requireYield);
        return yields;
    }

    private static void requireYield(String series) {
        MarketProxy.objectionToYield(series).ifPresent(objection -> {
            throw new InputException("flag.risk-free", objection);
        });
    }

    /** An analysis of assets whose currency the user may have stated. */
    <R> Analysis<R> inStatedCurrency(Assets inputs, Analysis<R> analysis) {
        return asset -> analysis.of(quoted(inputs, asset, BetaOptions.ASSET_CURRENCY));
    }

    private Feed quoted(Assets inputs, Feed feed, Choice<String> stated) {
        Feed quoted = choices.given(stated).map(feed::quotedIn).orElse(feed);
        if (currency().isPresent()
                && inputs.current(quoted).history().currency().isEmpty()) {
            throw new InputException("asset.no-currency", feed.id(), stated.flag());
        }
        return quoted;
    }

    /** The end of the line that says how the results were made. */
    Phrase conditions() {
        return currency()
                .map(code -> Phrase.of("text.in-currency", code))
                .orElse(Phrase.NONE)
                .and(BetaOptions.rulings(choices).phrase());
    }

    Feed index(Assets inputs, String market) {
        ReadOptions reading = FileOptions.of(choices);
        Optional<String> marketColumn = choices.given(BetaOptions.MARKET_COLUMN);
        Assets.Given given;
        try {
            given = inputs.prices(market, reading.withColumn(marketColumn, BetaOptions.MARKET_COLUMN.flag()));
        } catch (InputException e) {
            // With one file in doubt, --column can only mean that one.
            if (marketColumn.isPresent()
                    || reading.column().isEmpty()
                    || !e.diagnostic().is(Code.COLUMN_NEEDED)) {
                throw e;
            }
            given = inputs.prices(market);
        }
        return quoted(inputs, inputs.single(given, Phrase.of("asset.choose-index")), BetaOptions.MARKET_CURRENCY);
    }
}
