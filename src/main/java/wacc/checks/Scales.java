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
import wacc.series.Quotation;
import wacc.series.Series;

/** Stretches of a series that are quoted otherwise than the rest: in pence among pounds, or upside down. */
final class Scales {
    /** A pence-pound flip is a hundredfold jump, give or take the day's own move. */
    private static final double FLIP_LOW = 65;

    private static final double FLIP_HIGH = 150;

    /** The largest move, as a logarithm, that is taken for the day's own beside a change of scale. */
    private static final double WIDEST_DAY = 0.2;

    private Scales() {}

    /** The hundreds by which a step multiplies: 1, -1 or 0. */
    static int hundreds(double before, double after) {
        return isFlip(after, before) ? 1 : isFlip(before, after) ? -1 : 0;
    }

    /** Whether a step is a hundredfold but for an ordinary day's move. Any other ratio would be a guess. */
    static boolean isExact(Moves moves, int row) {
        double usual = moves.usual(row);
        return Math.abs(Math.abs(moves.at(row)) - Math.log(100))
                <= (Double.isNaN(usual) ? WIDEST_DAY : Math.min(WIDEST_DAY, Math.max(WIDEST_DAY / 2, 4 * usual)));
    }

    /**
     * The scale that a series' currency names. It is that of most rows, unless the newest rows have gone over to pounds
     * or to pence and the currency says so, since a reply gives the currency of its newest closes.
     */
    static int quoted(int[] scale, String currency) {
        int newest = scale[scale.length - 1];
        Quotation quotation = Quotation.of(currency);
        boolean agrees = quotation.unitsPerMajor() > 1
                // One close that is a hundredfold too high is more often false than in pence among pounds.
                ? newest == 1 && scale.length > 1 && scale[scale.length - 2] == 1
                : newest == -1 && quotation.hasMinorUnit();
        return agrees ? newest : 0;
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
