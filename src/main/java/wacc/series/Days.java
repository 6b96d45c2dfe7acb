package wacc.series;

import java.time.DayOfWeek;
import java.time.LocalDate;

/** Calendar arithmetic on epoch days. */
public final class Days {
    private Days() {}

    public static int of(LocalDate date) {
        return (int) date.toEpochDay();
    }

    public static LocalDate date(int day) {
        return LocalDate.ofEpochDay(day);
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
