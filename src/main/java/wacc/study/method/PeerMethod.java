package wacc.study.method;

import java.util.List;
import java.util.stream.Stream;
import wacc.capital.Betas;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.files.yaml.Node;
import wacc.market.BetaSettings;
import wacc.market.Fundamentals;
import wacc.study.Peer;
import wacc.study.Terms;
import wacc.study.input.Scope;
import wacc.text.Phrase;

/** A study's choices on the way from its peers to one unlevered beta. */
record PeerMethod(
        List<Peer> peers, BetaSettings betas, Betas.Adjustment adjustment, Weights weights, Accounts accounts) {
    /** How the peers' unlevered betas are combined. */
    enum Weights {
        ENTERPRISE_VALUE,
        MARKET_CAP,
        MEAN,
        MEDIAN;

        boolean areEqual() {
            return this == MEAN || this == MEDIAN;
        }
    }

    static PeerMethod read(Scope scope, Node node) {
        node.allow(Stream.concat(
                        BetaKeys.KEYS.stream(),
                        Stream.of(
                                "peers",
                                "levered",
                                "unlevered",
                                "regulatory_risk",
                                "adjustment",
                                "blume_weight",
                                "prior_mean",
                                "prior_variance",
                                "weights",
                                "market_cap",
                                "debt",
                                "fundamentals",
                                "roll_market_cap",
                                "tax_rate"))
                .toList());
        List<Peer> peers = PeerTable.read(scope, node.get("peers"));
        BetaSettings betas = BetaKeys.settings(scope, node);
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
        scope.needExchangeRates(market -> betas.exchangeRates(
                market, estimated.stream().flatMap(peer -> Stream.of(peer.symbol(), peer.market()))));
        Betas.Adjustment adjustment =
                BetaKeys.adjustment(scope, node, betas.method(), estimated.size() == usable.size());
        if (adjustment != Betas.Adjustment.NONE && peers.stream().anyMatch(Peer::isUnlevered)) {
            throw node.get("adjustment")
                    .error(
                            "an adjustment comes before unlevering, so it cannot apply to betas that are given unlevered");
        }
        scope.define(
                Terms.BLUME_WEIGHT,
                v -> Figure.input(Betas.BLUME_WEIGHT, Provenance.given(Phrase.of("peers.usual-blume"), 0)));
        for (Term term : List.of(Terms.BLUME_WEIGHT, Terms.PRIOR_MEAN, Terms.PRIOR_VARIANCE)) {
            scope.read(term, node.find(term.key()));
        }
        if (usable.stream()
                .anyMatch(peer ->
                        !peer.isUnlevered() && peer.given(Terms.TAX_RATE).isEmpty())) {
            scope.read(Terms.PEER_TAX_RATE, node.get("tax_rate"));
        }
        Weights weights = node.choice(
                "weights",
                node.has("market_cap") || node.has("fundamentals") ? Weights.ENTERPRISE_VALUE : Weights.MEAN);
        List<Peer> sized = peers.stream()
                .filter(peer -> !weights.areEqual()
                        || (usable.contains(peer)
                                && !peer.isUnlevered()
                                && peer.given(Terms.DEBT_TO_EQUITY).isEmpty()))
                .toList();
        return new PeerMethod(peers, betas, adjustment, weights, Accounts.read(scope, node, sized));
    }
}
