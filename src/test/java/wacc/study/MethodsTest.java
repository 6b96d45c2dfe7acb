package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Simulated;

/** Each method as a study selects it, against a value worked out independently. */
class MethodsTest {
    private static final String BASE = """
            dates: 2022-12-31
            risk_free: 4%
            market_premium: 5%
            country_risk: 2%
            tax_rate: 30%
            debt_share: 50%
            cost_of_debt: 6%
            beta: {levered: 1}
            """;

    private Cli cli;

    @BeforeEach
    void base(@TempDir Path folder) {
        cli = new Cli(folder).table("base.yaml", BASE);
    }

    private Map<String, String> row(String overrides) {
        cli.study("extends: base.yaml\n" + overrides.replace('|', '\n'))
                .run("run", "test")
                .exits(0);
        return cli.csv("test/wacc.csv").get(0);
    }

    private void check(String overrides, String column, double expected) {
        assertThat(Csv.number(row(overrides), column)).as(overrides).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "title: x; wacc; 0.076",
                "title: x; wacc_vanilla; 0.085",
                "title: x; wacc_pre_tax; 0.1085714286",
                "inflation: 2.5%; wacc_real; 0.0497560976",
                "inflation: 2.5%|legal_floor: {rate: 7%, form: wacc_real}; wacc_allowed; 0.07",
                "legal_floor: {rate: 7%, form: wacc}; wacc_allowed; 0.076",
                "debt_to_equity: 25%; debt_share; 0.2",
                "beta: {unlevered: 0.5}; levered_beta; 0.85",
                "beta: {unlevered: 0.5}|debt_beta: 0.2; levered_beta; 0.71",
                "beta: {unlevered: 0.34, regulatory_risk: 0.17}; levered_beta; 0.867",
                "market_return: 10%; market_premium; 0.06",
                "lambda: 0.5; cost_of_equity; 0.1",
                "lambda: {method: revenue, firm: 60%, industry: 80%}; cost_of_equity; 0.105",
                "lambda: 0.5|country_risk_in: beta; cost_of_equity; 0.1",
                "country_risk: ~; cost_of_equity; 0.09",
                "cost_of_debt: {method: spread, spread: 0.63%}; cost_of_debt; 0.0663",
                "cost_of_debt: {method: capm}|debt_beta: 1|lambda: 0.5; cost_of_debt; 0.1",
                "issuance_costs: 0.25%; cost_of_debt; 0.0625",
                "tax_rate: {2011: 35%, 2022: 21%}|dates: 2022-01-31; tax_rate; 0.21",
                "debt_share: {2021: 10%, 2022: 20%}|dates: 2022-06-30; debt_share; 0.1",
                "cost_of_equity: dividend-growth|dividend_growth: {dividend: 2, price: 50, growth: 3%}; cost_of_equity; 0.0712",
                "dividend_growth: {dividend: 2, price: 50, growth: 3%}; cost_of_equity_dividends; 0.0712",
                "dividend_growth: {dividend: 2, price: 50, growth: 3%}; cost_of_equity; 0.11",
                "cost_of_equity: factor-model|beta: ~|factor_model: {loadings: {market: 1.1, smb: 0.5}, premiums: {market: 5%, smb: 2%}}; cost_of_equity; 0.125"
            })
    void fromGivenFigures(String overrides, String column, double expected) {
        check(overrides, column, expected);
    }

    @Test
    void countryRiskCanBeFoldedIntoBeta() {
        row("lambda: 0.5|country_risk_in: beta");
        assertThat(cli.run("explain", "test").exits(0).out()).contains("beta_with_country_risk = 1.2000");
    }

    @Test
    void averagesOfASeries() {
        cli.load(
                "my:daily",
                Simulated.csv(
                        "Date,Rate", Simulated.weekdays("2022-10-03", "2022-12-30", date -> date.getMonthValue() - 9)),
                "--unit",
                "percent");
        cli.load("my:stocks", "Date,Return\n2021-12-31,21\n2022-12-31,0\n2023-12-31,50\n", "--unit", "percent")
                .load("my:bonds", "Date,Return\n2021-12-31,4\n2022-12-31,4\n", "--unit", "percent");
        check("risk_free: {series: 'my:daily', average: last}", "risk_free", 0.03);
        check("risk_free: {series: 'my:daily', window: 3 months}", "risk_free", (21 + 22 * 2 + 22 * 3) / 6500.0);
        check("risk_free: {series: 'my:daily', average: monthly-means, window: 3 months}", "risk_free", 0.02);
        check("risk_free: {series: 'my:daily', average: sum-of-digits, window: 3 months}", "risk_free", 0.14 / 6);
        check(
                "risk_free: {series: 'my:daily', average: monthly-means, window: 5 years, starts: 2022-10}",
                "risk_free",
                0.02);
        check("market_premium: {series: 'my:stocks', less: 'my:bonds', since: 2021}", "market_premium", 0.065);
        check(
                "market_premium: {series: 'my:stocks', less: 'my:bonds', since: 2021, average: geometric}",
                "market_premium",
                0.06);
        cli.prices(
                "^UP",
                Simulated.weekdays(
                        "2020-01-01",
                        "2022-12-31",
                        date -> date.getYear() < 2022 ? 100 : date.getMonthValue() < 12 ? 110 : 120));
        check("market_return: {series: ^UP, average: year-on-year, window: 2 months}", "market_premium", 0.11);
        assertThat(cli.study("extends: base.yaml\nrisk_free: {series: 'my:daily', window: 4 months}")
                        .run("run", "test")
                        .exits(1)
                        .err())
                .contains("my:daily starts on 2022-10-03");
    }

    /** Weekly returns that repeat a pattern, so that their moments are known. */
    private void weekly(String symbol, double... pattern) {
        double[] level = {100};
        int[] week = {0};
        cli.prices(
                symbol,
                Simulated.weekdays(
                        "2020-06-01",
                        "2022-12-31",
                        date -> date.getDayOfWeek() == DayOfWeek.MONDAY
                                ? (level[0] *= 1 + pattern[week[0]++ % pattern.length] / 100)
                                : level[0]));
    }

    @Test
    void countryRiskAndExposureFromPrices() {
        // LOCAL is 3 of REFERENCE plus 4 of a pattern that is independent of it: slope 3, five times the volatility.
        weekly("REFERENCE", 1, -1, 1, -1);
        weekly("LOCAL", 7, 1, -1, -7);
        weekly("BOND", 2, -2, 2, -2);
        weekly("FIRM", 6, -6, 6, -6);
        check("lambda: {method: correlation, local: LOCAL, reference: REFERENCE}", "lambda", 0.6);
        check("lambda: {method: systematic-share, local: LOCAL, reference: REFERENCE}", "lambda", 0.36);
        check("lambda: {method: bond-slopes, firm: FIRM, local: LOCAL, bond: BOND}", "lambda", 2);
        check("country_risk: {method: relative-volatility, local: LOCAL, reference: REFERENCE}", "country_risk", 0.2);
        check("country_risk: {method: scaled-spread, spread: 2%, local: LOCAL, bond: BOND}", "country_risk", 0.05);
    }

    @Test
    void gearingAndDebtFromFirms() {
        cli.table("debt.csv", "name,2021,2022\nA,10,30\nB,20,60\nC,-,10\n")
                .table("equity.csv", "name,2021,2022\nA,100,60\nB,40,40\nC,10,-\n")
                .table("rates.csv", "name,2022\nA,5%\nB,\nC,\n")
                .table("interest.csv", "name,2022\nB,4.2\n");
        check(
                "debt_to_equity: {method: market-values, debt: debt.csv, equity: equity.csv}",
                "debt_to_equity",
                (90 * 0.5 + 100 * 1.5) / 200);
        check(
                "debt_to_equity: {method: book-values, liabilities: debt.csv, equity: equity.csv}",
                "debt_to_equity",
                (0.3 + 1 + 0) / 3);
        check(
                "cost_of_debt: {method: loans, debt: debt.csv, rates: rates.csv, interest: interest.csv, bank_rate: 10%}",
                "cost_of_debt", 0.067);
    }

    @Test
    void theMiningTaxShield() {
        cli.table("sales.csv", "name,2022\nA,100\nB,300\nLOSS,500\nTHIN,100\n")
                .table("profit.csv", "name,2022\nA,30\nB,150\nLOSS,-5\nTHIN,5\n");
        // The levies at margins of 30%, 50% and 5%; on the last the royalty is its floor, 1% of sales.
        double kept = 0.92 * 0.705;
        double expected = (100 * (1 - (1 - 0.08 / 3 - 0.1 / 3) * kept)
                        + 300 * (1 - (1 - 0.0344 - 0.037) * kept)
                        + 100 * (1 - (1 - 0.02 - 0.2) * kept))
                / 500;
        check(
                "tax_rate: {method: mining, sales: sales.csv, operating_profit: profit.csv, slices: peru-mining-levies.csv, royalty_floor: 1%, workers_share: 8%, income_tax: 29.5%}",
                "tax_rate", expected);
    }

    @Test
    void sectorsRollUpAndScenariosOverride() {
        row(
                "sectors: {a: {}, b: {beta: {levered: 2}}}|roll_ups: {both: {weights: {a: 75%, b: 25%}}}|scenarios: {dear: {risk_free: 5%, sectors: {b: {cost_of_debt: 8%}}}}");
        assertThat(cli.csv("test/wacc.csv"))
                .extracting(row -> row.get("scenario") + " " + row.get("sector") + " " + row.get("wacc"))
                .containsExactly(
                        "base a 0.076",
                        "base b 0.101",
                        "base both 0.08225",
                        "dear a 0.081",
                        "dear b 0.113",
                        "dear both 0.089");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "market_premium: -1%; premium is negative",
                "beta: {levered: -0.2}; beta is negative",
                "cost_of_debt: 12%; equity is under the cost of debt",
                "cost_of_debt: 3%; under the risk-free rate"
            })
    void aSuspectResultIsWarnedOf(String overrides, String warning) {
        assertThat(row(overrides).get("warnings")).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "risk_fre: 4%; \"risk_free\"",
                "risk_free: 4.71; 4.71%",
                "tax_rate: 100%; under 100%",
                "debt_to_equity: -1; zero or more",
                "cost_of_debt: {table: none.csv}; none.csv",
                "risk_free: {series: x, average: meen}; \"mean\"",
                "risk_free: {series: x, average: mean}; window",
                "dates: 2022-13-01; not a year",
                "roll_ups: {x: {weights: {all: 90%}}}; add up to 90.00%",
                "beta: 1.2; which beta",
                "lambda: 60; percent sign",
                "market_premium: {series: 'french:monthly-mkt-rf', since: 1928}; each period",
                "dividend_growth: {dividend: 4%, price: 50, growth: 3%}; amount of money",
                "cost_of_debt: {2011-2014: 5%}; not a year",
                "headline: wacc_real; inflation",
                "risk_free: 4,500%; decimal point",
                "cost_of_debt: {method: capm}; debt_beta"
            })
    void aBadStudyNamesItsFileLineAndCause(String line, String cause) {
        assertThat(cli.study("extends: base.yaml\n" + line + "\n")
                        .run("run", "test")
                        .exits(2)
                        .err())
                .contains("study.yaml, line 2", cause);
        assertThat(cli.folder.resolve("out")).doesNotExist();
    }

    @Test
    void aHoleInAWindowOrAnOldYieldGivesNoRow() {
        cli.load(
                        "my:daily",
                        Simulated.csv(
                                "Date,Rate",
                                Simulated.weekdays("2022-10-03", "2023-01-31", date -> 4)
                                        .mapIndexed(i -> i > 45 && i < 70 ? Double.NaN : 4)),
                        "--unit",
                        "percent")
                .table("monthly.csv", "date,rate\n2022-05-31,4%\n2022-06-30,4%\n2022-07-31,4%\n");
        Map.of(
                        "{series: 'my:daily', window: 1 month}",
                        "no value in 2022-12-06",
                        "{value: 2%, as_of: 2015}",
                        "not carried",
                        "{table: monthly.csv}",
                        "not carried")
                .forEach((input, reason) -> assertThat(cli.study("extends: base.yaml\nrisk_free: " + input)
                                .run("run", "test")
                                .exits(1)
                                .err())
                        .contains(reason));
    }

    @Test
    void aTableMayHaveItsNamesAnywhereAndAColumnOfNotes() {
        cli.table("rates.csv", "2021,name,2022,Remarks\n5%,loans,7%,checked\n");
        check("cost_of_debt: {table: rates.csv}", "cost_of_debt", 0.07);
    }

    @Test
    void whatMovedIsSaidOfTheHeadline() {
        row("headline: wacc_real|inflation: 0%");
        assertThat(cli.study("extends: base.yaml\nheadline: wacc_real\ninflation: 7.6%")
                        .run("run", "test")
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("7.60% on 2022-12-31 to 0.00%", "expected inflation -760.0");
    }

    @Test
    void aCircularExtendsIsRefused() {
        assertThat(cli.study("extends: other.yaml")
                        .table("other.yaml", "title: x\nextends: study.yaml")
                        .run("run", "test")
                        .exits(2)
                        .err())
                .contains("other.yaml, line 2", "circular");
    }

    @Test
    void aBadTableNamesItsLine() {
        cli.table("debt.csv", "name,2022\nA,1\nB,-5\n")
                .table("equity.csv", "name,2022\nA,1\nC,5\n")
                .study(
                        "extends: base.yaml\ndebt_to_equity: {method: market-values, debt: debt.csv, equity: equity.csv}");
        assertThat(cli.run("run", "test").exits(2).err()).contains("debt.csv, line 3", "zero or more");
        assertThat(cli.table("debt.csv", "name,2022\nA,1\nB,5\n")
                        .run("run", "test")
                        .exits(2)
                        .err())
                .contains("equity.csv, line 3", "\"C\" has no row");
    }
}
