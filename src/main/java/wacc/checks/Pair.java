package wacc.checks;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A stock's prices and an index's, ready to be joined. */
public record Pair(Prices asset, Prices market) {
    /** The remarks on both, each once. */
    public List<Remark> remarks() {
        return Stream.concat(asset.remarks().stream(), market.remarks().stream())
                .distinct()
                .toList();
    }

    Pair swapped() {
        return new Pair(market, asset);
    }

    /** The pair as it would be if one of its doubts is right. */
    public Pair granting(Remark doubt) {
        UnaryOperator<Pair> change = doubt.otherwise().orElseThrow();
        return market.remarks().contains(doubt) ? change.apply(swapped()).swapped() : change.apply(this);
    }
}
