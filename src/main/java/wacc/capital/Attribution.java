package wacc.capital;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Splits a change in a result among its causes, by Shapley values: each gets the mean, over every order of changing them,
 * of what changing it does. The shares add up, and no order is favoured. Bridges, audits and the nightly run all use it.
 */
public final class Attribution {
    /** Each cause doubles the work of trying every order. */
    public static final int MOST = 16;

    /** With more causes, so many orders are drawn. */
    private static final int DRAWN_ORDERS = 2000;

    private Attribution() {}

    /** Each input's share of the move from the result at the {@code before} values to the result as it is. */
    public static Map<Figure, Double> split(Figure result, Map<Figure, Double> before) {
        List<Figure> inputs = List.copyOf(before.keySet());
        double[] old = before.values().stream().mapToDouble(Double::doubleValue).toArray();
        FigureFunction function = new FigureFunction(result, inputs);
        double[] shares = shares(
                inputs.size(),
                changed -> function.at(IntStream.range(0, old.length)
                        .mapToDouble(i -> changed.get(i) ? inputs.get(i).value() : old[i])
                        .toArray()));
        Map<Figure, Double> byInput = new LinkedHashMap<>();
        IntStream.range(0, shares.length).forEach(i -> byInput.put(inputs.get(i), shares[i]));
        return byInput;
    }

    /** {@code outcome} gives the result with some of the causes changed, by their places. */
    public static double[] shares(int causes, ToDoubleFunction<BitSet> outcome) {
        return causes <= MOST ? overEveryOrder(causes, outcome) : overDrawnOrders(causes, outcome);
    }

    private static double[] overEveryOrder(int count, ToDoubleFunction<BitSet> outcome) {
        double[] outcomes = new double[1 << count];
        Arrays.setAll(outcomes, changed -> outcome.applyAsDouble(BitSet.valueOf(new long[] {changed})));
        double[] ways = IntStream.range(0, count)
                .mapToDouble(others -> count * CombinatoricsUtils.binomialCoefficientDouble(count - 1, others))
                .toArray();
        double[] shares = new double[count];
        for (int i = 0; i < count; i++) {
            for (int changed = 0; changed < outcomes.length; changed++) {
                if ((changed & (1 << i)) == 0) {
                    shares[i] += (outcomes[changed | (1 << i)] - outcomes[changed]) / ways[Integer.bitCount(changed)];
                }
            }
        }
        return shares;
    }

    /** Each order is taken backwards too, so that swapping the two sides still only changes the signs. */
    private static double[] overDrawnOrders(int count, ToDoubleFunction<BitSet> outcome) {
        Random random = new Random(count);
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        double[] shares = new double[count];
        for (int draw = 0; draw < DRAWN_ORDERS; draw++) {
            if (draw % 2 == 0) {
                Collections.shuffle(order, random);
            } else {
                Collections.reverse(order);
            }
            BitSet changed = new BitSet();
            double before = outcome.applyAsDouble(changed);
            for (int cause : order) {
                changed.set(cause);
                double after = outcome.applyAsDouble(changed);
                shares[cause] += (after - before) / DRAWN_ORDERS;
                before = after;
            }
        }
        return shares;
    }
}
