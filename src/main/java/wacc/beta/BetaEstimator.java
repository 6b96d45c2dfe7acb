package wacc.beta;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.series.Days;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Window;
import wacc.text.Phrase;

/** The betas of one asset against one market, at any date. */
public final class BetaEstimator {
    private final Prices asset;
    private final Prices market;
    private final BetaMethod method;
    private final List<Sampling> samplings;
    private final List<Returns> returns = new ArrayList<>();
    private final RollingSums sums;

    /** With {@code riskFree}, an annual yield, the returns are excess returns. */
    public BetaEstimator(Prices asset, Prices market, BetaMethod method, Optional<History> riskFree) {
        this.asset = asset;
        this.market = market;
        this.method = method;
        samplings = method.samplings();
        for (Sampling sampling : samplings) {
            Returns plain = Returns.of(asset, market, sampling, method.returns());
            returns.add(riskFree.map(plain::inExcessOf).orElse(plain));
        }
        sums = new RollingSums(returns.get(0).asset(), returns.get(0).market());
    }

    /** The aligned returns; for a mean of regressions, those of the weeks that end on Friday. */
    public Returns returns() {
        return returns.get(0);
    }

    /** Throws {@link Unavailable} with the reason where the date has no beta. */
    public Estimate at(LocalDate date) {
        if (method.hasStandardError()) {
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
        return method.estimator() == BetaMethod.Estimator.OLS && method.errors() == BetaMethod.Errors.CLASSICAL
                ? regress(0, date, true)
                : at(date);
    }

    private Estimate regress(int part, LocalDate date, boolean fast) {
        Returns aligned = returns.get(part);
        Sampling sampling = samplings.get(part);
        int periods = method.periodsAt(sampling.frequency());
        Window window = sampling.window(date, periods);
        int from = aligned.asset().floor(Days.of(window.first()) - 1) + 1;
        int to = aligned.asset().floor(window.last()) + 1;
        aligned.requireEnough(window, to - from, periods);
        Optional<Estimate> quick = fast ? sums.estimate(window, from, to) : Optional.empty();
        if (quick.isPresent()) {
            return quick.get();
        }
        Series y = aligned.asset().within(window);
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

    /** The repairs made to either series within a window. */
    public List<Phrase> remarks(Window window) {
        return Remark.summary(
                Stream.concat(asset.remarks().stream(), market.remarks().stream())
                        .distinct()
                        .toList(),
                window);
    }

    /** Signs that the beta of a window is not to be trusted. */
    public List<Phrase> warnings(Window window) {
        return Diagnostics.of(asset, market, returns(), window);
    }
}
