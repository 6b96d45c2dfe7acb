package wacc.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wacc.beta.BetaEstimator;
import wacc.beta.BetaMethod;
import wacc.beta.Estimate;
import wacc.beta.Estimator;
import wacc.beta.Sampling;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.checks.Findings;
import wacc.checks.Pair;
import wacc.checks.Prices;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.text.Phrase;
import wacc.text.Words;

/** One asset's betas by one method, at any date. Commands and studies both estimate through it, so they cannot differ. */
public final class Pairing {
    /** A beta with the sources that gave it. */
    public record Measured(LocalDate date, BetaMethod method, Estimate estimate, Aligned on) {
        public List<Diagnostic> doubts() {
            return on.estimator.doubts(date, estimate);
        }
    }

    /** The returns from one choice of sources. */
    public record Aligned(
            Checked asset,
            Checked index,
            Optional<Checked> riskFree,
            List<Checked> exchangeRates,
            BetaEstimator estimator) {
        // Each has an estimator of its own, and a record's own two methods take long to link.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Aligned aligned && estimator.equals(aligned.estimator);
        }

        @Override
        public int hashCode() {
            return estimator.hashCode();
        }

        public List<Checked> sources() {
            return riskFree.isEmpty() && exchangeRates.isEmpty()
                    ? List.of(index, asset)
                    : Stream.of(riskFree.stream(), exchangeRates.stream(), Stream.of(index, asset))
                            .flatMap(part -> part)
                            .toList();
        }

        /** Most are, and a large study asks of every peer on every date. */
        private boolean isClean() {
            return riskFree.isEmpty() && estimator.findings().isEmpty();
        }

        /** The suspect newest values that a beta of some date would have used. */
        public List<Diagnostic> held(LocalDate date) {
            return isClean()
                    ? List.of()
                    : Findings.held(
                            Stream.concat(
                                            estimator.findings().stream(),
                                            riskFree.stream().flatMap(yields -> yields.findings().stream()))
                                    .toList(),
                            date);
        }

        /** The repairs to any of the series within a window. */
        public List<Diagnostic> repairs(Window window) {
            return isClean()
                    ? List.of()
                    : Stream.concat(
                                    Findings.repairs(estimator.findings(), window).stream(),
                                    riskFree.stream().flatMap(yields -> yieldNotes(yields, window).stream()))
                            .toList();
        }
    }

    private final MarketProxy against;
    private final Feed asset;
    private final BetaMethod method;
    private final Memo memo = new Memo();
    /** The returns from both first sources, once they are known. */
    private volatile @Nullable Aligned first;

    public Pairing(MarketProxy against, Feed asset, BetaMethod method) {
        this.against = against;
        this.asset = asset;
        this.method = method;
    }

    /** One phrase for all its dates. */
    Phrase method() {
        return memo.once("method", method::phrase);
    }

    /** What to say of a yield that gave a window's excess returns. The first return takes the yield from before the window. */
    static List<Diagnostic> yieldNotes(Checked yields, Window window) {
        LocalDate before = Days.earlier(
                yields.history().frequency().periodsBefore(window.first(), 1),
                window.first().minusWeeks(1));
        Stream<Diagnostic> late = yields.reaches(window.last())
                ? Stream.empty()
                : Stream.of(Code.CAVEAT
                        .of("beta.yield-ends", yields.id(), window.last())
                        .about(yields.id()));
        return Stream.concat(Findings.repairs(yields.findings(), new Window(before, window.last())).stream(), late)
                .toList();
    }

    /** Throws {@link Unavailable} where no source gives the date a beta. {@code rolling} is for one date of a long run. */
    public Measured at(LocalDate date, boolean rolling) {
        Aligned usual = first;
        // A rolling series asks for the same sources on each of its dates.
        if (rolling && usual != null) {
            try {
                return new Measured(date, method, usual.estimator.rollingAt(date), usual);
            } catch (Unavailable e) {
                // The second sources are tried below.
            }
        }
        return asset.read(own -> against.index().read(index -> {
            Aligned aligned = align(own, index, date);
            try {
                return new Measured(
                        date,
                        method,
                        rolling ? aligned.estimator.rollingAt(date) : aligned.estimator.at(date),
                        aligned);
            } catch (Unavailable e) {
                Sampling sampling = method.samplings().get(0);
                throw aligned.riskFree
                        .map(yields -> Findings.explaining(
                                e, yields.findings(), sampling.window(date, method.periodsAt(sampling.frequency()))))
                        .orElse(e);
            }
        }));
    }

    /** What is amiss where the stock and the index are of different currencies, or close hours apart. */
    public List<Diagnostic> mismatches(Measured beta) {
        String own = Quotation.of(beta.on.asset.currency()).currency();
        String other = Quotation.of(beta.on.index.currency()).currency();
        if (own.isEmpty() || other.isEmpty() || own.equals(other)) {
            return List.of();
        }
        List<Diagnostic> found = new ArrayList<>();
        if (against.currency().isEmpty() && !against.local()) {
            found.add(mixed(beta, own, other));
        }
        if (method.frequency() == Frequency.DAILY
                && method.estimator() != Estimator.DIMSON
                && TradingHours.areDistant(own, other)) {
            found.add(Code.WEAK_BETA
                    .of("beta.distant-closes", beta.on.asset.id(), beta.on.index.id())
                    .about(beta.on.asset.id()));
        }
        return found;
    }

    private Diagnostic mixed(Measured beta, String own, String other) {
        Diagnostic mix = Code.IMPLAUSIBLE
                .of("beta.two-currencies", beta.on.asset.id(), own, beta.on.index.id(), other)
                .about(beta.on.asset.id());
        Pairing inOne = memo.once(
                List.of("restated", other),
                () -> new Pairing(
                        new MarketProxy(against.market(), against.index(), against.riskFree(), Optional.of(other)),
                        asset,
                        method));
        Phrase restated;
        try {
            restated = Phrase.of(
                    "beta.restated",
                    beta.date,
                    Words.fixed(beta.estimate.beta(), 4),
                    Words.fixed(inOne.at(beta.date, false).estimate.beta(), 4),
                    other);
        } catch (Unavailable e) {
            restated = Phrase.of("beta.not-restatable", e.reason());
        }
        return mix.saying(Phrase.of("beta.choose-currency", mix.message(), restated, other));
    }

    Aligned align(Checked own, Checked index, LocalDate date) {
        Optional<Checked> yields = against.riskFree().map(feed -> feed.reaching(date));
        // With more than a fifth of its window before an exchange rate starts, there is no beta by that rate.
        LocalDate since = against.currency().isEmpty()
                ? LocalDate.MAX
                : date.minusDays(
                        365L * method.periods() * 4 / 5 / method.frequency().perYear());
        List<Checked> starting = against.currency().isEmpty()
                ? List.of()
                : Stream.of(own, index)
                        .flatMap(source ->
                                against
                                        .market()
                                        .exchangeRate(source, against.currency().orElseThrow(), since)
                                        .stream())
                        .toList();
        Aligned aligned = memo.once(List.of(own, index, yields, starting), () -> {
            if (index.history().values().size() < 3) {
                throw new Unavailable(
                        "market.dead-index",
                        index.id(),
                        index.history().values().extent());
            }
            if (yields.filter(source -> source.history().kind() != History.Kind.RATE)
                    .isPresent()) {
                throw new Unavailable("market.not-a-rate", yields.get().id());
            }
            List<Checked> rates = new ArrayList<>();
            Pair pair = own.against(index);
            BetaEstimator estimator = new BetaEstimator(
                    new Pair(
                            restated(against.market(), own, pair.asset(), against.currency(), since, rates::add),
                            restated(against.market(), index, pair.market(), against.currency(), since, rates::add)),
                    method,
                    yields.map(Checked::history));
            return new Aligned(own, index, yields, List.copyOf(rates), estimator);
        });
        if (yields.isEmpty()
                && (starting.isEmpty()
                        || starting.stream().allMatch(rate -> rate.standsFor().isEmpty()))
                && asset.first().equals(Optional.of(own))
                && against.index().first().equals(Optional.of(index))) {
            first = aligned;
        }
        return aligned;
    }

    /** A source's prices at each day's exchange rate, if a currency is asked for and they are in another. */
    static Prices restated(
            MarketData market,
            Checked source,
            Prices prices,
            Optional<String> currency,
            LocalDate since,
            Consumer<Checked> used) {
        Series quoted = source.history().get(Field.CURRENCY);
        for (int i = 1; i < quoted.size() && currency.isPresent(); i++) {
            if (quoted.value(i) != quoted.value(0)) {
                throw new Unavailable("checks.two-currencies", source.id(), quoted.date(i));
            }
        }
        Optional<Checked> rate = currency.flatMap(code -> market.exchangeRate(source, code, since));
        rate.ifPresent(used);
        return rate.map(found -> prices.restated(found.closingRates(), currency.orElseThrow()))
                .orElse(prices);
    }
}
