package wacc.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;

class SeriesTest {
    private static final int MONDAY = Days.of(LocalDate.of(2020, 1, 6));

    private static Series on(double... dayAndValue) {
        Series.Builder series = new Series.Builder(1);
        for (int i = 0; i < dayAndValue.length; i += 2) {
            series.put(MONDAY + (int) dayAndValue[i], dayAndValue[i + 1]);
        }
        return series.build();
    }

    @Test
    void theLaterOfTwoValuesForADayWinsAndIsNoted() {
        Series.Builder builder = new Series.Builder();
        List.of(new int[] {3, 30}, new int[] {1, 10}, new int[] {3, 31}, new int[] {2, 20}, new int[] {1, 10})
                .forEach(row -> builder.put(MONDAY + row[0], row[1]));
        assertThat(builder.build().values()).containsExactly(10, 20, 31);
        assertThat(builder.conflicts()).containsExactly(Days.date(MONDAY + 3));
    }

    @Test
    void aNewerSeriesLiesOverAnOlder() {
        assertThat(on(0, 1, 1, 2, 3, 4, 5, 6).overlay(on(1, 20, 2, 30)))
                .isEqualTo(on(0, 1, 1, 20, 2, 30, 3, 4, 5, 6))
                .hasSameHashCodeAs(on(0, 1, 1, 20, 2, 30, 3, 4, 5, 6));
        assertThat(on(0, 1)).isNotEqualTo(on(0, 2)).isNotEqualTo(on(1, 1));
        assertThat(on(0, 5, 1, 2, 2, 3).productAfter(Days.date(MONDAY))).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({
        "5,DAILY",
        "6,WEEKLY",
        "8,WEEKLY",
        "9,DAILY",
        "25,DAILY",
        "26,MONTHLY",
        "35,MONTHLY",
        "36,DAILY",
        "85,DAILY",
        "86,QUARTERLY",
        "96,QUARTERLY",
        "97,DAILY",
        "359,DAILY",
        "360,ANNUAL",
        "371,ANNUAL",
        "372,DAILY"
    })
    void halfOfTheGapsGiveTheFrequency(int gap, Frequency frequency) {
        assertThat(Frequency.of(new int[] {0, gap, 2 * gap, 2 * gap + 1, 2 * gap + 2}))
                .isEqualTo(frequency);
    }

    @Test
    void aHoleOfElevenDaysSpoilsAWindow() {
        Window window = new Window(Days.date(MONDAY), Days.date(MONDAY + 14));
        Coverage.require("x", on(0, 1, 11, 1, 14, 1), Frequency.DAILY, window);
        assertThatThrownBy(() -> Coverage.require("x", on(0, 1, 12, 1, 14, 1), Frequency.DAILY, window))
                .hasMessageContaining("2020-01-07 to 2020-01-17");
        assertThat(Coverage.latest("x", on(0, 1, 5, 2), Frequency.DAILY, Days.date(MONDAY)))
                .isZero();
    }
}
