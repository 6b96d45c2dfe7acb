package wacc.beta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.checks.Prices;
import wacc.market.Checked;
import wacc.series.History;
import wacc.series.Series;
import wacc.testing.Simulated;

/** The pieces of an estimate, each against a calculation of its own. */
class PartsTest {
    private static final Series INDEX = Simulated.index(1);
    private static final Prices MARKET = Simulated.prices(INDEX);
    private static final Prices STOCK = Simulated.prices(Simulated.stock(INDEX, 1.3, 0.02, 2));
    private static final Sampling WEEKS = Sampling.of(Frequency.WEEKLY);
    private static final Returns RETURNS = Returns.of(STOCK, MARKET, WEEKS, ReturnKind.SIMPLE);

    @Test
    void runningTotalsServeOrdinaryReturnsAndDeclineAnExactFit() {
        Window window = new Window(RETURNS.asset().date(50), RETURNS.asset().date(149));
        Regression plain = new Regression(
                RETURNS.asset().within(window).values(),
                List.of(RETURNS.market().within(window).values()),
                BetaMethod.Errors.CLASSICAL);
        Estimate quick = new RollingSums(RETURNS.asset(), RETURNS.market())
                .estimate(window, 50, 150)
                .orElseThrow();
        assertThat(quick.beta()).isCloseTo(plain.slope(0), within(1e-12));
        assertThat(quick.fit().orElseThrow().margin()).isCloseTo(plain.fit(0).margin(), within(1e-12));
        assertThat(new RollingSums(RETURNS.market().map(move -> 2 * move), RETURNS.market()).estimate(window, 50, 150))
                .isEmpty();
        assertThat(new RollingSums(
                                RETURNS.asset(),
                                RETURNS.market()
                                        .mapIndexed(i ->
                                                i < 50 ? 1 : RETURNS.market().value(i) / 1e3))
                        .estimate(window, 50, 150))
                .isEmpty();
    }

    @Test
    void eachDrawOfTheBootstrapIsASlopeOnResampledWeeks() {
        // The draws for a length are kept, so this is a length that no other test has.
        int weeks = 61;
        double[] slopes = new Bootstrap(
                        List.of(RETURNS),
                        new Window(RETURNS.asset().first(), RETURNS.asset().date(weeks - 1)))
                .slopes()[0];
        Random random = new Random(104);
        for (double slope : slopes) {
            SimpleRegression line = new SimpleRegression();
            IntStream.generate(() -> random.nextInt(weeks))
                    .limit(weeks)
                    .forEach(week -> line.addData(
                            RETURNS.market().value(week), RETURNS.asset().value(week)));
            assertThat(slope).isCloseTo(line.getSlope(), within(1e-10));
        }
    }

    @Test
    void weeklyPricesGiveOnlyTheirOwnWeeks() {
        Prices weekly = Checked.of(
                        History.ofPrices("W", Frequency.WEEKLY, STOCK.levels().lastBy(Frequency.WEEKLY)))
                .prices();
        assertThat(Returns.of(weekly, MARKET, WEEKS, ReturnKind.SIMPLE).asset()).isEqualTo(RETURNS.asset());
        assertThat(Returns.of(weekly, MARKET.with(INDEX.until(LocalDate.of(2022, 12, 29))), WEEKS, ReturnKind.SIMPLE)
                        .asset()
                        .last())
                .isEqualTo("2022-12-23");
        assertThatThrownBy(() -> Returns.of(weekly, MARKET, Sampling.of(Frequency.MONTHLY), ReturnKind.SIMPLE))
                .hasMessageEndingWith("cannot give monthly returns");
        assertThatThrownBy(() ->
                        Returns.of(MARKET, weekly, new Sampling(Frequency.WEEKLY, DayOfWeek.MONDAY), ReturnKind.SIMPLE))
                .hasMessageEndingWith("ending on other days");
    }

    @Test
    void aWindowNeedsFourFifthsOfItsReturnsAndPricesWithinTwoWeeks() {
        assertThat(RETURNS.earliest(104)).isEqualTo(RETURNS.asset().date(83));
        RETURNS.requireEnough(WEEKS.window(LocalDate.of(2023, 1, 13), 104), 84, 104);
        assertThatThrownBy(() -> RETURNS.requireEnough(WEEKS.window(LocalDate.of(2023, 1, 20), 104), 100, 104))
                .hasMessageContaining("stop on 2022-12-30");
    }

    @Test
    void aDailyFactorGoesOnlyWithAReturnOverThatOneDay() {
        Series moves = Returns.of(MARKET, MARKET, Sampling.of(Frequency.DAILY), ReturnKind.SIMPLE)
                .market();
        double[] level = {10};
        Series doubled = moves.map(move -> level[0] *= 1 + 2 * move).where(day -> day % 17 != 0);
        Factors.Loadings fitted = new Factors(Frequency.DAILY, Map.of("market", moves), Optional.empty())
                .regress(
                        Simulated.prices(doubled),
                        new BetaMethod(
                                Frequency.DAILY, 252, ReturnKind.SIMPLE, Estimator.OLS, BetaMethod.Errors.CLASSICAL),
                        Optional.empty(),
                        LocalDate.of(2022, 12, 30));
        assertThat(fitted.loadings().get(0).loading()).isCloseTo(2, within(1e-10));
    }

    @Property(seed = "17", tries = 5)
    void peersThatShareTheirMarketGetTheSlopesThatEachHasAlone(@ForAll long seed) {
        Series index = Simulated.index(seed, "2021-01-01", "2022-12-31");
        Prices market = new Prices("M", Frequency.DAILY, "", index, List.of());
        // Nine have every week, nine lack the same month, and the last two lack Fridays of their own.
        List<Returns> peers = IntStream.range(0, 20)
                .mapToObj(peer -> Simulated.stock(index, 0.1 * peer, 0.02, seed + 1 + peer)
                        .where(day -> peer < 9 || (peer < 18 ? Days.date(day).getMonthValue() != 5 : day % peer != 0)))
                .map(levels ->
                        Returns.of(market.with(levels), market, Sampling.of(Frequency.WEEKLY), ReturnKind.SIMPLE))
                .toList();
        Window window = new Window(index.first(), index.last());
        Bootstrap all = new Bootstrap(peers, window);
        double[][] slopes = all.slopes();
        double[] weights = new Random(seed).doubles(peers.size(), -1, 1).toArray();
        double[] sums = new double[Bootstrap.DRAWS];
        for (int peer = 0; peer < peers.size(); peer++) {
            double[] alone = new Bootstrap(List.of(peers.get(0), peers.get(peer)), window).slopes()[1];
            assertThat(slopes[peer]).containsExactly(alone, within(1e-12));
            for (int draw = 0; draw < sums.length; draw++) {
                sums[draw] += weights[peer] * alone[draw];
            }
        }
        assertThat(all.sumOfSlopes(weights)).containsExactly(sums, within(1e-12));
    }
}
