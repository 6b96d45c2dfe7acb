package wacc.beta;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;

/**
 * The periods over which returns are taken. Weeks may end on another day than Friday.
 *
 * @param cycle for four-weekly returns, which of every four weeks ends a period
 */
public record Sampling(Frequency frequency, DayOfWeek weekEnd, int cycle) {
    /** Two trading days further apart than this give no daily return. */
    private static final int LONGEST_CLOSURE_DAYS = 14;

    public Sampling(Frequency frequency, DayOfWeek weekEnd) {
        this(frequency, weekEnd, 0);
    }

    public static Sampling of(Frequency frequency) {
        return new Sampling(frequency, DayOfWeek.FRIDAY);
    }

    /** The sampling whose periods end with the window of a date. Only periods of four weeks depend on it. */
    public Sampling countedBackFrom(LocalDate date) {
        return frequency != Frequency.FOUR_WEEKLY
                ? this
                : new Sampling(
                        frequency, weekEnd, cycleOf(Days.of(window(date, 1).last())));
    }

    private static int cycleOf(int weekEnd) {
        return Math.floorMod(Math.floorDiv(weekEnd, 7), 4);
    }

    /** The periods whose last prices are used: four-weekly returns take every fourth weekly price. */
    Sampling ofPrices() {
        return frequency == Frequency.FOUR_WEEKLY ? of(Frequency.WEEKLY) : this;
    }

    int periodEnd(int day) {
        return frequency == Frequency.WEEKLY ? Days.onOrAfter(day, weekEnd) : frequency.periodEnd(day);
    }

    /** Of the ends of the periods that have a price, the one from which the return to another is taken; -1 if there is none. */
    int startOf(int[] ends, int period) {
        int end = ends[period];
        if (frequency == Frequency.FOUR_WEEKLY) {
            return cycleOf(end) != cycle ? -1 : Math.max(-1, Arrays.binarySearch(ends, end - 28));
        }
        int before = ends[period - 1];
        return (frequency == Frequency.DAILY ? end - before <= LONGEST_CLOSURE_DAYS : periodEnd(before + 1) == end)
                ? period - 1
                : -1;
    }

    /** The complete periods that end on or before a date; for days, the calendar years that end on it. */
    public Window window(LocalDate date, int periods) {
        LocalDate last = frequency == Frequency.WEEKLY || frequency == Frequency.FOUR_WEEKLY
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
