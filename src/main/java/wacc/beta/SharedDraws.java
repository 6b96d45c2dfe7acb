package wacc.beta;

import java.util.List;

/**
 * The fast path for the draws of many peers with the same market returns. A slope is a weighted sum of the asset's
 * returns, and the weights depend on the market alone. A property test holds it to {@link Bootstrap}'s plain sums.
 */
final class SharedDraws {
    /** The peers that are summed side by side, so that each weight is read once for all. */
    static final int BLOCK = 8;

    private final int periods;
    private final int[][] places;
    private final double[][] weights;

    /** Each of {@code picks} is a draw, as a period and the times that it is taken, in pairs. */
    SharedDraws(double[] market, int[][] picks) {
        periods = market.length;
        places = new int[picks.length][];
        weights = new double[picks.length][];
        for (int draw = 0; draw < picks.length; draw++) {
            int[] pairs = picks[draw];
            double n = 0, x = 0, xx = 0;
            int found = 0;
            for (int pair = 0; pair < pairs.length; pair += 2) {
                double m = market[pairs[pair]];
                if (!Double.isNaN(m)) {
                    found++;
                    n += pairs[pair + 1];
                    x += pairs[pair + 1] * m;
                    xx += pairs[pair + 1] * m * m;
                }
            }
            double mean = x / n;
            places[draw] = new int[found];
            weights[draw] = new double[found];
            for (int pair = 0, at = 0; at < found; pair += 2) {
                double m = market[pairs[pair]];
                if (!Double.isNaN(m)) {
                    places[draw][at] = pairs[pair] * BLOCK;
                    weights[draw][at++] = pairs[pair + 1] * (m - mean) / (xx - x * mean);
                }
            }
        }
    }

    /** The slopes of a block of peers, as [peer][draw]. */
    double[][] slopes(List<double[]> assets) {
        double[] all = new double[periods * BLOCK];
        for (int peer = 0; peer < BLOCK; peer++) {
            double[] asset = assets.get(peer);
            for (int period = 0; period < periods; period++) {
                all[period * BLOCK + peer] = asset[period];
            }
        }
        double[][] slopes = new double[BLOCK][places.length];
        for (int draw = 0; draw < places.length; draw++) {
            sum(all, places[draw], weights[draw], slopes, draw);
        }
        return slopes;
    }

    private static void sum(double[] all, int[] places, double[] weights, double[][] slopes, int draw) {
        double a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0;
        for (int i = 0; i < places.length; i++) {
            int at = places[i];
            double weight = weights[i];
            a += weight * all[at];
            b += weight * all[at + 1];
            c += weight * all[at + 2];
            d += weight * all[at + 3];
            e += weight * all[at + 4];
            f += weight * all[at + 5];
            g += weight * all[at + 6];
            h += weight * all[at + 7];
        }
        double[] sums = {a, b, c, d, e, f, g, h};
        for (int peer = 0; peer < BLOCK; peer++) {
            slopes[peer][draw] = sums[peer];
        }
    }
}
