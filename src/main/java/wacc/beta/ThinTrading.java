package wacc.beta;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.checks.Pair;
import wacc.series.Series;
import wacc.text.Phrase;

/** Counts the days on which a stock did not trade. Its own rows are counted, since its week and its holidays may not be the index's. */
final class ThinTrading {
    private static final double IDLE_SHARE = 0.2;
    private static final double ZERO_RETURN_SHARE = 0.15;

    /** The rows on which a series stands still. They are few, so a study can keep them for hundreds of peers. */
    private static final class Count {
        final Series series;
        final int[] rows;

        /** Prices stand still where they repeat, and returns where they are zero. */
        Count(Series series, boolean prices) {
            this.series = series;
            IntStream.Builder found = IntStream.builder();
            double still = prices ? Double.NaN : 0;
            for (int row = 0; row < series.size(); row++) {
                double value = series.value(row);
                if (value == still) {
                    found.add(row);
                }
                still = prices ? value : 0;
            }
            rows = found.build().toArray();
        }

        int within(int from, int to) {
            return place(to) - place(from);
        }

        private int place(int row) {
            int found = Arrays.binarySearch(rows, row);
            return found < 0 ? -found - 1 : found;
        }
    }

    private final Count zeros;
    private final Count unchanged;
    private final Series index;
    private final boolean daily;

    ThinTrading(Pair pair, Returns returns) {
        index = pair.market().levels();
        daily = pair.asset().frequency() == Frequency.DAILY && pair.market().frequency() == Frequency.DAILY;
        zeros = new Count(returns.asset(), false);
        unchanged = new Count(pair.asset().levels(), true);
    }

    /** The sign that a window's beta is pulled toward zero, if there is one. */
    Optional<Phrase> in(Window window) {
        int first = Days.of(window.first());
        int last = Days.of(window.last());
        Series prices = unchanged.series;
        if (daily && !prices.isEmpty()) {
            int from = prices.ceiling(first) + 1;
            int to = prices.floor(last) + 1;
            // Every exchange opens on about as many days, so the index tells how many rows a source has left out.
            int open = from >= to
                    ? 0
                    : Math.max(to - from, index.floor(prices.day(to - 1)) - index.floor(prices.day(from - 1)));
            int idle = open - (to - from) + unchanged.within(from, to);
            if (open > 0 && idle >= IDLE_SHARE * open) {
                return Optional.of(Phrase.of("diagnostics.idle-days", idle, open));
            }
        }
        int from = zeros.series.ceiling(first);
        int to = zeros.series.floor(last) + 1;
        int still = zeros.within(from, to);
        return still > 0 && still >= ZERO_RETURN_SHARE * (to - from)
                ? Optional.of(Phrase.of("diagnostics.zero-returns", still, to - from))
                : Optional.empty();
    }

    /** Whether any window as long as this one can show a sign. Most stocks are ruled out at once. */
    boolean isPossible(Window window) {
        Series prices = unchanged.series;
        int missing = 0;
        for (int row = 0, at = daily ? index.ceiling(prices.day(0)) : index.size();
                at < index.size() && row < prices.size(); ) {
            int ahead = index.day(at) - prices.day(row);
            missing += ahead < 0 ? 1 : 0;
            at += ahead <= 0 ? 1 : 0;
            row += ahead >= 0 ? 1 : 0;
        }
        // Another window may have fewer rows than this one, but not under half as many.
        return 2 * zeros.rows.length
                        >= ZERO_RETURN_SHARE * zeros.series.within(window).size()
                || (daily
                        && 2 * (missing + unchanged.rows.length)
                                >= IDLE_SHARE * prices.within(window).size());
    }
}
