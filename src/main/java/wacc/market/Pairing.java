package wacc.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wacc.beta.BetaEstimator;
import wacc.beta.BetaMethod;
import wacc.beta.Estimate;
import wacc.beta.Estimator;
import wacc.beta.Returns;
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
import wacc.series.Memo;
import wacc.series.Quotation;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.text.Phrase;
import wacc.text.Words;

/** One asset's betas by one method, at any date. Commands and studies both estimate through it, so they cannot differ. */
public final class Pairing {
    /** A beta with the sources that gave it. */
    public record Measured(LocalDate date, Pairing pairing, Estimate estimate, Aligned on) {
        public BetaMethod method() {
            return pairing.method;
        }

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
    /** Each choice of sources, checked and restated. Pairings of these series by other methods share it. */
    private final Memo paired;
    /** The returns from both first sources, once they are known. */
    private volatile @Nullable Aligned first;

    /** One for all its dates, of which a large study keeps many thousand. */
    final Optional<Pairing> kept = Optional.of(this);

    public Pairing(MarketProxy against, Feed asset, BetaMethod method) {
        this(against, asset, method, new Memo());
    }

    private Pairing(MarketProxy against, Feed asset, BetaMethod method, Memo paired) {
        this.paired = paired;
        this.against = against;
        this.asset = asset;
        this.method = method;
    }

    /** The same series by another method, with the returns that the two have in common taken once. */
    public Pairing by(BetaMethod other) {
        return other.equals(method) ? this : new Pairing(against, asset, other, paired);
    }

    /** The betas of those dates that have one. */
    public Series on(List<LocalDate> dates) {
        Series.Builder betas = new Series.Builder();
        for (LocalDate date : dates) {
            try {
                betas.put(date, at(date, true).estimate.beta());
            } catch (Unavailable e) {
                // The date is left out.
            }
        }
        return betas.build();
    }

    /** A rolling series on the month ends of the ten years to a date, or the year ends where each fit is slow. */
    public Series rollingUntil(LocalDate last) {
        Frequency step = method.estimator() == Estimator.LAD || method.estimator() == Estimator.THEIL_SEN
                ? Frequency.ANNUAL
                : Frequency.MONTHLY;
        return on(Stream.concat(
                        IntStream.rangeClosed(-10 * step.perYear(), -1).mapToObj(ago -> step.periodsBefore(last, -ago)),
                        Stream.of(last))
                .toList());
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

    public BetaMethod definition() {
        return method;
    }

    /** How many returns the window of a date holds, even if they are too few for a beta. */
    int observations(LocalDate date) {
        Returns returns = align(asset.reaching(date), against.index().reaching(date), date)
                .estimator
                .returns();
        return returns.asset().within(method.window(date)).size();
    }

    /** Throws {@link Unavailable} where no source gives the date a beta. {@code rolling} is for one date of a long run. */
    public Measured at(LocalDate date, boolean rolling) {
        Aligned usual = first;
        // A rolling series asks for the same sources on each of its dates.
        if (rolling && usual != null) {
            try {
                return new Measured(date, this, usual.estimator.rollingAt(date), usual);
            } catch (Unavailable e) {
                // The second sources are tried below.
            }
        }
        return asset.read(own -> against.index().read(index -> {
            Aligned aligned = align(own, index, date);
            try {
                return new Measured(
                        date, this, rolling ? aligned.estimator.rollingAt(date) : aligned.estimator.at(date), aligned);
            } catch (Unavailable e) {
                throw aligned.riskFree
                        .map(yields -> Findings.explaining(e, yields.findings(), method.window(date)))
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
        boolean cyclic = method.frequency() == Frequency.FOUR_WEEKLY;
        int cycle =
                cyclic ? Sampling.of(method.frequency()).countedBackFrom(date).cycle() : 0;
        Aligned aligned = memo.once(List.of(own, index, yields, starting, cycle), () -> {
            Paired prices = paired.once(
                    List.of(own, index, yields, starting, method.closes()), () -> paired(own, index, yields, since));
            return new Aligned(
                    own,
                    index,
                    yields,
                    prices.exchangeRates,
                    new BetaEstimator(prices.pair, method, yields.map(Checked::history), date, prices.returns));
        });
        if (!cyclic
                && yields.isEmpty()
                && (starting.isEmpty()
                        || starting.stream().allMatch(rate -> rate.standsFor().isEmpty()))
                && asset.first().equals(Optional.of(own))
                && against.index().first().equals(Optional.of(index))) {
            first = aligned;
        }
        return aligned;
    }

    private record Paired(Pair pair, List<Checked> exchangeRates, Map<List<?>, Returns> returns) {}

    private Paired paired(Checked own, Checked index, Optional<Checked> yields, LocalDate since) {
        if (index.history().values().size() < 3) {
            throw new Unavailable(
                    "market.dead-index", index.id(), index.history().values().extent());
        }
        if (yields.filter(source -> source.history().kind() != History.Kind.RATE)
                .isPresent()) {
            throw new Unavailable("market.not-a-rate", yields.get().id());
        }
        List<Checked> rates = new ArrayList<>();
        Pair pair = own.against(index, method.closes());
        return new Paired(
                new Pair(
                        restated(against.market(), own, pair.asset(), against.currency(), since, rates::add),
                        restated(against.market(), index, pair.market(), against.currency(), since, rates::add)),
                List.copyOf(rates),
                new ConcurrentHashMap<>());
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
