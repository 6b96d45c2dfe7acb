package wacc.market;

import java.time.LocalDate;
import java.util.Optional;
import wacc.fetch.Descriptor;
import wacc.series.SeriesId;
import wacc.text.Phrase;

/**
 * The index that stands for the market in a beta, and the terms on which an asset's returns are set against it.
 *
 * @param riskFree an annual yield, for excess returns
 * @param currency the one in which both sides are restated
 * @param local whether the user has said that each side is meant to stay in its own currency
 */
public record MarketProxy(
        MarketData market, Feed index, Optional<Feed> riskFree, Optional<String> currency, boolean local) {
    /** What a user writes in place of a currency, to say that. */
    public static final String LOCAL = "local";

    /** {@code currency} is a code or {@link #LOCAL}. */
    public MarketProxy(MarketData market, Feed index, Optional<Feed> riskFree, Optional<String> currency) {
        this(
                market,
                index,
                riskFree,
                restating(currency),
                currency.isPresent() && restating(currency).isEmpty());
    }

    /** The currency that a user's choice restates prices in. */
    public static Optional<String> restating(Optional<String> choice) {
        return choice.filter(code -> !code.equalsIgnoreCase(LOCAL));
    }
    /** Why a name cannot stand for a yield a year; empty if it can. */
    public static Optional<Phrase> objectionToYield(String name) {
        if (name.matches("[-\\d.]+%?")) {
            return Optional.of(Phrase.of("market.constant-yield", name));
        }
        return Descriptor.kindOf(name) == SeriesId.Kind.FACTOR_RETURN
                ? Optional.of(Phrase.of("market.factor-as-yield", name))
                : Optional.empty();
    }

    /** Throws {@link wacc.series.Unavailable} if the index cannot be had in the currency that is asked for. */
    public void requireRestatable(LocalDate date) {
        Checked source = index.current(date);
        Pairing.restated(market, source, source.prices(), currency, LocalDate.MAX, rate -> {});
    }
}
