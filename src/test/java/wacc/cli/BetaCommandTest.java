package wacc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wacc.beta.ReturnKind;
import wacc.beta.Returns;
import wacc.beta.Sampling;
import wacc.calendar.Frequency;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Mirror;
import wacc.testing.Simulated;

class BetaCommandTest {
    private static final Series INDEX = Simulated.index(1);

    private Cli cli;
    private Path index;
    private Path exact;
    private Path noisy;

    @BeforeEach
    void files(@TempDir Path folder) {
        cli = new Cli(folder);
        index = cli.write("index.csv", Simulated.csv(INDEX));
        exact = cli.write("stocks/exact.csv", Simulated.csv(Simulated.stock(INDEX, 1.5, 0, 2)));
        noisy = cli.write("stocks/noisy.csv", Simulated.csv(Simulated.stock(INDEX, 0.8, 0.02, 3)));
    }

    private Cli.Result beta(Object... words) {
        return cli.run(Stream.concat(Stream.of("beta", "--market", index, "--format", "csv"), Stream.of(words))
                .toArray());
    }

    @Test
    void theColumnsAreTheContractsAndNoCacheIsMade() {
        Cli.Result result = beta(exact);
        assertThat(result.out())
                .startsWith(
                        "symbol,market,date,observations,beta,standard_error,r_squared,adjusted_beta\nexact,index,2022-12-30,104,1.5,");
        assertThat(result.number("adjusted_beta")).isCloseTo(1.335, within(1e-10));
        assertThat(cli.folder.resolve("cache")).doesNotExist();
        assertThat(beta(exact, "--format", "table").out()).contains("2021-01-02 to 2022-12-30", "1.50 to 1.50");
    }

    @Test
    void unleveringFollowsTheAdjustment() {
        assertThat(beta(exact, "--adjust", "none", "--debt-to-equity", "1", "--tax", "50%")
                        .number("unlevered_beta"))
                .isCloseTo(1, within(1e-10));
        assertThat(beta(exact, "--debt-to-equity", "1", "--tax", "30").exits(2).err())
                .contains("30%");
    }

    @Test
    void vasicekTakesAGivenPriorOrTheOtherAssets() {
        Map<String, String> row = beta(noisy, "--adjust", "vasicek", "--prior-mean", "1", "--prior-variance", "0.01")
                .rows()
                .get(0);
        double noise = Math.pow(Csv.number(row, "standard_error"), 2);
        assertThat(Csv.number(row, "adjusted_beta"))
                .isCloseTo((0.01 * Csv.number(row, "beta") + noise) / (0.01 + noise), within(1e-10));
        assertThat(beta(noisy, exact, "--adjust", "vasicek").number("adjusted_beta"))
                .isStrictlyBetween(Csv.number(row, "beta"), 1.15);
        beta(noisy, "--adjust", "vasicek").exits(2);
    }

    @Test
    void aFolderGivesARollingSeriesInOrderAndOneBadFileStopsNoOther() {
        List<Map<String, String>> clean =
                beta(exact.getParent(), "--every", "year").rows();
        assertThat(clean)
                .extracting(row -> row.get("symbol") + " " + row.get("date"))
                .containsExactly(
                        "exact 2020-12-31",
                        "exact 2021-12-31",
                        "exact 2022-12-31",
                        "noisy 2020-12-31",
                        "noisy 2021-12-31",
                        "noisy 2022-12-31");
        cli.write("stocks/broken.csv", "Date,Close\n2020-01-06,1\n2020-01-07,x\n");
        Cli.Result result = beta(exact.getParent(), "--every", "year");
        assertThat(result.rows()).isEqualTo(clean);
        assertThat(result.err()).contains("broken.csv, line 3");
        beta(exact.getParent(), "--strict").exits(3);
    }

    @Test
    void theShownReturnsGiveTheSameSlope() {
        double beta =
                beta(noisy, "--show-returns", cli.folder.resolve("returns.csv")).number("beta");
        org.apache.commons.math3.stat.regression.SimpleRegression regression =
                new org.apache.commons.math3.stat.regression.SimpleRegression();
        Csv.parse(cli.read("returns.csv"))
                .forEach(row -> regression.addData(Csv.number(row, "market_return"), Csv.number(row, "asset_return")));
        assertThat(regression.getN()).isEqualTo(104);
        assertThat(regression.getSlope()).isCloseTo(beta, within(1e-10));
        beta(noisy, "--show-returns", noisy).exits(2);
    }

    @Test
    void compareShowsEachEstimatorAsItsOwnFlagWould() {
        List<Map<String, String>> rows =
                beta(noisy, "--compare", "--end", "2022-12-31").rows();
        assertThat(rows).hasSize(10);
        assertThat(Csv.number(rows.get(8), "beta"))
                .isEqualTo(beta(noisy, "--estimator", "lad").number("beta"));
        assertThat(Csv.number(rows.get(9), "beta"))
                .isEqualTo(beta(noisy, "--estimator", "theil-sen").number("beta"));
        assertThat(Csv.number(rows.get(7), "beta"))
                .isCloseTo(
                        rows.stream()
                                .limit(3)
                                .mapToDouble(row -> Csv.number(row, "beta"))
                                .average()
                                .orElseThrow(),
                        within(1e-10));
        assertThat(Csv.number(rows.get(5), "beta"))
                .isEqualTo(beta(noisy, "--estimator", "dimson").number("beta"));
    }

    @Test
    void pricesAreRestatedAtEachDaysRate() {
        Series rate = Simulated.index(8).map(level -> level / 800);
        cli.prices("GBPUSD=X", rate);
        Path pence = cli.write(
                "pence.csv",
                Simulated.csv(Simulated.stock(INDEX, 1.5, 0, 2)
                        .combine(rate, (dollars, perPound) -> dollars / perPound * 100)));
        assertThat(beta(pence, "--currency", "USD", "--asset-currency", "GBp", "--market-currency", "USD")
                        .number("beta"))
                .isCloseTo(1.5, within(1e-9));
        assertThat(beta(pence, "--currency", "USD", "--market-currency", "USD")
                        .exits(2)
                        .err())
                .contains("--asset-currency");
    }

    @Test
    void aSymbolIsFetchedWhenTheCacheLacksIt() {
        try (Mirror mirror = new Mirror().prices("SIM", Simulated.stock(INDEX, 1.5, 0, 2))) {
            cli.mirror(mirror.url());
            assertThat(beta("SIM", "--end", "2022-06-30").number("beta")).isCloseTo(1.5, within(1e-10));
            cli.at("2026-07-01T00:00:00Z");
            beta("SIM", "--end", "2022-06-30").exits(0);
            assertThat(mirror.requests(".*")).hasSize(1);
            beta("NONE").exits(1);
            beta("none.csv").exits(2);
        }
    }

    @Test
    void aTableOfFactorsNeedsAUnitAndIndependentColumns() {
        Series weekly = Returns.of(
                        Simulated.prices(INDEX),
                        Simulated.prices(INDEX),
                        Sampling.of(Frequency.WEEKLY),
                        ReturnKind.SIMPLE)
                .market();
        Random random = new Random(1);
        Function<DoubleUnaryOperator, Path> table = second -> cli.write(
                "factors.csv",
                IntStream.range(0, weekly.size())
                        .mapToObj(i ->
                                weekly.date(i) + "," + weekly.value(i) + "," + second.applyAsDouble(weekly.value(i)))
                        .collect(Collectors.joining("\n", "date,one,two\n", "\n")));
        Path independent = table.apply(value -> random.nextGaussian() / 100);
        assertThat(cli.run("beta", exact, "--factors", independent).exits(2).err())
                .contains("--unit");
        assertThat(cli.run("beta", exact, "--factors", independent, "--unit", "fraction", "--format", "csv")
                        .number("loading"))
                .isCloseTo(1.5, within(1e-9));
        assertThat(cli.run("beta", exact, "--factors", independent, "--unit", "fraction", "--years", 20)
                        .exits(1)
                        .err())
                .contains("are needed");
        assertThat(cli.run("beta", exact, "--factors", table.apply(value -> 2 * value), "--unit", "fraction")
                        .exits(1)
                        .err())
                .contains("collinear");
    }

    @Test
    void dividendGrowthIsGivenOrMeasuredAndANonPayerGetsAReason() {
        assertThat(cli.run("dividends", "--dividend", 2, "--price", 50, "--growth", "3%", "--format", "csv")
                        .number("cost_of_equity"))
                .isEqualTo(0.0712);
        Series closes = Simulated.weekdays("2019-01-01", "2022-12-30", date -> 121);
        Series paid = Simulated.weekdays("2020-01-01", "2022-12-30", date -> Math.pow(1.1, date.getYear() - 2020));
        try (Mirror mirror = new Mirror()
                .prices("NONE", closes)
                .history(new History(
                        "PAYS",
                        History.Kind.PRICE,
                        Frequency.DAILY,
                        "USD",
                        Map.of(
                                Field.VALUE,
                                closes.map(close -> 90),
                                Field.CLOSE,
                                closes,
                                Field.DIVIDEND,
                                paid.mapIndexed(i -> paid.date(i).getDayOfMonth() == 15
                                                        && paid.date(i).getMonthValue() % 3 == 0
                                                ? paid.value(i)
                                                : Double.NaN)
                                        .overlay(Simulated.weekdays("2020-03-16", "2020-03-16", date -> 1)))))) {
            List<Map<String, String>> rows = cli.mirror(mirror.url())
                    .run("dividends", "PAYS", "NONE", "--years", 2, "--format", "csv")
                    .rows();
            assertThat(Csv.number(rows.get(0), "cost_of_equity")).isCloseTo(0.04 * 1.1 + 0.1, within(1e-10));
            assertThat(rows.get(1))
                    .containsEntry("cost_of_equity", "")
                    .extractingByKey("note")
                    .asString()
                    .contains("no dividends");
        }
    }
}
