package wacc.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wacc.calendar.Window;
import wacc.series.Series;

/** Finds the stretches in which a series repeats one value for longer than chance allows. */
final class Halts {
    /** The rows on each side that show how often the series stands still of itself. */
    private static final int YEAR = 250;

    /** A run of repeated values is a halt only if chance would give fewer than this many runs of its length in a year. */
    private static final double IMPROBABLE = 1e-4;

    private static final int DAYS_WITHOUT_TRADE = 7;
    private static final int DAYS_WITHOUT_EVIDENCE = 21;

    private Halts() {}

    /** The days that repeat the value before them. {@code volumes} may be empty. */
    static List<Window> in(Series values, Series volumes) {
        List<Window> halts = new ArrayList<>();
        for (int first = 0, last; first < values.size(); first = last + 1) {
            last = first;
            while (last + 1 < values.size() && values.value(last + 1) == values.value(first)) {
                last++;
            }
            if (last - first >= 2
                    && values.day(last) - values.day(first) >= DAYS_WITHOUT_TRADE
                    && isHalt(values, volumes, first, last)) {
                halts.add(new Window(values.date(first + 1), values.date(last)));
            }
        }
        return halts;
    }

    private static boolean isHalt(Series values, Series volumes, int first, int last) {
        double[] traded = volumes.within(new Window(values.date(first + 1), values.date(last)))
                .values();
        // A feed that is stuck repeats the volume too.
        if (Arrays.stream(traded).filter(volume -> volume > 0).distinct().count() > 1 + (last - first) / 4) {
            return false;
        }
        boolean idle = traded.length > 0 && Arrays.stream(traded).allMatch(volume -> volume == 0);
        if (!idle && values.day(last) - values.day(first) < DAYS_WITHOUT_EVIDENCE) {
            return false;
        }
        int rows = 0;
        int repeats = 0;
        for (int i = Math.max(1, first - YEAR); i <= Math.min(values.size() - 1, last + YEAR); i++) {
            if (i <= first || i > last) {
                rows++;
                repeats += values.value(i) == values.value(i - 1) ? 1 : 0;
            }
        }
        return rows >= YEAR / 10 && YEAR * Math.pow((repeats + 1.0) / (rows + 2), last - first) < IMPROBABLE;
    }
}
