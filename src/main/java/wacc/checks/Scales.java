package wacc.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.series.Series;

/** Stretches of a series that are quoted otherwise than the rest: in pence among pounds, or upside down. */
final class Scales {
    /** A pence-pound flip is a hundredfold jump, give or take the day's own move. */
    private static final double FLIP_LOW = 65;

    private static final double FLIP_HIGH = 150;

    private Scales() {}

    /** The hundreds by which a step multiplies: 1, -1 or 0. */
    static int hundreds(double before, double after) {
        return isFlip(after, before) ? 1 : isFlip(before, after) ? -1 : 0;
    }

    private static boolean isFlip(double larger, double smaller) {
        return larger > FLIP_LOW * smaller && larger < FLIP_HIGH * smaller;
    }

    /** Each row's step, as {@code step} finds it. One leg of a spike may look like a change of scale by chance, and is none. */
    static int[] steps(Series values, IntUnaryOperator step) {
        Moves moves = Moves.ofPrices(values, Frequency.DAILY);
        int[] steps = new int[values.size()];
        for (int i = 1; i < steps.length; i++) {
            int row = i;
            int found = step.applyAsInt(row);
            steps[i] = found == 0
                            || IntStream.concat(IntStream.of(moves.wayBack(row)), moves.waysOut(row))
                                    .anyMatch(other -> other > 0 && step.applyAsInt(other) == 0)
                    ? 0
                    : found;
        }
        return steps;
    }

    /** Each row's scale, counted from the one that most rows have.  */
    static int[] of(int[] steps) {
        int rows = steps.length;
        int[] scale = new int[rows];
        Map<Integer, Integer> counts = new TreeMap<>(Map.of(0, 1));
        for (int i = 1; i < rows; i++) {
            scale[i] = scale[i - 1] + steps[i];
            counts.merge(scale[i], 1, Integer::sum);
        }
        int usual =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        return Arrays.stream(scale).map(own -> own - usual).toArray();
    }

    /** The runs of rows that pass a test. */
    static List<Window> stretches(Series values, IntPredicate row) {
        List<Window> runs = new ArrayList<>();
        for (int last = 0, first = 0; last < values.size(); last++) {
            if (!row.test(last)) {
                first = last + 1;
            } else if (last + 1 == values.size() || !row.test(last + 1)) {
                runs.add(new Window(values.date(first), values.date(last)));
            }
        }
        return runs;
    }

    /** The days on which an exchange rate is the inverse of what it is on most. */
    static List<Window> inverted(Series rates, Frequency frequency) {
        Moves moves = Moves.ofPrices(rates, frequency);
        int[] turns = steps(rates, i -> {
            double size = Math.abs(moves.at(i));
            double off = Math.abs(Math.log(rates.value(i) * rates.value(i - 1)));
            return size > Jump.Role.EXCHANGE_RATE.smallest
                            && off < size / 4
                            && (size > 1 || (size > Jump.UNUSUAL * moves.usual(i) && off < 4 * moves.usual(i)))
                    ? 1
                    : 0;
        });
        int turned = 0;
        for (int i = 1; i < turns.length; i++) {
            turns[i] = turns[i] == 0 ? 0 : turned++ % 2 == 0 ? 1 : -1;
        }
        // Near parity a real move can look like one turn, though not like two.
        if (turned == 0
                || (turned == 1
                        && IntStream.range(1, turns.length)
                                .anyMatch(i -> turns[i] != 0 && Math.abs(moves.at(i)) < 0.1))) {
            return List.of();
        }
        int[] scale = of(turns);
        return stretches(rates, i -> scale[i] != 0);
    }
}
