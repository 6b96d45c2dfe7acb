package wacc.beta;

import static wacc.testing.Edge.holdsFrom;
import static wacc.testing.Edge.holdsUpTo;
import static wacc.testing.Edge.startsAt;
import static wacc.testing.Edge.works;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.checks.Pair;
import wacc.checks.Prices;
import wacc.market.Conflict;
import wacc.series.Series;
import wacc.testing.Simulated;

/** Both sides of each rule on when a window gives a beta, and when the beta gets a warning. */
class BetaThresholdsTest {
    private static final Series INDEX = Simulated.index(1);
    private static final Series STOCK = Simulated.stock(INDEX, 1.2, 0.002, 2);
    private static final LocalDate END = LocalDate.of(2022, 12, 30);

    private static BetaEstimator weekly(Series stock) {
        return new BetaEstimator(
                new Pair(new Prices("S", Frequency.DAILY, "", stock, List.of()), Simulated.prices(INDEX)),
                new BetaMethod(Frequency.WEEKLY, 100, ReturnKind.SIMPLE, Estimator.OLS, BetaMethod.Errors.CLASSICAL),
                Optional.empty());
    }

    @Test
    void aWindowNeedsFourFifthsOfItsReturnsAndPricesWithinTwoWeeksOfItsEnd() {
        holdsFrom(
                80,
                weeks -> works(() -> weekly(STOCK.where(day -> day >= Days.of(END.minusWeeks(weeks))))
                        .at(END)));
        holdsUpTo(
                14, days -> works(() -> weekly(STOCK.until(END.minusDays(days))).at(END)));
    }

    @Test
    void aDailyReturnSpansAClosureOfAtMostTwoWeeks() {
        holdsUpTo(14, days -> Sampling.of(Frequency.DAILY).startOf(new int[] {1000, 1000 + days}, 1) == 0);
    }

    @Test
    void oneReturnIsImplausibleByItsShiftAndItsScore() {
        startsAt(0.1, shift -> new Influence(0, 0, 0, -shift, 9, false).isImplausible(false));
        startsAt(2.5, score -> new Influence(0, 0, 0, 1, score, false).isImplausible(false));
        startsAt(4, score -> new Influence(0, 0, 0, 1, score, false).isImplausible(true));
        startsAt(4, score -> new Influence(0, 0, 0, 1, score, true).isImplausible(false));
        startsAt(0.5, share -> new Influence(0, -0.1 * share, -0.1, 1, 9, true).isShared());
        holdsFrom(
                20,
                count -> Influence.largest(STOCK.until(STOCK.date(count - 1)), INDEX.until(INDEX.date(count - 1)))
                        .isPresent());
    }

    private static boolean isThin(Series stock) {
        BetaEstimator estimator = weekly(stock);
        return estimator.biasSigns(estimator.at(END).window()).toString().contains("thin trading");
    }

    @Test
    void tradingIsThinWithAFifthOfTheDaysIdleOrFifteenPercentOfTheReturnsZero() {
        int last = STOCK.size() - 1;
        // Tuesdays and Wednesdays repeat Monday's price. The window's 500 days have 499 returns.
        IntPredicate idle = days -> isThin(STOCK.mapIndexed(i -> {
            int back = last - i;
            boolean tuesday = back % 5 == 3 && back / 5 * 2 < days;
            boolean wednesday = back % 5 == 2 && back / 5 * 2 + 1 < days;
            return STOCK.value(tuesday ? i - 1 : wednesday ? i - 2 : i);
        }));
        holdsFrom(100, idle);
        // Every other Friday closes as the one before it did.
        holdsFrom(
                15,
                weeks -> isThin(STOCK.mapIndexed(
                        i -> STOCK.value((last - i) % 10 == 0 && (last - i) / 10 < weeks ? i - 5 : i))));
    }

    @Test
    void aRegressionNeedsSixReturns() {
        holdsFrom(
                6,
                periods -> Conflict.in(new BetaMethod(
                                Frequency.WEEKLY,
                                periods,
                                ReturnKind.SIMPLE,
                                Estimator.OLS,
                                BetaMethod.Errors.CLASSICAL))
                        .isEmpty());
    }
}
