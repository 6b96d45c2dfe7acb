package wacc.beta;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.series.Series;
import wacc.series.Window;

/** Betas on resampled periods. Each draw takes the same periods for every peer, since peers move together. */
public final class Bootstrap {
    public static final int DRAWS = 1000;
    private static final long SEED = 104;

    /** For a number of periods: which of them each draw takes, as [draw][pick]. */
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
        return Stream.generate(() -> IntStream.generate(() -> random.nextInt(periods))
                        .limit(periods)
                        .toArray())
                .limit(DRAWS)
                .toArray(int[][]::new);
    }

    /** Plain sums, since a monthly study takes two million of these slopes. */
    private static double slope(double[] asset, double[] market, int[] draw) {
        int n = 0;
        double x = 0, y = 0, xx = 0, xy = 0;
        for (int period : draw) {
            double m = market[period];
            if (!Double.isNaN(m)) {
                n++;
                x += m;
                y += asset[period];
                xx += m * m;
                xy += m * asset[period];
            }
        }
        return (xy - x * y / n) / (xx - x * x / n);
    }
}
