package wacc.study.method;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import wacc.capital.Betas;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.market.BetaBlend;
import wacc.market.BetaSettings;
import wacc.market.Fundamentals;
import wacc.market.MarketData;
import wacc.study.Peer;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.study.input.Inputs;
import wacc.study.input.Ranges;
import wacc.study.input.Scope;
import wacc.text.Phrase;

/** A study's choices on the way from its peers to one unlevered beta. */
record PeerMethod(
        PeerFigures figures,
        BetaBlend betas,
        Betas.Adjustment adjustment,
        Weights weights,
        Accounts accounts,
        Levering levering,
        Cash cash,
        int trim,
        int years,
        int fewestYears) {
    /** How a peer's gearing is taken out of its beta, and the sector's put in. */
    enum Levering {
        TAX,
        NO_TAX,
        NONE
    }
    /** What is done about the peers' cash. */
    enum Cash {
        IGNORED,
        NET_DEBT,
        CORRECTED
    }

    /** How the peers' unlevered betas are combined. */
    enum Weights {
        ENTERPRISE_VALUE,
        MARKET_CAP,
        MEAN,
        MEDIAN,
        TRIMMED_MEAN;

        boolean areEqual() {
            return this != ENTERPRISE_VALUE && this != MARKET_CAP;
        }
    }

    List<Peer> peers() {
        return figures.peers();
    }

    /** How the betas of a valuation are estimated. */
    BetaBlend betas(Valuation v) {
        return v.choice().isEmpty() ? betas : betas.under(v.choice().get());
    }

    static void allowKeys(Node node) {
        node.allow(
                Lists.concat(BetaKeys.KEYS, Ranges.KEYS),
                "peers",
                "levered",
                "unlevered",
                "regulatory_risk",
                "weights",
                "market_cap",
                "debt",
                "fundamentals",
                "roll_market_cap",
                "levering",
                "cash",
                "net_debt",
                "cash_correction",
                "trim",
                "windows",
                "mean_of_years",
                "fewest_years",
                "screen",
                "pure_play",
                "tax_rate");
    }

    /** The weights that a study names, or else those that its sizes allow. */
    static Weights weights(Node beta) {
        return beta.choice("weights", hasSizes(beta) ? Weights.ENTERPRISE_VALUE : Weights.MEAN);
    }

    static boolean hasSizes(Node beta) {
        return beta.has("market_cap") || beta.has("fundamentals");
    }

    static PeerMethod read(Scope scope, Node node, PeerFigures figures, Levering levering) {
        scope.files().file(node.get("peers"));
        List<Peer> peers = figures.peers();
        BetaSettings settings = BetaKeys.settings(scope, node);
        BetaBlend betas = BetaKeys.blend(node, settings);
        List<Peer> usable = peers.stream().filter(peer -> peer.lack().isEmpty()).toList();
        List<Peer> estimated = peers.stream().filter(Peer::isEstimated).toList();
        for (Peer peer : estimated) {
            scope.measure(
                    new Key(Terms.BETA, scope.need(peer.symbol())),
                    v -> betas.estimate(v.day(), peer.symbol(), peer.market()).beta(),
                    betas + " on " + scope.need(peer.market()));
        }
        peers.stream()
                .filter(peer -> peer.delisted() || peer.lastDay().isPresent())
                .flatMap(peer -> Fundamentals.series(peer.symbol()).stream())
                .forEach(scope::delisted);
        scope.needExchangeRates(market ->
                estimated.stream().flatMap(peer -> settings.exchangeRates(market, peer.symbol(), peer.market())));
        Betas.Adjustment adjustment = BetaKeys.adjustment(
                scope, node, settings.method(), estimated.size() == usable.size() && !node.has("windows"));
        if (adjustment != Betas.Adjustment.NONE && peers.stream().anyMatch(Peer::isUnlevered)) {
            throw node.get("adjustment").error("peers.adjusting-unlevered");
        }
        scope.define(
                Terms.BLUME_WEIGHT,
                v -> Figure.input(Betas.BLUME_WEIGHT, Provenance.given(Phrase.of("peers.usual-blume"), 0)));
        for (Term term : List.of(Terms.BLUME_WEIGHT, Terms.PRIOR_MEAN, Terms.PRIOR_VARIANCE)) {
            scope.read(term, node.find(term.key()));
        }
        if (levering == Levering.NONE) {
            requireLevered(node, peers);
        }
        measures(scope, figures);
        if (levering == Levering.TAX
                && usable.stream()
                        .anyMatch(peer -> !peer.isUnlevered()
                                && peer.given(Terms.TAX_RATE).isEmpty())) {
            taxRates(scope, node.get("tax_rate"), usable);
        }
        Weights weights = figures.purePlay().isPresent() ? Weights.MEAN : weights(node);
        node.find("weights")
                .ifPresent(key -> scope.keyUsage()
                        .note(key, key.choice(Weights.class) == weights, Phrase.of("peers.pure-play-weights")));
        if (node.flag("net_debt") && node.flag("cash_correction")) {
            throw node.get("cash_correction").error("peers.cash-twice");
        }
        Cash cash =
                node.flag("net_debt") ? Cash.NET_DEBT : node.flag("cash_correction") ? Cash.CORRECTED : Cash.IGNORED;
        node.find("cash")
                .ifPresent(key -> scope.keyUsage().note(key, cash != Cash.IGNORED, Phrase.of("peers.cash-unused")));
        node.find("trim")
                .ifPresent(key ->
                        scope.keyUsage().note(key, weights == Weights.TRIMMED_MEAN, Phrase.of("peers.trim-unused")));
        Predicate<Peer> needsCash = peer -> cash != Cash.IGNORED
                && usable.contains(peer)
                && peer.given(Terms.CASH_SHARE).isEmpty()
                && !(cash == Cash.NET_DEBT && peer.isUnlevered() && weights.areEqual());
        boolean geared = levering != Levering.NONE
                || figures.uses(Terms.DEBT_TO_EQUITY)
                || scope.settings()
                        .find("debt_to_equity")
                        .filter(ratio -> ratio.text("method", "").equals("peers"))
                        .isPresent();
        boolean sizes = !weights.areEqual() || figures.uses(Terms.MARKET_CAP) || figures.uses(Terms.DEBT);
        List<Peer> sized = peers.stream()
                .filter(peer -> sizes
                        || needsCash.test(peer)
                        || (geared
                                && usable.contains(peer)
                                && !peer.isUnlevered()
                                && peer.given(Terms.DEBT_TO_EQUITY).isEmpty()))
                .toList();
        int years = node.find("mean_of_years").map(count -> count.whole(1, 50)).orElse(1);
        return new PeerMethod(
                figures,
                betas,
                adjustment,
                weights,
                Accounts.read(
                        scope, node, sized, peers.stream().filter(needsCash).toList()),
                levering,
                cash,
                node.find("trim").map(count -> count.whole(0, 1000)).orElse(1),
                years,
                node.find("fewest_years").map(count -> count.whole(1, years)).orElse(years));
    }

    private static void requireLevered(Node node, List<Peer> peers) {
        peers.stream().filter(Peer::isUnlevered).findFirst().ifPresent(peer -> {
            throw node.get("peers").error("peers.none-but-unlevered", peer.symbol());
        });
        Stream.of("net_debt", "cash_correction").filter(node::flag).findFirst().ifPresent(key -> {
            throw node.get(key).error("peers.none-but-cash", key);
        });
    }

    /** Asks for the prices and exchange rates that the peers' formulas measure, even of a peer whose beta is given. */
    private static void measures(Scope scope, PeerFigures figures) {
        if (PeerFigures.MEASURED.stream().anyMatch(figures::uses)) {
            figures.peers()
                    .forEach(peer -> Stream.of(peer.symbol(), peer.market())
                            .filter(id -> !id.isEmpty())
                            .forEach(scope::need));
        }
        if (figures.uses(Terms.TURNOVER)) {
            scope.needExchangeRates(market -> MarketData.exchangeRates(
                    figures.peers().stream().map(Peer::symbol).flatMap(market::currencies), "USD"));
        }
    }

    /** One rate for all, or one for each peer's country. */
    private static void taxRates(Scope scope, Node node, List<Peer> peers) {
        if (!node.has("by_country")) {
            scope.read(Terms.PEER_TAX_RATE, node);
            return;
        }
        node.allow("by_country");
        for (Peer peer : peers) {
            if (!peer.isUnlevered() && peer.given(Terms.TAX_RATE).isEmpty()) {
                Node rate = node.get("by_country")
                        .find(peer.country())
                        .orElseThrow(() -> node.error(
                                "peers.no-country-rate", peer.symbol(), InputException.quote(peer.country())));
                scope.read(
                        new Key(Terms.PEER_TAX_RATE, peer.country()),
                        rate,
                        () -> Inputs.read(scope, Terms.PEER_TAX_RATE, rate));
            }
        }
    }
}
