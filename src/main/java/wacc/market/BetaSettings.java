package wacc.market;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Doubt;
import wacc.beta.Estimate;
import wacc.checks.Rulings;
import wacc.series.Coverage;
import wacc.text.Phrase;

/**
 * How the betas of cached symbols are estimated.
 *
 * @param riskFree the series of an annual yield, for excess returns
 */
public record BetaSettings(BetaMethod method, Optional<String> riskFree, Optional<String> currency) {
    /** Throws {@link Unavailable} where the prices give no beta. */
    public PeerEstimate estimate(MarketDay day, String symbol, String index) {
        MarketData market = day.market();
        // A study carries no market figure, so its yield must reach the date.
        riskFree.ifPresent(id -> day.read(
                id,
                yields -> Coverage.latest(
                        yields.id(), yields.values(), yields.history().frequency(), day.date())));
        Pairing pairing = market.once(
                List.of("pairing", this, symbol, index),
                () -> new Pairing(
                        new Yardstick(market, market.feed(index), riskFree.map(market::feed), currency),
                        market.feed(symbol),
                        method));
        PeerEstimate found = market.once(
                List.of("estimate", pairing, day.date()),
                () -> describe(pairing.at(day.date(), false), market.rulings().on(List.of(symbol, index))));
        day.tell(found);
        return found;
    }

    private PeerEstimate describe(Pairing.Measured measured, Rulings rulings) {
        Pairing.Aligned on = measured.on();
        Estimate estimate = measured.estimate();
        Phrase source = Phrase.of(
                        "beta.source",
                        on.asset().name(),
                        on.index().name(),
                        method.phrase(),
                        estimate.observations(),
                        estimate.window().phrase())
                .and(on.riskFree()
                        .map(yields -> Phrase.of("beta.excess-of", yields.name()))
                        .orElse(Phrase.NONE))
                .and(currency.map(code -> Phrase.of("text.in-currency", code)).orElse(Phrase.NONE))
                .and(rulings.phrase());
        List<Phrase> notes = new ArrayList<>(
                on.asset().standsFor().isEmpty()
                        ? List.of()
                        : List.of(on.asset().name()));
        List<Phrase> repairs = on.repairs(estimate.window());
        List<Doubt> doubts = measured.doubts();
        notes.addAll(repairs);
        doubts.forEach(doubt -> notes.add(doubt.text()));
        notes.addAll(on.estimator().warnings(estimate.window()));
        return new PeerEstimate(
                estimate,
                on.estimator().returns(),
                method.estimator() == BetaMethod.Estimator.OLS,
                source,
                List.copyOf(notes),
                repairs,
                doubts,
                on.sources());
    }

    /** The exchange rates that the cached prices of some symbols call for. */
    public Stream<String> exchangeRates(MarketData market, Stream<String> symbols) {
        return currency.map(code -> MarketData.exchangeRates(
                        symbols.flatMap(id -> market.find(id).stream())
                                .map(stored -> stored.history().currency()),
                        code))
                .orElseGet(Stream::empty);
    }
}
