package wacc.series;

import java.time.LocalDate;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;

/** Whether a series reaches a date or fills a window. A window covered in part gives no value. */
public final class Coverage {
    /** The longest run of holidays at a window's start. */
    private static final int OPENING_SLACK_DAYS = 7;

    /** No market is closed for longer. */
    private static final int LONGEST_HOLE_DAYS = 10;

    private Coverage() {}

    /** The index of the newest value on or before a date, unless a later one is overdue. */
    public static int latest(String id, Series series, Frequency frequency, LocalDate date) {
        int index = series.floor(date);
        if (index < 0) {
            throw new Unavailable("series.none-by", id, date);
        }
        if (frequency.isOverdue(series.date(index), date)) {
            throw endsOn(id, series.date(index));
        }
        return index;
    }

    public static void require(String id, Series series, Frequency frequency, Window window) {
        Series inside = series.within(window);
        if (inside.isEmpty()) {
            throw noValueIn(id, window);
        }
        boolean daily = frequency == Frequency.DAILY;
        if (inside.first()
                        .isAfter(
                                daily
                                        ? window.first().plusDays(OPENING_SLACK_DAYS)
                                        : frequency.periodEnd(window.first()))
                && series.first().isAfter(window.first())) {
            throw new Unavailable("series.starts-late", id, series.first(), window.first());
        }
        // The window's last weekday may be a holiday, so the one before it will do.
        LocalDate needed = daily
                ? Days.date(Days.weekdayOnOrBefore(Days.weekdayOnOrBefore(Days.of(window.last())) - 1))
                : frequency.lastComplete(window.last());
        if (series.last().isBefore(needed)) {
            throw endsOn(id, series.last());
        }
        if (daily) {
            requireNoHole(id, inside, window);
            return;
        }
        Frequency step = frequency.isCoarserThan(Frequency.MONTHLY) ? frequency : Frequency.MONTHLY;
        LocalDate start = window.first();
        while (!step.periodEnd(start).isAfter(window.last())) {
            LocalDate end = step.periodEnd(start);
            if (inside.floor(end) == inside.floor(start.minusDays(1))) {
                throw noValueIn(id, new Window(start, end));
            }
            start = end.plusDays(1);
        }
    }

    private static void requireNoHole(String id, Series inside, Window window) {
        for (int i = 0; i <= inside.size(); i++) {
            int from = i == 0 ? Days.of(window.first()) : inside.day(i - 1) + 1;
            int to = i == inside.size() ? Days.of(window.last()) : inside.day(i) - 1;
            if (to - from >= LONGEST_HOLE_DAYS) {
                throw noValueIn(id, new Window(Days.date(from), Days.date(to)));
            }
        }
    }

    private static Unavailable noValueIn(String id, Window window) {
        return new Unavailable("series.none-in", id, window.phrase());
    }

    private static Unavailable endsOn(String id, LocalDate last) {
        return new Unavailable("series.ends", id, last);
    }
}
