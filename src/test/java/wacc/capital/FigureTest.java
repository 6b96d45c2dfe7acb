package wacc.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import wacc.text.Phrase;

class FigureTest {
    private static Figure printed(double value, double rounding) {
        return Figure.input(value, Provenance.given(Phrase.NONE, rounding));
    }

    @Property(seed = "4", tries = 200)
    void releveringUndoesUnlevering(
            @ForAll @DoubleRange(min = -1, max = 4) double beta,
            @ForAll @DoubleRange(max = 10) double ratio,
            @ForAll @DoubleRange(max = 0.9) double tax,
            @ForAll @DoubleRange(max = 1) double debtBeta) {
        Optional<Figure> debt = Optional.of(Figure.constant(debtBeta));
        Figure unlevered =
                Betas.unlever(Figure.constant(beta), Figure.constant(ratio), Optional.of(Figure.constant(tax)), debt);
        assertThat(unlevered.value() + (unlevered.value() - debtBeta) * (1 - tax) * ratio)
                .isCloseTo(beta, within(1e-12));
    }

    @Test
    void anInputThatIsUsedTwiceHasOneRoundingError() {
        // x / (1 + x) over 0.95..1.05; plain interval arithmetic would give 0.463..0.538.
        Figure ratio = printed(1, 0.05);
        Interval range = Interval.ofRounding(ratio.over(Figure.ONE.plus(ratio)));
        assertThat(range.low()).isCloseTo(0.95 / 1.95, within(1e-12));
        assertThat(range.high()).isCloseTo(1.05 / 2.05, within(1e-12));
    }

    @Test
    void theSharesOfAChangeAddUpAndFavourNoOrder() {
        Figure one = printed(3, 0);
        Figure other = printed(5, 0);
        Map<Figure, Double> shares = Attribution.split(one.times(other), Map.of(one, 2.0, other, 4.0));
        assertThat(shares.get(one)).isCloseTo(4.5, within(1e-12));
        assertThat(shares.get(other)).isCloseTo(2.5, within(1e-12));
    }
}
