package wacc.files.dated;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.series.Series;
import wacc.text.Phrase;

/** Dates a weekly or monthly table's rows at their period's end, whichever day of the period labels them. */
final class Periods {
    private Periods() {}

    /** The values by period, less a last period that the rows or the calendar show to be unfinished. */
    static Series complete(Series values, Series rows, Frequency frequency, LocalDate today) {
        if (frequency == Frequency.DAILY || values.isEmpty()) {
            return values;
        }
        boolean unfinished = endsEarly(rows, frequency) || frequency.isUnfinished(rows.last(), today);
        return values.lastBy(frequency).until(frequency.periodsBefore(rows.last(), unfinished ? 1 : 0));
    }

    /** Each row's day as written, if most are not their period's last trading day. The checks test what such a label means. */
    static Series labels(Series rows, Frequency frequency) {
        if (frequency == Frequency.DAILY) {
            return Series.EMPTY;
        }
        long away = Arrays.stream(rows.days())
                .filter(day -> frequency.periodEnd(day) - day > (frequency == Frequency.WEEKLY ? 0 : 4))
                .count();
        return away * 2 > rows.size() ? rows.mapIndexed(rows::day) : Series.EMPTY;
    }

    /** A warning where the labels fall in mid-period, since such a row may hold that day's close and not its period's last. */
    static Optional<Phrase> doubt(Series rows, Frequency frequency) {
        if (frequency == Frequency.DAILY) {
            return Optional.empty();
        }
        long inside = IntStream.range(0, rows.size())
                .mapToObj(rows::date)
                .filter(date -> frequency == Frequency.WEEKLY
                        ? Set.of(DayOfWeek.TUESDAY, DayOfWeek.WEDNESDAY, DayOfWeek.THURSDAY)
                                .contains(date.getDayOfWeek())
                        : date.getDayOfMonth() > 5 && date.getDayOfMonth() < 25)
                .count();
        return inside * 2 <= rows.size()
                ? Optional.empty()
                : Optional.of(Phrase.of("dates.mid-period", frequency.phrase()));
    }

    /** Vendors add a row for the latest day, labelled unlike the rows before it. */
    private static boolean endsEarly(Series rows, Frequency frequency) {
        int last = rows.size() - 1;
        if (last < 2) {
            return false;
        }
        int day = rows.day(last);
        if (frequency == Frequency.WEEKLY) {
            DayOfWeek weekday = Days.weekday(day);
            return weekday != DayOfWeek.FRIDAY
                    && weekday != Days.weekday(rows.day(last - 1))
                    && weekday != Days.weekday(rows.day(last - 2));
        }
        boolean labelledByEnd = frequency.periodEnd(rows.day(last - 1)) - rows.day(last - 1) < 5;
        boolean extra = frequency.periodEnd(rows.day(last - 1)) == frequency.periodEnd(day);
        return (labelledByEnd || extra) && day < Days.weekdayOnOrBefore(frequency.periodEnd(day)) - 1;
    }
}
