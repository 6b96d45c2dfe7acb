package wacc.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class DaysTest {
    @Test
    void theLookUpAgreesWithLocalDateOnEveryDay() {
        assertThat(LocalDate.of(1890, 1, 1)
                        .datesUntil(LocalDate.of(2110, 1, 1))
                        .filter(date -> Days.of(date) != date.toEpochDay()
                                || !Days.date(Days.of(date)).equals(date)
                                || Days.weekday(Days.of(date)) != date.getDayOfWeek()))
                .isEmpty();
    }
}
