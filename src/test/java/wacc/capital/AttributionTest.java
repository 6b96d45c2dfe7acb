package wacc.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shares of a change, on both sides of the number of causes at which orders are drawn instead of listed. */
class AttributionTest {
    /** Cause i adds i. Causes 0 and 1 add 10 more together, and causes 2, 3 and 4 add 9 more together. */
    private static double outcome(BitSet changed) {
        return 100
                + changed.stream().sum()
                + (changed.get(0, 2).cardinality() == 2 ? 10 : 0)
                + (changed.get(2, 5).cardinality() == 3 ? 9 : 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 17, 40})
    void causesThatActTogetherShareTheirEffectAndTheSharesAddUp(int causes) {
        double[] shares = Attribution.shares(causes, AttributionTest::outcome);
        assertThat(Arrays.stream(shares).sum()).isCloseTo(causes * (causes - 1) / 2.0 + 19, within(1e-8));
        // Each drawn order is also taken backwards, so a pair shares exactly.
        assertThat(Arrays.copyOf(shares, 2)).containsExactly(new double[] {5, 6}, within(1e-9));
        assertThat(shares[causes - 1]).isCloseTo(causes - 1, within(1e-9));
        // A thousand draws leave a standard error of 0.07 on a third of 9.
        assertThat(Arrays.copyOfRange(shares, 2, 5))
                .containsExactly(new double[] {5, 6, 7}, within(causes == 16 ? 1e-9 : 0.25));
    }

    @Test
    void drawnOrdersAreTheSameOnEachRun() {
        assertThat(Attribution.shares(20, AttributionTest::outcome))
                .isEqualTo(Attribution.shares(20, AttributionTest::outcome));
    }
}
