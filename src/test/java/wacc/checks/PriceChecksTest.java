package wacc.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import wacc.calendar.Frequency;
import wacc.market.Checked;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.testing.Simulated;

class PriceChecksTest {
    private static double returnAt(Prices prices, int index) {
        return prices.levels().value(index) / prices.levels().value(index - 1) - 1;
    }

    private static Prices withSplit(Series levels, double ratio) {
        return Checked.of(new History(
                        "X",
                        History.Kind.PRICE,
                        Frequency.DAILY,
                        "",
                        Map.of(Field.VALUE, levels, Field.SPLIT, levels.mapIndexed(i -> i == 1 ? ratio : Double.NaN))))
                .prices();
    }

    @Test
    void penceThatBecomePoundsAreRescaled() {
        Prices prices = Simulated.prices(Simulated.of(612.20, 609.60, 5.854, 5.872));
        assertThat(returnAt(prices, 2)).isCloseTo(-0.0397, within(5e-5));
        assertThat(prices.findings().toString()).contains("2020-01-08", "rescaled");
        assertThat(Simulated.prices(Simulated.of(492, 48754.21, 504)).levels().values())
                .containsExactly(new double[] {492, 487.5421, 504}, within(1e-9));
    }

    @Test
    void aListedSplitIsAppliedOnlyWhereItIsMissing() {
        assertThat(returnAt(withSplit(Simulated.of(0.019, 2.51), 1 / 190.0), 1)).isCloseTo(-0.305, within(5e-4));
        assertThat(withSplit(Simulated.of(25, 26), 4).levels().values()).containsExactly(25, 26);
    }

    @Test
    void aPriceThatIsNotPositiveIsLeftOutAndNamed() {
        Prices prices = Simulated.prices(Simulated.of(10, -0.769172, 0, 11));
        assertThat(prices.levels().values()).containsExactly(10, 11);
        assertThat(prices.findings().toString()).contains("SIMULATED on 2020-01-07", "2020-01-08");
    }

    @Test
    void aRealCrashStays() {
        Prices prices = Simulated.prices(Simulated.of(60, 37.2, 39));
        assertThat(prices.levels().values()).containsExactly(60, 37.2, 39);
        assertThat(prices.findings()).isEmpty();
    }

    @Test
    void aSplitThatIsNotListedIsWarnedOfAndLeft() {
        Prices prices = Simulated.prices(Simulated.of(100, 50.5, 51));
        assertThat(prices.levels().values()).containsExactly(100, 50.5, 51);
        assertThat(prices.findings().toString()).contains("like an unlisted split of 2:1");
        assertThat(Simulated.prices(Simulated.of(100, 45, 20)).findings()).hasSize(2);
    }
}
