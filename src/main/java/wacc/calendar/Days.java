package wacc.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Calendar arithmetic on epoch days. */
public final class Days {
    private Days() {}

    /** Dividing longs, as LocalDate does, is slow under Java's quick compiler, so usual dates are looked up. */
    private static final int FIRST_YEAR = 1900;

    private static final int[] MONTH_STARTS = IntStream.range(0, 12 * 200)
            .map(month -> (int)
                    LocalDate.of(FIRST_YEAR + month / 12, month % 12 + 1, 1).toEpochDay())
            .toArray();

    /** A rolling series asks for the same dates of every stock. Threads may race to fill a place, since all find the same. */
    private static final @Nullable LocalDate[] DATES =
            new LocalDate[MONTH_STARTS[MONTH_STARTS.length - 1] - MONTH_STARTS[0]];

    public static int of(LocalDate date) {
        int year = date.getYear() - FIRST_YEAR;
        return year >= 0 && year < MONTH_STARTS.length / 12
                ? MONTH_STARTS[year * 12 + date.getMonthValue() - 1] + date.getDayOfMonth() - 1
                : (int) date.toEpochDay();
    }

    public static LocalDate date(int day) {
        int place = day - MONTH_STARTS[0];
        if (place < 0 || place >= DATES.length) {
            return LocalDate.ofEpochDay(day);
        }
        LocalDate date = DATES[place];
        if (date == null) {
            date = LocalDate.ofEpochDay(day);
            DATES[place] = date;
        }
        return date;
    }

    public static DayOfWeek weekday(int day) {
        return DayOfWeek.of(Math.floorMod(day + 3, 7) + 1);
    }

    public static boolean isWeekend(int day) {
        return Math.floorMod(day + 3, 7) >= 5;
    }

    public static int onOrAfter(int day, DayOfWeek weekday) {
        return day + Math.floorMod(weekday.getValue() - 4 - day, 7);
    }

    public static int weekdayOnOrBefore(int day) {
        return isWeekend(day) ? onOrAfter(day, DayOfWeek.FRIDAY) - 7 : day;
    }

    public static LocalDate earlier(LocalDate one, LocalDate other) {
        return one.isBefore(other) ? one : other;
    }

    /** The day that was asked for, if any, but no later than today. */
    public static LocalDate upTo(Optional<LocalDate> asked, LocalDate today) {
        return earlier(asked.orElse(today), today);
    }
}
