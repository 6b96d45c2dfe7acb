package wacc.market;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import wacc.beta.Mispairing;
import wacc.beta.Recipe;
import wacc.capital.Betas;
import wacc.capital.Figure;
import wacc.checks.Pair;
import wacc.series.Field;
import wacc.series.Memo;
import wacc.series.Unavailable;

/** One stock's betas against one index, by any {@link Recipe}. */
public final class Recomputing {
    private final Feed stock;
    private final Feed index;
    private final MarketData market;
    private final Optional<String> currency;
    private final Memo memo = new Memo();

    public Recomputing(Feed stock, Feed index) {
        this(MarketData.empty(), stock, index, Optional.empty());
    }

    /** With a currency, both series are restated in it. */
    public Recomputing(MarketData market, Feed stock, Feed index, Optional<String> currency) {
        this.market = market;
        this.currency = currency;
        this.stock = stock;
        this.index = index;
    }

    /** Whether its prices without dividends are known, and are others than those with them. */
    public boolean hasPlainCloses() {
        return stock.sources()
                .limit(1)
                .map(Checked::history)
                .anyMatch(history -> !history.get(Field.CLOSE).isEmpty()
                        && !history.get(Field.CLOSE).equals(history.values()));
    }

    /** Throws {@link Unavailable} where the prices give none. */
    public double beta(Recipe recipe, LocalDate date) {
        return adjusted(
                recipe,
                stock.read(own -> index.read(other -> memo.once(
                                List.of(
                                        own,
                                        other,
                                        recipe.frequency(),
                                        recipe.returns(),
                                        recipe.dividends(),
                                        recipe.timing()),
                                () -> new Mispairing(
                                        pair(own, other, recipe.dividends()),
                                        recipe.frequency(),
                                        recipe.returns(),
                                        recipe.timing()))
                        .slope(recipe, date))));
    }

    public static double adjusted(Recipe recipe, double beta) {
        return recipe.blume()
                ? Betas.blume(Figure.constant(beta), Figure.constant(Betas.BLUME_WEIGHT))
                        .value()
                : beta;
    }

    private Pair pair(Checked own, Checked other, boolean dividends) {
        Pair pair = own.against(other);
        if (!dividends && own.history().get(Field.CLOSE).isEmpty()) {
            throw new Unavailable("match.no-closes", own.id());
        }
        return new Pair(
                Pairing.restated(
                        market,
                        own,
                        dividends ? pair.asset() : own.prices(Field.CLOSE, Optional.of(other)),
                        currency,
                        LocalDate.MAX,
                        rate -> {}),
                Pairing.restated(market, other, pair.market(), currency, LocalDate.MAX, rate -> {}));
    }
}
