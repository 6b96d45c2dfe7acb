package wacc.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import wacc.text.Phrase;

/** How often a series has a value. Days are epoch days throughout. */
public enum Frequency {
    DAILY(252, 10),
    WEEKLY(52, 14),
    /** Of returns alone, and of no series. Any Friday may end such a period. */
    FOUR_WEEKLY(13, 14),
    MONTHLY(12, 45),
    QUARTERLY(4, 120),
    ANNUAL(1, 60);

    private final int perYear;
    private final int normalDelayDays;

    Frequency(int perYear, int normalDelayDays) {
        this.perYear = perYear;
        this.normalDelayDays = normalDelayDays;
    }

    public int perYear() {
        return perYear;
    }

    /** The last day of the period that holds a day. A week runs from Saturday to Friday. */
    public int periodEnd(int day) {
        return switch (this) {
            case DAILY -> day;
            case WEEKLY, FOUR_WEEKLY -> Days.onOrAfter(day, DayOfWeek.FRIDAY);
            case MONTHLY, QUARTERLY, ANNUAL -> {
                LocalDate date = Days.date(day);
                int months = 12 / perYear;
                int lastMonth = (date.getMonthValue() + months - 1) / months * months;
                yield Days.of(YearMonth.of(date.getYear(), lastMonth).atEndOfMonth());
            }
        };
    }

    public LocalDate periodEnd(LocalDate date) {
        return Days.date(periodEnd(Days.of(date)));
    }

    /** The end of the period that lies a number of periods before the one holding a date. */
    public LocalDate periodsBefore(LocalDate date, int periods) {
        return periodEnd(
                switch (this) {
                    case DAILY -> date.minusDays(periods);
                    case WEEKLY -> date.minusWeeks(periods);
                    case FOUR_WEEKLY -> date.minusWeeks(4L * periods);
                    case MONTHLY, QUARTERLY, ANNUAL -> date.minusMonths(periods * 12L / perYear);
                });
    }

    /** The end of the last period that is over on a date. */
    public LocalDate lastComplete(LocalDate date) {
        return periodsBefore(date.plusDays(1), 1);
    }

    /** Whether the period that holds one day is still running on another. */
    public boolean isUnfinished(LocalDate day, LocalDate today) {
        return today.isBefore(periodEnd(day)) && today.isAfter(periodsBefore(day, 1));
    }

    /** Whether the value after {@code last} should have been published by {@code date}. */
    public boolean isOverdue(LocalDate last, LocalDate date) {
        return date.isAfter(periodEnd(last.plusDays(1)).plusDays(normalDelayDays));
    }

    public boolean isCoarserThan(Frequency other) {
        return perYear < other.perYear;
    }

    public Phrase phrase() {
        return Phrase.naming("frequency", this);
    }

    /** The frequency that ascending days show. Irregular days, as of a thinly traded stock, are daily. */
    public static Frequency of(int[] days) {
        int gaps = days.length - 1;
        int weeks = 0, months = 0, quarters = 0, years = 0;
        for (int i = 0; i < gaps; i++) {
            int gap = days[i + 1] - days[i];
            weeks += gap >= 6 && gap <= 8 ? 1 : 0;
            months += gap >= 26 && gap <= 35 ? 1 : 0;
            quarters += gap >= 86 && gap <= 96 ? 1 : 0;
            years += gap >= 360 && gap <= 371 ? 1 : 0;
        }
        // Most gaps, not all: a file may lack periods, or end with an extra row for the latest day.
        double most = Math.max(1, gaps * 0.5);
        if (weeks >= most) {
            return WEEKLY;
        }
        if (months >= most) {
            return MONTHLY;
        }
        if (quarters >= most) {
            return QUARTERLY;
        }
        return years >= most ? ANNUAL : DAILY;
    }
}
