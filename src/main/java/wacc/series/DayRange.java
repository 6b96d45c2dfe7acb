package wacc.series;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import wacc.calendar.Frequency;

/**
 * The prices at which a stock traded on one day, each as the logarithm of its ratio to the close. They tell a split,
 * which happens overnight, from a move that the stock traded through.
 *
 * @param open NaN if it is not known
 */
public record DayRange(double open, double high, double low) {
    public static final List<Field> FIELDS = List.of(Field.OPEN, Field.HIGH, Field.LOW);

    /** No check asks about a smaller move, so other days' ranges would only fill the cache. */
    private static final double LEAST_MOVE = 1.045;

    /** A close that is rounded otherwise than its high and low may lie this far outside them. */
    private static final double ROUNDING = 0.002;

    /** Whether the range of a day with such a close is kept. */
    public static boolean isKept(double before, double close) {
        return close > LEAST_MOVE * before || before > LEAST_MOVE * close;
    }

    /** Turns the opens, highs and lows that a source sent into ratios to the close, which survive a re-adjustment. */
    public static History condensed(History sent) {
        if (Collections.disjoint(sent.fields().keySet(), FIELDS)) {
            return sent;
        }
        Series closes = sent.get(sent.closeField());
        return sent.map((field, prices) -> !FIELDS.contains(field)
                ? prices
                : prices.mapIndexed(i -> {
                    int row = sent.frequency() == Frequency.DAILY ? closes.indexOf(prices.day(i)) : -1;
                    // Six digits keep a source's rounding noise from passing for a revision.
                    return row > 0 && prices.value(i) > 0 && isKept(closes.value(row - 1), closes.value(row))
                            ? Math.rint(1e6 * prices.value(i) / closes.value(row)) / 1e6
                            : Double.NaN;
                }));
    }

    /** Empty where the range is missing, leaves out the close, or is one price, as from a vendor that has no other. */
    public static Optional<DayRange> on(History history, int day) {
        double open = Math.log(history.get(Field.OPEN).on(day));
        double high = Math.log(history.get(Field.HIGH).on(day));
        double low = Math.log(history.get(Field.LOW).on(day));
        return high > low && high >= -ROUNDING && low <= ROUNDING
                ? Optional.of(new DayRange(open >= low && open <= high ? open : Double.NaN, high, low))
                : Optional.empty();
    }

    /** The part of a move from close to close in which nothing traded. It has no sign. */
    public double gap(double move) {
        return Math.max(0, move > 0 ? move + low : -move - high);
    }

    public double width() {
        return high - low;
    }
}
