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

    /** For a number of periods: each draw, as a period and the times that it is taken, in pairs. A third are not taken. */
    private static final Map<Integer, int[][]> PICKS = new ConcurrentHashMap<>();

    private Bootstrap() {}

    /** The OLS slope of each peer in each draw, as [peer][draw]. */
    public static double[][] slopes(List<Returns> peers, Window window) {
        int[] periods = peers.stream()
                .flatMapToInt(peer -> Arrays.stream(peer.asset().within(window).days()))
                .distinct()
                .sorted()
                .toArray();
        int[][] picks = PICKS.computeIfAbsent(periods.length, Bootstrap::picks);
        return peers.stream()
                .map(peer -> {
                    double[] asset = on(periods, peer.asset());
                    double[] market = on(periods, peer.market());
                    return Arrays.stream(picks)
                            .mapToDouble(draw -> slope(asset, market, draw))
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    /** A peer's return in each period; NaN where it has none. */
    private static double[] on(int[] periods, Series returns) {
        return Arrays.stream(periods)
                .map(returns::indexOf)
                .mapToDouble(index -> index < 0 ? Double.NaN : returns.value(index))
                .toArray();
    }

    private static int[][] picks(int periods) {
        // java.util.Random's sequence is fixed by its specification, so every Java version gives the same band.
        Random random = new Random(SEED);
        int[][] draws = new int[DRAWS][];
        for (int draw = 0; draw < DRAWS; draw++) {
            int[] times = new int[periods];
            for (int pick = 0; pick < periods; pick++) {
                times[random.nextInt(periods)]++;
            }
            int[] pairs = new int[2 * periods];
            int length = 0;
            for (int period = 0; period < periods; period++) {
                if (times[period] > 0) {
                    pairs[length++] = period;
                    pairs[length++] = times[period];
                }
            }
            draws[draw] = Arrays.copyOf(pairs, length);
        }
        return draws;
    }

    /** Plain sums, since a monthly study takes two million of these slopes. */
    private static double slope(double[] asset, double[] market, int[] draw) {
        int n = 0;
        double x = 0, y = 0, xx = 0, xy = 0;
        for (int pair = 0; pair < draw.length; pair += 2) {
            int period = draw[pair];
            int times = draw[pair + 1];
            double m = market[period];
            if (!Double.isNaN(m)) {
                double a = times * asset[period];
                n += times;
                x += times * m;
                y += a;
                xx += times * m * m;
                xy += m * a;
            }
        }
        return (xy - x * y / n) / (xx - x * x / n);
    }
}
