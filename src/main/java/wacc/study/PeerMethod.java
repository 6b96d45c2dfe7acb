package wacc.study;

import java.util.List;
import java.util.stream.Stream;
import wacc.capital.Betas;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.files.Node;
import wacc.series.Quotation;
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
                        BetaSettings.KEYS.stream(),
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
                                "tax_rate"))
                .toList());
        List<Peer> peers = Peer.read(scope.files().file(node.get("peers")), scope.sector(), scope.sectors());
        BetaSettings betas = BetaSettings.read(scope, node);
        for (Peer peer : peers) {
            if (peer.isEstimated()) {
                scope.drawsOnMarket(
                        new Key(Term.BETA, scope.need(peer.symbol())), betas + " on " + scope.need(peer.market()));
            }
        }
        Betas.Adjustment adjustment = node.choice("adjustment", Betas.Adjustment.NONE);
        if (adjustment == Betas.Adjustment.VASICEK
                && !(betas.method().hasStandardError() && peers.stream().allMatch(Peer::isEstimated))) {
            throw node.get("adjustment")
                    .error("vasicek needs each peer's standard error, so its beta must be estimated by ols or dimson");
        }
        if (adjustment != Betas.Adjustment.NONE && peers.stream().anyMatch(Peer::isUnlevered)) {
            throw node.get("adjustment")
                    .error(
                            "an adjustment comes before unlevering, so it cannot apply to betas that are given unlevered");
        }
        scope.define(
                Term.BLUME_WEIGHT,
                v -> Figure.input(Betas.BLUME_WEIGHT, Provenance.given(Phrase.of("peers.usual-blume"), 0)));
        for (Term term : List.of(Term.BLUME_WEIGHT, Term.PRIOR_MEAN, Term.PRIOR_VARIANCE)) {
            scope.read(term, node.find(term.key()));
        }
        if (peers.stream()
                .anyMatch(
                        peer -> !peer.isUnlevered() && peer.given(Term.TAX_RATE).isEmpty())) {
            scope.read(Term.PEER_TAX_RATE, node.get("tax_rate"));
        }
        Weights weights = node.choice(
                "weights",
                node.has("market_cap") || node.has("fundamentals") ? Weights.ENTERPRISE_VALUE : Weights.MEAN);
        List<Peer> sized = peers.stream()
                .filter(peer -> !weights.areEqual()
                        || (!peer.isUnlevered()
                                && peer.given(Term.DEBT_TO_EQUITY).isEmpty()))
                .toList();
        return new PeerMethod(peers, betas, adjustment, weights, Accounts.read(scope, node, sized));
    }

    /** One peer's beta from prices. */
    Figure estimate(Valuation v, String symbol) {
        return betas.estimate(
                        v,
                        peers.stream()
                                .filter(peer -> peer.symbol().equals(symbol))
                                .findFirst()
                                .orElseThrow())
                .beta();
    }

    /** The exchange rates that the cached series' currencies call for. */
    List<String> exchangeRates(MarketData market) {
        Stream<String> restating = betas.currency().stream()
                .flatMap(code -> peers.stream()
                        .filter(Peer::isEstimated)
                        .flatMap(peer -> Stream.of(peer.symbol(), peer.market()))
                        .flatMap(id -> market.find(id).stream())
                        .map(stored -> stored.history().currency())
                        .filter(quoted -> !quoted.isEmpty())
                        .flatMap(quoted -> Quotation.of(quoted).rateInto(code).stream()));
        return Stream.concat(restating, accounts.exchangeRates(market).stream()).toList();
    }
}
