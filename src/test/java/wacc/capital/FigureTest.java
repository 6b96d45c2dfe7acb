package wacc.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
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

    @Property(seed = "17", tries = 300)
    void theQuickWaysOfAWhatIfAgreeWithOneDrawAtATime(@ForAll long seed) {
        Random random = new Random(seed);
        List<Figure> variables =
                random.doubles(3, 0.5, 1.5).mapToObj(Figure::constant).toList();
        List<Figure> pool = new ArrayList<>(variables);
        List<Operation> operations = List.of(
                Operation.ADD,
                Operation.SUBTRACT,
                Operation.MULTIPLY,
                Operation.DIVIDE,
                Operation.SUM,
                Operation.MEAN,
                Operation.WEIGHTED_MEAN,
                Operation.MEDIAN,
                Operation.MAX,
                Operation.VARIANCE);
        for (int step = 0; step < 3; step++) {
            int kind = random.nextInt(operations.size());
            List<Figure> operands = new ArrayList<>(List.of(pool.get(pool.size() - 1)));
            while (operands.size() < (kind < 4 ? 2 : 4)) {
                operands.add(
                        random.nextInt(3) == 0
                                ? variables.get(random.nextInt(3))
                                : Figure.constant(1 + random.nextDouble()));
            }
            pool.add(Figure.of(operations.get(kind), operands));
        }
        Figure result = pool.get(pool.size() - 1);
        double[][] draws = Stream.generate(() -> random.doubles(70, 0.5, 1.5).toArray())
                .limit(3)
                .toArray(double[][]::new);
        FigureFunction function = new FigureFunction(result, variables);
        Optional<double[]> gains = function.gradient();
        double[] together = function.atEach(draws);
        for (int draw = 0; draw < together.length; draw++) {
            double[] set = {draws[0][draw], draws[1][draw], draws[2][draw]};
            double plain = function.at(set);
            assertThat(together[draw]).isEqualTo(plain);
            gains.ifPresent(
                    gain -> assertThat(function.at(0, 0, 0) + gain[0] * set[0] + gain[1] * set[1] + gain[2] * set[2])
                            .isCloseTo(plain, within(1e-12)));
        }
    }

    @Test
    void aWeightedMeanOfUnleveredBetasIsLinearInThem() {
        List<Figure> betas = List.of(Figure.constant(1.1), Figure.constant(0.7));
        Figure mean = Figure.weightedMean(
                betas.stream()
                        .map(beta -> Betas.blume(beta, Figure.constant(0.6)).over(Figure.constant(1.5)))
                        .toList(),
                List.of(Figure.constant(3e12), Figure.constant(1e12)));
        assertThat(new FigureFunction(mean, betas).gradient().orElseThrow())
                .containsExactly(new double[] {0.3, 0.1}, within(1e-15));
    }

    @Property(seed = "17", tries = 50)
    void aMedianIsTheMiddleOfTheSortedValues(@ForAll long seed) {
        Random random = new Random(seed);
        double[] values =
                random.ints(1 + random.nextInt(200), 0, 60).asDoubleStream().toArray();
        double median = Figure.of(
                        Operation.MEDIAN,
                        Arrays.stream(values).mapToObj(Figure::constant).toList())
                .value();
        Arrays.sort(values);
        assertThat(median).isEqualTo((values[values.length / 2] + values[(values.length - 1) / 2]) / 2);
    }
}
