package wacc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.calendar.Frequency;
import wacc.files.Content;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.SeriesFiles;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Mirror;
import wacc.testing.Shared;
import wacc.testing.Simulated;

/** The beta command on real files, against statsmodels and PerformanceAnalytics. */
class RealBetaTest {
    @TempDir
    Path folder;

    private Cli.Result beta(Object asset, String flags) {
        return new Cli(folder)
                .run(Stream.concat(
                                Stream.of(
                                        "beta",
                                        asset,
                                        "--market",
                                        Shared.file("data/prices/^GSPC.csv"),
                                        "--end",
                                        "2022-12-31",
                                        "--format",
                                        "csv"),
                                Arrays.stream(flags.split(" ", -1)).filter(flag -> !flag.isEmpty()))
                        .toArray());
    }

    private static Path fcx() {
        return Shared.file("data/prices/FCX.csv");
    }

    private static void assertAgrees(Map<String, String> actual, String slope, Map<String, String> expected) {
        assertThat(actual.get("observations")).isEqualTo(expected.get("observations"));
        Map.of(slope, "beta", "standard_error", "standard_error", "r_squared", "r_squared")
                .forEach((mine, theirs) -> {
                    if (expected.get(theirs).isEmpty()) {
                        assertThat(actual.get(mine)).isEmpty();
                    } else {
                        assertThat(Csv.number(actual, mine)).isCloseTo(Csv.number(expected, theirs), within(1e-8));
                    }
                });
    }

    @ParameterizedTest
    @CsvSource({
        "0,''",
        "1,--errors newey-west",
        "2,--returns log",
        "3,--estimator dimson",
        "4,--estimator reference-days",
        "5,--years 5",
        "6,--frequency monthly --years 5",
        "7,--frequency daily --years 1"
    })
    void eachEstimator(int row, String flags) {
        assertAgrees(
                beta(fcx(), flags).rows().get(0),
                "beta",
                Shared.csv("expected/estimators-FCX-2022.csv").get(row));
    }

    @Test
    void famaFrenchFromTheZipAndFromItsSource() {
        Path zip = Shared.file("data/macro/french/F-F_Research_Data_Factors_CSV.zip");
        try (Mirror mirror = new Mirror()
                .reply(".*Factors_CSV.zip", Shared.bytes("data/macro/french/F-F_Research_Data_Factors_CSV.zip"))) {
            for (Object source : List.of(zip, "fama-french")) {
                List<Map<String, String>> rows = new Cli(folder)
                        .mirror(mirror.url())
                        .run(
                                "beta",
                                fcx(),
                                "--factors",
                                source,
                                "--frequency",
                                "monthly",
                                "--years",
                                5,
                                "--end",
                                "2022-12-31",
                                "--format",
                                "csv")
                        .rows();
                assertThat(rows).extracting(row -> row.get("factor")).containsExactly("market", "smb", "hml");
                IntStream.range(0, 3)
                        .forEach(i -> assertAgrees(
                                rows.get(i),
                                "loading",
                                Shared.csv("expected/estimators-FCX-2022.csv").get(8 + i)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"investing_en_SPX.csv", "investing_es_SP500.csv", "bloomberg_SPX_Index.csv", "stooq_en_spx_d.csv"
            })
    void eachVendorsIndex(String file) {
        assertThat(beta(fcx(), "--market " + Shared.file("data/exports/" + file))
                        .number("beta"))
                .isCloseTo(1.4788, within(5e-5));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void weeksLabelledByMondayOrSundayMatchTheDailyFile(int daysBeforeFriday) {
        Series weeks = SeriesFiles.prices(Content.of(fcx()), "FCX", ReadOptions.NONE)
                .histories()
                .get(0)
                .values()
                .lastBy(Frequency.WEEKLY);
        Series.Builder labelled = new Series.Builder();
        IntStream.range(0, weeks.size()).forEach(i -> labelled.put(weeks.day(i) - daysBeforeFriday, weeks.value(i)));
        Path file = new Cli(folder).write("weekly.csv", Simulated.csv(labelled.build()));
        assertThat(beta(file, "").number("beta")).isCloseTo(1.4787532358, within(1e-8));
        assertThat(beta(file, "--frequency daily").exits(2).err()).contains("weekly prices");
    }

    @Test
    void performanceAnalyticsHam1() {
        Cli cli = new Cli(folder);
        List<Path> files = Stream.of("HAM1", "SP500 TR")
                .map(name -> {
                    Series.Builder levels = new Series.Builder();
                    double level = 100;
                    levels.put(LocalDate.of(1995, 12, 31), level);
                    for (Map<String, String> row : Shared.csv("data/reference/managers.csv")) {
                        level *= 1 + Csv.number(row, name) - Csv.number(row, "US 3m TR");
                        levels.put(LocalDate.parse(row.get("")), level);
                    }
                    return cli.write(name + ".csv", Simulated.csv(levels.build()));
                })
                .toList();
        assertThat(cli.run(
                                "beta",
                                files.get(0),
                                "--market",
                                files.get(1),
                                "--frequency",
                                "monthly",
                                "--years",
                                11,
                                "--format",
                                "csv")
                        .number("beta"))
                .isCloseTo(0.390071248399483, within(1e-11));
    }

    @Test
    void dividendsAsTradedAreRestatedForASplit() {
        assertThat(new Cli(folder)
                        .run(
                                "dividends",
                                Shared.file("data/exports/tiingo_AAPL.csv"),
                                "--growth",
                                "5%",
                                "--end",
                                "2020-12-31",
                                "--format",
                                "csv")
                        .number("dividend"))
                .isCloseTo(0.8075, within(1e-9));
    }

    @Test
    void limaIsThinAntofagastaIsRepairedAndACrashIsNot() {
        assertThat(beta(Shared.file("data/exports/BVL_MINSURI1.csv"), "")
                        .exits(0)
                        .err())
                .contains("thin trading", "no adjusted close");
        assertThat(beta(Shared.file("data/prices/ANTO.L.csv"), "").exits(0).err())
                .contains("2022-06-14", "rescaled");
        assertThat(beta(Shared.file("data/prices/OKE.csv"), "--years 5")
                        .exits(0)
                        .err())
                .doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource({
        "BVL_MINSURI1.csv,847,2022-12-30",
        "alphavantage_daily_adjusted_IBM.csv,5309,2020-12-04",
        "bloomberg_PLTR.xlsx,1109,2025-02-28",
        "investing_en_weekly_AAPL.csv,313,2021-01-01",
        "nasdaq_closelast_AAPL.csv,2518,2020-02-28",
        "nasdaq_dollar_SCCO.csv,2518,2024-03-01",
        "tiingo_AAPL.csv,1256,2024-09-25",
        "yahoo_null_GSPTSE.csv,9656,2017-06-16",
        "yahoo_weekly_AAL.L.csv,210,2023-08-04",
        "bloomberg_wide_NA.csv,7835,2019-06-13",
        "wide_semicolon_omxs30.csv,1924,2010-08-23"
    })
    void everyOtherExportIsRead(String file, int values, String last) {
        assertThat(new Cli(folder)
                        .run("import", Shared.file("data/exports/" + file), "--format", "csv")
                        .rows()
                        .get(0)
                        .get("detail"))
                .startsWith(values + " values")
                .endsWith(last);
    }

    @Test
    void bloombergsOwnBetasAgree(@TempDir Path own) {
        assertThat(Shared.csv("expected/bloomberg-betas.csv"))
                .hasSize(20)
                .allSatisfy(row -> assertThat(new Cli(own)
                                .run(
                                        "beta",
                                        Shared.file("data/exports/bloomberg_PLTR.xlsx"),
                                        "--market",
                                        Shared.file("data/prices/^GSPC.csv"),
                                        "--frequency",
                                        "daily",
                                        "--blume-weight",
                                        "0.666667",
                                        "--end",
                                        row.get("date"),
                                        "--format",
                                        "csv")
                                .number(row.get("wacc_column")))
                        .isCloseTo(Csv.number(row, "value"), within(Csv.number(row, "tolerance"))));
    }

    /** Each figure is pandas'. Two dates a week apart count their four weeks from different Fridays. */
    @ParameterizedTest
    @CsvSource({
        "--estimator welch,1.40870038,503",
        "--estimator welch-decay,1.41337789,503",
        "--frequency four-weekly --years 5,1.95176447,65",
        "--frequency four-weekly --years 5 --end 2022-12-23,1.84307940,65",
        "--prices close --frequency monthly --years 5,1.96184702,60"
    })
    void theFurtherWaysAgreeWithPandas(String flags, double expected, int observations) {
        Cli.Result result = beta(fcx(), flags);
        assertThat(result.number("beta")).isCloseTo(expected, within(1e-8));
        assertThat(result.number("observations")).isEqualTo(observations);
    }

    @Test
    void theBacktestAgreesWithTheReference() {
        Cli.Result result = new Cli(folder)
                .run(
                        "beta",
                        Shared.file("data/sp500/adjusted-close.csv"),
                        "--market",
                        Shared.file("data/prices-2026/^GSPC.csv"),
                        "--backtest",
                        "--start",
                        "2009-12-31",
                        "--end",
                        "2023-12-31",
                        "--no-repairs",
                        "--format",
                        "csv");
        List<Map<String, String>> rows = result.rows();
        assertThat(rows).hasSize(31).isSortedAccordingTo(Comparator.comparing(row -> Csv.number(row, "rmse")));
        assertThat(Shared.csv("expected/backtest.csv")).hasSize(30).allSatisfy(expected -> {
            Map<String, String> own = Csv.one(
                    rows,
                    Stream.of("estimator", "frequency", "years", "adjustment", "forecasts")
                            .flatMap(key -> Stream.of(key, expected.get(key)))
                            .toArray(String[]::new));
            Stream.of("rmse", "bias")
                    .forEach(
                            key -> assertThat(Csv.number(own, key)).isCloseTo(Csv.number(expected, key), within(1e-9)));
        });
        assertThat(Csv.number(Csv.one(rows, "estimator", "always-1"), "rmse")).isCloseTo(0.355, within(5e-4));
        assertThat(result.err()).doesNotContain("too few");
    }

    @Test
    void aPeersTurnoverAgreesWithPandas() {
        Cli cli = new Cli(folder);
        cli.run("import", fcx(), Shared.file("data/prices/^GSPC.csv"), "--currency", "USD")
                .exits(0);
        cli.table("peers.csv", "symbol,market\nFCX,^GSPC\n")
                .study(
                        "{dates: 2022-12-31, headline: levered_beta, beta: {peers: peers.csv, levering: none, screen: [turnover > 1e8]}}")
                .run("run", "test")
                .exits(0);
        assertThat(Csv.number(cli.csv("test/betas.csv").get(0), "turnover")).isCloseTo(654_389_257.85, within(0.01));
    }
}
