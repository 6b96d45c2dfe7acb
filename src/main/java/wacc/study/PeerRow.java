package wacc.study;

import java.util.Optional;
import wacc.beta.Estimate;
import wacc.capital.Origin;
import wacc.market.PeerEstimate;
import wacc.text.Phrase;

/**
 * A peer's part in one valuation. Its figures are the valuation's, under its symbol.
 *
 * @param weight absent for a peer that was dropped
 * @param screenedOut whether it was dropped for failing the study's screen, and not for want of data
 * @param note why it was dropped, or what a reader should know of its beta
 */
public record PeerRow(
        Peer peer,
        Optional<PeerEstimate> estimate,
        Optional<Origin> origin,
        Optional<Double> weight,
        boolean screenedOut,
        Phrase note) {
    public static PeerRow dropped(Peer peer, Phrase reason) {
        return new PeerRow(peer, Optional.empty(), Optional.empty(), Optional.empty(), false, reason);
    }
    /** The statistics of the regression that gave its beta, if one did. */
    public Optional<Estimate.Fit> fit() {
        return estimate.flatMap(found -> found.estimate().fit());
    }

    public String symbol() {
        return peer.symbol();
    }

    public boolean isDropped() {
        return weight.isEmpty();
    }
}
