package wacc.beta;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.util.MathArrays;
import wacc.series.Unavailable;

/** A slope that one wild return hardly moves, with its standard error. */
record RobustLine(double slope, Estimate.Fit fit) {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final double Z = NORMAL.inverseCumulativeProbability(0.975);

    /** Their pairs take 64 MB. */
    private static final int MOST_RETURNS = 4000;

    /** An estimator that fits one of these lines. */
    record Fitted(BiFunction<double[], double[], RobustLine> fitting) implements Slope {
        @Override
        public Estimate fit(Sample sample) {
            double[] asset = sample.asset().values();
            RobustLine line = fitting.apply(asset, sample.market().values());
            return Estimate.of(sample.window(), asset.length, line.slope, line.fit);
        }

        @Override
        public boolean isRobust() {
            return true;
        }
    }

    /** The line with the least sum of absolute residuals, found exactly. */
    static RobustLine lad(double[] y, double[] x) {
        Regression.degreesOfFreedom(y, List.of(x));
        // The best line passes through two points. Turn it about each point on it, until no turn improves it.
        Deque<Integer> pivots = new ArrayDeque<>(List.of(0));
        double slope = 0;
        double[] residuals = y;
        double least = Double.POSITIVE_INFINITY;
        while (!pivots.isEmpty()) {
            int pivot = pivots.remove();
            double turned = bestThrough(pivot, y, x);
            double[] left = residuals(y, x, turned, y[pivot] - turned * x[pivot]);
            double sum = Arrays.stream(left).map(Math::abs).sum();
            if (sum < least * (1 - 1e-13)) {
                slope = turned;
                residuals = left;
                least = sum;
                pivots.clear();
                IntStream.range(0, y.length)
                        .filter(i -> i != pivot && Math.abs(left[i]) < 1e-12)
                        .forEach(pivots::add);
            }
        }
        return of(
                y, x, slope, 0.5 / densityAtZero(y, residuals) / Math.sqrt(StatUtils.populationVariance(x) * x.length));
    }

    /** The median of the slopes from one point to the others, each weighted by its distance along x. */
    private static double bestThrough(int pivot, double[] y, double[] x) {
        double[] slopes = new double[y.length];
        double[] weights = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            weights[i] = Math.abs(x[i] - x[pivot]);
            slopes[i] = weights[i] == 0 ? 0 : (y[i] - y[pivot]) / (x[i] - x[pivot]);
        }
        MathArrays.sortInPlace(slopes, weights);
        double half = StatUtils.sum(weights) / 2;
        int median = 0;
        for (double below = weights[0]; below < half; below += weights[median]) {
            median++;
        }
        return slopes[median];
    }

    /** By Epanechnikov's kernel at Hall and Sheather's bandwidth. Infinite where most residuals are zero. */
    private static double densityAtZero(double[] y, double[] residuals) {
        double share = Math.cbrt(Z * Z * 1.5 / (2 * Math.PI) / y.length);
        if (share >= 0.5) {
            throw new Unavailable("regression.too-few", y.length, 1);
        }
        Percentile quantile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        double spread = Math.min(
                Math.sqrt(StatUtils.populationVariance(y)),
                (quantile.evaluate(residuals, 75) - quantile.evaluate(residuals, 25)) / 1.34);
        double width = spread * 2 * NORMAL.inverseCumulativeProbability(0.5 + share);
        return width == 0
                ? Double.POSITIVE_INFINITY
                : Arrays.stream(residuals)
                                .map(e -> Math.max(0, 0.75 * (1 - e * e / (width * width))))
                                .sum()
                        / (y.length * width);
    }

    /** The median of the slopes between every two points. Its standard error is that which Sen's 95% interval implies. */
    static RobustLine theilSen(double[] y, double[] x) {
        Regression.degreesOfFreedom(y, List.of(x));
        if (y.length > MOST_RETURNS) {
            throw new Unavailable("regression.too-many", MOST_RETURNS);
        }
        double[] slopes = new double[y.length * (y.length - 1) / 2];
        int count = 0;
        for (int i = 0; i < y.length; i++) {
            for (int j = 0; j < i; j++) {
                if (x[i] != x[j]) {
                    slopes[count++] = (y[i] - y[j]) / (x[i] - x[j]);
                }
            }
        }
        Arrays.sort(slopes, 0, count);
        double reach = Z * Math.sqrt(Math.max(0, kendall(y.length) - ties(x) - ties(y)));
        double low = slopes[Math.max(0, (int) Math.rint((count - reach) / 2) - 1)];
        double high = slopes[Math.min(count - 1, (int) Math.rint((count + reach) / 2))];
        return of(y, x, (slopes[(count - 1) / 2] + slopes[count / 2]) / 2, (high - low) / (2 * Z));
    }

    /** The variance of Kendall's statistic for a number of points. */
    private static double kendall(double points) {
        return points * (points - 1) * (2 * points + 5) / 18;
    }

    private static double ties(double[] values) {
        return Arrays.stream(values)
                .boxed()
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
                .values()
                .stream()
                .mapToDouble(count -> kendall(count.doubleValue()))
                .sum();
    }

    /** R² is the share of the variance that this slope accounts for, so it is comparable with OLS's and never above it. */
    private static RobustLine of(double[] y, double[] x, double slope, double standardError) {
        return new RobustLine(
                slope,
                new Estimate.Fit(
                        standardError,
                        1 - StatUtils.variance(residuals(y, x, slope, 0)) / StatUtils.variance(y),
                        y.length - 2));
    }

    private static double[] residuals(double[] y, double[] x, double slope, double intercept) {
        return IntStream.range(0, y.length)
                .mapToDouble(i -> y[i] - intercept - slope * x[i])
                .toArray();
    }
}
