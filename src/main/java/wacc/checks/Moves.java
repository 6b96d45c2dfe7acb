package wacc.checks;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import wacc.calendar.Frequency;
import wacc.series.Series;

/** The steps of a series from one row to the next, and how large each is beside those around it. */
final class Moves {
    /** The rows on each side that show a series' usual step. */
    private static final int SEASON = 40;

    /** The rows on each side that show whether it is moving wildly just then. */
    private static final int WEEK = 5;

    /** With fewer steps than this, nothing can be called unusual. */
    private static final int FEWEST = 12;

    /** The standard deviation of a normal variable over the median of its size. */
    private static final double MEDIAN_TO_DEVIATION = 1.4826;

    /** How large the second largest of ten normal moves usually is, in standard deviations. */
    private static final double SECOND_OF_TEN = 1.4;

    private final Series values;
    private final boolean logarithms;
    private final double daysPerRow;

    private Moves(Series values, boolean logarithms, Frequency frequency) {
        this.values = values;
        this.logarithms = logarithms;
        // A weekend moves prices no more than a night does.
        daysPerRow = Math.max(3, 365.0 / frequency.perYear());
    }

    static Moves ofPrices(Series prices, Frequency frequency) {
        return new Moves(prices, true, frequency);
    }

    static Moves ofRates(Series rates, Frequency frequency) {
        return new Moves(rates, false, frequency);
    }

    /** The step into a row. */
    double at(int row) {
        return between(row - 1, row);
    }

    double between(int from, int to) {
        return logarithms ? Math.log(values.value(to) / values.value(from)) : values.value(to) - values.value(from);
    }

    /** The size of an ordinary step into a row; NaN where the series is too short to say. */
    double usual(int row) {
        double[] near = sizes(row, SEASON, i -> true);
        // A price that seldom changes needs longer to show its usual step.
        double[] season = near.length < FEWEST ? sizes(row, 10 * SEASON, i -> true) : near;
        if (season.length < FEWEST) {
            return Double.NaN;
        }
        double calm = MEDIAN_TO_DEVIATION * season[season.length / 2];
        // One bad day must not excuse another, and the way back from this one is passed over as the largest.
        double[] week = sizes(row, WEEK, i -> !isUndone(i, calm) && !isUndone(i - 1, calm));
        double wild = week.length < 2 ? 0 : week[week.length - 2] / SECOND_OF_TEN;
        int since = row - 1;
        while (since > 0 && values.value(since) == values.value(since - 1)) {
            since--;
        }
        return Math.max(calm, wild) * Math.sqrt(Math.max(1, (values.day(row) - values.day(since)) / daysPerRow));
    }

    private boolean isUndone(int row, double calm) {
        return row > 0
                && row + 1 < values.size()
                && Math.abs(at(row)) > 8 * calm
                && Math.abs(between(row - 1, row + 1)) < Math.abs(at(row)) / 4;
    }

    /** The sizes of the other steps near a row, smallest first. A price that stands still shows nothing. */
    private double[] sizes(int row, int reach, IntPredicate counts) {
        double[] sizes = new double[2 * reach];
        int found = 0;
        for (int i = Math.max(1, row - reach); i <= Math.min(values.size() - 1, row + reach); i++) {
            if (i != row && values.value(i) != values.value(i - 1) && counts.test(i)) {
                sizes[found++] = Math.abs(at(i));
            }
        }
        Arrays.sort(sizes, 0, found);
        return Arrays.copyOf(sizes, found);
    }

    /** The row, within a week's rows, whose own step takes the series back to where it was; -1 if none does. */
    int wayBack(int row) {
        double size = Math.abs(at(row));
        for (int back = row + 1; back <= Math.min(values.size() - 1, row + WEEK); back++) {
            if (Math.abs(at(row) + at(back)) < size / 3 && Math.abs(between(row - 1, back)) < size / 2) {
                return back;
            }
        }
        return -1;
    }

    /** The rows whose step this one takes back. */
    IntStream waysOut(int row) {
        return IntStream.range(Math.max(1, row - WEEK), row).filter(out -> wayBack(out) == row);
    }
}
