package wacc.checks;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import wacc.diagnostic.Diagnostic;

/** A stock's prices and an index's, ready to be joined. */
public record Pair(Prices asset, Prices market) {
    /** The findings on the stock and on the index, each once. */
    public List<Diagnostic> findings() {
        return Stream.concat(asset.findings().stream(), market.findings().stream())
                .distinct()
                .toList();
    }

    Pair swapped() {
        return new Pair(market, asset);
    }

    /** The pair as it would be if one of its doubts is right. */
    public Pair granting(Diagnostic doubt) {
        UnaryOperator<Pair> ofMarket = market.corrections().get(doubt);
        return ofMarket != null
                ? ofMarket.apply(swapped()).swapped()
                : Objects.requireNonNull(asset.corrections().get(doubt)).apply(this);
    }
}
