package wacc.study.method;

import java.util.Optional;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.market.PeerEstimate;
import wacc.series.Unavailable;
import wacc.study.Peer;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;

/**
 * What is known of a peer on one date, before it is kept or dropped.
 *
 * @param beta the levered beta, or the unlevered one if the study gives that
 * @param lack why it has no beta
 */
record Candidate(Peer peer, Accounts.Size size, Optional<PeerEstimate> estimate, Optional<Figure> beta, Phrase lack) {
    static Candidate of(PeerMethod method, Valuation v, Peer peer) {
        Accounts.Size size = method.accounts().at(v, peer);
        if (!peer.isEstimated()) {
            return new Candidate(
                    peer,
                    size,
                    Optional.empty(),
                    peer.given(Terms.UNLEVERED_BETA)
                            .or(() -> peer.given(Terms.BETA))
                            .filter(any -> peer.lack().isEmpty()),
                    peer.lack());
        }
        try {
            PeerEstimate own = method.betas(v).estimate(v.day(), peer.symbol(), peer.market());
            PeerEstimate estimate = method.years() == 1 ? own : own.withoutBand();
            return new Candidate(peer, size, Optional.of(estimate), Optional.of(estimate.beta()), Phrase.NONE);
        } catch (Unavailable e) {
            return new Candidate(peer, size, Optional.empty(), Optional.empty(), e.reason());
        }
    }

    /** This peer with its printed beta in place of any estimate. */
    Candidate asPrinted(Valuation v, Phrase reason) {
        return !peer.isEstimated()
                ? this
                : new Candidate(
                        peer,
                        size,
                        Optional.empty(),
                        v.standIn(new Key(Terms.BETA, peer.symbol()), reason),
                        Phrase.of("peers.not-printed"));
    }

    /** This peer without a beta, for a reason. */
    Candidate lacking(Phrase reason) {
        return new Candidate(peer, size, Optional.empty(), Optional.empty(), lack.and(reason));
    }

    boolean hasEquity() {
        return size.cap().filter(cap -> cap.value() > 0).isPresent();
    }

    String symbol() {
        return peer.symbol();
    }

    /** Why the peer cannot be used; empty if it can. */
    Phrase objection(PeerMethod method) {
        Phrase unsized = !method.accounts().peers().contains(peer)
                ? Phrase.NONE
                : !hasEquity()
                        ? Phrase.of("peers.no-market-cap").and(size.note())
                        : size.debt().isEmpty() ? Phrase.of("peers.no-debt").and(size.note()) : cashObjection(method);
        return (beta.isEmpty() ? lack : Phrase.NONE).and(unsized);
    }

    private Phrase cashObjection(PeerMethod method) {
        return !method.accounts().withCash().contains(peer)
                ? Phrase.NONE
                : size.cash().isEmpty()
                        ? Phrase.of("peers.no-cash").and(size.note())
                        : size.cash().get().value()
                                        >= size.cap().orElseThrow().value()
                                                + size.debt().orElseThrow().value()
                                ? Phrase.of("peers.all-cash")
                                : Phrase.NONE;
    }

    /** The weight that the peer has, or last had. */
    Optional<Double> knownWeight(PeerMethod method, Valuation v) {
        if (method.weights().areEqual()) {
            return Optional.of(1.0);
        }
        double debt = method.weights() == PeerMethod.Weights.ENTERPRISE_VALUE
                ? size.debt().map(Figure::value).orElse(0.0)
                : 0;
        return size.cap()
                .map(Figure::value)
                .or(() -> method.accounts().lastKnownCap(v, peer))
                .map(cap -> cap > 0 ? cap + debt : 0)
                .or(() -> peer.delisted() ? Optional.of(0.0) : Optional.empty());
    }
}
