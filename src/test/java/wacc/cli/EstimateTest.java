package wacc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.github.tomakehurst.wiremock.client.WireMock;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Mirror;
import wacc.testing.Simulated;
import wacc.testing.SimulatedMarket;
import wacc.testing.SimulatedTables;

/** {@code wacc estimate} on simulated tables, whose round figures can be checked by hand. */
class EstimateTest {
    private static final Offset<Double> EXACT = within(1e-10);

    private Cli cli;

    @BeforeEach
    void market(@TempDir Path folder) {
        cli = SimulatedTables.into(SimulatedMarket.in(folder));
    }

    private Cli.Result estimate(String words) {
        return cli.run(
                (Object[]) ("estimate --format csv " + words + (words.contains("--end") ? "" : " --end 2023-06-30"))
                        .split(" ", -1));
    }

    /** At a yield of 4% and a premium of 5%. Abroad, the yield is less the United States' own spread of 0.2%. */
    private static double wacc(double unlevered, double gearing, double tax, double country, double spreads) {
        double riskFree = country > 0 ? 0.038 : 0.04;
        double equity = riskFree + unlevered * (1 + (1 - tax) * gearing) * 0.05 + country;
        return (equity + (riskFree + spreads) * (1 - tax) * gearing) / (1 + gearing);
    }

    @ParameterizedTest
    @CsvSource({
        "'',                                  0.5,  1,    0.25,  0,    0.02",
        "--country Perú,                      0.5,  1,    0.295, 0.03, 0.04",
        "--country HND --region us,           0.35, 1,    0.3,   0.06, 0.06",
        "--country ru,                        0.5,  1,    0.2,   0.09, 0.08",
        "--country pe --tax 10%,              0.5,  1,    0.1,   0.03, 0.04",
        "--debt-share 20%,                    0.5,  0.25, 0.25,  0,    0.02",
        "--rating aaa,                        0.5,  1,    0.25,  0,    0.007",
        "--rating B2,                         0.5,  1,    0.25,  0,    0.05",
        "--coverage 2.5,                      0.5,  1,    0.25,  0,    0.02",
        "--coverage 2.499995,                 0.5,  1,    0.25,  0,    0.05",
        "--coverage 3 --firm small,           0.5,  1,    0.25,  0,    0.05",
        // A country risk that is not Damodaran's leaves the shareholders the whole yield.
        "--country PE --set country_risk=1%,  0.5,  1,    0.295, 0.012, 0.04"
    })
    void anIndustry(String flags, double unlevered, double gearing, double tax, double country, double spreads) {
        assertThat(estimate(("--industry power " + flags).strip()).number("wacc"))
                .isCloseTo(wacc(unlevered, gearing, tax, country, spreads), EXACT);
    }

    @Test
    void localCurrencyAndEmbi() {
        assertThat(estimate("--industry Power --country Peru --local-inflation 5%")
                        .number("wacc_local"))
                .isCloseTo((1 + wacc(0.5, 1, 0.295, 0.03, 0.04)) * 1.05 / 1.02 - 1, EXACT);
        cli.load(
                "embi:peru",
                Simulated.csv(
                        "Date,Value",
                        Simulated.weekdays(
                                "2023-01-02", "2023-07-18", date -> date.getDayOfMonth() == 30 ? 1.7 : 1.75)),
                "--unit",
                "percent");
        assertThat(estimate("--industry Power --country Peru --country-risk embi")
                        .number("wacc"))
                .isCloseTo(wacc(0.5, 1, 0.295, 0.017 + 0.002, 0.04), EXACT);
    }

    @Test
    void eachPeerHasItsListingsIndexAndTaxAndIsWeightedByEnterpriseValue() {
        Cli.Result result = estimate("SIM-A SIM-C.L --country Peru");
        Map<String, String> first = Csv.one(cli.csv("estimate/betas.csv"), "symbol", "SIM-A", "market", "^SIM");
        Map<String, String> second = Csv.one(cli.csv("estimate/betas.csv"), "symbol", "SIM-C.L", "market", "^SIML");
        // The accounts of 31 March are 90 days old by then. London quotes pence.
        double[] equity = {6e8 / 1.1 * last("SIM-A"), 1.5e9 / 1.1 * last("SIM-C.L") / 100 * last("GBPUSD=X")};
        double[] debt = {9.4e9 * 1.1, 1.7e9 * 1.1 * last("GBPUSD=X")};
        double[] beta = {
            cli.run("beta", "SIM-A", "--market", "^SIM", "--end", "2023-06-30", "--format", "csv")
                    .number("beta"),
            Csv.number(second, "beta")
        };
        assertThat(Csv.number(first, "beta")).isCloseTo(beta[0], EXACT);
        double[] tax = {0.25, 0.19};
        double total = equity[0] + equity[1] + debt[0] + debt[1];
        double unlevered = IntStream.range(0, 2)
                .mapToDouble(i -> (0.67 * beta[i] + 0.33)
                        / (1 + (1 - tax[i]) * debt[i] / equity[i])
                        * (equity[i] + debt[i])
                        / total)
                .sum();
        assertThat(result.number("wacc"))
                .isCloseTo(
                        wacc(unlevered, (debt[0] + debt[1]) / (equity[0] + equity[1]), 0.295, 0.03, 0.04),
                        within(1e-8));
    }

    private static double last(String symbol) {
        Series values = SimulatedMarket.histories().stream()
                .filter(history -> history.id().equals(symbol))
                .findFirst()
                .orElseThrow()
                .values();
        return values.value(values.floor(LocalDate.of(2023, 6, 30)));
    }

    @Test
    void aPeerThatCannotBeHadIsNamedAndTheRestMustHoldFourFifths() {
        assertThat(estimate("SIM-A SIM-B NOPE").exits(1).err()).hasLineCount(1).contains("under 80%", "leave out NOPE");
        Series index = Simulated.index(14, "2019-01-01", "2023-07-18");
        for (int i = 1; i <= 4; i++) {
            cli.prices("P" + i, Simulated.stock(index, i * 0.4, 0, i));
        }
        Cli.Result result = estimate("P1 P2 P3 P4 NOPE --debt-to-equity 1 --adjust none");
        assertThat(result.number("unlevered_beta")).isCloseTo(1 / 1.75, within(1e-4));
        assertThat(result.err()).contains("NOPE");
        estimate("P1 P2 P3 P4 NOPE --debt-to-equity 1 --strict").exits(3);
    }

    @Test
    void everyCountryByEveryIndustry() {
        Cli.Result result = estimate("--industry all --country all");
        assertThat(result.rows()).hasSize(10);
        assertThat(Csv.number(
                        Csv.one(result.rows(), "country", "Honduras", "industry", "Oil/Gas (Integrated)"), "wacc"))
                .isCloseTo(wacc(1.25, 0.25, 0.3, 0.06, 0.06), EXACT);
        assertThat(Csv.number(Csv.one(result.rows(), "country", "United States", "industry", "Power"), "wacc"))
                .isCloseTo(wacc(0.5, 1, 0.25, 0, 0.02), EXACT);
        assertThat(result.err()).hasLineCount(3).contains("Shoe", "fewer than 10 firms");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SIM-A SIM-B --country Peru --set risk_free=3%",
                "--industry Power,Oil/Gas(Integrated) --country PE,US --coverage 9 --local-inflation 3%",
                "SIM-A SIM-C.L --years 3 --frequency monthly --every quarter --start 2023-01-01"
            })
    void aSavedStudyGivesTheSameResultAndIsNotOverwritten(String words) {
        Path saved = cli.folder.resolve("mine");
        List<Map<String, String>> rows = estimate(words + " --save " + saved).rows();
        cli.run("run", saved, "--end", "2023-06-30").exits(0);
        rows.forEach(row -> row.keySet().removeAll(List.of("country", "industry")));
        assertThat(cli.csv("mine/wacc.csv")).isEqualTo(rows);
        cli.run("run", saved).exits(0);
        assertThat(Csv.where(cli.csv("mine/wacc.csv"), "date", "2023-07-18")).isNotEmpty();
        assertThat(estimate("--industry Power --save " + saved).exits(2).err()).contains("overwrites nothing");
    }

    @Test
    void theDateIsTheLatestThatTheDataSupports() {
        Map<String, String> row = Csv.one(
                cli.run("estimate", "--industry", "Power", "--format", "csv").rows());
        assertThat(row).containsEntry("date", "2023-07-18").containsEntry("risk_free", "0.0418");
    }

    @Test
    void anEditionServesFromAMonthBeforeItsDateAndNoEarlier() {
        cli.run(
                        "import",
                        cli.write(
                                "july.xlsx", SimulatedTables.bytes("x", SimulatedTables.countries("2023-05-01", 0.03))))
                .exits(0);
        Cli.Result result =
                estimate("--industry Power --country Peru --every month --start 2022-11-01 --end 2023-05-31");
        assertThat(result.rows())
                .extracting(row -> row.get("date") + " " + row.get("country_risk"))
                .containsExactly(
                        "2022-12-31 0.03",
                        "2023-01-31 0.03",
                        "2023-02-28 0.03",
                        "2023-03-31 0.03",
                        "2023-04-30 0.045",
                        "2023-05-31 0.045");
        assertThat(result.err()).contains("no WACC on 2022-11-30", "wacc import");
    }

    @Test
    void aStudyAveragesTheYearsThatTheEditionsHaveAndSaysHowMany() {
        cli.run(
                        "import",
                        cli.write(
                                "old.xls",
                                SimulatedTables.bytes("", SimulatedTables.betas("2021-01-05", "US companies", 0.9))))
                .exits(0);
        cli.study("""
                dates: [2021-06-30, 2023-06-30]
                risk_free: 4%
                market_premium: 5%
                tax_rate: 25%
                cost_of_debt: 6%
                debt_to_equity: 1
                beta: {unlevered: {series: damodaran:betas-us/power/cash-corrected, window: 10 years}}
                """).run("run", "test").exits(0);
        List<Map<String, String>> rows = cli.csv("test/wacc.csv");
        assertThat(Csv.number(rows.get(0), "unlevered_beta")).isCloseTo((0.3 + 0.4 + 0.9) / 3, EXACT);
        // The later edition's word on 2021 stands.
        assertThat(Csv.number(rows.get(1), "unlevered_beta")).isCloseTo((0.3 + 0.4 + 0.3 + 0.4 + 0.35) / 5, EXACT);
        assertThat(rows.get(1).get("warnings")).contains("5 of", "10");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--industry Powr | the nearest are \"Power\"",
                "--industry Oil | \"Oil/Gas (Integrated)\"",
                "--industry Power --country Congo | \"Republic of the Congo\"",
                "--industry Power --rating BB | \"BBB\"",
                "--industry Power --tax 30 | do you mean 30%",
                "--industry Power --years 5 | --years goes with peers",
                "--industry all --set sectors.power.tax_rate=9% | --save the study",
                "--industry Power --end 2024-01-31 | still to come",
                "--industry Power --rating B --set cost_of_debt=5% | keep one",
                "--industry Power --country PE,US --tax 10% --set tax_rate=20% | keep one",
                "--industry Power --set local_inflation=5% | --local-inflation",
                "SIM-A --prior-mean 1 | vasicek",
                "SIM-A --adjust none --blume-weight 0.5 | lume",
                "SIM-A --region us | --region goes with --industry",
                "SIM-A --industry Power | not both",
                "SIM-A.ZZ | no known exchange",
                "--industry Power --rating B --coverage 3 | not both",
                "--industry Power --country all --local-inflation 3% | one currency"
            })
    void nothingIsGuessed(String words, String message) {
        assertThat(estimate(words).exits(2).err()).hasLineCount(1).contains(message);
    }

    @Test
    void withoutANetworkOrACacheOneMessageSaysWhatIsMissing(@TempDir Path empty) throws IOException {
        cli = new Cli(empty).mirror(Mirror.closedPort());
        assertThat(estimate("SO XEL --country Peru").exits(1).err())
                .hasLineCount(1)
                .contains("fred:DGS10", "damodaran:countries", "XEL", "cannot be reached");
    }

    @Test
    void cashIsAskedForAgainAfterAFailureButNotAfterAReplyWithoutAny() {
        try (Mirror mirror = new Mirror()) {
            cli.mirror(mirror.url());
            List<Long> requests = new ArrayList<>();
            for (String flags : List.of("", "", "", " --force")) {
                mirror.reset();
                if (!requests.isEmpty()) {
                    mirror.server.stubFor(WireMock.get(WireMock.urlPathMatching(".*timeseries.*"))
                            .willReturn(WireMock.okJson("{\"timeseries\": {\"result\": []}}")));
                }
                estimate("SIM-A --end 2023-06-30" + flags).exits(0);
                requests.add(mirror.server.getAllServeEvents().stream()
                        .filter(event -> event.getRequest().getUrl().contains("timeseries"))
                        .count());
            }
            assertThat(requests).containsExactly(1L, 1L, 0L, 1L);
        }
    }
}
