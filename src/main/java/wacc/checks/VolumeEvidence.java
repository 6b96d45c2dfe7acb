package wacc.checks;

import java.util.stream.IntStream;
import wacc.calendar.Frequency;
import wacc.series.Series;

/** Whether a move came with the trading that news brings. */
enum VolumeEvidence {
    UNKNOWN,
    ORDINARY,
    RAISED,
    BURST;

    private static final double RAISED_TIMES = 2;
    private static final double BURST_TIMES = 3;
    /** News that doubles a price brings at least this many times the trading. */
    private static final double DOUBLING_TIMES = 12;

    private static final int ROWS = 40;
    private static final int FEWEST_ROWS = 10;

    /** The trading on a day and the next. {@code split} is the ratio that would explain the day's move. */
    static VolumeEvidence on(Series volumes, Frequency frequency, int day, double split) {
        int row = volumes.indexOf(day);
        if (row < 0) {
            return UNKNOWN;
        }
        double before = median(volumes, row - ROWS, row);
        double after = median(volumes, row + 2, row + 2 + ROWS);
        // After a split that a vendor has not applied, every day has more shares to trade.
        double usual = Double.isNaN(before)
                ? after
                : Double.isNaN(after) ? before : Math.max(before, Math.min(after, before * split));
        double times = Math.max(volumes.value(row), row + 1 < volumes.size() ? volumes.value(row + 1) : 0) / usual;
        // A week's or a month's total hides one day's burst, so it can only speak for a move.
        return times >= BURST_TIMES
                ? BURST
                : Double.isNaN(times) || frequency != Frequency.DAILY
                        ? UNKNOWN
                        : times >= RAISED_TIMES ? RAISED : ORDINARY;
    }

    /** Whether a burst on a day may be a split's: more shares trade for good or, after a reverse split, the burst is modest. */
    static boolean suitsSplit(Series volumes, int day, double split) {
        int row = volumes.indexOf(day);
        if (row < 0) {
            return false;
        }
        double before = median(volumes, row - ROWS, row);
        return split > 1
                ? median(volumes, row + 2, row + 2 + ROWS) >= Math.sqrt(split) * before
                : volumes.value(row) < DOUBLING_TIMES * before;
    }

    private static double median(Series volumes, int from, int to) {
        double[] traded = IntStream.range(Math.max(0, from), Math.min(volumes.size(), to))
                .mapToDouble(volumes::value)
                .filter(volume -> volume > 0)
                .sorted()
                .toArray();
        return traded.length < FEWEST_ROWS ? Double.NaN : traded[traded.length / 2];
    }
}
