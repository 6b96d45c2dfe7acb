package wacc.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.calendar.Frequency;
import wacc.capital.Figure;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.testing.Simulated;

class DividendsTest {
    private static final LocalDate END = LocalDate.of(2022, 12, 30);
    private static final LocalDate SPLIT = LocalDate.of(2022, 7, 1);

    private static Series on(double value, String... days) {
        Series.Builder series = new Series.Builder();
        Arrays.stream(days).forEach(day -> series.put(LocalDate.parse(day), value));
        return series.build();
    }

    private static Dividends stock(Series closes, Series paid, Series splits) {
        return new Dividends(Checked.of(new History(
                "X",
                History.Kind.PRICE,
                Frequency.DAILY,
                "USD",
                Map.of(
                        Field.VALUE,
                        closes.map(close -> 40),
                        Field.CLOSE,
                        closes,
                        Field.DIVIDEND,
                        paid,
                        Field.SPLIT,
                        splits))));
    }

    @Test
    void dividendsFollowTheClosesAcrossASplit() {
        Series paid = on(2, "2022-03-15", "2022-06-15").overlay(on(1, "2022-09-15", "2022-12-15"));
        Series split = on(2, SPLIT.toString());
        assertThat(stock(
                                Simulated.weekdays("2021-01-01", "2022-12-30", date -> date.isBefore(SPLIT) ? 100 : 50),
                                paid,
                                split)
                        .paid(END)
                        .value())
                .isEqualTo(4);
        assertThat(stock(Simulated.weekdays("2021-01-01", "2022-12-30", date -> 50), paid, split)
                        .paid(END)
                        .value())
                .isEqualTo(6);
    }

    @Test
    void aQuartersDividendIsNotCountedAtBothEndsOfTheYear() {
        Figure paid = stock(
                        Simulated.weekdays("2021-01-01", "2022-12-30", date -> 50),
                        on(1, "2022-01-03", "2022-04-01", "2022-07-01", "2022-10-03", "2022-12-29"),
                        Series.EMPTY)
                .paid(END);
        assertThat(paid.value()).isEqualTo(4);
        assertThat(paid.provenance().orElseThrow().source().english()).contains("4 ");
    }

    @Test
    void aMonthsMeanNeedsTheWholeMonth() {
        Dividends young = stock(
                Simulated.weekdays("2022-12-19", "2022-12-30", date -> 50 + date.getDayOfMonth()),
                Series.EMPTY,
                Series.EMPTY);
        assertThat(young.price(END, false).value()).isEqualTo(80);
        assertThatThrownBy(() -> young.price(END, true)).isInstanceOf(Unavailable.class);
    }

    @ParameterizedTest
    @CsvSource({"0,50", "2,0", "50,50"})
    void theModelNeedsADividendUnderThePrice(double dividend, double price) {
        assertThatThrownBy(() -> Dividends.costOfEquity(
                        Figure.constant(dividend), Figure.constant(price), Figure.ZERO, Optional.empty()))
                .isInstanceOf(Unavailable.class);
    }
}
