package wacc.beta;

import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import wacc.series.Series;

/**
 * The return that moves a window's OLS slope most. It is the backstop for damage that no check knows.
 *
 * @param shift what leaving it out takes off the slope
 * @param score that shift in standard errors, which is Belsley, Kuh and Welsch's DFBETAS, without its sign
 * @param extreme whether the index moved over three standard deviations in that period
 */
record Influence(int periodEnd, double own, double market, double shift, double score, boolean extreme) {
    /** Set from real prices: docs/beta.md gives how often they pass each. */
    private static final double IMPLAUSIBLE = 2.5;

    private static final double EXTREME = 4;

    /** A smaller shift is not worth a word, however precise the beta. */
    private static final double MATERIAL = 0.1;

    private static final int FEWEST_RETURNS = 20;

    static Optional<Influence> largest(Series asset, Series index) {
        int n = asset.size();
        if (n < FEWEST_RETURNS) {
            return Optional.empty();
        }
        SimpleRegression line = new SimpleRegression();
        double mean = 0;
        for (int i = 0; i < n; i++) {
            line.addData(index.value(i), asset.value(i));
            mean += index.value(i) / n;
        }
        double squares = line.getXSumSquares();
        double slope = line.getSlope();
        double intercept = line.getIntercept();
        int worst = 0;
        double largest = 0;
        double error = 0;
        for (int i = 0; i < n; i++) {
            double distance = index.value(i) - mean;
            double residual = asset.value(i) - intercept - slope * index.value(i);
            double deleted = residual / (1 - 1.0 / n - distance * distance / squares);
            if (Math.abs(distance * deleted / squares) > Math.abs(largest)) {
                worst = i;
                largest = distance * deleted / squares;
                error = Math.sqrt(Math.max(0, line.getSumSquaredErrors() - residual * deleted) / (n - 3) / squares);
            }
        }
        double market = index.value(worst);
        boolean extreme = market * market > 9 * (squares - (market - mean) * (market - mean)) / (n - 2);
        return Optional.of(new Influence(
                asset.day(worst), asset.value(worst), market, largest, Math.abs(largest) / error, extreme));
    }

    /** Real crashes move betas too, so the index's own and a move known to be real must go further to be named. */
    boolean isImplausible(boolean real) {
        return Math.abs(shift) >= MATERIAL && score >= (real || extreme ? EXTREME : IMPLAUSIBLE);
    }

    /** Whether the stock and the index bear each other out. */
    boolean isShared() {
        return extreme && own / market > 0.5;
    }
}
