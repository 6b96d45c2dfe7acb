package wacc.beta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.checks.Pair;
import wacc.checks.Prices;
import wacc.files.Content;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.SeriesFiles;
import wacc.market.Checked;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Simulated;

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

    /** Each sum is taken here about its weighted mean, in two passes, where the program makes one. */
    @ParameterizedTest
    @CsvSource({"welch, 0", "welch-decay, 2"})
    void welchsErrorAndFitAreThoseOfAWeightedRegression(String estimator, double decay, @TempDir Path folder) {
        Series index = Simulated.index(3, "2020-01-01", "2022-12-30");
        Series noisy = Simulated.stock(index, 1.3, 0.03, 4);
        // A drift gives the returns a mean, which every sum must take out.
        Series stock = noisy.mapIndexed(day -> noisy.value(day) * Math.exp(0.003 * day));
        Cli cli = new Cli(folder).prices("M", index).prices("S", stock);
        Cli.Result result = cli.run(
                "beta", "S", "--market", "M", "--estimator", estimator, "--end", "2022-12-30", "--format", "csv");
        int n = (int) result.number("observations");
        Function<Series, double[]> returns = levels -> IntStream.range(levels.size() - n, levels.size())
                .mapToDouble(day -> levels.value(day) / levels.value(day - 1) - 1)
                .toArray();
        double[] market = returns.apply(index);
        double[] own = returns.apply(stock);
        double[] weights = IntStream.range(0, n)
                .mapToDouble(day -> Math.exp(-decay / 252 * (n - 1 - day)))
                .toArray();
        double[] held = IntStream.range(0, n)
                .mapToDouble(day -> Math.max(
                        Math.min(-2 * market[day], 4 * market[day]),
                        Math.min(Math.max(-2 * market[day], 4 * market[day]), own[day])))
                .toArray();
        ToDoubleFunction<IntToDoubleFunction> sum = term -> IntStream.range(0, n)
                .mapToDouble(day -> weights[day] * term.applyAsDouble(day))
                .sum();
        double total = sum.applyAsDouble(day -> 1);
        Function<double[], double[]> centred = values -> {
            double mean = sum.applyAsDouble(day -> values[day]) / total;
            return Arrays.stream(values).map(value -> value - mean).toArray();
        };
        double[] x = centred.apply(market);
        double[] y = centred.apply(held);
        double[] raw = centred.apply(own);
        double xx = sum.applyAsDouble(day -> x[day] * x[day]);
        double beta = sum.applyAsDouble(day -> x[day] * y[day]) / xx;
        double variance = sum.applyAsDouble(day -> Math.pow(y[day] - beta * x[day], 2)) / total * n / (n - 2);
        assertThat(result.number("beta")).isCloseTo(beta, within(1e-6));
        assertThat(result.number("standard_error"))
                .isCloseTo(
                        Math.sqrt(variance * sum.applyAsDouble(day -> weights[day] * x[day] * x[day])) / xx,
                        within(1e-7));
        assertThat(result.number("r_squared"))
                .isCloseTo(
                        1
                                - sum.applyAsDouble(day -> Math.pow(raw[day] - beta * x[day], 2))
                                        / sum.applyAsDouble(day -> raw[day] * raw[day]),
                        within(1e-7));
    }

    @Test
    void welchsBetaIsRobustLosesTwoDegreesOfFreedomAndNeedsBothSeriesToMove() {
        Series index = Simulated.index(3, "2020-01-01", "2022-12-30");
        Series flat = index.map(level -> 10);
        BiFunction<Series, Series, Estimate> welch = (stock, market) -> new BetaEstimator(
                        new Pair(Simulated.prices(stock), Simulated.prices(market)),
                        new BetaMethod(
                                Frequency.DAILY, 252, ReturnKind.SIMPLE, Estimator.WELCH, BetaMethod.Errors.CLASSICAL),
                        Optional.empty())
                .at(LocalDate.of(2022, 12, 30));
        Estimate estimate = welch.apply(Simulated.stock(index, 1.3, 0.03, 4), index);
        assertThat(estimate.fit().orElseThrow().degreesOfFreedom()).isEqualTo(estimate.observations() - 2);
        assertThat(Estimator.WELCH.isRobust()).isTrue();
        assertThatThrownBy(() -> welch.apply(flat, index)).hasMessageContaining("the asset's price never moves");
        assertThatThrownBy(() -> welch.apply(index, flat)).hasMessageContaining("the market or a factor never moves");
    }
}
