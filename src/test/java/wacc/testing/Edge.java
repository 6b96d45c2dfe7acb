package wacc.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import wacc.series.Series;
import wacc.series.Unavailable;

/** Holds a rule to its threshold, from just under it and just over it. */
public final class Edge {
    private Edge() {}

    /** The rule holds 0.2% over the threshold, and not 0.2% under it. */
    public static void startsAt(double threshold, java.util.function.DoublePredicate rule) {
        assertThat(List.of(rule.test(threshold * 0.998), rule.test(threshold * 1.002)))
                .as("just under and just over %s", threshold)
                .containsExactly(false, true);
    }

    public static void endsAt(double threshold, java.util.function.DoublePredicate rule) {
        startsAt(threshold, rule.negate());
    }

    /** The rule holds for a whole number, and not for the next. */
    public static void holdsUpTo(int last, IntPredicate rule) {
        assertThat(List.of(rule.test(last), rule.test(last + 1)))
                .as("at %s and one more", last)
                .containsExactly(true, false);
    }

    public static void holdsFrom(int first, IntPredicate rule) {
        holdsUpTo(first - 1, rule.negate());
    }

    /** Whether the data gives a result. */
    public static boolean works(Runnable work) {
        try {
            work.run();
            return true;
        } catch (Unavailable e) {
            return false;
        }
    }

    /** Values by their index, on consecutive weekdays. */
    public static Series series(int size, IntToDoubleFunction value) {
        return Simulated.of(IntStream.range(0, size).mapToDouble(value).toArray());
    }
}
