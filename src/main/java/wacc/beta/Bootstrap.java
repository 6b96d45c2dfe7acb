package wacc.beta;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import wacc.calendar.Days;
import wacc.calendar.Window;
import wacc.series.Series;

/** Betas on resampled periods. Each draw takes the same periods for every peer, since peers move together. */
public final class Bootstrap {
    public static final int DRAWS = 1000;
    private static final long SEED = 104;

    /** For a number of periods: each draw, as a period and the times that it is taken, in pairs. A third are not taken. */
    private static final Map<Integer, int[][]> PICKS = new ConcurrentHashMap<>();

    /** A study has a few lengths of window, and a long-lived process may see any number. */
    private static final int MOST_KEPT = 16;

    private final int[][] picks;
    private final double[][] assets;

    /** The peers by their market's returns. Buffers, unlike arrays, are equal by their contents. */
    private final Map<DoubleBuffer, List<Integer>> groups = new LinkedHashMap<>();

    public Bootstrap(List<Returns> peers, Window window) {
        int first = Days.of(window.first());
        BitSet days = new BitSet();
        for (Returns peer : peers) {
            Series returns = peer.asset();
            for (int i = returns.ceiling(first), last = returns.floor(window.last()); i <= last; i++) {
                days.set(returns.day(i) - first);
            }
        }
        int[] periods = days.stream().map(day -> first + day).toArray();
        if (PICKS.size() > MOST_KEPT) {
            PICKS.clear();
        }
        picks = PICKS.computeIfAbsent(periods.length, Bootstrap::picks);
        assets = peers.stream().map(peer -> on(periods, peer.asset())).toArray(double[][]::new);
        // Most peers have the market returns of the peer before, and comparing is quicker than hashing.
        double[] before = {};
        List<Integer> group = new ArrayList<>();
        for (int peer = 0; peer < assets.length; peer++) {
            double[] market = on(periods, peers.get(peer).market());
            if (peer == 0 || !Arrays.equals(market, before)) {
                group = groups.computeIfAbsent(DoubleBuffer.wrap(market), any -> new ArrayList<>());
                before = market;
            }
            group.add(peer);
        }
    }

    /** The OLS slope of each peer in each draw, as [peer][draw]. */
    public double[][] slopes() {
        double[][] slopes = new double[assets.length][];
        groups.forEach((market, peers) -> {
            int alone = peers.size() % SharedDraws.BLOCK;
            peers.subList(0, alone).forEach(peer -> slopes[peer] = slopes(assets[peer], market.array()));
            if (alone < peers.size()) {
                SharedDraws draws = new SharedDraws(market.array(), picks);
                for (int first = alone; first < peers.size(); first += SharedDraws.BLOCK) {
                    List<Integer> block = peers.subList(first, first + SharedDraws.BLOCK);
                    Iterator<double[]> found = List.of(draws.slopes(
                                    block.stream().map(peer -> assets[peer]).toList()))
                            .iterator();
                    block.forEach(peer -> slopes[peer] = found.next());
                }
            }
        });
        return slopes;
    }

    /**
     * The peers' slopes in each draw, weighted and added up. A slope is linear in the asset's returns, so peers with the
     * same market returns take one regression between them.
     */
    public double[] sumOfSlopes(double[] weights) {
        double[] sums = new double[DRAWS];
        groups.forEach((market, peers) -> {
            double[] portfolio = new double[market.capacity()];
            for (int peer : peers) {
                for (int period = 0; period < portfolio.length; period++) {
                    portfolio[period] += weights[peer] * assets[peer][period];
                }
            }
            double[] slopes = slopes(portfolio, market.array());
            Arrays.setAll(sums, draw -> sums[draw] + slopes[draw]);
        });
        return sums;
    }

    private double[] slopes(double[] asset, double[] market) {
        double[] slopes = new double[DRAWS];
        Arrays.setAll(slopes, draw -> slope(asset, market, picks[draw]));
        return slopes;
    }

    /** A peer's return in each period; NaN where it has none. */
    private static double[] on(int[] periods, Series returns) {
        double[] values = new double[periods.length];
        int next = periods.length == 0 ? 0 : returns.ceiling(periods[0]);
        for (int period = 0; period < periods.length; period++) {
            values[period] =
                    next < returns.size() && returns.day(next) == periods[period] ? returns.value(next++) : Double.NaN;
        }
        return values;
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
