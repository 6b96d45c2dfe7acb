package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.cache.Stored;
import wacc.calendar.Frequency;
import wacc.files.Config;
import wacc.market.MarketData;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.study.read.Catalogue;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Mirror;
import wacc.testing.Simulated;

/** From simulated prices to a sector's beta. The peers' weekly betas are exactly 1, 2 and 0.6. */
class PeersTest {
    private static final Series INDEX = Simulated.index(1, "2020-01-01", "2023-06-30");
    private static final String STUDY = """
            dates: 2022-12-31
            risk_free: 4%
            market_premium: 5%
            tax_rate: 30%
            debt_share: 50%
            cost_of_debt: 6%
            beta:
              peers: peers.csv
              market_cap: {table: caps.csv, currency: USD, unit: millions}
              debt: {table: debt.csv, currency: USD, unit: millions}
              tax_rate: 50%
            """;

    private Cli cli;

    @BeforeEach
    void peers(@TempDir Path folder) {
        cli = new Cli(folder)
                .table("peers.csv", "symbol,market\nA,^M\nB,^M\nC,^M\n")
                .table("caps.csv", "name,2022\nA,60\nB,10\nC,10\n")
                .table("debt.csv", "name,2022\nA,-\nB,20\nC,0\n")
                .prices("^M", INDEX)
                .prices("A", Simulated.stock(INDEX, 1, 0, 1))
                .prices("B", Simulated.stock(INDEX, 2, 0, 1));
    }

    private double beta(String yaml) {
        cli.study(yaml).run("run", "test").exits(0);
        return Csv.number(cli.csv("test/wacc.csv").get(0), "unlevered_beta");
    }

    @ParameterizedTest
    @CsvSource({
        "weights: enterprise-value,0.96",
        "weights: market-cap,0.95",
        "weights: mean,0.86666666667",
        "weights: median,1",
        "adjustment: blume,0.9237"
    })
    void peersAreAdjustedUnleveredAndCombined(String option, double expected) {
        cli.prices("C", Simulated.stock(INDEX, 0.6, 0, 1));
        assertThat(beta(STUDY + "  " + option)).isCloseTo(expected, within(1e-9));
    }

    @Test
    void vasicekDrawsTowardThePeersMean() {
        cli.prices("C", Simulated.stock(INDEX, 0.6, 0.03, 1));
        beta(STUDY + "  adjustment: vasicek");
        Map<String, String> noisy = Csv.one(cli.csv("test/betas.csv"), "symbol", "C");
        double raw = Csv.number(noisy, "beta");
        double mean = (3 + raw) / 3;
        double variance = (Math.pow(1 - mean, 2) + Math.pow(2 - mean, 2) + Math.pow(raw - mean, 2)) / 2;
        double noise = Math.pow(Csv.number(noisy, "standard_error"), 2);
        assertThat(Csv.number(noisy, "adjusted_beta"))
                .isCloseTo((variance * raw + noise * mean) / (variance + noise), within(1e-9));
    }

    @Test
    void aPeerInAMisspeltSectorIsAnError() {
        assertThat(cli.table("peers.csv", "symbol,market,sector\nA,^M,gas\nB,^M,gsa\n")
                        .study(STUDY + "sectors: {gas: {}}")
                        .run("run", "test")
                        .exits(2)
                        .err())
                .contains("peers.csv, line 3", "gas");
    }

    @Test
    void aMissingPeerIsDroppedAndTheOthersRescaled() {
        beta(STUDY);
        assertThat(Csv.one(cli.csv("test/betas.csv"), "symbol", "C"))
                .containsEntry("beta", "")
                .containsEntry("note", "C is not in the cache");
        assertThat(Csv.number(Csv.one(cli.csv("test/betas.csv"), "symbol", "A"), "weight"))
                .isCloseTo(2 / 3.0, within(1e-9));
    }

    @Test
    void underEightyPercentThePrintedBetasStandInForAllAndOnlyOnTheirDate() {
        cli.table("caps.csv", "name,2021,2022\nA,60,60\nB,10,10\nC,30,30\n")
                .table("debt.csv", "name,2021,2022\nA,0,0\nB,0,0\nC,0,0\n")
                .table("printed.csv", "figure,name,2022\nbeta,A,0.5\nbeta,B,0.5\nbeta,C,0.5\n");
        assertThat(beta(STUDY.replace("2022-12-31", "[2022-06-30, 2022-12-31]") + "published: printed.csv"))
                .isEqualTo(0.5);
        assertThat(cli.csv("test/betas.csv"))
                .hasSize(3)
                .allMatch(row -> row.get("origin").equals("fallback"));
    }

    @Test
    void pastItsTablesAPeersSizeIsFetchedInTheTablesCurrency() {
        try (Mirror mirror = new Mirror()) {
            // Quoted at 400 pence after a later 2-for-1 split; 3 million shares then, two to a receipt; debt in euros.
            Series prices = Simulated.stock(INDEX, 1, 0, 1);
            Series split = Simulated.weekdays("2023-06-15", "2023-06-15", date -> 2);
            mirror.history(new History(
                            "P.L",
                            History.Kind.PRICE,
                            Frequency.DAILY,
                            "GBp",
                            Map.of(Field.VALUE, prices, Field.CLOSE, prices.map(price -> 400), Field.SPLIT, split)))
                    .prices("GBPUSD=X", INDEX.map(level -> 1.25))
                    .prices("EURUSD=X", INDEX.map(level -> 1.5));
            String point = "{\"asOfDate\":\"%s\",\"currencyCode\":\"EUR\",\"reportedValue\":{\"raw\":%s}}";
            mirror.reply(
                    "/ws/.*",
                    "{\"timeseries\":{\"result\":[{\"annualOrdinarySharesNumber\":["
                            + point.formatted("2022-12-31", "3E6") + "]},{\"quarterlyTotalDebt\":["
                            + point.formatted("2022-12-31", "2E6") + "," + point.formatted("2023-03-31", "9E9")
                            + "]}]}}");
            cli.mirror(mirror.url())
                    .table("peers.csv", "symbol,market,shares_per_receipt\nP.L,^M,2\n")
                    .table("caps.csv", "name,2022\nP.L,10\n")
                    .table("debt.csv", "name,2022\nP.L,5\n");
            beta(STUDY.replace("2022-12-31", "[2023-01-31, 2023-05-31]") + "  fundamentals: {lag_days: 90}");
        }
        assertThat(cli.csv("test/betas.csv"))
                .extracting(row -> row.get("debt_to_equity"))
                .containsExactly("0.5", "0.2");
        assertThat(cli.csv("test/wacc.csv"))
                .extracting(row -> row.get("carried"))
                .containsExactly("market_cap:1m debt:1m", "");
    }

    private static String accounts(String type, String... datesAndAmounts) {
        return IntStream.range(0, datesAndAmounts.length / 2)
                .mapToObj(i -> "{\"asOfDate\":\"" + datesAndAmounts[2 * i]
                        + "\",\"currencyCode\":\"USD\",\"reportedValue\":{\"raw\":" + datesAndAmounts[2 * i + 1] + "}}")
                .collect(Collectors.joining(",", "{\"annual" + type + "\":[", "]}"));
    }

    private static String reply(String... accounts) {
        return "{\"timeseries\":{\"result\":[" + String.join(",", accounts) + "]}}";
    }

    private static final String FETCHED =
            STUDY.replaceAll("(?m)^  (market_cap|debt):.*\n", "") + "  fundamentals: {lag_days: 0}\n";

    /** The close is 10 after a 4-for-1 split, and the firm had 4 million of today's shares. */
    @ParameterizedTest
    @CsvSource({"1E6,4E6,40E6", "4E6,4E6,1E6"})
    void aCountIsScaledForASplitOnlyIfItWasNotRestated(String before, String after, String later) {
        try (Mirror mirror = new Mirror()) {
            Series prices = Simulated.stock(INDEX, 1, 0, 1);
            mirror.history(new History(
                            "P",
                            History.Kind.PRICE,
                            Frequency.DAILY,
                            "USD",
                            Map.of(
                                    Field.VALUE,
                                    prices,
                                    Field.CLOSE,
                                    prices.map(price -> 10),
                                    Field.SPLIT,
                                    Simulated.weekdays("2023-06-15", "2023-06-15", date -> 4))))
                    .reply(
                            "/ws/.*",
                            reply(
                                    accounts("TotalDebt", "2022-12-31", "20E6"),
                                    accounts(
                                            "OrdinarySharesNumber",
                                            "2022-12-31",
                                            before,
                                            "2023-12-31",
                                            after,
                                            "2024-12-31",
                                            later)));
            cli.mirror(mirror.url()).table("peers.csv", "symbol,market\nP,^M\n");
            beta(FETCHED);
        }
        assertThat(cli.csv("test/betas.csv").get(0)).containsEntry("debt_to_equity", "0.5");
    }

    @Test
    void aLargePeerWhosePricesStopKeepsItsWeightInTheQuorum() {
        try (Mirror mirror = new Mirror()) {
            Series prices = Simulated.stock(INDEX, 1, 0, 1);
            IntStream.range(0, 6)
                    .forEach(peer -> mirror.prices(
                                    "P" + peer, peer == 0 ? prices.until(LocalDate.of(2022, 10, 31)) : prices)
                            .reply(
                                    "/ws/.*/P" + peer,
                                    reply(
                                            accounts("TotalDebt", "2021-12-31", "0"),
                                            accounts("OrdinarySharesNumber", "2021-12-31", peer == 0 ? "100" : "1"))));
            cli.mirror(mirror.url()).table("peers.csv", "symbol,market\nP0,^M\nP1,^M\nP2,^M\nP3,^M\nP4,^M\nP5,^M\n");
            assertThat(cli.study(FETCHED).run("run", "test").exits(1).err()).contains("under 80% of the weight (P0");
        }
    }

    @Test
    void theSecServesDatesBeforeYahoosAndOnlyOnceFiled() {
        try (Mirror mirror = new Mirror()) {
            Series prices = Simulated.stock(INDEX, 1, 0, 1);
            String fact = "\":{\"units\":{\"USD\":[{\"end\":\"2022-09-30\",\"filed\":\"2022-11-01\",\"val\":";
            mirror.history(new History(
                            "P",
                            History.Kind.PRICE,
                            Frequency.DAILY,
                            "USD",
                            Map.of(Field.VALUE, prices, Field.CLOSE, prices.map(price -> 10))))
                    .reply(
                            "/ws/.*",
                            reply(
                                    accounts("TotalDebt", "2025-12-31", "1"),
                                    accounts("OrdinarySharesNumber", "2025-12-31", "1")))
                    .reply("/files/.*", "{\"0\":{\"cik_str\":1,\"ticker\":\"P\"}}")
                    .reply(
                            "/api/.*",
                            "{\"facts\":{\"us-gaap\":{\"LongTermDebtNoncurrent" + fact + "6}]}},\"LongTermDebt" + fact
                                    + "10}]}},\"CommonStockSharesOutstanding" + fact + "4}]}}}}}");
            cli.mirror(mirror.url())
                    .table("peers.csv", "symbol,market\nP,^M\n")
                    .environment
                    .put("SEC_CONTACT", "desk@example.com");
            beta(FETCHED.replace("2022-12-31", "[2022-10-31, 2022-11-30]"));
        }
        assertThat(cli.csv("test/betas.csv"))
                .extracting(row -> row.get("date") + " " + row.get("debt_to_equity"))
                .containsExactly("2022-11-30 0.25");
    }

    @Test
    void aDailySecondSourceIsAveragedToTheFirstsMonths() {
        cli.load(
                "embi:peru",
                Simulated.csv(
                        "Date,Spread",
                        Simulated.weekdays(
                                "2022-11-01",
                                "2023-01-13",
                                date -> date.getMonthValue() != 12 ? 900 : date.getDayOfMonth() <= 15 ? 100 : 300)),
                "--unit",
                "basis-points");
        beta(STUDY.replace("2022-12-31", "2023-01-13") + "country_risk: {series: 'bcrp:PN01129XM'}");
        assertThat(cli.csv("test/wacc.csv").get(0))
                .containsEntry("country_risk", "0.02")
                .extractingByKey("second_sources")
                .asString()
                .contains("embi:peru", "a different index");
    }

    @Test
    void theBandCoversAKnownWaccNineTimesInTen() {
        cli.table("debt.csv", "name,2022\nA,0\nB,0\nC,0\n").study(STUDY + "  weights: mean");
        Study study = new Catalogue(new Config(cli.folder.resolve("config")))
                .load("test")
                .study();
        double truth = 0.5 * 0.06 * 0.7 + 0.5 * (0.04 + 1.2 * 1.7 * 0.05);
        int trials = 400;
        long covered = IntStream.range(0, trials)
                .filter(trial -> {
                    // The peers share one stream of noise: resampling them apart would give a band far too narrow.
                    Series index = Simulated.index(trial * 7919L, "2020-12-01", "2022-12-31");
                    Map<String, Series> prices = Map.of(
                            "^M",
                            index,
                            "A",
                            Simulated.stock(index, 1, 0.03, -1 - trial * 104_729L),
                            "B",
                            Simulated.stock(index, 2, 0.03, -1 - trial * 104_729L),
                            "C",
                            Simulated.stock(index, 0.6, 0.03, -1 - trial * 104_729L));
                    MarketData market = new MarketData(
                            id -> Optional.of(new Stored(null, History.ofPrices(id, Frequency.DAILY, prices.get(id)))),
                            id -> Optional.empty());
                    Valuation valuation =
                            new Computation(study, market).value("base", "all", LocalDate.of(2022, 12, 31));
                    return SamplingBand.of(valuation, valuation.get(Terms.WACC))
                            .orElseThrow()
                            .contains(truth);
                })
                .count();
        // Three standard errors of a proportion either side of 90%.
        assertThat(covered / (double) trials).isBetween(0.855, 0.945);
    }
}
