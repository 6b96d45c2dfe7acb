package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Shared;

/** The shipped studies on real prices and rates, against results from statsmodels. */
class RealDataTest {
    @TempDir
    static Path folder;

    private static Cli cli;

    @BeforeAll
    static void run() {
        cli = Shared.filled(folder);
        cli.study("{extends: peru-mining, beta: {roll_market_cap: false}}")
                .run("run")
                .exits(0);
    }

    private static void assertAgrees(Map<String, String> actual, Map<String, String> expected, String... labels) {
        expected.keySet().stream()
                .filter(column -> !List.of(labels).contains(column))
                .forEach(column -> assertThat(Csv.number(actual, column))
                        .as("%s of %s", column, expected)
                        .isCloseTo(Csv.number(expected, column), within(1e-8)));
    }

    @Test
    void rolledSizesLeaveNoJumpInDecember() {
        List<Map<String, String>> rows = cli.csv("peru-mining/wacc.csv").stream()
                .filter(row ->
                        row.get("scenario").equals("base") && row.get("date").compareTo("2023") < 0)
                .toList();
        assertThat(Csv.number(Csv.one(rows, "date", "2015-11-30"), "unlevered_beta"))
                .isCloseTo(0.90, within(0.015));
        Map<Boolean, Double> moves = IntStream.range(1, rows.size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> rows.get(i).get("date").endsWith("12-31"),
                        Collectors.averagingDouble(i -> Math.abs(Csv.number(rows.get(i), "unlevered_beta")
                                - Csv.number(rows.get(i - 1), "unlevered_beta")))));

        assertThat(moves.get(true)).isLessThanOrEqualTo(moves.get(false));
    }

    @Test
    void theBetas() {
        List<Map<String, String>> betas = Csv.where(cli.csv("esan-2024/betas.csv"), "origin", "estimated");
        assertThat(betas).hasSize(114);
        Shared.csv("expected/betas.csv")
                .forEach(expected -> assertAgrees(
                        Csv.one(
                                betas,
                                "symbol",
                                expected.get("symbol"),
                                "market",
                                expected.get("market"),
                                "date",
                                expected.get("date")),
                        expected,
                        "symbol",
                        "market",
                        "date"));
    }

    @ParameterizedTest
    @CsvSource({"wacc.csv,24", "wacc-mid-year.csv,2"})
    void theWaccs(String file, int rows) {
        assertThat(Shared.csv("expected/" + file))
                .hasSize(rows)
                .allSatisfy(expected -> assertAgrees(
                        Csv.one(
                                cli.csv((file.contains("mid-year") ? "test" : expected.get("study")) + "/wacc.csv"),
                                "scenario",
                                "base",
                                "date",
                                expected.get("date")),
                        expected,
                        "study",
                        "date",
                        "peers"));
    }

    @Test
    void creesSixResultsFollowFromTheRawSeries() {
        assertThat(cli.csv("cree-2023/wacc.csv"))
                .allMatch(row -> row.get("fallbacks").isEmpty());
        assertThat(cli.csv("cree-2023/wacc.csv").stream()
                        .mapToDouble(row -> Csv.number(row, "wacc_real") * 100)
                        .toArray())
                .containsExactly(new double[] {6.27, 6.04, 6.37, 6.14, 5.98, 5.76}, within(0.03));
    }

    @Test
    void nothingIsUnexplained() {
        List<Map<String, String>> rows = cli.run("reproduce", "--format", "csv").rows();
        assertThat(Csv.where(rows, "study", "esan-2024", "check", "market", "verdict", "match"))
                .hasSize(36);
        assertThat(Csv.where(rows, "study", "esan-2024", "verdict", "not-reproduced"))
                .hasSize(41);
        assertThat(Csv.where(rows, "study", "esan-2024", "check", "market", "verdict", "erratum"))
                .hasSize(73);
        assertThat(rows.stream()
                        .filter(row -> row.get("figure").startsWith("tax_shield[")
                                && row.get("note").contains("t16")
                                && row.get("verdict").matches("match|rounding")))
                .hasSize(64);
        assertThat(Shared.csv("expected/esan-table3-explained.csv"))
                .hasSize(114)
                .allSatisfy(cell -> assertThat(Csv.number(
                                Csv.one(
                                        rows,
                                        "study",
                                        "esan-2024",
                                        "check",
                                        "market",
                                        "date",
                                        cell.get("year") + "-12-31",
                                        "figure",
                                        "beta[" + cell.get("symbol").replace("TECK", "TECK-B.TO") + "]"),
                                "explained"))
                        .as("%s", cell)
                        .isCloseTo(Csv.number(cell, "explained"), within(1e-5)));
        assertThat(cli.run("reproduce").out().replaceAll("\\s+", " "))
                .contains("the adjustment -65.8, its other choices -17.8, the misalignment -162.1")
                .doesNotContain("passes any");
    }

    /** A later download has other dividends in it, and must not raise an alarm. */
    @Test
    void pinnedBetasHoldForALaterDownloadOfThePrices(@TempDir Path other) {
        Cli later = new Cli(other);
        later.run(Stream.concat(
                                Stream.of("import"),
                                Stream.of("FCX", "FSM", "HBM", "SCCO", "TECK", "TGB", "^GSPC")
                                        .map(symbol -> Shared.file("data/prices-2026/" + symbol + ".csv")))
                        .toArray())
                .exits(0);
        assertThat(later.run("reproduce", "esan-2024", "--format", "csv").rows().stream()
                        .filter(row -> row.get("figure").startsWith("beta[")
                                && !row.get("explained").isEmpty()))
                .hasSizeGreaterThanOrEqualTo(55);
    }

    @Test
    void theSameInputsGiveTheSameBytes() {
        cli.run("run", "esan-2024", "--out", folder.resolve("again")).exits(0);
        for (String file : List.of("wacc.csv", "betas.csv", "manifest.json", "report.html", "wacc.xlsx")) {
            assertThat(folder.resolve("again/esan-2024/" + file))
                    .hasSameBinaryContentAs(folder.resolve("out/esan-2024/" + file));
        }
    }
}
