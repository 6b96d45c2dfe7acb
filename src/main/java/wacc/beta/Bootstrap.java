package wacc.beta;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import wacc.series.Series;
import wacc.series.Window;

/** Betas on resampled periods. Each draw takes the same periods for every peer, since peers move together. */
public final class Bootstrap {
    public static final int DRAWS = 1000;
    private static final long SEED = 104;

    /** For a number of periods: how often each draw takes each period, as [period][draw]. */
    private static final Map<Integer, double[][]> COUNTS = new ConcurrentHashMap<>();

    private Bootstrap() {}

    /** The OLS slope of each peer in each draw, as [peer][draw]. */
    public static double[][] slopes(List<Returns> peers, Window window) {
        int[] periods = peers.stream()
                .flatMapToInt(peer -> Arrays.stream(peer.asset().within(window).days()))
                .distinct()
                .sorted()
                .toArray();
        double[][] counts = COUNTS.computeIfAbsent(periods.length, Bootstrap::counts);
        return peers.stream()
                .map(peer -> slopes(peer.asset().within(window), peer.market().within(window), periods, counts))
                .toArray(double[][]::new);
    }

    private static double[][] counts(int periods) {
        // java.util.Random's sequence is fixed by its specification, so every Java version gives the same band.
        Random random = new Random(SEED);
        double[][] counts = new double[periods][DRAWS];
        for (int draw = 0; draw < DRAWS; draw++) {
            for (int pick = 0; pick < periods; pick++) {
                counts[random.nextInt(periods)][draw]++;
            }
        }
        return counts;
    }

    private static double[] slopes(Series asset, Series market, int[] periods, double[][] counts) {
        double[] n = new double[DRAWS];
        double[] x = new double[DRAWS];
        double[] y = new double[DRAWS];
        double[] xx = new double[DRAWS];
        double[] xy = new double[DRAWS];
        for (int i = 0; i < asset.size(); i++) {
            double[] times = counts[Arrays.binarySearch(periods, asset.day(i))];
            add(n, times, 1);
            add(x, times, market.value(i));
            add(y, times, asset.value(i));
            add(xx, times, market.value(i) * market.value(i));
            add(xy, times, market.value(i) * asset.value(i));
        }
        double[] slopes = new double[DRAWS];
        Arrays.setAll(
                slopes, draw -> (xy[draw] - x[draw] * y[draw] / n[draw]) / (xx[draw] - x[draw] * x[draw] / n[draw]));
        return slopes;
    }

    private static void add(double[] sums, double[] times, double value) {
        for (int draw = 0; draw < sums.length; draw++) {
            sums[draw] += times[draw] * value;
        }
    }
}
