package wacc.beta;

import java.util.Optional;
import wacc.calendar.Window;
import wacc.series.Series;

/**
 * The fast path for a run of one-factor regressions: running totals give any window's sums by subtraction. A
 * property test holds it to {@link Regression}.
 */
final class RollingSums {
    /** Subtraction loses a sum of squares that is this small beside its running total. */
    private static final double TRUSTED_SHARE = 1e-4;

    private final double[] x;
    private final double[] y;
    private final double[] xx;
    private final double[] xy;
    private final double[] yy;

    RollingSums(Series asset, Series market) {
        int size = asset.size();
        x = new double[size + 1];
        y = new double[size + 1];
        xx = new double[size + 1];
        xy = new double[size + 1];
        yy = new double[size + 1];
        for (int i = 0; i < size; i++) {
            double m = market.value(i);
            double a = asset.value(i);
            x[i + 1] = x[i] + m;
            y[i + 1] = y[i] + a;
            xx[i + 1] = xx[i] + m * m;
            xy[i + 1] = xy[i] + m * a;
            yy[i + 1] = yy[i] + a * a;
        }
    }

    /** The regression on returns {@code from} up to but not including {@code to}; empty if too close to call. */
    Optional<Estimate> estimate(Window window, int from, int to) {
        int n = to - from;
        double sumX = x[to] - x[from];
        double sumY = y[to] - y[from];
        double varianceX = xx[to] - xx[from] - sumX * sumX / n;
        double varianceY = yy[to] - yy[from] - sumY * sumY / n;
        double covariance = xy[to] - xy[from] - sumX * sumY / n;
        double beta = covariance / varianceX;
        double unexplained = varianceY - beta * covariance;
        double floor = Regression.FLAT * n;
        if (varianceX > TRUSTED_SHARE * xx[to] + floor && unexplained > TRUSTED_SHARE * yy[to] + floor) {
            return Optional.of(Estimate.of(
                    window,
                    n,
                    beta,
                    new Estimate.Fit(
                            Math.sqrt(unexplained / (n - 2) / varianceX), 1 - unexplained / varianceY, n - 2)));
        }
        return Optional.empty();
    }
}
