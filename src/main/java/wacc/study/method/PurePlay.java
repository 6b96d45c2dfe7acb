package wacc.study.method;

import java.util.List;
import wacc.capital.Figure;
import wacc.capital.Operation;
import wacc.capital.Quantity;
import wacc.series.Unavailable;
import wacc.study.Peer;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Words;

/**
 * The line through the peers' betas against the share of their business that is in one line, by OLS. Its value at 100% is
 * a weighted mean of the betas, and is written as one, so that it follows when a peer is left out.
 *
 * @param beta the value at 100%
 * @param otherLines the value at 0%
 * @param weights what each peer counts for in {@code beta}, in proportion. One with a low share counts against it
 */
record PurePlay(Figure beta, Figure otherLines, List<Figure> weights) {
    static PurePlay of(PeerValues values, List<Peer> peers, List<Figure> betas) {
        Valuation v = values.v();
        String name = values.method().figures().purePlay().orElseThrow();
        List<Figure> shares = peers.stream().map(peer -> values.of(peer, name)).toList();
        shares.stream()
                .filter(share -> !Quantity.PART.allows(share.value()))
                .findFirst()
                .ifPresent(share -> {
                    throw new Unavailable("study.impossible", share.key(), Words.percent(share.value(), 2));
                });
        if (shares.stream().map(Figure::value).distinct().count() < 2) {
            throw new Unavailable("peers.same-shares", name);
        }
        Figure mean = v.name(Terms.LINE_SHARE_MEAN, Figure.of(Operation.MEAN, shares));
        Figure variance = v.name(
                Terms.LINE_SHARE_VARIANCE,
                Figure.of(
                        Operation.MEAN,
                        shares.stream()
                                .map(share -> v.name(
                                        Terms.LINE_SHARE_GAP,
                                        share.subject(),
                                        Figure.of(Operation.POWER, List.of(share.minus(mean), Figure.constant(2)))))
                                .toList()));
        List<Figure> weights = shares.stream()
                .map(share -> v.name(
                        Terms.PURE_PLAY_WEIGHT,
                        share.subject(),
                        Figure.ONE.plus(
                                mean.complement().times(share.minus(mean)).over(variance))))
                .toList();
        Figure beta = Figure.weightedMean(betas, weights);
        // The line passes through both means.
        return new PurePlay(
                beta, Figure.of(Operation.MEAN, betas).minus(mean.times(beta)).over(mean.complement()), weights);
    }
}
