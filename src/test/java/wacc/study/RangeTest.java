package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.text.Words;

/** Ranges, standard errors and percentiles, against calculations by hand. */
class RangeTest {
    private static final Offset<Double> EXACT = within(1e-9);
    private static final String STUDY =
            "dates: 2022-12-31\nrisk_free: 4%\nmarket_premium: 6%\nbeta: {levered: 0.8}\ntax_rate: 30%\ndebt_share: 40%\ncost_of_debt: 6%\n";
    private static final double WACC = 0.6 * 0.088 + 0.4 * 0.042;

    /** The normal distribution's 67th percentile. */
    private static final double Z = 0.4399131657;

    private Cli cli;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private Cli.Result run(String study, Object... flags) {
        return cli.study(study)
                .run(Stream.concat(Stream.of("run", "test", "--format", "csv"), Stream.of(flags))
                        .toArray());
    }

    @Test
    void eachInputGoesToTheEndThatMovesTheResultOneWay() {
        Cli.Result result = run(
                STUDY.replace("premium: 6%", "premium: {value: 6%, low: 5%, high: 8%}")
                        .replace("40%", "{value: 40%, low: 30%, high: 60%}")
                        .replace("0.8", "{value: 0.8, low: 0.7, high: 1}"),
                "--strict");
        assertThat(result.number("wacc")).isCloseTo(WACC, EXACT);
        // More debt lowers this result, so the low has the high gearing.
        assertThat(result.number("range_low")).isCloseTo(0.4 * (0.04 + 0.7 * 0.05) + 0.6 * 0.042, EXACT);
        assertThat(result.number("range_high")).isCloseTo(0.7 * (0.04 + 0.08) + 0.3 * 0.042, EXACT);
        assertThat(cli.read("out/test/report.html"))
                .containsPattern("Debt share</td>(<td[^>]*>(60|40|30).00%</td>){3}");
    }

    @Test
    void errorsCombineAsIndependentAndThePercentileMayBeTheHeadline() {
        Cli.Result result = run(
                STUDY.replace("premium: 6%", "premium: {value: 6%, standard_error: 1.5%}")
                                .replace("0.8", "{value: 0.8, standard_error: 0.1}")
                        + "percentile: 67\nheadline: at_percentile\n",
                "--strict");
        double error = Math.hypot(0.6 * 0.8 * 0.015, 0.6 * 0.06 * 0.1);
        assertThat(result.number("result_standard_error")).isCloseTo(error, EXACT);
        assertThat(result.number("at_percentile")).isCloseTo(WACC + Z * error, EXACT);
        assertThat(result.number("range_high")).isCloseTo(WACC + 1.6448536270 * error, EXACT);
        assertThat(cli.read("out/test/report.html"))
                .contains("<p class=\"figure\">" + Words.percent(WACC + Z * error, 2));
    }

    @Test
    void anEstimatedBetaBringsItsOwnError() {
        Cli.Result result = withEstimatedBeta("adjustment: blume", "");
        double error = Double.parseDouble(cli.csv("test/betas.csv").get(0).get("standard_error"));
        assertThat(result.number("at_percentile"))
                .isCloseTo(result.number("wacc") + Z * 0.6 * 0.06 * 0.67 * error, EXACT);
    }

    private Cli.Result withEstimatedBeta(String keys, String more) {
        cli.run("import", "examples/simulated-stock.csv", "examples/simulated-index.csv")
                .exits(0);
        cli.table("peers.csv", "symbol,market\nsimulated-stock,simulated-index\n");
        return run(STUDY.replace("2022", "2024").replace("levered: 0.8", "peers: peers.csv, levering: none, " + keys)
                + "percentile: 67\n" + more);
    }

    @Test
    void aGivenErrorReplacesTheEstimatedBetasOwn() {
        assertThat(withEstimatedBeta("standard_error: 0.2", "").number("result_standard_error"))
                .isCloseTo(0.6 * 0.06 * 0.2, EXACT);
    }

    @Test
    void anotherInputsErrorAddsToTheEstimatedPeersAndAGivenBetaHasNone() {
        cli.run("import", "examples/simulated-stock.csv", "examples/simulated-index.csv")
                .exits(0);
        cli.table("peers.csv", "symbol,market,beta\nsimulated-stock,simulated-index,\nGIVEN,,0.9\n");
        Cli.Result result = run(STUDY.replace("2022", "2024")
                        .replace("levered: 0.8", "peers: peers.csv, levering: none, adjustment: none")
                        .replace("debt: 6%", "debt: {value: 6%, standard_error: 1%}")
                + "percentile: 67\n");
        double error = Csv.number(Csv.one(cli.csv("test/betas.csv"), "symbol", "simulated-stock"), "standard_error");
        assertThat(result.number("result_standard_error"))
                .isCloseTo(Math.hypot(0.6 * 0.06 * error / 2, 0.4 * 0.7 * 0.01), EXACT);
    }

    @Test
    void aBetaThatTheResultDoesNotUseAddsNoError() {
        assertThat(withEstimatedBeta("adjustment: none", "cost_of_equity: {value: 9%, standard_error: 1%}\n")
                        .number("result_standard_error"))
                .isCloseTo(0.006, EXACT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"estimator: reference-days", "window: 1 year, mean_of_years: 2"})
    void aMeanOfRegressionsHasNoErrorOfItsOwn(String keys) {
        Cli.Result result = withEstimatedBeta(keys, "").exits(0);
        assertThat(result.rows().get(0)).doesNotContainKey("at_percentile");
        assertThat(result.err()).contains("a mean of several regressions has no standard error");
    }

    @Test
    void eachFigureOnTheWayToAnEndIsNamedForThatEndAndErrorsAreRates() {
        cli.study(STUDY.replace("premium: 6%", "premium: {value: 6%, low: 5%, high: 8%, standard_error: 1%}"));
        assertThat(cli.run("explain", "test").exits(0).out())
                .contains(
                        "cost_of_equity[range_low] = 8.0000%",
                        "cost_of_equity[range_high] = 10.4000%",
                        "result_standard_error[market_premium] = 1.0000%",
                        "effect_of_one_error[market_premium] = 0.4800%");
    }

    @Test
    void aStudyWithoutThemKeepsItsColumnsAndItsOwnNames() {
        assertThat(run(STUDY).rows().get(0)).doesNotContainKeys("range_low", "at_percentile");
        assertThat(run(STUDY + "figures: {range_low: = wacc - 1%}\n").number("range_low"))
                .isCloseTo(WACC - 0.01, EXACT);
    }

    @Test
    void aRangeThatCannotBeMeantIsRefusedAtItsLine() {
        assertThat(run(STUDY.replace("4%", "{value: 4%, low: 5%, high: 6%}"))
                        .exits(2)
                        .err())
                .contains("line 2", "must not be above its value");
        assertThat(run(STUDY.replace("4%", "{value: 4%, low: 3%}")).exits(2).err())
                .contains("line 2", "high");
        assertThat(run(STUDY.replace("4%", "{value: 4%, standard_error: -1%}"))
                        .exits(2)
                        .err())
                .contains("line 2", "negative");
        assertThat(run(STUDY + "percentile: 67\n").exits(2).err())
                .contains("line 8", "needs an input with a standard_error");
        assertThat(run(STUDY + "percentile: 0.67\n").exits(2).err()).contains("line 8", "such as 67");
    }

    @Test
    void printedFiguresMayHaveAColumnForEachScenario() {
        cli.study(STUDY + "scenarios: {low: {risk_free: 3%}, high: {risk_free: 5%}}\npublished: printed.csv\n")
                .table("printed.csv", "figure,low,base,high\nwacc,6.36%,6.96%,7.56%\n")
                .run("reproduce", "test")
                .exits(0);
        assertThat(cli.table("printed.csv", "figure,low,base,high\nwacc,6.36%,6.96%,9.56%\n")
                        .run("reproduce", "test")
                        .exits(1)
                        .out())
                .contains("9.56%");
    }

    /** Past a dozen or so, the ends are no longer tried in every combination. */
    @ParameterizedTest
    @ValueSource(ints = {4, 20})
    void anyNumberOfRangesGoEachToItsOwnEnd(int count) {
        String parts = IntStream.range(0, count)
                .mapToObj(at -> "  p" + at + ": {value: 0.1%, low: 0%, high: 0.3%}\n")
                .collect(Collectors.joining());
        String sum = IntStream.range(0, count)
                .mapToObj(at -> (at % 2 == 0 ? " + p" : " - p") + at)
                .collect(Collectors.joining());
        Cli.Result result = run(STUDY + "figures:\n" + parts
                + "  cost_of_equity: = risk_free + levered_beta * market_premium" + sum + "\n");
        assertThat(result.number("range_low")).isCloseTo(WACC - 0.6 * count / 2 * 0.003, EXACT);
        assertThat(result.number("range_high")).isCloseTo(WACC + 0.6 * count / 2 * 0.003, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"4.99%, 3", "5%, 0", "7%, 0", "7.01%, 3"})
    void anInputThatLeavesItsRangeIsInDoubt(String premium, int exit) {
        run(STUDY.replace("premium: 6%", "premium: {value: = " + premium + ", low: 5%, high: 7%}"), "--strict")
                .exits(exit);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "figures: {levered_beta: '= round(2 * unlevered_beta, 2)'}",
                "figures: {levered_beta: '= round(2 * unlevered_beta + 0.005, 2)'}",
                "figures: {levered_beta: '= 2 * unlevered_beta + if(unlevered_beta >= 0.4, 0.1, 0)'}",
                "figures: {high: = unlevered_beta >= 0.4, levered_beta: = 2 * unlevered_beta + high / 10}",
                "headline: allowed\nfigures: {levered_beta: = 2 * unlevered_beta, allowed: '= round(wacc, 3)'}"
            })
    void anErrorPassesThroughARoundingAndIsNotMagnifiedByAJump(String figures) {
        assertThat(run(STUDY.replace("levered: 0.8", "unlevered: {value: 0.4, standard_error: 0.05}") + figures)
                        .number("result_standard_error"))
                .isCloseTo(0.6 * 0.06 * 2 * 0.05, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"mean(peers.own), 1", "(mean(peers.own) + risk_free + 3 * levered_beta * market_premium) / 2, 2"})
    void anEstimatedBetaBringsItsErrorThroughEachPeersFormulaToo(String cost, double times) {
        Cli.Result result = withEstimatedBeta(
                "adjustment: none",
                "peer_figures: {own: = risk_free + beta * market_premium}\nfigures: {cost_of_equity: = " + cost
                        + "}\n");
        double error = Csv.number(cli.csv("test/betas.csv").get(0), "standard_error");
        assertThat(result.number("result_standard_error")).isCloseTo(0.6 * 0.06 * times * error, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"21, 29, 0", "19, 29, 1", "21, 30, 1", "5, 45, 1"})
    void aRangeSaysOnceThatItsEndsWouldChangeTheScreen(int low, int high, int warnings) {
        cli.table("peers.csv", "symbol,beta,sales\nA,0.6,20\nB,0.8,30\nC,1,50\n");
        Cli.Result result =
                run(STUDY.replace("levered: 0.8", "peers: peers.csv, levering: none, screen: [sales > least]")
                        + "figures: {least: {value: 25, low: " + low + ", high: " + high + "}}\n");
        assertThat(result.exits(0)
                        .err()
                        .lines()
                        .filter(line -> line.contains("would choose others at a low or a high of least")))
                .hasSize(warnings);
        assertThat(cli.read("out/test/manifest.json").contains("\"caution\"")).isEqualTo(warnings > 0);
    }

    @Test
    void aStudysOwnFigureIsNotTakenForTheRangeOrTheErrorOfThatName() {
        Cli.Result result = run(STUDY.replace("0.8", "{value: 0.8, low: 0.7, high: 0.9, standard_error: 0.1}")
                + "percentile: 67\nfigures: {range_low: 3.21%, result_standard_error: 9%}\n");
        assertThat(result.number("range_low")).isEqualTo(0.0321);
        assertThat(result.number("at_percentile")).isCloseTo(WACC + Z * 0.6 * 0.06 * 0.1, EXACT);
        assertThat(cli.read("out/test/report.html")).doesNotContain("lows and highs: ", ">Low<");
    }
}
