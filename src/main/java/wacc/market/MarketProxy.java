package wacc.market;

import java.util.Optional;
import wacc.fetch.Descriptor;
import wacc.series.SeriesId;
import wacc.text.Phrase;

/**
 * The index that stands for the market in a beta, and the terms on which an asset's returns are set against it.
 *
 * @param riskFree an annual yield, for excess returns
 * @param currency the one in which both sides are restated
 */
public record MarketProxy(MarketData market, Feed index, Optional<Feed> riskFree, Optional<String> currency) {
    /** Why a name cannot stand for a yield a year; empty if it can. */
    public static Optional<Phrase> objectionToYield(String name) {
        if (name.matches("[-\\d.]+%?")) {
            return Optional.of(Phrase.of("market.constant-yield", name));
        }
        return Descriptor.kindOf(name) == SeriesId.Kind.FACTOR_RETURN
                ? Optional.of(Phrase.of("market.factor-as-yield", name))
                : Optional.empty();
    }
}
