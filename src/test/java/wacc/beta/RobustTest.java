package wacc.beta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.checks.Prices;
import wacc.files.Content;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.SeriesFiles;
import wacc.market.Checked;
import wacc.testing.Cli;

class RobustTest {
    /** On the examples' weekly returns: SciPy's linprog and theilslopes, with Sen's interval over 2 z. The error of lad is that of statsmodels' QuantReg, whose iterations stop 1.5e-5 short of the exact slope. */
    @ParameterizedTest
    @CsvSource({"lad, 1.2031600296, 0.1461989520", "theil-sen, 1.1922917361, 0.1167918952"})
    void theSlopeAndItsErrorAreThoseOfOtherPrograms(String estimator, double beta, double error, @TempDir Path folder) {
        Cli cli = new Cli(folder);
        Cli.Result result = cli.run(
                "beta",
                "examples/simulated-stock.csv",
                "--market",
                "examples/simulated-index.csv",
                "--estimator",
                estimator,
                "--format",
                "csv");
        assertThat(result.number("beta")).isCloseTo(beta, within(1e-8));
        assertThat(result.number("standard_error")).isCloseTo(error, within(estimator.equals("lad") ? 1e-4 : 1e-8));
        cli.run("import", "examples/simulated-stock.csv", "examples/simulated-index.csv")
                .exits(0);
        String study =
                "dates: 2024-12-27\nrisk_free: 4%\nmarket_premium: 5%\ntax_rate: 0%\ndebt_share: 0%\ncost_of_debt: 6%\nbeta: {peers: peers.csv, tax_rate: 0%, estimator: "
                        + estimator;
        cli.table("peers.csv", "symbol,market,debt_to_equity\nsimulated-stock,simulated-index,0\n");
        assertThat(cli.study(study + "}").run("run", "test", "--format", "csv").number("wacc"))
                .isCloseTo(0.04 + 0.05 * beta, within(1e-9));
        assertThat(cli.study(study + ", errors: newey-west}")
                        .run("run", "test")
                        .exits(2)
                        .err())
                .contains("standard errors of their own");
    }

    /** Rounded returns give the ties and the lines through three points on which a search may stall. */
    @Test
    void noLineThroughTwoPointsHasLessAbsoluteError() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double grain = trial % 2 == 0 ? 100 : 1e9;
            double[] x = DoubleStream.generate(() -> Math.rint(0.02 * random.nextGaussian() * grain) / grain)
                    .limit(9 + random.nextInt(20))
                    .toArray();
            double[] y = Arrays.stream(x)
                    .map(own -> Math.rint((own + 0.02 * random.nextGaussian()) * grain) / grain)
                    .toArray();
            DoubleUnaryOperator error = slope -> {
                double[] rest = IntStream.range(0, x.length)
                        .mapToDouble(i -> y[i] - slope * x[i])
                        .sorted()
                        .toArray();
                return Arrays.stream(rest)
                        .map(value -> Math.abs(value - rest[rest.length / 2]))
                        .sum();
            };
            double least = IntStream.range(0, x.length)
                    .boxed()
                    .flatMapToDouble(i -> IntStream.range(0, i)
                            .filter(j -> x[i] != x[j])
                            .mapToDouble(j -> (y[i] - y[j]) / (x[i] - x[j])))
                    .map(error)
                    .min()
                    .orElseThrow();
            assertThat(error.applyAsDouble(RobustLine.lad(y, x).slope())).isCloseTo(least, within(1e-12));
        }
    }

    /** SciPy's figures. */
    @Test
    void tiesNarrowSensInterval() {
        RobustLine line = RobustLine.theilSen(
                new double[] {0, 0, 0, 0, 0, 3, 1, 5, 4, 9, 7, 8}, new double[] {1, 1, 1, 1, 2, 3, 4, 5, 5, 7, 8, 11});
        assertThat(line.slope()).isCloseTo(1.00000000000, within(1e-10));
        assertThat(line.fit().standardError()).isCloseTo(0.22321838740, within(1e-10));
    }

    /** statsmodels' dfbeta and dfbetas for the examples. */
    @Test
    void theMostInfluentialReturnIsThatOfStatsmodels() {
        Function<String, Prices> read =
                name -> Checked.of(SeriesFiles.prices(Content.of(Path.of("examples", name)), name, ReadOptions.NONE)
                                .histories()
                                .get(0))
                        .prices();
        Returns returns = Returns.of(
                read.apply("simulated-stock.csv"),
                read.apply("simulated-index.csv"),
                Sampling.of(Frequency.WEEKLY),
                ReturnKind.SIMPLE);
        Window window = Sampling.of(Frequency.WEEKLY).window(LocalDate.of(2024, 12, 27), 104);
        Influence found = Influence.largest(
                        returns.asset().within(window), returns.market().within(window))
                .orElseThrow();
        assertThat(Days.date(found.periodEnd())).isEqualTo("2024-03-01");
        assertThat(found.shift()).isCloseTo(0.0430034439, within(1e-9));
        assertThat(found.score()).isCloseTo(0.3878808408, within(1e-9));
    }
}
