package wacc.beta;

import java.time.DayOfWeek;
import java.time.LocalDate;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;

/** The periods over which returns are taken. Weeks may end on another day than Friday. */
public record Sampling(Frequency frequency, DayOfWeek weekEnd) {
    /** Two trading days further apart than this give no daily return. */
    private static final int LONGEST_CLOSURE_DAYS = 14;

    public static Sampling of(Frequency frequency) {
        return new Sampling(frequency, DayOfWeek.FRIDAY);
    }

    int periodEnd(int day) {
        return frequency == Frequency.WEEKLY ? Days.onOrAfter(day, weekEnd) : frequency.periodEnd(day);
    }

    boolean areAdjacent(int earlierEnd, int laterEnd) {
        return frequency == Frequency.DAILY
                ? laterEnd - earlierEnd <= LONGEST_CLOSURE_DAYS
                : periodEnd(earlierEnd + 1) == laterEnd;
    }

    /** The complete periods that end on or before a date; for days, the calendar years that end on it. */
    public Window window(LocalDate date, int periods) {
        LocalDate last = frequency == Frequency.WEEKLY
                ? Days.date(periodEnd(Days.of(date) + 1) - 7)
                : frequency.lastComplete(date);
        LocalDate before = switch (frequency) {
            case DAILY -> last.minusMonths(Math.round(periods * 12.0 / frequency.perYear()));
            case WEEKLY -> Days.date(Days.of(last) - 7 * periods);
            default -> frequency.periodsBefore(last, periods);
        };
        return new Window(Days.date(Days.of(before) + 1), last);
    }

    /** The end of the last period that data up to a day completes. */
    public LocalDate lastCompletedBy(int day) {
        int end = periodEnd(day);
        return Days.weekdayOnOrBefore(end) <= day
                ? Days.date(end)
                : window(Days.date(day), 1).last();
    }
}
