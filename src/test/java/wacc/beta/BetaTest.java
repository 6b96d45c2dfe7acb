package wacc.beta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.checks.Pair;
import wacc.checks.Prices;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.testing.Shared;
import wacc.testing.Simulated;

class BetaTest {
    private static final LocalDate END = LocalDate.of(2022, 12, 31);
    private static final Series INDEX = Simulated.index(1);
    private static final Series STOCK = Simulated.stock(INDEX, 1.3, 0.02, 2);

    private static BetaEstimator estimator(Series asset, Series market) {
        return new BetaEstimator(
                new Pair(Simulated.prices(asset), Simulated.prices(market)),
                new BetaMethod(Frequency.WEEKLY, 104, ReturnKind.SIMPLE, Estimator.OLS, BetaMethod.Errors.CLASSICAL),
                Optional.empty());
    }

    private static Series without(Series prices, String first, String last) {
        Window gap = new Window(LocalDate.parse(first), LocalDate.parse(last));
        return prices.mapIndexed(i -> gap.contains(prices.date(i)) ? Double.NaN : prices.value(i));
    }

    @Property(seed = "1", tries = 30)
    void scalingPricesChangesNoBeta(@ForAll @DoubleRange(min = 0.01, max = 1e4) double scale) {
        assertThat(estimator(STOCK.map(price -> price * scale), INDEX.map(level -> level / scale))
                        .at(END)
                        .beta())
                .isCloseTo(estimator(STOCK, INDEX).at(END).beta(), within(1e-10));
    }

    @Property(seed = "2", tries = 30)
    void anIndexOnItselfIsOne(@ForAll long seed) {
        assertThat(estimator(Simulated.index(seed), Simulated.index(seed))
                        .at(END)
                        .beta())
                .isCloseTo(1, within(1e-12));
    }

    @Property(seed = "3", tries = 5)
    void rollingSumsAgreeWithCommonsMathOverSixtyYears(
            @ForAll long seed, @ForAll @DoubleRange(min = -1, max = 3) double beta) {
        Series index = Simulated.index(seed, "1963-01-01", "2022-12-31");
        Series noise = Simulated.index(seed + 1, "1963-01-01", "2022-12-31");
        BetaEstimator estimator = estimator(index.combine(noise, (level, own) -> Math.pow(level, beta) * own), index);
        for (LocalDate date = END; date.getYear() > 1965; date = date.minusWeeks(7)) {
            Window window = estimator.at(date).window();
            Regression plain = new Regression(
                    estimator.returns().asset().within(window).values(),
                    List.of(estimator.returns().market().within(window).values()),
                    BetaMethod.Errors.CLASSICAL);
            for (Estimate fast : List.of(estimator.rollingAt(date), estimator.at(date))) {
                assertThat(fast.beta()).isCloseTo(plain.slope(0), within(1e-10));
                assertThat(fast.fit().orElseThrow().standardError())
                        .isCloseTo(plain.fit(0).standardError(), within(1e-10));
                assertThat(fast.fit().orElseThrow().rSquared())
                        .isCloseTo(plain.fit(0).rSquared(), within(1e-10));
            }
        }
    }

    @Test
    void theWindowIs104CompleteWeeks() {
        Estimate midweek = estimator(STOCK, INDEX).at(LocalDate.of(2022, 12, 29));
        assertThat(midweek.window()).isEqualTo(new Window(LocalDate.of(2020, 12, 26), LocalDate.of(2022, 12, 23)));
        assertThat(midweek.observations()).isEqualTo(104);
    }

    @Test
    void aWeekWithoutAPriceCostsTwoReturnsAndShiftsNothing() {
        Estimate estimate = estimator(without(Simulated.stock(INDEX, 1.3, 0, 2), "2022-03-07", "2022-03-11"), INDEX)
                .at(END);
        assertThat(estimate.observations()).isEqualTo(102);
        assertThat(estimate.beta()).isCloseTo(1.3, within(1e-10));
    }

    @Test
    void eightyFourReturnsAreEnoughAndEightyThreeAreNot() {
        assertThat(estimator(without(STOCK, "2019-01-01", "2021-05-14"), INDEX)
                        .at(END)
                        .observations())
                .isEqualTo(84);
        assertThatThrownBy(() -> estimator(without(STOCK, "2019-01-01", "2021-05-21"), INDEX)
                        .at(END))
                .hasMessageContaining("only 83 of 104");
    }

    @Test
    void pricesThatStopOverTwoWeeksEarlyGiveNoBeta() {
        assertThat(estimator(STOCK.until(LocalDate.of(2022, 12, 16)), INDEX)
                        .at(END)
                        .observations())
                .isEqualTo(102);
        assertThatThrownBy(() -> estimator(STOCK.until(LocalDate.of(2022, 12, 15)), INDEX)
                        .at(END))
                .hasMessageContaining("stop on 2022-12-15");
    }

    @Test
    void aFlatMarketGivesAReasonAndNoNumber() {
        assertThatThrownBy(() -> estimator(STOCK, INDEX.map(level -> 100)).at(END))
                .isInstanceOf(Unavailable.class);
    }

    @Test
    void excessReturnsTakeTheYieldAtThePreviousWeeksEnd() {
        Series yields =
                Simulated.weekdays("2020-01-06", "2020-01-17", date -> date.getDayOfMonth() <= 10 ? 0.052 : 0.52);
        Prices prices = Simulated.prices(Simulated.of(100, 100, 100, 100, 100, 100, 100, 100, 100, 110));
        Returns returns = Returns.of(prices, prices, Sampling.of(Frequency.WEEKLY), ReturnKind.SIMPLE)
                .inExcessOf(History.ofRates("yield", Frequency.DAILY, yields));
        assertThat(returns.asset().values()).containsExactly(new double[] {0.099}, within(1e-12));
        assertThat(returns.market().values()).containsExactly(new double[] {0.099}, within(1e-12));
    }

    @Test
    void misalignedDatesAndThinTradingAreWarnedOf() {
        Window window = estimator(STOCK, INDEX).at(END).window();
        Series exact = Simulated.stock(INDEX, 1.3, 0.001, 2);
        assertThat(estimator(STOCK, INDEX).biasSigns(window)).isEmpty();
        assertThat(estimator(exact.mapIndexed(i -> exact.value(Math.max(0, i - 5))), INDEX)
                        .biasSigns(window)
                        .toString())
                .contains("misaligned");
        assertThat(estimator(STOCK.mapIndexed(i -> STOCK.value(i / 10 * 10)), INDEX)
                        .biasSigns(window)
                        .toString())
                .contains("thin trading");
    }

    @Test
    void idleDaysAreCountedWithinEachWindowWhateverWasAskedBefore() {
        BetaEstimator estimator = estimator(STOCK.where(day -> Days.weekday(day) != DayOfWeek.WEDNESDAY), INDEX);
        // 104 weeks have 520 weekdays, and so 519 daily returns.
        for (int weeksBack : new int[] {40, 39, 0, 60}) {
            assertThat(estimator
                            .biasSigns(estimator.at(END.minusWeeks(weeksBack)).window())
                            .toString())
                    .contains("on 104 of 519 trading days");
        }
    }

    @Test
    void nistNorris() throws IOException {
        List<double[]> rows = Files.readAllLines(Shared.file("data/reference/Norris.dat")).stream()
                .skip(60)
                .filter(line -> !line.isBlank())
                .map(line -> Arrays.stream(line.strip().split(" +", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        Regression regression = new Regression(
                rows.stream().mapToDouble(row -> row[0]).toArray(),
                List.of(rows.stream().mapToDouble(row -> row[1]).toArray()),
                BetaMethod.Errors.CLASSICAL);

        assertThat(regression.slope(0)).isCloseTo(1.00211681802045, within(1e-13));
        assertThat(regression.fit(0).standardError()).isCloseTo(0.429796848199937e-3, within(1e-14));
        assertThat(regression.fit(0).rSquared()).isCloseTo(0.999993745883712, within(1e-13));
    }
}
