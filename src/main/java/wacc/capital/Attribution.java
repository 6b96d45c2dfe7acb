package wacc.capital;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Splits the change in a result among its inputs, by Shapley values: the shares add up, and no order is favoured. */
public final class Attribution {
    /** Each input doubles the work. */
    public static final int MOST = 14;

    private Attribution() {}

    /** Each input's share of the move from the result at the {@code before} values to the result as it is. */
    public static Map<Figure, Double> split(Figure result, Map<Figure, Double> before) {
        List<Figure> inputs = List.copyOf(before.keySet());
        double[] old = before.values().stream().mapToDouble(Double::doubleValue).toArray();
        int count = inputs.size();
        FigureFunction function = new FigureFunction(result, inputs);
        double[] outcomes = new double[1 << count];
        Arrays.setAll(
                outcomes,
                moved -> function.at(IntStream.range(0, count)
                        .mapToDouble(i ->
                                (moved & (1 << i)) == 0 ? old[i] : inputs.get(i).value())
                        .toArray()));
        Map<Figure, Double> shares = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            double share = 0;
            for (int moved = 0; moved < outcomes.length; moved++) {
                if ((moved & (1 << i)) == 0) {
                    share += (outcomes[moved | (1 << i)] - outcomes[moved])
                            / (count
                                    * CombinatoricsUtils.binomialCoefficientDouble(count - 1, Integer.bitCount(moved)));
                }
            }
            shares.put(inputs.get(i), share);
        }
        return shares;
    }
}
