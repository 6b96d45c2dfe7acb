package wacc.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.beta.BetaEstimator;
import wacc.beta.BetaMethod;
import wacc.beta.Estimate;
import wacc.beta.Prices;
import wacc.beta.ReturnKind;
import wacc.files.Node;
import wacc.series.Coverage;
import wacc.series.Frequency;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** How a study estimates its peers' betas from prices. */
record BetaSettings(BetaMethod method, Optional<String> riskFree, Optional<String> currency) {
    static final List<String> KEYS =
            List.of("window", "frequency", "returns", "estimator", "errors", "excess_over", "currency");

    static BetaSettings read(Scope scope, Node node) {
        return new BetaSettings(
                method(node),
                node.find("excess_over").map(scope::needRate),
                node.find("currency").map(BetaSettings::currency));
    }

    static String currency(Node node) {
        if (!node.text().matches("[A-Z]{3}")) {
            throw node.error("currency must be a code such as USD");
        }
        return node.text();
    }

    static BetaMethod method(Node node) {
        return method(node, Frequency.WEEKLY, 2);
    }

    /** Without a frequency, a window of days, weeks or months gives it. */
    static BetaMethod method(Node node, Frequency usual, int usualYears) {
        Span span = node.find("window").map(Span::length).orElse(Span.years(usualYears));
        node.find("frequency").ifPresent(frequency -> frequency.oneOf(List.of("daily", "weekly", "monthly")));
        Frequency frequency = node.choice("frequency", span.unit() == Frequency.ANNUAL ? usual : span.unit());
        if (span.periods(frequency) < 6) {
            throw node.error("the window is too short for a regression");
        }
        return new BetaMethod(
                frequency,
                span.periods(frequency),
                node.choice("returns", ReturnKind.SIMPLE),
                node.choice("estimator", BetaMethod.Estimator.OLS),
                node.choice("errors", BetaMethod.Errors.CLASSICAL));
    }

    /** Throws {@link Unavailable} where the prices give no beta. */
    PeerEstimate estimate(Valuation v, Peer peer) {
        MarketData market = v.market();
        return v.read(
                peer.symbol(),
                asset -> v.read(peer.market(), index -> {
                    Optional<MarketData.Source> rate = riskFree.map(id -> v.read(id, source -> {
                        Coverage.latest(
                                source.id(),
                                source.history().values(),
                                source.history().frequency(),
                                v.date());
                        if (source.history().kind() != History.Kind.RATE) {
                            throw new Unavailable("market.not-a-rate", source.id());
                        }
                        return source;
                    }));
                    List<?> pair = List.of("estimator", this, asset.id(), index.id(), rate.map(MarketData.Source::id));
                    BetaEstimator estimator = market.once(
                            pair,
                            () -> new BetaEstimator(
                                    prices(market, asset),
                                    prices(market, index),
                                    method,
                                    rate.map(MarketData.Source::history)));
                    currency.ifPresent(code -> Stream.of(asset, index)
                            .flatMap(source -> Quotation.of(source.history().currency()).rateInto(code).stream())
                            .forEach(id -> v.read(id, source -> source)));
                    return market.once(List.of("estimate", pair, v.date()), () -> {
                        Estimate estimate = estimator.at(v.date());
                        Phrase source = Phrase.of(
                                        "beta.source",
                                        asset.name(),
                                        index.name(),
                                        method.phrase(),
                                        estimate.observations(),
                                        estimate.window().phrase())
                                .and(rate.map(yields -> Phrase.of("beta.excess-of", yields.name()))
                                        .orElse(Phrase.NONE))
                                .and(currency.map(code -> Phrase.of("text.in-currency", code))
                                        .orElse(Phrase.NONE));
                        List<Phrase> notes =
                                new ArrayList<>(asset.id().equals(peer.symbol()) ? List.of() : List.of(asset.name()));
                        notes.addAll(estimator.remarks(estimate.window()));
                        notes.addAll(estimator.warnings(estimate.window()));
                        return new PeerEstimate(
                                estimate,
                                estimator.returns(),
                                method.estimator() == BetaMethod.Estimator.OLS,
                                source,
                                List.copyOf(notes));
                    });
                }));
    }

    private Prices prices(MarketData market, MarketData.Source source) {
        Prices prices = market.prices(source.id());
        return currency.map(code -> market.restate(prices, code)).orElse(prices);
    }
}
