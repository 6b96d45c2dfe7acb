package wacc.series;

import static org.assertj.core.api.Assertions.assertThat;
import static wacc.testing.Edge.holdsUpTo;
import static wacc.testing.Edge.works;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.cache.Stored;
import wacc.cache.Version;
import wacc.calendar.Frequency;
import wacc.calendar.Window;

/** Both sides of each rule on how late or how patchy a series may be. */
class CoverageThresholdsTest {
    private static final LocalDate YEAR_END = LocalDate.of(2021, 12, 31);
    private static final Window YEAR = new Window(LocalDate.of(2021, 1, 1), YEAR_END);

    private static boolean covers(Predicate<LocalDate> has) {
        Series.Builder values = new Series.Builder();
        YEAR.first().datesUntil(YEAR_END.plusDays(1)).filter(has).forEach(day -> values.put(day, 1));
        return works(() -> Coverage.require("X", values.build(), Frequency.DAILY, YEAR));
    }

    @Test
    void aDailySeriesMayStartAWeekLateLackTenDaysAndMissTheLastWeekday() {
        holdsUpTo(7, days -> covers(day -> day.getDayOfYear() > days));
        holdsUpTo(10, days -> covers(day -> day.getDayOfYear() <= 100 || day.getDayOfYear() > 100 + days));
        holdsUpTo(1, days -> covers(day -> !day.isAfter(YEAR_END.minusDays(days))));
    }

    @ParameterizedTest
    @CsvSource({
        "DAILY,2022-01-01,10",
        "WEEKLY,2022-01-07,14",
        "MONTHLY,2022-01-31,45",
        "QUARTERLY,2022-03-31,120",
        "ANNUAL,2022-12-31,60"
    })
    void theNextValueIsOverdueAfterItsUsualDelay(Frequency frequency, LocalDate next, int delay) {
        holdsUpTo(delay, days -> !frequency.isOverdue(YEAR_END, next.plusDays(days)));
    }

    @Test
    void anEditionOfTheLastFortnightOfAYearIsTheNextYears() {
        holdsUpTo(14, days -> Editions.year(YEAR_END.minusDays(days)) == 2022);
    }

    private static boolean isStale(String id, History.Kind kind, LocalDate today) {
        Version version = new Version(id, 1, "", false, Instant.EPOCH, Frequency.DAILY, YEAR, 1, "");
        return new Stored(version, new History(id, kind, Frequency.DAILY, "", Map.of())).isStale(today);
    }

    @Test
    void accountsMayBeEighteenMonthsOldAndASourceMayPublishItsDaysByTheMonth() {
        holdsUpTo(
                0,
                days -> !isStale(
                        "debt:X", History.Kind.AMOUNT, LocalDate.of(2023, 6, 30).plusDays(days)));
        holdsUpTo(31 + 45, days -> !isStale("french:daily-smb", History.Kind.RATE, YEAR_END.plusDays(days)));
        holdsUpTo(1 + 10, days -> !isStale("fred:DGS10", History.Kind.RATE, YEAR_END.plusDays(days)));
    }

    @Test
    void aPeriodIsUnfinishedFromItsFirstDayUntilItsLast() {
        LocalDate label = LocalDate.of(2022, 2, 1);
        holdsUpTo(27, day -> Frequency.MONTHLY.isUnfinished(label, label.withDayOfMonth(day)));
        assertThat(Frequency.MONTHLY.isUnfinished(label, label.minusDays(1))).isFalse();
    }
}
