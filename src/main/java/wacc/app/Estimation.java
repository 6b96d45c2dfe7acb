package wacc.app;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import wacc.app.workspace.Assets;
import wacc.app.workspace.Workspace;
import wacc.beta.BetaMethod;
import wacc.calendar.Frequency;
import wacc.capital.Adjuster;
import wacc.capital.Betas;
import wacc.capital.Figure;
import wacc.checks.Rulings;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.files.InputException;
import wacc.files.dated.ReadOptions;
import wacc.market.Analysis;
import wacc.market.BetaDates;
import wacc.market.Conflict;
import wacc.market.Feed;
import wacc.market.MarketData;
import wacc.market.MarketProxy;
import wacc.market.UserFiles;
import wacc.options.BetaOptions;
import wacc.options.Choice;
import wacc.options.Choices;
import wacc.options.FileOptions;
import wacc.series.Quotation;
import wacc.study.Terms;
import wacc.study.method.PeerTable;
import wacc.study.write.Question;
import wacc.text.Phrase;
import wacc.text.Words;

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

    /** Some methods, if each can be followed. */
    static List<BetaMethod> settled(Workspace workspace, List<BetaMethod> methods) {
        methods.forEach(method -> settle(workspace, Conflict.in(method)));
        return methods;
    }

    Adjuster adjuster(Betas.Adjustment adjustment) {
        return new Adjuster(
                adjustment,
                choices.figure(BetaOptions.BLUME_WEIGHT, Terms.BLUME_WEIGHT)
                        .orElse(Figure.constant(Betas.BLUME_WEIGHT)),
                choices.figure(BetaOptions.PRIOR_MEAN, Terms.PRIOR_MEAN),
                choices.figure(BetaOptions.PRIOR_VARIANCE, Terms.PRIOR_VARIANCE));
    }

    /** Whether a flag or a table of peers gives a tax rate, so that some betas may be unlevered. */
    public boolean unlevers() {
        return choices.has(BetaOptions.TAX)
                || assets.stream()
                        .flatMap(argument -> UserFiles.file(argument).stream())
                        .filter(Files::isRegularFile)
                        .flatMap(file -> PeerTable.recognise(file, Optional.of("any")).stream())
                        .flatMap(List::stream)
                        .anyMatch(peer -> peer.given(Terms.TAX_RATE).isPresent());
    }

    /** The currency in which both sides are restated, if one is asked for. */
    Optional<String> currency() {
        return MarketProxy.restating(choices.given(BetaOptions.CURRENCY));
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
                switch (method.frequency()) {
                    case DAILY -> method.periods() + " days";
                    case WEEKLY -> method.periods() + " weeks";
                    case FOUR_WEEKLY -> 4 * method.periods() + " weeks";
                    default -> method.periods() + " months";
                });
        if (method.frequency() == Frequency.FOUR_WEEKLY) {
            keys.put("frequency", Words.of(method.frequency()));
        }
        Conflict.ofFrequency(method).filter(Conflict.WELCH::equals).ifPresent(conflict -> {
            throw new InputException(conflict.phrase());
        });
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

    Assets open(Workspace workspace, List<String> assets, Optional<String> market) {
        return open(workspace, Map.of(market.orElse(""), assets));
    }

    /**
     * Fetches the symbols among the assets, the indices and the yield, and then the exchange rates that they call for.
     *
     * @param byMarket the assets under their index, which is empty for factors
     */
    Assets open(Workspace workspace, Map<String, List<String>> byMarket) {
        List<String> assets = byMarket.values().stream().flatMap(List::stream).toList();
        List<String> markets =
                byMarket.keySet().stream().filter(market -> !market.isEmpty()).toList();
        List<String> priced = Lists.concat(assets, markets);
        Optional<String> riskFree = choices.given(BetaOptions.RISK_FREE);
        riskFree.ifPresent(Estimation::requireYield);
        currency().ifPresent(code -> Assets.requireCurrency(BetaOptions.CURRENCY.flag(), code));
        Stream.of(BetaOptions.ASSET_CURRENCY, BetaOptions.MARKET_CURRENCY)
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
        reportIdleFlags(workspace, assets, markets);
        if (Assets.symbols(priced.stream()).findAny().isEmpty()
                && stated.isEmpty()
                && currency().isEmpty()) {
            return inputs;
        }
        if (currency().isPresent()) {
            double longest = Collections.max(choices.allOr(
                    BetaOptions.YEARS, List.of(BetaOptions.YEARS.usual().orElseThrow())));
            workspace
                    .fetching()
                    .needExchangeRatesFrom(dates.start()
                            .orElse(dates.horizon(workspace.today()))
                            .minusDays(Math.round(365 * longest)));
        }
        List<String> rates = new ArrayList<>();
        byMarket.forEach((market, own) -> {
            List<String> index = market.isEmpty() ? List.of() : List.of(market);
            // A file is read ahead for its currency column only where there is no beta without it.
            Stream<String> quoted = Stream.concat(
                    stated.stream(),
                    Stream.concat(own.stream(), index.stream())
                            .flatMap(argument ->
                                    inputs.currencies(argument, currency().isPresent() && stated.size() < 2)));
            Stream<String> ofIndex = index.stream()
                    .flatMap(argument -> Stream.concat(
                            inputs.currencies(argument, false), choices.given(BetaOptions.MARKET_CURRENCY).stream()));
            MarketData.exchangeRates(quoted, choices.given(BetaOptions.CURRENCY), ofIndex)
                    .forEach(rates::add);
        });
        inputs.fetchMore(rates.stream(), currency().isPresent());
        return inputs;
    }

    /** A flag that says how to read a file does nothing to a symbol, and whoever gave it expects another figure. */
    private void reportIdleFlags(Workspace workspace, List<String> assets, List<String> markets) {
        if (FileOptions.ALL.stream().noneMatch(choices::has) && !choices.has(BetaOptions.MARKET_COLUMN)) {
            return;
        }
        Predicate<String> isFile = argument -> UserFiles.file(argument).isPresent();
        boolean assetFile = assets.stream().anyMatch(isFile);
        boolean marketFile = markets.stream().anyMatch(isFile);
        // Factors, which stand in the market's place, may be a file too.
        boolean ratesFile = markets.isEmpty()
                || choices.given(BetaOptions.RISK_FREE).filter(isFile).isPresent();
        Map<Choice<?>, Boolean> applies = new LinkedHashMap<>();
        FileOptions.ALL.forEach(flag -> applies.put(flag, assetFile || marketFile || ratesFile));
        applies.put(FileOptions.UNIT, ratesFile);
        applies.put(FileOptions.COLUMN, assetFile || (marketFile && !choices.has(BetaOptions.MARKET_COLUMN)));
        applies.put(BetaOptions.MARKET_COLUMN, marketFile);
        applies.forEach((flag, used) -> {
            if (!used && choices.has(flag)) {
                // These ask for other numbers than were used. The rest only say how a file is written.
                boolean choosing = List.of(FileOptions.COLUMN, FileOptions.UNIT, BetaOptions.MARKET_COLUMN)
                        .contains(flag);
                workspace.report((choosing ? Code.INCOMPLETE : Code.CAVEAT).of("flag.idle", flag.flag()));
            }
        });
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
        String found = inputs.current(quoted).currency();
        choices.given(stated)
                .filter(code -> !Quotation.of(code)
                        .currency()
                        .equals(Quotation.of(found).currency()))
                .ifPresent(code -> inputs.report(
                        Code.INCOMPLETE.of("flag.other-currency", stated.flag(), code, feed.id(), found)));
        if (currency().isPresent() && found.isEmpty()) {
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
