package wacc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.series.Series;
import wacc.study.Terms;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Simulated;
import wacc.testing.SimulatedMarket;
import wacc.testing.SimulatedTables;

/** {@code wacc estimate} in other currencies and on other dates, on simulated tables with round figures. */
class EstimateAnywhereTest {
    private static final Offset<Double> EXACT = within(1e-10);

    /** Power in Peru: a yield of 4% less the United States' 0.2%, a premium of 5%, and as much debt as equity. */
    private static final double PERU = power(0.038);

    private Cli cli;

    private static double power(double riskFree) {
        return (riskFree + 0.5 * 1.705 * 0.05 + 0.03 + (riskFree + 0.04) * 0.705) / 2;
    }

    @BeforeEach
    void market(@TempDir Path folder) {
        cli = SimulatedTables.into(SimulatedMarket.in(folder));
        // The years before and after the five that count would show in any mean.
        StringBuilder forecasts = new StringBuilder("COUNTRY,INDICATOR,TIME_PERIOD,OBS_VALUE,PUBLICATION_DATE\n");
        Map.of("USA", 2.0, "PER", 4.0, "G163", 1.0)
                .forEach((area, mean) -> IntStream.rangeClosed(2021, 2028)
                        .forEach(year -> forecasts.append(area + ",PCPIPCH," + year + ","
                                + (year < 2023 || year > 2027 ? 9 : mean + (year - 2025) / 4.0)
                                + ",2023-04-11T13:00:00Z\n")));
        cli.run("import", cli.write("weo.csv", forecasts.toString())).exits(0);
    }

    private Cli.Result estimate(String words) {
        return cli.run(
                (Object[]) ("estimate " + words + (words.contains("--end") ? "" : " --end 2023-06-30")).split(" ", -1));
    }

    private Cli.Result power(String words) {
        return estimate("--format csv --industry Power " + words);
    }

    @ParameterizedTest
    @CsvSource({"local,PEN,0.04", "PEN,PEN,0.04", "EUR,EUR,0.01", "USD,USD,0.02"})
    void aCurrencysInflationIsTheMeanOfFiveYearsForecasts(String wanted, String code, double inflation) {
        Cli.Result result = power("--country Peru --in " + wanted + " --strict");
        assertThat(result.number("wacc")).isCloseTo(PERU, EXACT);
        assertThat(result.number("wacc_local")).isCloseTo((1 + PERU) * (1 + inflation) / 1.02 - 1, EXACT);
        assertThat(result.rows().get(0)).containsEntry("currency", "USD").containsEntry("local_currency", code);
    }

    @Test
    void theRouteByTheLocalYieldTakesTheStatesDefaultSpreadOutOfIt() {
        cli.load(
                "bcrp:PD31893DD",
                Simulated.csv(
                        "Date,Value",
                        Simulated.weekdays(
                                "2023-01-02",
                                "2023-07-18",
                                date -> date.getDayOfMonth() == 30 ? 7 : 7 + date.getDayOfMonth() / 100.0)),
                "--unit",
                "percent");
        assertThat(power("--country Peru --in local").number("wacc_local_by_yield"))
                .isCloseTo(power(0.07 - 0.02), EXACT);
        assertThat(estimate("--industry Power --country Peru --in local").out())
                .contains("In PEN", "by the local yield, 9.30%");
    }

    @Test
    void aCountryWithoutForecastsKeepsItsDollarResultAndIsNamed() {
        Cli.Result result = power("--country PE,HN --in local");
        assertThat(Csv.one(result.rows(), "country", "Honduras"))
                .containsEntry("wacc_local", "")
                .doesNotContainEntry("wacc", "");
        assertThat(result.err()).containsOnlyOnce("warning").contains("Honduras", "--local-inflation");
    }

    @Test
    void oneInflationForSeveralCountriesIsWarnedOf() {
        assertThat(power("--country PE,HN --local-inflation 3%").exits(0).err()).contains("applied to every country");
        assertThat(power("--country PE --local-inflation 3%").exits(0).err()).doesNotContain("warning");
        assertThat(power("--country PE --in soles").exits(2).err()).contains("--in takes local");
    }

    @Test
    void aSavedStudyGivesTheSameLocalResult() {
        Path saved = cli.folder.resolve("mine");
        double local = power("--country Peru --in local --save " + saved).number("wacc_local");
        assertThat(cli.run("run", saved, "--end", "2023-06-30", "--format", "csv")
                        .number("wacc_local"))
                .isEqualTo(local);
        assertThat(cli.read("out/mine/manifest.json")).contains("\"currency\" : \"USD\"");
        assertThat(cli.read("out/mine/report.html"))
                .contains("in USD", ",0,\"WACC, nominal after tax; in USD\"]", "a market estimate");
        assertThat(cli.run("explain", saved, "--end", "2023-06-30")
                        .out()
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .endsWith("in USD");
        assertThat(Csv.one(
                        cli.run("explain", saved, "--end", "2023-06-30", "--format", "csv")
                                .rows(),
                        "figure",
                        "wacc_local"))
                .containsEntry("currency", "PEN");
        assertThat(cli.run("run", saved, "--end", "2023-06-30").out())
                .contains("in PEN: " + Terms.WACC_LOCAL.show(local));
    }

    @Test
    void theRealAndPreTaxFormsStandBesideTheResultOnOneScreen() {
        Cli.Result result = power("--country Peru");
        assertThat(result.number("wacc_real_pre_tax")).isCloseTo((1 + PERU / 0.705) / 1.02 - 1, EXACT);
        assertThat(estimate("--industry Electricidad --country Peru").exits(0).out())
                .contains(
                        "WACC 8.28%", "Before tax 11.75%. Real: 6.16% after tax, 9.55% before tax", "a market estimate")
                .satisfies(text -> assertThat(text.lines().count()).isLessThanOrEqualTo(24));
    }

    @Test
    void theMonthsPremiumServesFromTheDayBeforeItsMonth() {
        cli.run(
                        "import",
                        cli.write(
                                "ERPbymonth.csv",
                                "Start of month,ERP (T12m)\n2023-05-01,0.047\n2023-06-01,0.046\n2023-07-01,0.045\n"))
                .exits(0);
        assertThat(power("--end 2023-06-30").number("market_premium")).isEqualTo(0.045);
        assertThat(power("--end 2023-06-29").number("market_premium")).isEqualTo(0.046);
        assertThat(power("--end 2023-01-31").number("market_premium")).isEqualTo(0.05);
    }

    @Test
    void aGivenRiskFreeRateAndTheUnitedStatesAreNotCorrected() {
        assertThat(power("--country Peru --set risk_free=4%").number("wacc")).isCloseTo(power(0.04), EXACT);
        assertThat(power("--country US").number("risk_free")).isEqualTo(0.04);
    }

    @Test
    void anEditionOfTheMonthAfterServesAnEstimateAndSaysSo() {
        assertThat(estimate("--industry Power --end 2022-12-31").exits(0).out())
                .contains("edition of 2023-01-05", "published after the date");
        power("--end 2022-12-05").exits(0);
        assertThat(power("--end 2022-12-04").exits(1).err()).contains("2023-01-05", "wacc import");
    }

    @ParameterizedTest
    @CsvSource({
        "'',2022-12-31,1",
        "in-force,2023-01-05,0",
        "month-after,2022-12-31,0",
        "month-after,2022-11-30,1",
        "nearest,2022-06-30,0"
    })
    void aStudyUsesNothingFromAfterItsDateUnlessItAsks(String rule, String date, int exit) {
        Cli.Result result = cli.study(
                        "{dates: " + date + (rule.isEmpty() ? "" : ", editions: " + rule)
                                + ", risk_free: 4%, market_premium: 5%, tax_rate: 0%, debt_share: 0%, cost_of_debt: 5%, beta: {unlevered: {series: \"damodaran:betas-global/Power/cash-corrected\"}}}")
                .run("run", "test", "--format", "csv")
                .exits(exit);
        if (exit == 0) {
            assertThat(result.number("wacc")).isCloseTo(0.065, EXACT);
            assertThat(result.err().contains("stands in")).isEqualTo(rule.equals("nearest"));
        }
    }

    @Test
    void anIndexWithoutHistoryIsNamedUnlessAnotherStandsIn() {
        Series index = Simulated.index(21, "2020-01-01", "2023-07-18");
        cli.prices("^DEAD", Simulated.index(3, "2023-06-29", "2023-06-30"), "--currency", "PEN")
                .prices("FUND.LM", index, "--currency", "PEN")
                .prices("A.LM", Simulated.stock(index, 0.8, 0, 5), "--currency", "PEN");
        String words = "A.LM --debt-to-equity 0 --adjust none --country Peru";
        cli.write("config/markets.csv", "suffix,country,index\n,US,^SIM\nLM,PE,^DEAD\n");
        assertThat(estimate(words).exits(1).err()).contains("the index ^DEAD has no history");
        cli.write("config/markets.csv", "suffix,country,index,stand_ins\n,US,^SIM,\nLM,PE,^DEAD,FUND.LM\n");
        assertThat(estimate(words + " --format csv").number("unlevered_beta")).isCloseTo(0.8, within(1e-3));
        assertThat(estimate(words).out().replaceAll("\\s+", " ")).contains("FUND.LM (standing in for ^DEAD");
    }

    @Test
    void theResultOnOneIndexStandsBesideThatOnLocalIndices() {
        double other = estimate("SIM-A SIM-C.L --market ^SIM --currency USD --format csv")
                .number("wacc");
        assertThat(estimate("SIM-A SIM-C.L").out())
                .contains("With every beta against ^SIM, in dollars: " + Terms.WACC.show(other));
        assertThat(estimate("SIM-A SIM-B").out()).doesNotContain("With every beta");
    }

    @Test
    void aPeersBetaTakesTheSecondSourcesExchangeRateWhereTheFirstStartsLate() {
        Series index = Simulated.index(31, "2020-01-01", "2023-07-18");
        Series euro = Simulated.index(32, "2020-01-01", "2023-07-18").map(level -> level / 1000);
        cli.prices("^US", index, "--currency", "USD")
                .prices(
                        "E.DE",
                        Simulated.stock(index, 0.8, 0, 5).combine(euro, (price, rate) -> price / rate),
                        "--currency",
                        "EUR")
                .prices(
                        "EURUSD=X",
                        euro.where(day -> day > LocalDate.of(2023, 1, 1).toEpochDay()))
                .prices("ecb:EURUSD", euro);
        Cli.Result result = cli.run(
                "beta", "E.DE", "--market", "^US", "--currency", "USD", "--end", "2023-06-30", "--format", "csv");
        assertThat(result.number("beta")).isCloseTo(0.8, within(1e-3));
        assertThat(result.out() + result.err()).contains("ecb:EURUSD");
    }

    @Test
    void aGapOfAPointBetweenTheTwoChoicesOfIndexIsWarnedOf() {
        Series local = Simulated.index(41, "2020-01-01", "2023-07-18");
        cli.write("config/markets.csv", "suffix,country,index\n,US,^US\nLM,PE,^LIMA\n");
        cli.prices("^LIMA", local, "--currency", "USD")
                .prices("A.LM", Simulated.stock(local, 1, 0, 5), "--currency", "USD");
        // At a premium of 5% and no debt, a beta that is 0.2 lower takes off a point.
        DoublePredicate warned = beta -> {
            cli.prices("^US", Simulated.stock(local, 1 / beta, 0, 6), "--currency", "USD");
            return estimate("A.LM --debt-to-equity 0 --adjust none")
                    .exits(0)
                    .err()
                    .contains("betas against local indices");
        };
        assertThat(List.of(warned.test(0.82), warned.test(0.78))).containsExactly(false, true);
    }

    @Test
    void aMissingJanuarysEditionIsNamed() {
        cli.at("2025-03-01T00:00:00Z")
                .run(
                        "import",
                        cli.write(
                                "old.xlsx", SimulatedTables.bytes("x", SimulatedTables.countries("2021-01-01", 0.03))))
                .exits(0);
        Function<String, Cli.Result> on = date -> cli.study(
                        "{dates: " + date
                                + ", editions: month-after, risk_free: 4%, market_premium: 5%, tax_rate: 0%, debt_share: 0%, cost_of_debt: 5%, beta: {levered: 1}, country_risk: {series: \"damodaran:countries/PE/premium\"}}")
                .run("run", "test", "--format", "csv");
        assertThat(on.apply("2021-11-30").err()).doesNotContain("stands in");
        assertThat(on.apply("2021-12-31").exits(0).err()).contains("that of 2021-01-01 stands in");
        assertThat(on.apply("2023-12-31").exits(0).err()).doesNotContain("stands in");
    }
}
