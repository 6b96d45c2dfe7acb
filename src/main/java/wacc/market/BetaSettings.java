package wacc.market;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Estimate;
import wacc.beta.Estimator;
import wacc.beta.Returns;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.checks.Findings;
import wacc.checks.Rulings;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.series.Coverage;
import wacc.series.Quotation;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/**
 * How the betas of cached symbols are estimated.
 *
 * @param proxies by index, the fund that may stand in for it
 * @param standIns by index, those that may stand in for it in turn, each restated in the stock's currency
 * @param riskFree the series of an annual yield, for excess returns
 * @param brief whether only the figure is kept, without the returns or the weighing of doubts, to spare a large study's memory
 */
public record BetaSettings(
        BetaMethod method,
        Optional<String> riskFree,
        Optional<String> currency,
        Map<String, String> proxies,
        Map<String, List<String>> standIns,
        boolean brief) {
    public BetaSettings by(BetaMethod other, boolean inBrief) {
        return new BetaSettings(other, riskFree, currency, proxies, standIns, inBrief);
    }
    /** Throws {@link Unavailable} where the prices give no beta. */
    public PeerEstimate estimate(MarketDay day, String symbol, String index) {
        try {
            return estimate(day, symbol, index, Phrase.NONE);
        } catch (Unavailable e) {
            Set<Phrase> reasons = new LinkedHashSet<>(List.of(e.reason()));
            for (String other : substitutes(index)) {
                boolean fund = other.equals(proxies.get(index));
                Phrase label = Phrase.of(fund ? "market.proxy" : "market.stand-in", other, index);
                try {
                    PeerEstimate found = (fund ? this : inCurrencyOf(day.market(), symbol, other))
                            .estimate(day, symbol, other, label);
                    day.add(Code.SECOND_SOURCE.of(label));
                    return found;
                } catch (Unavailable again) {
                    reasons.add(again.reason());
                }
            }
            throw reasons.size() == 1 ? e : new Unavailable(Phrase.join(", ", reasons));
        }
    }

    private List<String> substitutes(String index) {
        return Stream.concat(Stream.ofNullable(proxies.get(index)), standIns.getOrDefault(index, List.of()).stream())
                .toList();
    }

    /** These settings with a stand-in restated in a stock's currency, if theirs differ and none is chosen. */
    private BetaSettings inCurrencyOf(MarketData market, String symbol, String standIn) {
        List<String> quoted = Stream.of(symbol, standIn)
                .flatMap(id -> market.currencies(id).limit(1))
                .filter(code -> !code.isEmpty())
                .map(code -> Quotation.of(code).currency())
                .distinct()
                .toList();
        return currency.isPresent() || quoted.size() < 2
                ? this
                : new BetaSettings(method, riskFree, Optional.of(quoted.get(0)), proxies, standIns, brief);
    }

    private PeerEstimate estimate(MarketDay day, String symbol, String index, Phrase proxy) {
        MarketData market = day.market();
        // A study carries no market figure, so its yield must reach the date.
        riskFree.ifPresent(id -> day.read(
                id,
                yields -> Coverage.latest(
                        yields.id(), yields.values(), yields.history().frequency(), day.date())));
        PeerEstimate found;
        if (brief) {
            found = market.once(
                    List.of("brief", this, symbol, index, day.date(), proxy),
                    () -> describe(
                            newPairing(market, symbol, index).at(day.date(), false),
                            market.rulings().on(List.of(symbol, index)),
                            proxy));
        } else {
            Pairing pairing =
                    market.once(List.of("pairing", this, symbol, index), () -> newPairing(market, symbol, index));
            found = market.once(
                    List.of("estimate", pairing, day.date(), proxy),
                    () -> describe(
                            pairing.at(day.date(), false), market.rulings().on(List.of(symbol, index)), proxy));
        }
        day.note(found.sources());
        found.diagnostics().forEach(day::add);
        return found;
    }

    private Pairing newPairing(MarketData market, String symbol, String index) {
        return new Pairing(
                new MarketProxy(market, market.feed(index), riskFree.map(market::feed), currency),
                market.feed(symbol),
                method);
    }

    /** How many returns a window holds, even if they are too few for a beta. */
    public Figure observations(MarketDay day, String symbol, String index) {
        int count = newPairing(day.market(), symbol, index).observations(day.date());
        day.note(Stream.of(symbol, index)
                .map(id -> day.market().feed(id).reaching(day.date()))
                .toList());
        return Figure.input(
                count,
                Provenance.estimated(Phrase.of(
                        "beta.source",
                        symbol,
                        index,
                        Phrase.of(
                                "beta.procedure",
                                method.phrase(),
                                count,
                                method.window(day.date()).phrase()))));
    }

    private PeerEstimate describe(Pairing.Measured measured, Rulings rulings, Phrase proxy) {
        Pairing pairing = measured.pairing();
        Pairing.Aligned on = measured.on();
        Estimate estimate = measured.estimate();
        Phrase procedure = Phrase.of(
                        "beta.procedure",
                        pairing.method(),
                        estimate.observations(),
                        estimate.window().phrase())
                .and(on.riskFree()
                        .map(yields -> Phrase.of("beta.excess-of", yields.name()))
                        .orElse(Phrase.NONE))
                .and(MarketProxy.restating(currency)
                        .map(code -> Phrase.of("text.in-currency", code))
                        .orElse(Phrase.NONE))
                .and(rulings.phrase())
                .and(proxy);
        Phrase source = Phrase.of("beta.source", on.asset().name(), on.index().name(), procedure);
        if (brief) {
            return new PeerEstimate(
                    estimate,
                    Returns.NONE,
                    Optional.empty(),
                    false,
                    source,
                    procedure,
                    List.of(),
                    Findings.doubts(on.estimator().findings(), estimate.window()),
                    on.sources());
        }
        List<Phrase> notes = new ArrayList<>(
                on.asset().standsFor().isEmpty()
                        ? List.of()
                        : List.of(on.asset().name()));
        notes.addAll(Stream.of(
                        on.index().standsFor().isEmpty()
                                ? Phrase.NONE
                                : on.index().name(),
                        proxy)
                .filter(note -> !note.isEmpty())
                .toList());
        List<Diagnostic> repairs = on.repairs(estimate.window());
        List<Diagnostic> doubts = measured.doubts();
        doubts.addAll(pairing.mismatches(measured));
        notes.addAll(Diagnostics.texts(repairs));
        notes.addAll(Diagnostics.texts(doubts));
        notes.addAll(Diagnostics.texts(on.estimator().biasSigns(estimate.window())));
        // This runs for every peer on every date, and the lists are nearly always empty, so no stream is set up.
        List<Diagnostic> diagnostics = new ArrayList<>(on.held(measured.date()));
        repairs.forEach(repair -> diagnostics.add(repair.as(Code.PEER_REPAIRED)));
        diagnostics.addAll(doubts);
        return new PeerEstimate(
                estimate,
                on.estimator().returns(),
                pairing.kept,
                method.estimator() == Estimator.OLS,
                source,
                procedure,
                notes,
                List.copyOf(diagnostics),
                on.sources());
    }

    /** The exchange rates that the cached prices of a stock and its index call for. Where no currency is chosen, that is the rate which shows what a mix of two is worth. */
    public Stream<String> exchangeRates(MarketData market, String symbol, String index) {
        return Stream.concat(
                MarketData.exchangeRates(
                        Stream.of(symbol, index, proxies.getOrDefault(index, index))
                                .flatMap(market::currencies),
                        currency,
                        market.currencies(index)),
                MarketData.exchangeRates(
                        standIns.getOrDefault(index, List.of()).stream().flatMap(market::currencies),
                        currency,
                        market.currencies(symbol)));
    }
}
