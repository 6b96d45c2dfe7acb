package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.testing.Cli;

/** What a study's inputs give at their edges, and what they refuse. */
class InputsTest {
    private static final Map<String, String> USUAL = Map.of(
            "dates",
            "2022-06-30",
            "risk_free",
            "4%",
            "market_premium",
            "5%",
            "tax_rate",
            "30%",
            "debt_share",
            "50%",
            "cost_of_debt",
            "6%",
            "beta",
            "{levered: 1}");

    private Cli cli;

    @BeforeEach
    void tables(@TempDir Path folder) {
        cli = new Cli(folder)
                .table("rates.csv", "name,2021,2022\nA,20%,25%\nB,10%,\n")
                .table("one.csv", "name,2021,2022\nonly,20%,25%\n")
                .table("dated.csv", "name,2022-01-31,2022-09-30\nonly,20%,25%\n")
                .table("whole.csv", "name,2021\nonly,25\n")
                .table("debt.csv", "name,2020,2021\nA,100,100\nB,100,300\nC,0,0\nD,1,\n")
                .table("equity.csv", "name,2020,2021\nA,50,100\nB,100,100\nC,1,1\nD,1,1\n")
                .table("none.csv", "name,2020,2021\nA,0,0\nB,0,0\nC,0,0\nD,0,0\n")
                .table("interest.csv", "name,2021\nA,8\nC,5\n")
                .table("peers.csv", "symbol,beta,debt_to_equity\nA,1.5,1\n");
    }

    /** Each setting is {@code key: value}, and takes the place of the usual one. */
    private Cli.Result run(String settings) {
        Map<String, String> all = new TreeMap<>(USUAL);
        Arrays.stream(settings.split("; ", -1))
                .map(setting -> setting.split(": ", 2))
                .forEach(setting -> all.put(setting[0], setting[1]));
        return cli.study(all.entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + entry.getValue())
                        .collect(Collectors.joining("\n")))
                .run("run", "test", "--format", "csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        tax_rate: {table: one.csv} | tax_rate | 0.2 |
        beta: {peers: peers.csv, tax_rate: {table: one.csv}} | unlevered_beta | 0.857142857143 |
        beta: {peers: peers.csv, tax_rate: {table: dated.csv}} | unlevered_beta | 0.833333333333 |
        cost_of_debt: {value: 7%, as_of: 2015} | cost_of_debt | 0.07 |
        risk_free: {2020: 3%, 2021: 2%} | risk_free | 0.02 |
        country_risk: 2%; country_risk_in: rate | cost_of_equity | 0.11 |
        cost_of_debt: {method: loans, debt: debt.csv, interest: interest.csv} | cost_of_debt | 0.08 | B
        cost_of_debt: {method: loans, debt: debt.csv, interest: interest.csv, bank_rate: 4%} | cost_of_debt | 0.05 | debt.csv
        debt_share: ~; debt_to_equity: {method: book-values, liabilities: debt.csv, equity: equity.csv, window: 5 years} | debt_to_equity | 1.125 | window
        """)
    void anInputHasItsValue(String settings, String column, double value, String warning) {
        Cli.Result result = run(settings);
        assertThat(result.number(column)).isCloseTo(value, within(1e-11));
        assertThat(result.rows().get(0).get("warnings")).contains(warning == null ? "" : warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        risk_free: {2019: 3%, 2020: 2%} | 1 | 2020-12-31
        risk_free: {value: 3%, as_of: 2020} | 1 | 2020-12-31
        debt_share: ~; debt_to_equity: {method: market-values, debt: debt.csv, equity: none.csv} | 1 | none.csv
        tax_rate: {table: rates.csv} | 2 | has no row
        tax_rate: {table: whole.csv} | 2 | do you mean 25%
        debt_share: ~; debt_to_equity: 20 | 2 | do you mean 20%
        risk_free: 0.5 | 2 | do you mean 0.5%
        beta: {levered: 10} | 2 | far beyond
        window: soon | 2 | soon
        country_risk_in: beta | 2 | country_risk
        risk_free: ~ | 2 | risk_free
        cost_of_debt: {method: loans, debt: debt.csv} | 2 | "rates" or "interest"
        legal_floor: {rate: 7%, form: wacc_real} | 2 | inflation
        debt_share: ~; debt_to_equity: {method: market-values, debt: {table: debt.csv, currency: USD, unit: millions}, equity: {table: equity.csv, currency: USD, unit: billions}} | 2 | one currency and unit
        risk_free: {zzz: 1} | 2 | unknown key "zzz"
        risk_free: {value: 4%, zzz: 1} | 2 | unknown key "zzz"
        risk_free: {table: one.csv, zzz: 1} | 2 | unknown key "zzz"
        risk_free: {series: x, zzz: 1} | 2 | unknown key "zzz"
        cost_of_debt: {method: spread, spread: 1%, zzz: 1} | 2 | unknown key "zzz"
        cost_of_debt: {method: capm, zzz: 1} | 2 | unknown key "zzz"
        dividend_growth: {zzz: 1} | 2 | unknown key "zzz"
        factor_model: {zzz: 1} | 2 | unknown key "zzz"
        legal_floor: {rate: 7%, form: wacc, zzz: 1} | 2 | unknown key "zzz"
        data: {zzz: 1} | 2 | unknown key "zzz"
        beta: {peers: peers.csv, tax_rate: 0%, fundamentals: {lag_days: 1, zzz: 1}} | 2 | unknown key "zzz"
        debt_share: ~; debt_to_equity: {method: market-values, zzz: 1} | 2 | unknown key "zzz"
        debt_share: ~; debt_to_equity: {method: book-values, zzz: 1} | 2 | unknown key "zzz"
        scenarios: {low: {zzz: 1}} | 2 | unknown key "zzz"
        scenarios: {low: {sectors: {zzz: {tax_rate: 1%}}}} | 2 | unknown key "zzz"
        scenarios: {low: {sectors: {all: {zzz: 1}}}} | 2 | unknown key "zzz"
        country_risk: 1%; lambda: {method: revenue, zzz: 1} | 2 | unknown key "zzz"
        country_risk: {method: relative-volatility, zzz: 1} | 2 | unknown key "zzz"
        """)
    void aWrongOrOutdatedInputGivesNoFigure(String settings, int exit, String message) {
        assertThat(run(settings).exits(exit).err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "symbol,beta,markt/A,1,1|unknown column",
                "symbol,beta/A,120|far beyond",
                "symbol,market/a.csv,IDX|is a file",
                "symbol,beta/A,|no market to estimate one against"
            })
    void aWrongTableOfPeersIsRefused(String table, String message) {
        cli.table("peers.csv", table.replace('/', '\n'));
        assertThat(run("beta: {peers: peers.csv, tax_rate: 0%}").exits(2).err()).contains(message, "peers.csv, line");
    }

    @Test
    void aMonthThatIsNotYetPublishedIsAwaitedOnlyWithinItsDelay() {
        cli.load("m:rate", "Date,Rate\n2022-01,1\n2022-02,2\n2022-03,3\n2022-04,4\n2022-05,5\n", "--unit", "percent");
        String input = "; risk_free: {series: \"m:rate\", window: 2 months}";
        assertThat(run("dates: 2022-06-15" + input).rows().get(0))
                .containsEntry("risk_free", "0.045")
                .containsEntry("carried", "");
        assertThat(run("dates: 2022-07-15" + input).rows().get(0))
                .containsEntry("risk_free", "0.045")
                .containsEntry("carried", "risk_free:1m");
        run("dates: 2022-06-30" + input).exits(1);
        run("dates: 2022-08-20" + input).exits(1);
        assertThat(run("dates: 2022-05-31; risk_free: {series: \"m:rate\", window: 12 months, starts: 2022}")
                        .number("risk_free"))
                .isEqualTo(0.03);
        run("dates: 2022-05-31; risk_free: {series: \"m:rate\", window: 12 months, starts: 2021}")
                .exits(1);
    }
}
