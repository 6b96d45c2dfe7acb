package wacc.market;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import wacc.beta.BetaMethod;
import wacc.beta.Factors;
import wacc.beta.Returns;
import wacc.beta.Sampling;
import wacc.checks.Findings;
import wacc.checks.Prices;
import wacc.diagnostic.Diagnostics;
import wacc.files.InputException;
import wacc.series.Unavailable;

/** Each asset's loadings on a set of factors. */
public record FactorLoadings(
        MarketData market,
        Factors factors,
        Optional<Feed> riskFree,
        Optional<String> currency,
        BetaMethod method,
        BetaDates dates,
        LocalDate today)
        implements Analysis<FactorLoadings.Dated> {
    public record Dated(String symbol, LocalDate date, Factors.Loadings fitted) {}

    @Override
    public Found<Dated> of(Feed asset) {
        Checked source = asset.current(dates.horizon(today));
        Set<Checked> sources = new LinkedHashSet<>(List.of(source));
        Prices prices =
                Pairing.restated(market, source, source.against(factors), currency, LocalDate.MAX, sources::add);
        try {
            Returns.requireFineEnough(prices, Sampling.of(factors.frequency()));
        } catch (Unavailable e) {
            throw new InputException(e.reason());
        }
        Diagnostics diagnostics = new Diagnostics();
        LocalDate last = factors.lastPeriod(prices);
        List<Dated> found = dates.onEach(
                dates.within(prices.levels().first(), last, last),
                date -> {
                    Optional<Checked> yields =
                            riskFree.filter(any -> factors.riskFree().isEmpty()).map(feed -> feed.reaching(date));
                    Factors.Loadings fitted = factors.regress(prices, method, yields.map(Checked::history), date);
                    diagnostics.addAll(Findings.repairs(prices.findings(), fitted.window()));
                    diagnostics.addAll(Findings.doubts(prices.findings(), fitted.window()));
                    yields.ifPresent(sources::add);
                    yields.ifPresent(rate -> diagnostics.addAll(Pairing.yieldNotes(rate, fitted.window())));
                    return new Dated(source.id(), date, fitted);
                },
                diagnostics);
        diagnostics.addAll(Findings.held(prices.findings(), dates.end().orElse(LocalDate.MAX)));
        return new Found<>(found, diagnostics.all(), List.copyOf(sources));
    }
}
