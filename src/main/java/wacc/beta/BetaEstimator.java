package wacc.beta;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.checks.Findings;
import wacc.checks.Pair;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.series.History;
import wacc.series.Unavailable;
import wacc.text.Phrase;
import wacc.text.Words;

/** The betas of one asset against one market, at any date. */
public final class BetaEstimator {
    private final Pair pair;
    private final List<Diagnostic> findings;
    private final Optional<History> riskFree;
    private final BetaMethod method;
    private final List<Sampling> samplings;
    private final List<Returns> returns = new ArrayList<>();
    private final LocalDate anchor;

    private @Nullable BiasSigns biasSigns;

    private final Map<Phrase, BetaEstimator> granted = new ConcurrentHashMap<>();

    /** With {@code riskFree}, an annual yield, the returns are excess returns. */
    public BetaEstimator(Pair pair, BetaMethod method, Optional<History> riskFree) {
        this(pair, method, riskFree, LocalDate.EPOCH, new HashMap<>());
    }

    /**
     * @param anchor the date from which four-weekly returns are counted back. They serve only dates whole periods from it
     * @param sampled keeps the pair's returns, for its estimators by other methods
     */
    public BetaEstimator(
            Pair pair, BetaMethod method, Optional<History> riskFree, LocalDate anchor, Map<List<?>, Returns> sampled) {
        this.pair = pair;
        this.riskFree = riskFree;
        this.method = method;
        this.anchor = anchor;

        findings = pair.findings();
        samplings = method.samplings().stream()
                .map(sampling -> sampling.countedBackFrom(anchor))
                .toList();
        for (Sampling sampling : samplings) {
            returns.add(sampled.computeIfAbsent(
                    List.of(sampling.frequency(), sampling.weekEnd(), sampling.cycle(), method.returns()), any -> {
                        Returns plain = Returns.of(pair.asset(), pair.market(), sampling, method.returns());
                        return riskFree.map(plain::inExcessOf).orElse(plain);
                    }));
        }
    }

    /** Made when first asked for, since a backtest never does. Threads may race, and make the same. */
    private BiasSigns biasSigns() {
        BiasSigns known = biasSigns;
        if (known == null) {
            known = new BiasSigns(pair, returns());
            biasSigns = known;
        }
        return known;
    }

    /** The aligned returns; for a mean of regressions, those of the weeks that end on Friday. */
    public Returns returns() {
        return returns.get(0);
    }

    /** Throws {@link Unavailable} with the reason where the date has no beta. */
    public Estimate at(LocalDate date) {
        if (samplings.size() == 1) {
            return regress(0, date, false);
        }
        List<Estimate> parts = IntStream.range(0, samplings.size())
                .mapToObj(part -> regress(part, date, false))
                .toList();
        List<Double> betas = parts.stream().map(Estimate::beta).toList();
        double mean = betas.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
        return new Estimate(parts.get(0).window(), parts.get(0).observations(), mean, Optional.empty(), betas);
    }

    /** As {@link #at}, for one date of a long run: the same figure, by running totals where they apply. */
    public Estimate rollingAt(LocalDate date) {
        return isPlain() ? regress(0, date, true) : at(date);
    }

    /** Whether each regression is of one factor, with the classical standard error. */
    private boolean isPlain() {
        return method.estimator() == Estimator.OLS && method.errors() == BetaMethod.Errors.CLASSICAL;
    }

    private Estimate regress(int part, LocalDate date, boolean fast) {
        Returns aligned = returns.get(part);
        Sampling sampling = samplings.get(part);
        if (sampling.frequency() == Frequency.FOUR_WEEKLY
                && !sampling.countedBackFrom(date).equals(sampling)) {
            throw new IllegalArgumentException(date + " is not whole periods from " + anchor);
        }
        int periods = method.periodsAt(sampling.frequency());
        Window window = sampling.window(date, periods);
        int from = aligned.asset().ceiling(window.first());
        int to = aligned.asset().floor(window.last()) + 1;
        try {
            aligned.requireEnough(window, to - from, periods);
        } catch (Unavailable e) {
            int levels = pair.market().levels().within(window).size();
            // Whoever is told that a stock has too few returns looks for the fault in the stock.
            throw Findings.explaining(
                    2 * levels < periods
                                    && 2 * levels
                                            < pair.asset()
                                                    .levels()
                                                    .within(window)
                                                    .size()
                            ? new Unavailable(Phrase.of(
                                            "returns.index-lacks", pair.market().symbol(), levels, window.phrase())
                                    .and(e.reason()))
                            : e,
                    findings,
                    window);
        }
        Optional<Estimate> quick = fast ? aligned.sums().estimate(window, from, to) : Optional.empty();
        if (quick.isPresent()) {
            return quick.get();
        }
        Slope.Sample sample = new Slope.Sample(aligned, window, periods, method.errors());
        // Totals over the window alone, so that no digit depends on the prices before it.
        quick = isPlain() ? new RollingSums(sample.asset(), sample.market()).estimate(window, 0, to - from) : quick;
        return quick.isPresent() ? quick.get() : method.estimator().slope.fit(sample);
    }

    /** All that the checks found in either series. */
    public List<Diagnostic> findings() {
        return findings;
    }

    /** What was kept in a date's window though it may be damage, each with the beta that there would be without it. */
    public List<Diagnostic> doubts(LocalDate date, Estimate estimate) {
        List<Diagnostic> doubts = new ArrayList<>();
        Findings.doubts(findings, estimate.window())
                .forEach(doubt ->
                        weigh(doubt, () -> pair.granting(doubt), date, estimate).ifPresent(doubts::add));
        if (!method.estimator().isRobust()) {
            Influence.largest(
                            returns().asset().within(estimate.window()),
                            returns().market().within(estimate.window()))
                    .filter(found -> found.isImplausible(false))
                    .flatMap(found -> weigh(found, date, estimate))
                    .ifPresent(doubts::add);
        }
        return doubts;
    }

    /** Empty where the checks or the analyst have dealt with the influential return. */
    private Optional<Diagnostic> weigh(Influence found, LocalDate date, Estimate estimate) {
        Window days = returns().days(found.periodEnd());
        boolean real = touches(Code.REAL_MOVE, days);
        if (!found.isImplausible(real) || touches(Code.KEPT, days) || touches(Code.DOUBT, days)) {
            return Optional.empty();
        }
        Phrase cause = Phrase.of(
                "checks.influence",
                pair.asset().symbol(),
                days.last(),
                Words.percent(found.own(), 1),
                Words.percent(found.market(), 1),
                pair.market().symbol());
        return weigh(
                (real || found.isShared() ? Code.INFLUENTIAL : Code.DOUBT)
                        .of(cause)
                        .about(pair.asset().symbol())
                        .over(days),
                () -> new Pair(pair.asset().excluding(days), pair.market()),
                date,
                estimate);
    }

    /** Whether a finding is on a return's days, or on the close that it starts from. */
    private boolean touches(Code code, Window days) {
        Window closes = new Window(days.first().minusDays(1), days.last());
        return findings.stream()
                .anyMatch(finding -> finding.is(code) && finding.days().overlaps(closes));
    }

    /** Empty if the beta is the same either way, as when a spike falls between two weekly closes. */
    private Optional<Diagnostic> weigh(Diagnostic doubt, Supplier<Pair> corrected, LocalDate date, Estimate estimate) {
        String with = Words.fixed(estimate.beta(), 3);
        try {
            double without = granted.computeIfAbsent(
                            doubt.message(),
                            any -> new BetaEstimator(corrected.get(), method, riskFree, anchor, new HashMap<>()))
                    .at(date)
                    .beta();
            return Math.abs(without - estimate.beta()) < 1e-9
                    ? Optional.empty()
                    : Optional.of(doubt.saying(
                            Phrase.of("checks.both-betas", doubt.message(), date, with, Words.fixed(without, 3))));
        } catch (Unavailable e) {
            return Optional.of(doubt.saying(Phrase.of("checks.one-beta", doubt.message(), date, with)));
        }
    }

    /** Signs that the beta of a window is not to be trusted. */
    public List<Diagnostic> biasSigns(Window window) {
        return caveats(biasSigns().thinIn(window), biasSigns().shiftIn(window));
    }

    /** The same for a rolling series, whose windows are in order. Misaligned dates are looked for in the last. */
    public List<Diagnostic> biasSigns(List<Window> windows) {
        Window last = Lists.last(windows);
        return windows.size() == 1
                ? biasSigns(last)
                : caveats(biasSigns().thinIn(windows), biasSigns().shiftIn(last));
    }

    private static List<Diagnostic> caveats(Optional<Phrase> thin, Optional<Phrase> shifted) {
        return thin.isEmpty() && shifted.isEmpty()
                ? List.of()
                : Stream.concat(
                                thin.map(sign -> Code.CAVEAT.of(sign).causedBy(Phrase.same("thin"))).stream(),
                                shifted.map(sign -> Code.CAVEAT.of(sign).causedBy(Phrase.same("shifted"))).stream())
                        .toList();
    }
}
