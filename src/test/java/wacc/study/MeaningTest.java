package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Edge;
import wacc.testing.Simulated;

/** Inputs that read well and mean something else, each beside its sound look-alike. All figures are simulated. */
class MeaningTest {
    private static final Series INDEX = Simulated.index(1);
    private static final String PEERS =
            "symbol,market,beta,debt_to_equity\nAAA,^SIM,1.2,0.5\nBBB,^SIM,0.8,0.25\nCCC,^SIM,1,1\n";

    private Cli cli;

    @BeforeEach
    void cli(@TempDir Path folder) {
        cli = new Cli(folder).at("2023-01-02T06:00:00Z");
    }

    /** Runs a study whose keys are the usual ones but for these. */
    private Cli.Result run(String... keys) {
        Map<String, String> all = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(
                                "dates: 2022-12-31",
                                "risk_free: 4%",
                                "market_premium: 5%",
                                "tax_rate: 30%",
                                "debt_share: 40%",
                                "cost_of_debt: 6%",
                                "beta: {levered: 1}"),
                        Stream.of(keys))
                .forEach(line -> all.put(line.substring(0, line.indexOf(':')), line));
        return cli.study(String.join("\n", all.values())).run("run", "test", "--strict", "--format", "csv");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "market_premium: = 4.23; 2; do you mean 4.23%",
                "market_premium: = 8.23 - 4; 2; do you mean 4.23%",
                "market_premium: {2022: = 4.23}; 2; do you mean 4.23%",
                "beta: {levered: = 110}; 2; levered_beta",
                "cost_of_debt: = risk_free + 1.5; 3; cost_of_debt is 50% or more, at 154.00%",
                "risk_free: {2022: 4%, 2022-12-31: 9%}; 2; risk_free has two values for 2022-12-31",
            })
    void aSlipIsRefusedOrIsAFlaw(String key, int exit, String words) {
        assertThat(run(key).exits(exit).err().lines().findFirst().orElseThrow()).contains(words);
    }

    @Test
    void theLookAlikesOfSlipsAreSilent() {
        assertThat(run("market_premium: = 0.0823 - 0.04").number("wacc"))
                .isCloseTo(0.4 * 0.06 * 0.7 + 0.6 * 0.0823, within(1e-12));
        assertThat(run("risk_free: {2022: 4%, 2022-12-31: 4%}").exits(0).err()).isEmpty();
        assertThat(run("tax_rate: 29,5%").number("tax_rate")).isEqualTo(0.295);
        assertThat(run("risk_free: = 55% + 5%", "cost_of_debt: = risk_free + 2%")
                        .exits(0)
                        .err())
                .isEmpty();
        assertThat(run("risk_free: 47%", "cost_of_debt: 49%").exits(0).err()).isEmpty();
    }

    @Test
    void aSeriesInAnotherUnitIsAFlawUntilTheStudyVouchesForIt() {
        cli.load("my:spread", "Date,Spread\n2022-12-30,0.6\n", "--unit", "fraction");
        String key = "country_risk: {series: 'my:spread', average: last}";
        assertThat(run(key).exits(3).err())
                .contains("country_risk is 50% or more", "unit of its series")
                .hasLineCount(1);
        run(key, "data: {plausible: [risk_free]}").exits(3);
        assertThat(run(key, "data: {plausible: [country_risk]}").number("country_risk"))
                .isEqualTo(0.6);
        assertThat(cli.read("out/test/report.html")).contains("vouches for this");
    }

    private boolean isPerPeriod(double riskFree, double debt, String... more) {
        return run(Stream.concat(
                                        Stream.of("risk_free: " + (float) riskFree, "cost_of_debt: " + (float) debt),
                                        Stream.of(more))
                                .toArray(String[]::new))
                        .exit()
                == 3;
    }

    @Test
    void aTinyRateBesideAHighOneMayBeForADayOrAMonth() {
        assertThat(run("risk_free: 0.04%", "cost_of_debt: 13%").exits(3).err())
                .contains("risk_free is 0.040%", "per day", "10.60% a year");
        assertThat(run("risk_free: 0.87%", "cost_of_debt: 13%").exits(3).err()).contains("per month");
        assertThat(run("risk_free: 11%", "cost_of_debt: 1%").exits(3).err())
                .contains("cost_of_debt is 1.000%", "per month");
        assertThat(List.of(
                        isPerPeriod(0.0004, 0.02),
                        isPerPeriod(0.009, 0.09),
                        isPerPeriod(0.005, 0.1, "country_risk: 4%")))
                .containsOnly(false);
        Edge.startsAt(0.04, debt -> isPerPeriod(0.0001, debt));
        Edge.startsAt(0.075, debt -> isPerPeriod(0.005, debt));
        Edge.startsAt(Math.pow(1.0004, 252) - 1, debt -> isPerPeriod(0.0004, debt));
        Edge.endsAt(3 * (Math.pow(1.0002, 252) - 1), debt -> isPerPeriod(0.0002, debt));
    }

    private double unlevered(String peers) {
        cli.table("peers.csv", peers);
        return run("beta: {peers: peers.csv, tax_rate: 0%}").number("unlevered_beta");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total",
                "TOTAL",
                "Average",
                "Promedio ponderado",
                "Median (ex. outliers)",
                "Industry average",
                "Média",
                "AVG",
                "Total general"
            })
    void aSummaryRowIsNoPeer(String label) {
        assertThat(unlevered(PEERS + label + ",,3,1.75\n")).isCloseTo((0.8 + 0.64 + 0.5) / 3, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"TOT", "SUM", "MAX", "TOTAL.NS", "Total Energies", "MIN.AX"})
    void aFirmWithSuchANameIsOne(String symbol) {
        assertThat(unlevered(PEERS.replace("symbol", "Ticker") + symbol + ",^SIM,2,1\n"))
                .isCloseTo((0.8 + 0.64 + 0.5 + 1) / 4, within(1e-9));
    }

    @Test
    void aTotalUnderATableOfFirmsIsNoFirm() {
        cli.table("debt.csv", "name,2022\nA,10\nB,30\nTotal,40\n")
                .table("rates.csv", "name,2022\nA,4%\nB,8%\nAverage,6%\n");
        assertThat(run("cost_of_debt: {method: loans, debt: debt.csv, rates: rates.csv, bank_rate: 9%}")
                        .number("cost_of_debt"))
                .isCloseTo(0.07, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "31/12/2021|31/12/2022|31/12/2023",
                "12/31/2021|12/31/2022|12/31/2023",
                "31.12.21|31.12.22|31.12.23",
                "44561|44926|45291",
                "01/06/2022|01/12/2022|15/01/2023",
                "06/01/2022|12/01/2022|01/15/2023",
                "31-dic-21|31-dic-22|31-dic-23",
                "31/12/20|31/12/22|31/12/49"
            })
    void aTablesDatesAreReadAsAnySpreadsheetSavesThem(String dates) {
        String[] days = dates.split("\\|", -1);
        cli.table("across.csv", "name;" + String.join(";", days) + "\nPerú;5,5%;7,5%;9,5%\n")
                .table("down.csv", "fecha;Perú\n%s;5,5%%\n%s;7,5%%\n%s;9,5%%\n".formatted(days[0], days[1], days[2]));
        assertThat(run("cost_of_debt: {table: across.csv}").number("cost_of_debt"))
                .isEqualTo(0.075);
        assertThat(run("cost_of_debt: {table: down.csv}").number("cost_of_debt"))
                .isEqualTo(0.075);
    }

    @Test
    void datesThatCouldBeReadInTwoWaysAreRefused() {
        cli.table("open.csv", "date,rate\n01/06/2022,5%\n01/12/2022,7%\n")
                .table("both.csv", "date,rate\n30/06/2022,5%\n12/31/2022,7%\n");
        assertThat(run("cost_of_debt: {table: open.csv}").exits(2).err())
                .contains("open.csv, line 2", "day or its month first");
        assertThat(run("cost_of_debt: {table: both.csv}").exits(2).err())
                .contains("both.csv, line 2", "others the month");
    }

    private Cli.Result sized(String table) {
        cli.table("peers.csv", "symbol,beta\nAAA,1.2\nBBB,0.8\nCCC,1\n").table("sizes.csv", table);
        return run(
                "beta: {peers: peers.csv, tax_rate: 0%, market_cap: {table: sizes.csv, column: Cap, as_of: 2022-12-31}, debt: {table: sizes.csv, column: Debt, as_of: 2022}}");
    }

    @Test
    void sizesMayStandInColumnsAndOnlyAPeerMustStandOnce() {
        String table =
                "name,ticker,Cap,Debt\nOne,AAA,200,100\nTwo,BBB,400,100\nThree,CCC,100,100\nOther,ZZZ,1,1\nOther,ZZZ,2,1\n";
        assertThat(sized(table).number("unlevered_beta"))
                .isCloseTo((0.8 * 300 + 0.64 * 500 + 0.5 * 200) / 1000, within(1e-9));
        assertThat(sized(table + "One,AAA,300,100\n").exits(2).err()).contains("sizes.csv, line 7", "stands twice");
        assertThat(sized(table.replace("200,100", "0.2,100")).exits(3).err())
                .contains("debt_to_equity[AAA] is 20 or more", "one unit");
        Edge.startsAt(
                20,
                ratio -> sized(table.replace("200,100", "5," + (float) (5 * ratio + 1e-5)))
                                .exit()
                        == 3);
    }

    /** A stock whose beta in dollars is exactly 1.2, quoted in pence. */
    private void inPence() {
        Series rate = Simulated.stock(INDEX, 0.3, 0, 1).map(level -> level / 40);
        cli.prices("^SIM", INDEX, "--currency", "USD")
                .prices(
                        "SIM.L",
                        Simulated.stock(INDEX, 1.2, 0, 2).combine(rate, (dollars, pound) -> 100 * dollars / pound),
                        "--currency",
                        "GBp")
                .prices("GBPUSD=X", rate);
    }

    private Cli.Result beta(Object... flags) {
        return cli.run(Stream.concat(
                        Stream.of("beta", "SIM.L", "--market", "^SIM", "--strict", "--format", "csv"), Stream.of(flags))
                .toArray());
    }

    @Test
    void twoCurrenciesKeepTheirFigureAsAFlawThatGivesTheRestatedBeta() {
        inPence();
        Cli.Result mixed = beta().exits(3);
        assertThat(mixed.err()).contains("SIM.L is quoted in GBP and ^SIM in USD", "1.2000 in USD");
        assertThat(beta("--currency", "local").exits(0).out()).isEqualTo(mixed.out());
        assertThat(beta("--currency", "local").number("beta")).isCloseTo(0.9, within(0.01));
        assertThat(beta("--currency", "USD").number("beta")).isCloseTo(1.2, within(1e-6));

        cli.table("peers.csv", "symbol,market,debt_to_equity\nSIM.L,^SIM,0\n");
        assertThat(run("beta: {peers: peers.csv, tax_rate: 0%}").exits(3).err()).contains("1.2000 in USD");
        assertThat(run("beta: {peers: peers.csv, tax_rate: 0%, currency: local}")
                        .number("unlevered_beta"))
                .isCloseTo(0.9, within(0.01));

        cli.prices("^SIML", INDEX, "--currency", "GBP");
        cli.run("beta", "SIM.L", "--market", "^SIML", "--strict").exits(0);
    }

    @Test
    void dailyReturnsAcrossDistantTimeZonesAreACaution() {
        inPence();
        assertThat(beta("--currency", "USD", "--frequency", "daily").exits(0).err())
                .contains("close hours apart");
        assertThat(beta("--currency", "USD", "--frequency", "daily", "--estimator", "dimson")
                                .err()
                        + beta("--currency", "USD").err())
                .doesNotContain("hours apart");
        cli.table("peers.csv", "symbol,market,debt_to_equity\nSIM.L,^SIM,0\n");
        assertThat(run("beta: {peers: peers.csv, tax_rate: 0%, currency: USD, frequency: daily}")
                        .exits(0))
                .isNotNull();
        assertThat(cli.read("out/test/report.html")).contains("close hours apart");
    }

    @Test
    void aCurrencyColumnSaysWhatAFileIsQuotedIn() {
        inPence();
        Path file = cli.write(
                "FILE.csv", Simulated.csv("Date,Adj Close,Currency", INDEX).replaceAll("(?m)(\\d)$", "$1,GBP"));
        assertThat(cli.run("beta", file, "--market", "^SIM", "--strict")
                        .exits(3)
                        .err())
                .contains("FILE is quoted in GBP");
        assertThat(cli.run("beta", file, "--market", "^SIM", "--currency", "USD", "--format", "csv")
                        .number("beta"))
                .isCloseTo(1.3, within(0.01));
    }

    @Test
    void flagsTakeLocalSpellingsAndOneThatCannotApplySaysSo() {
        inPence();
        assertThat(beta(
                                "--currency",
                                "USD",
                                "--end",
                                "31/03/2022",
                                "--exclude",
                                "15/03/2021..31/03/2021",
                                "--tax",
                                "29,5%",
                                "--debt-to-equity",
                                "0,75")
                        .exits(0)
                        .out())
                .isEqualTo(beta(
                                "--currency",
                                "USD",
                                "--end",
                                "2022-03-31",
                                "--exclude",
                                "2021-03-15..2021-03-31",
                                "--tax",
                                "0.295",
                                "--debt-to-equity",
                                "0.75")
                        .out());
        assertThat(beta("--end", "01/03/2022").exits(2).err()).contains("2022-03-01 or 2022-01-03");
        assertThat(beta("--tax", "0.2", "--debt-to-equity", "1,250").exits(2).err())
                .contains("1,250");
        // A script may give one set of flags for files and symbols, and this one casts no doubt on the beta.
        assertThat(beta("--currency", "local", "--date-format", "dmy").exits(0).err())
                .contains("--date-format has no effect");
        for (List<String> flag : List.of(
                List.of("--column", "Close"),
                List.of("--market-column", "Close"),
                List.of("--unit", "percent"),
                List.of("--asset-currency", "SEK"))) {
            assertThat(beta("--currency", "local", flag.get(0), flag.get(1))
                            .exits(3)
                            .err())
                    .contains(flag.get(0), "has no effect");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Units,Per cent per annum\nDate,Close",
                "Date,Close (%)",
                "Rendimiento (en porcentaje)\nFecha,Valor",
                "Datum,Rendite\n,Prozent"
            })
    void aFileThatSaysPercentIsNeverReadAsPrices(String header) {
        Path file = cli.write("yield.csv", Simulated.csv(header, INDEX.map(level -> level / 200)));
        assertThat(cli.run("import", file).exits(2).err()).contains("--unit percent");
        cli.run("import", cli.write("fund.csv", Simulated.csv("Gilt 4.25% 2040 fund\nDate,Close", INDEX)))
                .exits(0);
    }

    @Test
    void twoInstrumentsUnderOneSymbolAndAGridOfMonthsAreRefusedByName() {
        String shares = Simulated.csv("Date,Close,Series", INDEX).replaceAll("(?m)(\\d)$", "$1,EQ");
        assertThat(cli.run("import", cli.write("both.csv", shares + "2022-12-30,101.5,N4\n"))
                        .exits(2)
                        .err())
                .contains("\"Series\"", "\"EQ\" and \"N4\"");
        cli.run("import", cli.write("final.csv", shares.replace("Series", "State") + "2022-12-30,1001.5,final\n"))
                .exits(0);
        assertThat(cli.run(
                                "import",
                                cli.write(
                                        "grid.csv",
                                        "Día;Ene;Feb;Mar;Abr;May;Jun;Jul;Ago;Sep;Oct;Nov;Dic\n1;1;2;3;4;5;6;7;8;9;10;11;12\n"))
                        .exits(2)
                        .err())
                .contains("a column for each month");
    }

    @Test
    void aGivenInputIsCheckedAgainstItsPrintingThoughTheResultLacksData() {
        cli.table("printed.csv", "figure,2022\ndebt_share,50%\ntax_rate,30%\nwacc,7%\n");
        run("risk_free: {series: 'fred:DGS10'}", "published: printed.csv");
        assertThat(Csv.parse(
                        cli.run("reproduce", "test", "--format", "csv").exits(1).out()))
                .filteredOn(row -> row.get("verdict").equals("discrepancy"))
                .extracting(row -> row.get("figure"))
                .containsExactly("debt_share");
    }

    @Test
    void anOlderEditionOfASeriesLeavesTheLaterYears() {
        Function<Integer, String> edition = last -> IntStream.rangeClosed(1930, last)
                .mapToObj(year -> year + "," + (3 + year % 5 + last % 7 / 100.0))
                .collect(Collectors.joining("\n", "Year,Return\n", "\n"));
        cli.load("my:bills", edition.apply(2025), "--unit", "percent")
                .load("my:bills", edition.apply(2022), "--unit", "percent");
        assertThat(Csv.parse(cli.run("status", "--format", "csv").out()).get(0)).containsEntry("last", "2025-12-31");
    }

    private static String many(String key, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "n" + i + ": {tax_rate: 20%}")
                .collect(Collectors.joining(", ", key + ": {", "}"));
    }

    private static String nested(int depth, int years) {
        return IntStream.range(0, depth)
                .mapToObj(i -> "f%d: {formula: f%d, mean_of_years: %d}".formatted(i, i + 1, years))
                .collect(Collectors.joining(", ", "figures: {", ", f" + depth + ": 4%}"));
    }

    @Test
    void aStudyPastItsLimitsIsRefusedBeforeItIsWorkedOut() {
        assertThat(run(many("sectors", 2000), many("scenarios", 1999)).exits(2).err())
                .contains("4000000 cases", "limit of 50000");
        assertThat(run("dates: {every: week, from: 1800, to: 1999}").exits(2).err())
                .contains("limit of 10000");
        assertThat(run(many("sectors", 201), "dates: {every: month, from: 1917-01, to: 2000-04}")
                        .exits(2)
                        .err())
                .contains("201000 results");
        assertThat(run("risk_free: = f0", nested(6, 50)).exits(2).err()).contains("mean_of_years", "limit of 1000");
        assertThat(run("risk_free: = f0", nested(2, 30)).number("risk_free")).isCloseTo(0.04, within(1e-12));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aTableMustBeARegularFile() {
        assertThat(run("cost_of_debt: {table: /dev/null}").exits(2).err()).contains("line 6", "not a regular file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SELECT FILE_WRITE('x', '%s')", "CALL CSVWRITE('%s', 'SELECT 1')", "SCRIPT TO '%s'"})
    void aQueryOfTheCacheCannotWriteAFile(String query) {
        Path file = cli.folder.resolve("written");
        assertThat(cli.prices("SIM", INDEX)
                        .run("cache", "sql", query.replace("%s", file.toString()))
                        .exits(2)
                        .err())
                .contains("the query fails");
        assertThat(file).doesNotExist();
    }

    @Test
    void aLineThatSaysPercentIsInPercentUnlessItCouldBeFractions() {
        cli.table("said.csv", "date,Rate (%)\n2021,0.4\n2022,0.8\n")
                .table("open.csv", "date,Rate (%)\n2021,0.04\n2022,0.49\n");
        assertThat(run("risk_free: {table: said.csv}").number("risk_free")).isEqualTo(0.008);
        assertThat(run("risk_free: {table: open.csv}").exits(3).err()).contains("read as a fraction, 49.00%");
        // A share may well be 0.8.
        assertThat(run("debt_share: {table: said.csv}").exits(0).number("debt_share"))
                .isEqualTo(0.8);
    }

    private Cli.Result withPeers(String rows) {
        cli.table("peers.csv", "symbol,beta,debt_to_equity\n" + rows);
        return run("beta: {peers: peers.csv, tax_rate: 0%}");
    }

    @Test
    void aColumnOfGearingsWithoutPercentSignsIsAFlaw() {
        assertThat(withPeers("A,1,5\nB,1.1,12\nC,0.7,0.8\n").exits(3).err()).contains("may lack its percent signs");
        assertThat(withPeers("A,1,4.9\nB,1.1,12\nC,0.7,0.8\n").err()).doesNotContain("percent signs");
    }

    @Test
    void aLastRowThatSumsUpTheOthersIsNoPeerUnderAGroupsLabel() {
        String three = "A,1.2,0.5\nB,0.8,0.1\nC,0.7,0.9\n";
        double alone = withPeers(three).number("unlevered_beta");
        assertThat(withPeers(three + "Muestra,0.9,0.5\n").number("unlevered_beta"))
                .isEqualTo(alone);
        assertThat(withPeers(three + "Muestra,0.9,0.7\n").number("unlevered_beta"))
                .isNotEqualTo(alone);
        withPeers(three + "a,1.2,0.5\n").exits(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "market_premium: 423% | if 4.23% was meant",
                "market_premium: 100% | market_premium is 100.00%",
                "market_premium: 99% |",
                "country_risk: {table: rates.csv} | if 1.57% was meant",
                "risk_free: 388%;cost_of_debt: {method: spread, spread: 1%} | risk_free is 388.00%",
                "risk_free: 110%;cost_of_debt: {method: spread, spread: 1%};inflation: 24% | risk_free is 110.00%",
                "risk_free: 110%;cost_of_debt: {method: spread, spread: 1%};inflation: 25% |",
                "risk_free: 110%;cost_of_debt: 112%;market_premium: 423% | market_premium is 423.00%",
                "inflation: 2%;local_inflation: 140% |"
            })
    void aRateThatWasTakenAsAPercentageTwiceIsAFlaw(String keys, String words) {
        cli.table("rates.csv", "name,2021,2022\nEMBI (%),180,157\n");
        Cli.Result result = run(keys.split(";", -1));
        if (words == null) {
            assertThat(result.err()).doesNotContain("was meant");
        } else {
            assertThat(result.exits(3).err()).contains(words);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Rate (%),2021,2022\nJapan,0.02,0.07",
                "Risk-free rate (% per annum)\nname,2021,2022\nJapan,0.02,0.07",
                "year,Yield (percent)\n2021,0.02\n2022,0.07",
                "name,unit,2021,2022\nJapan,%,0.02,0.07",
                "Tasa en porcentaje\nfecha,Japón\n2021,0.02\n2022,0.07"
            })
    void aBareRateIsAFlawWhereverItsTableSaysPercent(String table) {
        cli.table("bare.csv", table)
                .table("signed.csv", table.replace("0.07", "0.07%"))
                .table("plain.csv", table.replaceAll("percent|porcentaje|%", "annual"));
        assertThat(run("risk_free: {table: bare.csv}").exits(3).err())
                .contains("read as a fraction, 7.00%", "bare.csv");
        assertThat(run("risk_free: {table: signed.csv}").exits(0).number("risk_free"))
                .isEqualTo(0.0007);
        run("risk_free: {table: plain.csv}").exits(0);
        run("risk_free: {table: bare.csv}", "data: {plausible: [risk_free]}").exits(0);
    }

    @Test
    void soIsOneCellUnderSuchAHeading() {
        cli.table("cells.csv", "country,Yield (%),Beta (%)\nJapan,0.07,0.9\n");
        run("risk_free: {table: cells.csv, row: Japan, column: Yield (%)}").exits(3);
        run("beta: {levered: {table: cells.csv, row: Japan, column: Beta (%)}}").exits(0);
    }

    private Cli.Result inTwoTables(String caps, String debts) {
        cli.table("peers.csv", "symbol,beta\nAAA,1.2\nBBB,0.8\n")
                .table("caps.csv", caps)
                .table("debts.csv", debts);
        return run("beta: {peers: peers.csv, tax_rate: 0%, market_cap: caps.csv, debt: debts.csv}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Cap (USD m) | 200 | Debt (USD bn) | 100 | 2",
                "Cap (USD m) | 200 | Debt (PEN m) | 100 | 2",
                "Cap (CLP m) | 200 | Debt (COP m) | 100 | 2",
                "Cap (millones de S/) | 200 | Deuda (miles de soles) | 100 | 2",
                "Cap (US$ millones) | 200 | Deuda (miles de millones de dólares) | 100 | 2",
                "name | €200 | name | $100 | 2",
                "Cap (USD m) | 200 | Debt (US$ millions) | 100 | 0",
                "Cap (CLP m) | $200 | Debt ($ mn) | 100 | 0",
                "Cap (USD 000s) | 200 | Debt (thousands) | 100 | 0",
                "Cap (December) | 200 | Debt (USD m) | 100 | 0",
            })
    void tablesOfSizesMustNotStateTwoUnits(String capHeading, String cap, String debtHeading, String debt, int exit) {
        Cli.Result result = inTwoTables(
                        capHeading + ",2022\nAAA," + cap + "\nBBB,400\n",
                        debtHeading + ",2022\nAAA," + debt + "\nBBB,100\n")
                .exits(exit);
        if (exit == 0) {
            assertThat(result.number("unlevered_beta")).isCloseTo((0.8 * 300 + 0.64 * 500) / 800, within(1e-9));
        } else {
            assertThat(result.err()).contains("different units or currencies");
        }
    }

    @Test
    void aWholeGroupWithNextToNoDebtIsAFlaw() {
        String caps = "name,2022\nAAA,10000\nBBB,10000\n";
        assertThat(inTwoTables(caps, "name,2022\nAAA,29\nBBB,5\n").exits(3).err())
                .contains("are in one unit");
        inTwoTables(caps, "name,2022\nAAA,30\nBBB,5\n").exits(0);
        inTwoTables(caps, "name,2022\nAAA,0\nBBB,5\n").exits(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Average", "Promedio", "Subtotal", "Total", "Median"})
    void aRowThatSumsUpAGroupIsNoPeer(String word) {
        String first = "A,0.5,0.4\nB,0.6,0.5\nC,0.4,0.6\n";
        String second = "D,1.3,0.3\n";
        double alone = withPeers(first + second).number("unlevered_beta");
        assertThat(withPeers(first + word + " US,0.5,0.5\n" + second + "Chile " + word + ",1.3,0.3\n")
                        .number("unlevered_beta"))
                .isEqualTo(alone);
        assertThat(withPeers(first + "Total Gabon,0.9,0.5\n" + second).number("unlevered_beta"))
                .isNotEqualTo(alone);
    }

    @Test
    void datesWhoseYearMayComeFirstAreRefused() {
        cli.table("first.csv", "date,rate\n21/01/01,5%\n22/01/01,7%\n23/01/01,9%\n")
                .table("last.csv", "date,rate\n31/12/21,5%\n31/12/22,7%\n31/12/23,9%\n");
        assertThat(run("cost_of_debt: {table: first.csv}").exits(2).err())
                .contains("first.csv, line 2", "its year first");
        assertThat(run("cost_of_debt: {table: last.csv}").number("cost_of_debt"))
                .isEqualTo(0.07);
    }

    @ParameterizedTest
    @CsvSource({"COL, COP", "DEU, EUR", "HRV, ''"})
    void anOecdYieldGivesItsCurrency(String country, String currency) {
        Path yields = cli.write("yield.csv", "date,yield\n2022-10-31,4%\n2022-11-30,4%\n2022-12-31,4%\n");
        cli.run("import", yields, "--as", "oecd:" + country, "--unit", "percent")
                .exits(0);
        assertThat(run("risk_free: {series: \"oecd:" + country + "\"}")
                        .rows()
                        .get(0)
                        .getOrDefault("currency", ""))
                .isEqualTo(currency);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Duke,0.85,1;Southern,0.9,0.9;NextEra,1.05,0.5;Xcel,0.9,0.9 | 4 | 0",
                "Duke,0.85,1;Southern,0.9,0.9;NextEra,1.04,0.5;Utilities,0.93,0.8 | 4 | 3",
                "Shell,0.85,0.4;BP,0.7,0.5;Total,1.06,0.6;Eni,0.9,0.3 | 4 | 3",
                "Shell,0.85,0.4;BP,0.7,0.5;Total,1.55,0.9;Eni,0.9,0.3 | 3 | 0",
                "Total,0.8,0.4;Shell,0.8,0.4;BP,0.7,0.5;Eni,0.9,0.3 | 3 | 0",
                "Shell,0.85,0.4;BP,0.7,0.5;Eni,0.9,0.3;Total,1.06,0.6;Average,1,1 | 3 | 0",
                "Shell,0.85,0.4;BP,0.7,0.5;Eni,0.9,0.3;High,0.9,0.5;Low,0.7,0.3 | 3 | 0",
                "Shell,0.85,0.4;BP,0.7,0.5;Eni,0.9,0.3;High,1.5,0.5;Low,0.2,0.3 | 5 | 0"
            })
    void aFirmIsNeverLeftOutForItsFiguresAlone(String rows, int peers, int exit) {
        withPeers(rows.replace(';', '\n')).exits(exit);
        assertThat(cli.csv("test/betas.csv")).hasSize(peers);
    }

    @ParameterizedTest
    @CsvSource({"Asset beta, \"unlevered_beta\"", "Beta de activos, \"unlevered_beta\"", "Gearing, g / (1 - g)"})
    void aHeadingInOtherWordsGetsAdviceThatKeepsItsMeaning(String heading, String advice) {
        cli.table("peers.csv", "symbol," + heading + "\nA,0.5\n");
        assertThat(run("beta: {peers: peers.csv}").exits(2).err()).contains(advice);
    }

    @Test
    void aRangeOrAnOwnRateOfTheLocalWaccIsInTheLocalCurrency() {
        run(
                        "currency: USD",
                        "local_currency: PEN",
                        "inflation: 2%",
                        "local_inflation: 8%",
                        "percentile: {at: 67, of: wacc_local}",
                        "market_premium: {value: 5%, standard_error: 1%}",
                        "headline: allowed",
                        "figures: {allowed: '= round(at_percentile, 3)'}")
                .exits(0);
        assertThat(cli.csv("latest.csv").get(0).get("currency")).isEqualTo("PEN");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Enagas,,0.35;Terna,,0.41;Elia,,0.62;Redeia,,0.33;Snam,,0.43 | 5 | 0",
                "Enagas,,0.35;Terna,,0.41;Elia,,0.62;Redeia,,0.33;Networks,,0.4275 | 5 | 3",
                "Enagas,,0.35;Terna,,0.41;Elia,,0.62;Sector,,0.41 | 3 | 0",
                "Enagas,,0.35;Terna,,0.41;Sector,,0.38 | 3 | 0",
                "Enagas,^M,0.35;Terna,^M,0.41;Elia,^M,0.62;Networks,,0.46 | 3 | 0",
                "Enagas,^M,0.35;Terna,^M,0.41;Elia,^M,0.62;Sector,^M,0.46 | 4 | 0",
                "Shell,,0.85;Total Gabon,,1.1;Eni,,0.9 | 3 | 0"
            })
    void oneColumnOfFiguresIsLittleEvidenceOfAnAverage(String rows, int peers, int exit) {
        cli.table("peers.csv", "symbol,market,unlevered_beta\n" + rows.replace(';', '\n'));
        run("beta: {peers: peers.csv, weights: mean}").exits(exit);
        assertThat(cli.csv("test/betas.csv")).hasSize(peers);
    }

    @Test
    void aPeerWithANegativeBetaIsNamed() {
        cli.table("peers.csv", "symbol,unlevered_beta\nBELOW,-0.1\nZERO,0\nABOVE,1.5\n");
        assertThat(run("beta: {peers: peers.csv, weights: mean}").err())
                .contains("BELOW")
                .doesNotContain("ZERO", "ABOVE");
    }

    @Test
    void aRateForAMonthIsGivenForAYear() {
        assertThat(run("risk_free: 0.5%", "cost_of_debt: 12%", "country_risk: 2%")
                        .err())
                .contains("cost_of_debt is 12.00%", "per month, which would be 6.17% a year");
    }

    @ParameterizedTest
    @CsvSource({"BP p.l.c. (BP), 0", "Prosperity (PB), 0", "Spread (bp), 2", "EMBI (pb), 2"})
    void aSymbolInBracketsIsNoUnit(String title, int exit) {
        cli.run("import", cli.write("own.csv", title + "\n" + Simulated.csv(INDEX)))
                .exits(exit);
    }
}
