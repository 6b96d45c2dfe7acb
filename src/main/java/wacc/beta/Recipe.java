package wacc.beta;

import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.calendar.Frequency;

/**
 * A way in which somebody else may have computed a beta, slips included. It explains a printed figure, and is never a way to estimate one.
 *
 * @param dividends whether the stock's prices are adjusted for them
 * @param mixedDivisors whether the covariance is over n and the variance over n - 1, as with a spreadsheet's COVAR / VAR
 * @param laterDays how long after the valuation date the window may end
 */
public record Recipe(
        Frequency frequency,
        double years,
        ReturnKind returns,
        boolean dividends,
        Timing timing,
        boolean blume,
        boolean mixedDivisors,
        int laterDays) {

    public static final Recipe USUAL =
            new Recipe(Frequency.WEEKLY, 2, ReturnKind.SIMPLE, true, Timing.ALIGNED, false, false, 0);

    /**
     * Which of the index's returns stands beside each of the stock's.
     *
     * @param stock the day on which the stock's weeks end
     * @param lag the index's period, counted from the stock's
     */
    public record Timing(DayOfWeek stock, DayOfWeek index, int lag) {
        public static final Timing ALIGNED = new Timing(DayOfWeek.FRIDAY, DayOfWeek.FRIDAY, 0);

        public boolean isAligned() {
            return stock == index && lag == 0;
        }

        /** Every pairing up to a period apart. Only weeks have a choice of day. */
        public static List<Timing> all(Frequency frequency) {
            List<DayOfWeek> days = IntStream.of(5, 4, 3, 2, 1)
                    .limit(frequency == Frequency.WEEKLY ? 5 : 1)
                    .mapToObj(DayOfWeek::of)
                    .toList();
            return IntStream.of(0, -1, 1)
                    .boxed()
                    .flatMap(lag ->
                            days.stream().flatMap(stock -> days.stream().map(index -> new Timing(stock, index, lag))))
                    .toList();
        }
    }

    public Recipe with(Timing other) {
        return new Recipe(frequency, years, returns, dividends, other, blume, mixedDivisors, laterDays);
    }

    /** How far it is from the usual way, for choosing among equal fits. A misalignment is rarer than any choice, so it counts for more. */
    public int oddity() {
        return (int) Stream.of(
                                frequency != USUAL.frequency,
                                years != USUAL.years,
                                returns != USUAL.returns,
                                !dividends,
                                blume,
                                timing.stock != DayOfWeek.FRIDAY)
                        .filter(odd -> odd)
                        .count()
                + (timing.isAligned() ? 0 : 3);
    }
}
