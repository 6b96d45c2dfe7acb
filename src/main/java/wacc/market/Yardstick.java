package wacc.market;

import java.util.Optional;

/**
 * What an asset's returns are set against.
 *
 * @param riskFree an annual yield, for excess returns
 * @param currency the one in which both sides are restated
 */
public record Yardstick(MarketData market, Feed index, Optional<Feed> riskFree, Optional<String> currency) {
    /** Why a name cannot stand for a yield a year; empty if it can. */
    public static Optional<String> objectionToYield(String name) {
        if (name.matches("[-\\d.]+%?")) {
            return Optional.of(name + " is a constant, where a series such as fred:DGS10 is needed");
        }
        return FactorTables.isPerPeriod(name)
                ? Optional.of(name + " holds returns for each period, not rates a year; it serves among factors")
                : Optional.empty();
    }
}
