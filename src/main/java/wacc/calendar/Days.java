package wacc.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.stream.IntStream;

/** Calendar arithmetic on epoch days. */
public final class Days {
    private Days() {}

    /** Dividing longs, as LocalDate does, is slow under Java's quick compiler, so usual dates are looked up. */
    private static final int FIRST_YEAR = 1900;

    private static final int[] MONTH_STARTS = IntStream.range(0, 12 * 200)
            .map(month -> (int)
                    LocalDate.of(FIRST_YEAR + month / 12, month % 12 + 1, 1).toEpochDay())
            .toArray();

    public static int of(LocalDate date) {
        int year = date.getYear() - FIRST_YEAR;
        return year >= 0 && year < MONTH_STARTS.length / 12
                ? MONTH_STARTS[year * 12 + date.getMonthValue() - 1] + date.getDayOfMonth() - 1
                : (int) date.toEpochDay();
    }

    public static LocalDate date(int day) {
        if (day < MONTH_STARTS[0] || day >= MONTH_STARTS[MONTH_STARTS.length - 1]) {
            return LocalDate.ofEpochDay(day);
        }
        // A month is 30.44 days on average, so this guess is the month itself or the one after.
        int month = (day - MONTH_STARTS[0] + 5) * 16 / 487;
        month -= MONTH_STARTS[month] > day ? 1 : 0;
        return LocalDate.of(FIRST_YEAR + month / 12, month % 12 + 1, day - MONTH_STARTS[month] + 1);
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
}
