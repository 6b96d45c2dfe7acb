package wacc.checks;

import static wacc.testing.Edge.endsAt;
import static wacc.testing.Edge.holdsFrom;
import static wacc.testing.Edge.holdsUpTo;
import static wacc.testing.Edge.series;
import static wacc.testing.Edge.startsAt;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.SeriesId;
import wacc.testing.Simulated;

/** Both sides of each threshold in docs/detection.md. The numbers are written out, so that a changed constant fails here. */
class ThresholdsTest {
    /** A series that steps up and down by one amount has this many times that as its usual move. */
    private static final double USUAL = 1.4826;

    private static final Prices ALONE = new Prices("NONE", Frequency.DAILY, "", Series.EMPTY, List.of());

    private static boolean losesARate(Series rates) {
        return Rates.of(History.ofRates("R", Frequency.DAILY, rates), Rulings.NONE)
                        .values()
                        .size()
                < rates.size();
    }

    /** A steady rate whose value in one row is so much over the one before. */
    private static Series jumping(int size, double level, double step, int row, double jump) {
        return series(size, i -> i == row ? level + (i - 1) % 2 * step + jump : level + i % 2 * step);
    }

    @Test
    void aRateManyTimesItsNeighboursIsLeftOut() {
        startsAt(8, times -> losesARate(Simulated.of(0.02, 0.02, 0.02 * times, 0.02, 0.02)));
        startsAt(0.1, rate -> losesARate(Simulated.of(0.005, 0.005, rate, 0.005, 0.005)));
    }

    @Test
    void aSpikeInARateMustBeLargeInPointsInShareAndInUsualMoves() {
        startsAt(0.005, jump -> losesARate(jumping(100, 0.01, 1e-6, 50, jump)));
        startsAt(0.25, share -> losesARate(jumping(100, 0.04, 1e-6, 50, share * 0.04)));
        startsAt(10, moves -> losesARate(jumping(100, 0.02, 0.001, 50, moves * USUAL * 0.001)));
    }

    @Test
    void aRateThatSeldomMovesIsSetByACommitteeAndIsNotStuck() {
        // A feed is stuck only if under 30% of its 1,000 rows repeat the one before.
        holdsUpTo(299, rows -> losesARate(series(1000, i -> i >= 300 && i <= 300 + rows ? 0.043 : 0.04 + i * 1e-5)));
    }

    private static boolean isHeld(Series rates) {
        return NewestValue.ofRates(rates, Frequency.DAILY).isPresent();
    }

    @Test
    void theNewestRateIsHeldIfItIsFarInPointsInShareAndInUsualMoves() {
        startsAt(0.003, jump -> isHeld(jumping(100, 0.01, 1e-6, 99, jump)));
        startsAt(0.12, share -> isHeld(jumping(100, 0.05, 1e-6, 99, share * 0.05)));
        startsAt(8, moves -> isHeld(jumping(100, 0.02, 0.001, 99, moves * USUAL * 0.001)));
    }

    private static boolean staysHeld(double before, double after, int rows) {
        // Monthly, since a daily rate is held for a smaller step too.
        return NewestValue.ofRates(
                        series(200, i -> (i < 200 - rows ? before : after) + i % 2 * 1e-8), Frequency.MONTHLY)
                .isPresent();
    }

    @Test
    void aWildRateStaysHeldHoweverOftenItIsRepeated() {
        startsAt(4, factor -> staysHeld(0.012, 0.012 * factor, 5));
        startsAt(4, factor -> staysHeld(0.04, 0.04 / factor, 5));
        startsAt(0.05, rise -> staysHeld(0.03, 0.03 + rise, 5));
        startsAt(2, factor -> staysHeld(0.08, 0.08 * factor, 5));
        startsAt(0.01, before -> staysHeld(before, 0.2, 5));
        holdsUpTo(61, rows -> staysHeld(0.03, 0.3, rows));
    }

    private static boolean isHeldAtNewLevel(double level, double step, double jump) {
        return isHeld(series(200, i -> level + i % 2 * step + (i < 189 ? 0 : jump - step)));
    }

    @Test
    void aDailyRateThatStepsToANewLevelStaysHeld() {
        startsAt(0.0075, jump -> isHeldAtNewLevel(0.02, 1e-6, jump));
        startsAt(0.2, share -> isHeldAtNewLevel(0.08, 1e-6, share * 0.08));
        startsAt(15, moves -> isHeldAtNewLevel(0.02, 0.0005, moves * USUAL * 0.0005));
    }

    @Test
    void twoSourcesConfirmAMoveButNotAWildOne() {
        endsAt(1.5, factor -> {
            History prices = History.ofPrices("P", Frequency.DAILY, jumping(100, 100, 0.01, 99, 100 * (factor - 1)));
            return !NewestValue.confirmed(prices, () -> Optional.of(prices))
                    .get(Field.VOUCHED)
                    .isEmpty();
        });
    }

    @Test
    void theNewestPriceIsHeldAtSevenUsualMoves() {
        startsAt(7, moves -> NewestValue.isFar(moves * 0.02, 0.02, Jump.Role.STOCK));
        startsAt(1.4 * 0.07, size -> NewestValue.isFar(size, 0.001, Jump.Role.STOCK));
        startsAt(1.4 * 0.04, size -> NewestValue.isFar(size, 0.001, Jump.Role.INDEX));
        startsAt(1.4 * 0.025, size -> NewestValue.isFar(size, 0.001, Jump.Role.EXCHANGE_RATE));
    }

    @Test
    void aFlipBetweenPenceAndPoundsIsNearAHundredfold() {
        startsAt(65, factor -> Scales.hundreds(1, factor) == 1);
        endsAt(150, factor -> Scales.hundreds(factor, 1) == -1);
    }

    private static Jump.Verdict verdict(
            Jump.Role role, boolean reverts, double size, double usual, VolumeEvidence volume) {
        LocalDate day = LocalDate.of(2020, 3, 3);
        return new Jump(day.minusDays(1), Window.of(day), reverts, size, usual, volume, false, Optional.empty())
                .verdict(role, ALONE);
    }

    @Test
    void aJumpIsJudgedByItsSizeItsUsualMovesAndItsVolume() {
        Jump.Role stock = Jump.Role.STOCK;
        startsAt(
                50,
                factor -> verdict(stock, false, Math.log(factor), 0.01, VolumeEvidence.BURST) == Jump.Verdict.DAMAGE);
        startsAt(
                20,
                factor -> verdict(stock, true, Math.log(factor), 0.01, VolumeEvidence.BURST) == Jump.Verdict.DAMAGE);
        startsAt(0.165, size -> verdict(stock, false, size, 0.01, VolumeEvidence.ORDINARY) == Jump.Verdict.DAMAGE);
        startsAt(8, moves -> verdict(stock, false, 0.3, 0.3 / moves, VolumeEvidence.ORDINARY) == Jump.Verdict.DAMAGE);
        startsAt(12, moves -> verdict(stock, true, 0.3, 0.3 / moves, VolumeEvidence.UNKNOWN) == Jump.Verdict.DAMAGE);
        startsAt(8, moves -> verdict(stock, true, 0.3, 0.3 / moves, VolumeEvidence.UNKNOWN) == Jump.Verdict.DOUBT);
        startsAt(12, moves -> verdict(stock, false, 0.3, 0.3 / moves, VolumeEvidence.UNKNOWN) == Jump.Verdict.DOUBT);
        startsAt(
                1.8,
                factor -> verdict(stock, false, Math.log(factor), 0.08, VolumeEvidence.UNKNOWN) == Jump.Verdict.DOUBT);
        startsAt(
                0.165,
                size -> verdict(Jump.Role.INDEX, false, size, 0.005, VolumeEvidence.UNKNOWN) == Jump.Verdict.DOUBT);
        startsAt(
                3,
                factor -> verdict(Jump.Role.EXCHANGE_RATE, false, Math.log(factor), 0.01, VolumeEvidence.UNKNOWN)
                        == Jump.Verdict.DOUBT);
    }

    private static boolean isNoted(SeriesId.Kind kind, Series prices) {
        return !new Screening(History.ofPrices("P", Frequency.DAILY, prices), kind, Field.VALUE, Rulings.NONE)
                .alone()
                .findings()
                .isEmpty();
    }

    private static Series spiking(int size, double step, double jump) {
        return series(size, i -> Math.exp(i == size / 2 ? (i - 1) % 2 * step + jump : i % 2 * step) * 100);
    }

    @Test
    void aMoveIsLookedIntoAtSixUsualMovesOrNearlyADoublingWhereNoneIsKnown() {
        startsAt(6, moves -> isNoted(SeriesId.Kind.EXCHANGE_RATE, spiking(100, 0.01, moves * USUAL * 0.01)));
        startsAt(1.8, factor -> isNoted(SeriesId.Kind.PRICE, spiking(8, 0.01, Math.log(factor))));
        holdsFrom(
                14,
                rows -> !Double.isNaN(Moves.ofPrices(spiking(rows, 0.01, 0.5), Frequency.DAILY)
                        .usual(rows / 2)));
    }

    @Test
    void aSpikeRevertsWithinFiveRows() {
        holdsUpTo(
                5,
                rows -> Moves.ofPrices(series(100, i -> i >= 50 && i < 50 + rows ? 150 : 100 + i % 2), Frequency.DAILY)
                                .wayBack(50)
                        > 0);
        endsAt(
                1.0 / 3,
                left -> Moves.ofRates(Simulated.of(0, 1, left), Frequency.DAILY).wayBack(1) > 0);
    }

    private static VolumeEvidence volume(int rows, double times) {
        Series volumes = series(rows + 1, i -> i == rows ? 100 * times : 100);
        return VolumeEvidence.on(volumes, Frequency.DAILY, volumes.day(rows), 1);
    }

    @Test
    void volumeIsRaisedAtTwiceTheUsualAndABurstAtThreeTimes() {
        startsAt(2, times -> volume(50, times) == VolumeEvidence.RAISED);
        startsAt(3, times -> volume(50, times) == VolumeEvidence.BURST);
        holdsFrom(10, rows -> volume(rows, 5) == VolumeEvidence.BURST);
    }

    private static boolean isHalt(int days, boolean idle) {
        // Every calendar day has a row, so that rows and days are the same.
        Series.Builder prices = new Series.Builder();
        IntStream.range(0, 400).forEach(day -> prices.put(day, day >= 200 && day <= 200 + days ? 50 : 100 + day));
        Series all = prices.build();
        return !Halts.in(all, idle ? all.map(any -> 0) : Series.EMPTY).isEmpty();
    }

    @Test
    void aRepeatedPriceIsAHaltAfterAWeekWithoutTradeOrThreeWeeksWithoutEvidence() {
        holdsFrom(7, days -> isHalt(days, true));
        holdsFrom(21, days -> isHalt(days, false));
    }

    private static boolean findsSplit(double ratio, double step, int daysOff) {
        Series prices = series(200, i -> Math.exp(i % 2 * step) * (i < 100 ? 100 : 100 / ratio / Math.exp(-step)));
        return Splits.missing(
                        prices, Series.EMPTY, Frequency.DAILY, prices.date(100).plusDays(daysOff), ratio)
                .isPresent();
    }

    @Test
    void aListedSplitIsAppliedIfItIsPlainOrStandsOutNearItsDay() {
        startsAt(1.2, ratio -> findsSplit(ratio, 0.05, 0));
        startsAt(5, moves -> findsSplit(1.1, Math.log(1.1) / moves / USUAL, 0));
        holdsUpTo(15, days -> findsSplit(2, 0.01, days));
    }

    /** Whether a filed amount that jumps by a factor stands after so many filings on the new scale. */
    private static boolean stands(boolean debt, double factor, int filings) {
        Series amounts = series(8 + filings, i -> i < 8 ? 100 : 100 * factor);
        History history = new History(
                "A",
                History.Kind.AMOUNT,
                Frequency.QUARTERLY,
                "",
                Map.of(Field.VALUE, amounts, Field.CURRENCY, debt ? amounts.map(any -> 840) : Series.EMPTY));
        return Filings.of(history, Series.EMPTY, Rulings.NONE).findings().isEmpty();
    }

    @Test
    void aLargerJumpInAFiledAmountNeedsMoreFilingsToBearItOut() {
        endsAt(1.3, factor -> stands(false, factor, 1));
        endsAt(1.8, factor -> stands(false, factor, 2));
        endsAt(8, factor -> stands(false, factor, 6));
        holdsFrom(4, filings -> stands(false, 3, filings));
        endsAt(3, factor -> stands(true, factor, 1));
        endsAt(8, factor -> stands(true, factor, 2));
        endsAt(80, factor -> stands(true, factor, 6));
        holdsFrom(3, filings -> stands(true, 20, filings));
    }

    @Test
    void anExchangeRateServesForFourDays() {
        Prices rate =
                new Prices("R", Frequency.DAILY, "USD", Series.adopting(new int[] {100}, new double[] {2}), List.of());
        holdsUpTo(
                4,
                days -> !new Prices(
                                "P",
                                Frequency.DAILY,
                                "EUR",
                                Series.adopting(new int[] {100 + days}, new double[] {5}),
                                List.of())
                        .restated(rate, "USD")
                        .levels()
                        .isEmpty());
    }
}
