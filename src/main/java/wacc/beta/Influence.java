package wacc.beta;

import java.util.Optional;
import wacc.series.Series;

/**
 * The return that moves a window's OLS slope most. It is the backstop for damage that no check knows.
 *
 * @param shift what leaving it out takes off the slope
 * @param score that shift in standard errors, which is Belsley, Kuh and Welsch's DFBETAS, without its sign
 * @param extreme whether the index moved over three standard deviations in that period
 */
record Influence(int periodEnd, double own, double market, double shift, double score, boolean extreme) {
    /** Set from real prices: docs/detection.md gives how often they pass each. */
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
        // Plain sums, since a rolling run over a whole market takes this many thousand times.
        double[] x = index.values();
        double[] y = asset.values();
        double mean = 0, own = 0, squares = 0, products = 0, total = 0;
        for (int i = 0; i < n; i++) {
            mean += x[i];
            own += y[i];
        }
        mean /= n;
        own /= n;
        for (int i = 0; i < n; i++) {
            squares += (x[i] - mean) * (x[i] - mean);
            products += (x[i] - mean) * (y[i] - own);
            total += (y[i] - own) * (y[i] - own);
        }
        double slope = products / squares;
        int worst = 0;
        double largest = 0;
        double error = 0;
        for (int i = 0; i < n; i++) {
            double distance = x[i] - mean;
            double residual = y[i] - own - slope * distance;
            double deleted = residual / (1 - 1.0 / n - distance * distance / squares);
            double shift = distance * deleted / squares;
            if (Math.abs(shift) > Math.abs(largest)) {
                worst = i;
                largest = shift;
                error = Math.sqrt(Math.max(0, total - slope * products - residual * deleted) / (n - 3) / squares);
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
