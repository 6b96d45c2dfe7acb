package wacc.checks;

import java.util.Random;
import java.util.stream.DoubleStream;
import wacc.series.Series;
import wacc.testing.Simulated;

/** Three years of a simulated stock, its index, its currency and a yield: fat tails, spells of turmoil, and volume that follows the moves. */
record SimulatedFirm(Series stock, Series volume, Series index, Series rate, Series yields) {
    static SimulatedFirm of(Random random) {
        Series days =
                Simulated.weekdays("2020-01-01", "2022-12-30", date -> random.nextDouble() < 0.03 ? Double.NaN : 1);
        double beta = 0.4 + 1.2 * random.nextDouble();
        double own = 0.008 + 0.014 * random.nextDouble();
        Series market = shocks(days, 0.01, random);
        Series moves = shocks(days, own, random).combine(market, (alone, all) -> alone + beta * all);
        double usual = Math.hypot(own, beta * 0.01);
        return new SimulatedFirm(
                levels(50, moves),
                moves.map(move ->
                        Math.rint(1e6 * (0.7 + 0.4 * Math.abs(move) / usual) * Math.exp(0.25 * random.nextGaussian()))),
                levels(4000, market),
                levels(0.2, shocks(days, 0.005, random)),
                levels(0.04, shocks(days, 0.012, random)));
    }

    /** GARCH(1,1), with Student's t of five degrees of freedom. */
    private static Series shocks(Series days, double deviation, Random random) {
        double[] variance = {1};
        return days.map(any -> {
            double squares = DoubleStream.generate(random::nextGaussian)
                    .limit(5)
                    .map(z -> z * z)
                    .sum();
            double shock = Math.sqrt(variance[0] * 3 / squares) * random.nextGaussian();
            variance[0] = 0.02 + 0.08 * shock * shock + 0.9 * variance[0];
            return deviation * shock;
        });
    }

    private static Series levels(double first, Series moves) {
        double[] level = {first};
        return moves.map(move -> level[0] *= Math.exp(move));
    }
}
