package wacc.firms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.capital.Figure;
import wacc.testing.Cli;
import wacc.testing.Csv;

class FirmsTest {
    private static final String ACCOUNTS = """
            company,year,revenue,operating_profit,tax_rate,equity,debt,net_income,total_assets,fixed_assets,depreciation,price_paid,stake,non_current_liabilities,later_investment,replacement_value
            Simulated,2021,900,100,30%,500,300,50,1000,800,60,300,60%,100,0,1400
            Simulated,2022,1000,200,30%,600,400,90,1200,,40,300,60%,100,100,2000
            """;

    @Property(seed = "7", tries = 200)
    void thePresentValueOfEvaIsTheNpvOfTheCashFlows(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int years, @ForAll boolean opening) {
        Random random = new Random(seed);
        double[] capital = random.doubles(years + 1, 10, 1000).toArray();
        double[] profit = random.doubles(years + 1, -100, 300).toArray();
        double[] wacc = random.doubles(years + 1, 0.01, 0.2).toArray();
        List<Statement> statements = IntStream.rangeClosed(0, years)
                .mapToObj(year -> new Statement(
                        "Simulated",
                        year,
                        year,
                        Map.of(
                                Statement.Item.REVENUE,
                                1.0,
                                Statement.Item.OPERATING_PROFIT,
                                profit[year],
                                Statement.Item.TAX_RATE,
                                0.3,
                                Statement.Item.EQUITY,
                                capital[year],
                                Statement.Item.DEBT,
                                0.0)))
                .toList();
        double npv = -capital[0];
        double discount = 1;
        for (int year = 1; year <= years; year++) {
            discount /= 1 + wacc[year];
            npv += discount
                    * (profit[year] * 0.7 - (capital[year] - capital[year - 1]) + (year == years ? capital[year] : 0));
        }
        assertThat(Performance.of(
                                statements,
                                CapitalBase.ACCOUNTS,
                                opening,
                                year -> Optional.of(Figure.constant(wacc[year])))
                        .get(0)
                        .find(Performance.Measure.PV_EVA)
                        .orElseThrow())
                .isCloseTo(npv, within(1e-8));
    }

    @Test
    void eachMeasureOnEachCapitalBase(@TempDir Path folder) {
        Cli cli = new Cli(folder);
        Path file = cli.write("accounts.csv", ACCOUNTS);
        Cli.Result result = cli.run("value", file, "--wacc", "10%", "--format", "csv");
        assertThat(result.rows().get(1))
                .containsAllEntriesOf(Map.of(
                        "nopat",
                        "140",
                        "invested_capital",
                        "1000",
                        "roic",
                        "0.14",
                        "margin",
                        "0.14",
                        "turnover",
                        "1",
                        "spread",
                        "0.04",
                        "eva",
                        "40",
                        "roe",
                        "0.15",
                        "ebitda_to_assets",
                        "0.2",
                        "ebitda_to_fixed_assets",
                        ""));
        assertThat(result.number("pv_eva")).isCloseTo(60 / 1.1, within(1e-9));
        assertThat(result.err()).contains("line 3: fixed_assets is empty");
        assertThat(cli.read("out/value.html")).contains("<polyline", "ROIC");
        assertThat(cli.run("value", file, "--wacc", "10%", "--format", "csv", "--opening")
                        .rows())
                .extracting(row -> row.get("roic"))
                .containsExactly("", "0.175");
        assertThat(cli.run("value", file, "--wacc", "10%", "--format", "csv", "--capital", "price-paid")
                        .rows()
                        .get(1))
                .containsEntry("roic", "0.2");
        assertThat(cli.run("value", file, "--wacc", "10%", "--format", "csv", "--capital", "replacement")
                        .rows()
                        .get(1))
                .containsEntry("roic", "0.07");
        assertThat(cli.run("value", file, "--study", "esan-2024", "--format", "csv")
                        .number("wacc"))
                .isCloseTo(0.1071, within(2e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "600,400; 600,; debt is empty",
                "200,30%; 200,30; 30%",
                "2022,1000; 2021,1000; line 2 too",
                "2022,1000; 2022,lots; not a number",
                "2022,1000; 2022,1.000; thousands"
            })
    void aBadRowIsNamed(String from, String to, String cause, @TempDir Path folder) {
        Cli cli = new Cli(folder);
        assertThat(cli.run("value", cli.write("accounts.csv", ACCOUNTS.replace(from, to)), "--wacc", "8%")
                        .exits(2)
                        .err())
                .contains("accounts.csv, line 3", cause);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void plantedGroupsAreRecoveredWhateverTheUnits(int groups, @TempDir Path folder) {
        Random random = new Random(groups);
        Cli cli = new Cli(folder);
        String header = IntStream.range(0, groups)
                .mapToObj(column -> "x" + column)
                .collect(Collectors.joining(",", "name,market,", "\n"));
        Path file = cli.write(
                "candidates.csv",
                IntStream.range(0, groups * 8)
                        .mapToObj(firm -> "G" + firm % groups + "-" + firm + ",^M,"
                                + IntStream.range(0, groups)
                                        .mapToObj(column -> Double.toString(
                                                ((column == firm % groups ? 10 : 0) + random.nextGaussian())
                                                        * Math.pow(100, column)))
                                        .collect(Collectors.joining(",")))
                        .collect(Collectors.joining("\n", header, "\n")));
        Cli.Result result =
                cli.run("peers", file, "--like", "G1-1", "--format", "csv", "--write", folder.resolve("peers.csv"));
        assertThat(result.rows())
                .hasSize(8)
                .allMatch(row -> row.get("name").startsWith("G1-"))
                .isSortedAccordingTo(Comparator.comparingDouble(row -> Csv.number(row, "distance")));
        assertThat(result.err()).contains(groups + " clusters", "strong");
        assertThat(Csv.parse(cli.read("peers.csv")))
                .hasSize(7)
                .allMatch(row -> row.get("market").equals("^M"));
    }
}
