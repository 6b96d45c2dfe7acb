package wacc.beta;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wacc.checks.Pair;
import wacc.checks.Remark;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.series.Window;
import wacc.text.Phrase;
import wacc.text.Words;

/** The betas of one asset against one market, at any date. */
public final class BetaEstimator {
    private final Pair pair;
    private final List<Remark> remarks;
    private final Optional<History> riskFree;
    private final BetaMethod method;
    private final List<Sampling> samplings;
    private final List<Returns> returns = new ArrayList<>();
    private final Diagnostics diagnostics;
    private @Nullable RollingSums sums;
    private final Map<Phrase, BetaEstimator> granted = new ConcurrentHashMap<>();

    /** With {@code riskFree}, an annual yield, the returns are excess returns. */
    public BetaEstimator(Pair pair, BetaMethod method, Optional<History> riskFree) {
        this.pair = pair;
        this.riskFree = riskFree;
        remarks = pair.remarks();
        this.method = method;
        samplings = method.samplings();
        for (Sampling sampling : samplings) {
            Returns plain = Returns.of(pair.asset(), pair.market(), sampling, method.returns());
            returns.add(riskFree.map(plain::inExcessOf).orElse(plain));
        }
        diagnostics = new Diagnostics(pair, returns.get(0));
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
        return method.estimator() == BetaMethod.Estimator.OLS && method.errors() == BetaMethod.Errors.CLASSICAL;
    }

    /** Made when first asked for, since a study of many peers never does. Threads may race, and make the same. */
    private RollingSums sums() {
        RollingSums known = sums;
        if (known == null) {
            known = new RollingSums(returns().asset(), returns().market());
            sums = known;
        }
        return known;
    }

    private Estimate regress(int part, LocalDate date, boolean fast) {
        Returns aligned = returns.get(part);
        Sampling sampling = samplings.get(part);
        int periods = method.periodsAt(sampling.frequency());
        Window window = sampling.window(date, periods);
        int from = aligned.asset().ceiling(window.first());
        int to = aligned.asset().floor(window.last()) + 1;
        try {
            aligned.requireEnough(window, to - from, periods);
        } catch (Unavailable e) {
            throw Remark.explaining(e, remarks, window);
        }
        Optional<Estimate> quick = fast ? sums().estimate(window, from, to) : Optional.empty();
        if (quick.isPresent()) {
            return quick.get();
        }
        Series y = aligned.asset().within(window);
        // Totals over the window alone, so that no digit depends on the prices before it.
        quick = isPlain() ? new RollingSums(y, aligned.market().within(window)).estimate(window, 0, y.size()) : quick;
        if (quick.isPresent()) {
            return quick.get();
        }
        if (method.estimator().isRobust()) {
            double[] x = aligned.market().within(window).values();
            RobustLine line = method.estimator() == BetaMethod.Estimator.LAD
                    ? RobustLine.lad(y.values(), x)
                    : RobustLine.theilSen(y.values(), x);
            return Estimate.of(window, y.size(), line.slope(), line.fit());
        }
        List<Series> regressors = List.of(aligned.market());
        if (method.estimator() == BetaMethod.Estimator.DIMSON) {
            regressors = List.of(aligned.market(), aligned.previousMarket());
            y = y.combine(regressors.get(1), (own, lagged) -> own);
            aligned.requireEnough(window, y.size(), periods);
        }
        Series days = y;
        Regression regression = new Regression(
                y.values(),
                regressors.stream()
                        .map(x -> days.combine(x, (own, value) -> value).values())
                        .toList(),
                method.errors());
        return Estimate.of(window, y.size(), regression.sumOfSlopes(), regression.fitOfSum());
    }

    /** All that the checks found in either series. */
    public List<Remark> remarks() {
        return remarks;
    }

    /** The repairs made to either series within a window. */
    public List<Phrase> remarks(Window window) {
        return Remark.summary(Remark.settled(remarks), window);
    }

    /** What was kept in a date's window though it may be damage, each with the beta that there would be without it. */
    public List<Doubt> doubts(LocalDate date, Estimate estimate) {
        List<Doubt> doubts = new ArrayList<>();
        Remark.doubts(remarks, estimate.window())
                .forEach(remark -> weigh(remark, date, estimate, true).ifPresent(doubts::add));
        if (!method.estimator().isRobust()) {
            Influence.largest(
                            returns().asset().within(estimate.window()),
                            returns().market().within(estimate.window()))
                    .filter(found -> found.isImplausible(false))
                    .ifPresent(found -> {
                        Window days = returns().days(found.periodEnd());
                        boolean real = touches(Remark.Kind.REAL, days);
                        if (found.isImplausible(real)
                                && !touches(Remark.Kind.KEPT, days)
                                && !touches(Remark.Kind.DOUBT, days)) {
                            Phrase cause = Phrase.of(
                                    "checks.influence",
                                    pair.asset().symbol(),
                                    days.last(),
                                    Words.percent(found.own(), 1),
                                    Words.percent(found.market(), 1),
                                    pair.market().symbol());
                            weigh(
                                            Remark.doubt(
                                                    days,
                                                    cause,
                                                    both -> new Pair(
                                                            both.asset().excluding(days), both.market())),
                                            date,
                                            estimate,
                                            !real && !found.isShared())
                                    .ifPresent(doubts::add);
                        }
                    });
        }
        return doubts;
    }

    /** Whether a remark is on a return's days, or on the close that it starts from. */
    private boolean touches(Remark.Kind kind, Window days) {
        Window closes = new Window(days.first().minusDays(1), days.last());
        return remarks.stream()
                .anyMatch(remark -> remark.kind() == kind && remark.days().overlaps(closes));
    }

    /** Empty if the beta is the same either way, as when a spike falls between two weekly closes. */
    private Optional<Doubt> weigh(Remark doubt, LocalDate date, Estimate estimate, boolean flaw) {
        String with = Words.fixed(estimate.beta(), 3);
        try {
            double without = granted.computeIfAbsent(
                            doubt.text(), any -> new BetaEstimator(pair.granting(doubt), method, riskFree))
                    .at(date)
                    .beta();
            return Math.abs(without - estimate.beta()) < 1e-9
                    ? Optional.empty()
                    : Optional.of(new Doubt(
                            doubt.text(),
                            Phrase.of("checks.both-betas", doubt.text(), date, with, Words.fixed(without, 3)),
                            flaw));
        } catch (Unavailable e) {
            return Optional.of(new Doubt(doubt.text(), Phrase.of("checks.one-beta", doubt.text(), date, with), flaw));
        }
    }

    /** Signs that the beta of a window is not to be trusted. */
    public List<Phrase> warnings(Window window) {
        return diagnostics.in(window);
    }
}
