package wacc.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.calendar.Window;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Simulated;
import wacc.testing.SimulatedMarket;

/** The command, a study and the status see the same series, and say the same of the same choices. */
class OneDoorTest {
    private static final Series INDEX = Simulated.index(1);
    private static final Series STOCK = Simulated.stock(INDEX, 1.2, 0.02, 2);
    private static final Series YIELD = Simulated.index(3).map(level -> level / 250);
    private static final String STUDY = """
        dates: 2022-12-31
        risk_free: 4%
        market_premium: 5%
        tax_rate: 0%
        debt_share: 0%
        cost_of_debt: 5%
        """;

    private Cli cli;

    @BeforeEach
    void prices(@TempDir Path folder) {
        cli = new Cli(folder)
                .table("peers.csv", "symbol,market,debt_to_equity,tax_rate\nA,^M,0,0%\n")
                .prices("^M", INDEX);
    }

    private Cli.Result study(String keys, String more) {
        return cli.study(STUDY + "beta: {peers: peers.csv, " + keys + "}\n" + more)
                .run("run", "test", "--strict");
    }

    private Cli.Result command(String flags) {
        return cli.run((Object[]) ("beta A --market ^M --format csv " + flags).split(" ", -1));
    }

    private String studysBeta() {
        return cli.csv("test/betas.csv").get(0).get("beta");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "estimator: reference-days, frequency: monthly; --estimator reference-days --frequency monthly; REFERENCE_DAYS; 0; 2; --estimator reference-days",
                "estimator: reference-days, frequency: daily; --estimator reference-days --frequency daily; REFERENCE_DAYS; 0; 2; --estimator reference-days",
                "prior_mean: 1; --adjust none --prior-mean 1; UNUSED_PRIOR; 0; 2; --adjust none",
                "adjustment: blume, prior_variance: 0.1; --prior-variance 0.1; UNUSED_PRIOR; 0; 2; --adjust blume",
                "blume_weight: 0.5; --adjust none --blume-weight 0.5; UNUSED_BLUME_WEIGHT; 0; 0; --adjust none",
                "adjustment: vasicek, estimator: frequency-average; --adjust vasicek --estimator frequency-average; NO_STANDARD_ERROR; 2; 2;",
                "window: 5 weeks; --years 0.1; SHORT_WINDOW; 2; 0;"
            })
    void choicesThatDoNotGoTogetherGetOneMessage(
            String keys, String flags, Conflict conflict, int studyExit, int commandExit, String meaning) {
        cli.prices("A", STOCK);
        assertThat(command(flags).exits(commandExit).err())
                .contains(conflict.phrase().english());
        assertThat(study(keys, "").exits(studyExit).err())
                .containsOnlyOnce(conflict.phrase().english())
                .contains("study.yaml, line 7");
        if (meaning != null) {
            Map<String, String> meant =
                    command("--end 2022-12-31 " + meaning).rows().get(0);
            assertThat(cli.csv("test/betas.csv").get(0)).containsEntry("beta", meant.get("beta"));
            if (meaning.contains("adjust")) {
                assertThat(cli.csv("test/betas.csv").get(0)).containsEntry("adjusted_beta", meant.get("adjusted_beta"));
            }
        }
    }

    @Test
    void aKeyThatSomeCaseUsesOrThatIsOnlyInheritedIsNoFault() {
        cli.prices("A", STOCK);
        String vasicek = "adjustment: vasicek, prior_mean: 1, prior_variance: 0.1";
        assertThat(study(vasicek, "scenarios: {plain: {beta: {adjustment: none}}}")
                        .exits(0)
                        .err())
                .doesNotContain("ignored");
        assertThat(study("estimator: reference-days, window: 24 months", "")
                        .exits(0)
                        .err())
                .doesNotContain("ignored");
        assertThat(cli.run("explain", "test").out()).contains("five reference days, weekly returns; 104 returns");
        cli.table("parent.yaml", STUDY + "beta: {peers: peers.csv, " + vasicek + "}");
        assertThat(cli.study("extends: parent.yaml\nbeta: {adjustment: blume}")
                        .run("run", "test")
                        .exits(0)
                        .err())
                .doesNotContain("ignored");
    }

    @ParameterizedTest
    @CsvSource({"4%,is a constant", "french:weekly-rf,returns for each period"})
    void whatIsNoYieldIsRefusedByBoth(String name, String cause) {
        assertThat(command("--risk-free " + name).exits(2).err()).contains(cause);
        assertThat(study("excess_over: '" + name + "'", "").exits(2).err()).contains(cause);
    }

    @Test
    void aTableOfFactorsKeepsItsOwnFrequency() throws IOException {
        cli.prices("A", Simulated.index(4, "2021-12-01", "2024-12-31"))
                .table("factors.csv", Files.readString(Path.of("examples/simulated-factors.csv")));
        String cause = "the factors are monthly returns, which the frequency must match";
        assertThat(cli.run("beta", "A", "--factors", "examples/simulated-factors.csv", "--frequency", "weekly")
                        .exits(2)
                        .err())
                .contains(cause);
        assertThat(cli.study(
                                STUDY.replace("2022-12-31", "2024-12-31")
                                        + "cost_of_equity: factor-model\nfactor_model: {symbol: A, factors: factors.csv, unit: percent, frequency: weekly, window: 3 years}")
                        .run("run", "test")
                        .exits(0)
                        .err())
                .contains(cause);
    }

    /** The first is the Friday before the window, whose yield serves the first return. */
    @ParameterizedTest
    @CsvSource({"my:yield,my:yield,2021-01-01", "my:yield,my:yield,2022-06-03", "treasury:10y,fred:DGS10,2022-06-03"})
    void aSpikeInTheYieldIsLeftOutAndNamedEverywhere(String cached, String asked, String day) {
        cli.prices("A", STOCK)
                .load(
                        "my:sound",
                        Simulated.csv("Date,Yield", SimulatedMarket.on(day, Double.NaN, YIELD)),
                        "--unit",
                        "percent");
        Path file = cli.write("spiked.csv", Simulated.csv("Date,Yield", SimulatedMarket.on(day, 100, YIELD)));
        cli.run("import", file, "--as", cached, "--unit", "percent").exits(0);
        String sound =
                command("--end 2022-12-31 --risk-free my:sound").rows().get(0).get("beta");
        String repair = " on " + day + ": ";
        assertThat(cli.run("status", "--format", "csv").out()).contains(cached + repair);

        study("excess_over: '" + asked + "'", "").exits(0);
        assertThat(studysBeta()).isEqualTo(sound);
        assertThat(cli.csv("test/betas.csv").get(0).get("note")).contains(cached + repair);
        for (String series : List.of(asked, file + " --unit percent")) {
            Cli.Result result = command("--end 2022-12-31 --risk-free " + series);
            assertThat(result.rows().get(0)).containsEntry("beta", sound);
            assertThat(result.err()).contains(repair);
        }
    }

    @Test
    void aYieldThatStopsEarlyIsNamedByBoth() {
        cli.prices("A", STOCK)
                .load(
                        "my:yield",
                        Simulated.csv("Date,Yield", YIELD.until(LocalDate.of(2022, 10, 31))),
                        "--unit",
                        "percent");
        assertThat(command("--risk-free my:yield").exits(0).err()).contains("my:yield does not reach 2022-12-30");
        assertThat(study("excess_over: 'my:yield'", "").exits(1).err()).contains("my:yield ends on 2022-10-31");
    }

    @Test
    void aSecondSourceServesTheSameDatesForBoth() {
        cli.prices("A", STOCK.within(new Window(LocalDate.of(2020, 9, 1), LocalDate.of(2022, 12, 31))))
                .prices("tiingo:A", Simulated.stock(INDEX, 0.7, 0.02, 5));
        cli.study(STUDY.replace("2022-12-31", "[2021, 2022]") + "beta: {peers: peers.csv}")
                .run("run", "test")
                .exits(0);
        Cli.Result result = command("--every year --start 2021-01-01");
        assertThat(result.rows()).extracting(row -> row.get("symbol")).containsExactly("tiingo:A", "A");
        assertThat(result.rows())
                .extracting(row -> row.get("beta"))
                .isEqualTo(cli.csv("test/betas.csv").stream()
                        .map(row -> row.get("beta"))
                        .toList());
        assertThat(result.err()).contains("tiingo:A serves as the second source for A");
    }

    @Test
    void dividendsGoesOnPastABadFileAsBetaDoes() {
        Path good = cli.write("good.csv", Simulated.csv(STOCK));
        Path bad = cli.write("bad.csv", "Date,Close\n2020-01-06,1\n2020-01-07,x\n");
        Function<List<Object>, Cli.Result> dividends = words -> cli.run(Stream.concat(
                        Stream.of("dividends", "--dividend", 2, "--price", 50, "--growth", "3%", "--format", "csv"),
                        words.stream())
                .toArray());
        Cli.Result result = dividends.apply(List.of(bad, "missing.csv", good));
        assertThat(result.rows())
                .extracting(row -> row.get("symbol") + " " + row.get("cost_of_equity"))
                .containsExactly("good 0.0712");
        assertThat(result.err()).contains("bad.csv, line 3", "missing.csv: no such file");
        dividends.apply(List.of(bad, good, "--strict")).exits(3);
        assertThat(dividends.apply(List.of(bad)).exits(2).out()).isEmpty();
    }
}
