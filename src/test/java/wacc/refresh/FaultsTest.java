package wacc.refresh;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Mirror;
import wacc.testing.Simulated;

/** A healthy night of a live study with fetched sizes, and then a night on which one thing is wrong. All is simulated. */
class FaultsTest {
    private static final LocalDate FRIDAY = LocalDate.of(2023, 12, 15);
    private static final Series INDEX = Simulated.index(1, "2020-01-01", "2024-03-29");
    private static final List<String> PEERS = List.of("BIG", "MID", "LOW");
    private static final String STUDY = """
        dates: {every: month, from: 2022-12}
        risk_free: {series: "fred:DGS10"}
        market_premium: 6%
        country_risk: {series: "bcrp:PN01129XM"}
        tax_rate: 30%
        debt_share: 40%
        cost_of_debt: 9%
        beta:
          peers: peers.csv
          tax_rate: 21%
          market_cap: {table: caps.csv, currency: USD, unit: millions}
          debt: {table: debt.csv, currency: USD, unit: millions}
          fundamentals: {lag_days: 0}
          roll_market_cap: true
        """;

    private final Mirror mirror = new Mirror();
    private final Map<String, Series> sent = new HashMap<>();
    private final Map<String, Series> splits = new HashMap<>();
    private final Map<String, Series> opinions = new HashMap<>();
    private Cli cli;
    private List<Map<String, String>> healthy;

    @BeforeEach
    void aHealthyNight(@TempDir Path folder) {
        sent.put("^SIM", INDEX);
        sent.put("yield", Simulated.index(7, "2020-01-01", "2024-03-29").map(level -> Math.rint(level * 0.4) / 100));
        Series months = Simulated.index(8, "2020-01-01", "2024-03-29").meanBy(Frequency.MONTHLY);
        sent.put("spread", months.map(level -> Math.rint(level / 6)));
        Series quarters = INDEX.lastBy(Frequency.QUARTERLY).where(day -> day > Days.of(LocalDate.of(2022, 12, 1)));
        StringBuilder caps = new StringBuilder("name,2022\n");
        for (int i = 0; i < PEERS.size(); i++) {
            double shares = 8e6 / (1 + 3 * i);
            Series prices = Simulated.stock(INDEX, 1.6 - i / 2.0, 0.008, i);
            sent.put(PEERS.get(i), prices);
            sent.put("shares" + PEERS.get(i), quarters.map(any -> shares));
            sent.put("debt" + PEERS.get(i), quarters.map(any -> 20 * shares));
            caps.append(
                    PEERS.get(i) + "," + prices.value(prices.floor(LocalDate.of(2022, 12, 31))) * shares / 1e6 + "\n");
        }
        cli = new Cli(folder)
                .mirror(mirror.url())
                .study(STUDY)
                .table("peers.csv", "symbol,market\nBIG,^SIM\nMID,^SIM\nLOW,^SIM\n")
                .table("caps.csv", caps.toString())
                .table("debt.csv", "name,2022\nBIG,160\nMID,40\nLOW,23\n");
        assertThat(night(FRIDAY.minusDays(1))).isEqualTo(new Cli.Result(0, "", ""));
        healthy = cli.csv("test/wacc.csv");
    }

    @AfterEach
    void stop() {
        mirror.close();
    }

    private void serve(LocalDate last) {
        mirror.reset();
        mirror.prices("^SIM", sent.get("^SIM").until(last))
                .reply(
                        "/graph/.*",
                        Simulated.csv(
                                "observation_date,DGS10", sent.get("yield").until(last)));
        Series spread = sent.get("spread").until(last);
        mirror.reply(
                "/estadisticas/.*",
                IntStream.range(0, spread.size())
                        .mapToObj(i -> "{\"name\":\""
                                + spread.date(i).format(DateTimeFormatter.ofPattern("MMM.uuuu", Locale.ROOT))
                                + "\",\"values\":[\"" + spread.value(i) + "\"]}")
                        .collect(Collectors.joining(",", "{\"periods\":[", "]}")));
        for (String peer : PEERS) {
            Series prices = sent.get(peer).until(last);
            mirror.history(new History(
                            peer,
                            History.Kind.PRICE,
                            Frequency.DAILY,
                            "USD",
                            Map.of(
                                    Field.VALUE,
                                    prices,
                                    Field.CLOSE,
                                    prices,
                                    Field.SPLIT,
                                    splits.getOrDefault(peer, Series.EMPTY))))
                    .reply(
                            "/ws/.*/" + peer,
                            "{\"timeseries\":{\"result\":["
                                    + accounts(
                                            "TotalDebt", sent.get("debt" + peer).until(last)) + ","
                                    + accounts(
                                            "OrdinarySharesNumber",
                                            sent.get("shares" + peer).until(last)) + ","
                                    + accounts(
                                            "MarketCap",
                                            opinions.getOrDefault(peer, Series.EMPTY)
                                                    .until(last)) + "]}}");
        }
        cli.at(last.plusDays(1) + "T04:00:00Z");
    }

    private static String accounts(String type, Series amounts) {
        return IntStream.range(0, amounts.size())
                .mapToObj(i -> "{\"asOfDate\":\"" + amounts.date(i)
                        + "\",\"currencyCode\":\"USD\",\"reportedValue\":{\"raw\":" + amounts.value(i) + "}}")
                .collect(Collectors.joining(",", "{\"quarterly" + type + "\":[", "]}"));
    }

    private Cli.Result run(Object... flags) {
        return cli.run(Stream.concat(Stream.of("run", "test", "--strict", "--quiet"), Stream.of(flags))
                .toArray());
    }

    private Cli.Result night(LocalDate last, Object... flags) {
        serve(last);
        return run(flags);
    }

    private void multiply(String series, double factor, LocalDate first, LocalDate last) {
        Series values = sent.get(series);
        sent.put(
                series,
                values.mapIndexed(
                        i -> values.value(i) * (new Window(first, last).contains(values.date(i)) ? factor : 1)));
    }

    private Map<String, String> latest() {
        List<Map<String, String>> rows = cli.csv("test/wacc.csv");
        return rows.get(rows.size() - 1);
    }

    private void assertPastIsUnchanged(String until) {
        List<Map<String, String>> past = healthy.stream()
                .filter(row -> row.get("date").compareTo(until) <= 0)
                .toList();
        assertThat(past)
                .hasSizeGreaterThan(5)
                .allSatisfy(row -> assertThat(
                                Csv.number(Csv.one(cli.csv("test/wacc.csv"), "date", row.get("date")), "wacc"))
                        .as(row.get("date"))
                        .isCloseTo(Csv.number(row, "wacc"), within(1e-9)));
    }

    @ParameterizedTest
    @CsvSource({
        "^SIM,^SIM,1.6",
        "^SIM,^SIM,0.85",
        "BIG,BIG,10",
        "LOW,LOW,0.7",
        "yield,fred:DGS10,10",
        "yield,fred:DGS10,0.125",
        "yield,fred:DGS10,1.25"
    })
    void aBadNewestValueLeavesTheResultAtTheLastSoundDay(String series, String id, double factor) {
        multiply(series, factor, FRIDAY, FRIDAY);
        assertThat(night(FRIDAY).exits(3).err())
                .contains(id + " on " + FRIDAY, "--accept " + id, "stay at 2023-12-14")
                .hasLineCount(2);
        assertThat(cli.csv("test/wacc.csv")).isEqualTo(healthy);
        night(FRIDAY.plusDays(3));
        assertThat(latest().get("date")).isEqualTo("2023-12-18");
        assertThat(Csv.number(latest(), "wacc"))
                .isCloseTo(Csv.number(healthy.get(healthy.size() - 1), "wacc"), within(0.002));
    }

    @Test
    void aRealMoveIsConfirmedByTheNextValueAndAWildOneNever() {
        multiply("yield", 1.14, FRIDAY, LocalDate.MAX);
        night(FRIDAY).exits(3);
        assertThat(night(FRIDAY.plusDays(3)).err()).doesNotContain("suspect");
        assertThat(Csv.number(latest(), "risk_free"))
                .isCloseTo(sent.get("yield").value(sent.get("yield").floor(FRIDAY.plusDays(3))) / 100, within(1e-12));
        multiply("yield", 10, FRIDAY.plusDays(4), LocalDate.MAX);
        assertThat(night(FRIDAY.plusDays(7)).exits(3).err()).contains("suspect", "stay at 2023-12-18");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void acceptTakesASuspectValueForGoodAndTheLastGuardNamesItsEffect(boolean offline) {
        multiply("BIG", 0.4, FRIDAY, LocalDate.MAX);
        night(FRIDAY).exits(3);
        cli.at(FRIDAY.plusDays(1) + "T09:00:00Z").mirror(offline ? "" : mirror.url());
        assertThat(run("--accept", "BIG").exits(0).err())
                .contains("an unusual move", "unlevered beta", "most of all BIG")
                .doesNotContain("suspect");
        assertThat(latest().get("date")).isEqualTo(FRIDAY.toString());
        cli.mirror(mirror.url());
        assertThat(night(FRIDAY.plusDays(3))).isEqualTo(new Cli.Result(0, "", ""));
    }

    @Test
    void aWordForOneValueIsNoneForItsReplacement() {
        multiply("BIG", 1.6, FRIDAY, FRIDAY);
        night(FRIDAY, "--accept", "BIG");
        assertThat(latest().get("date")).isEqualTo(FRIDAY.toString());
        multiply("BIG", 6, FRIDAY, FRIDAY);
        assertThat(night(FRIDAY, "--force").exits(3).err()).contains("BIG on " + FRIDAY, "suspect");
        assertThat(cli.csv("test/wacc.csv")).isEqualTo(healthy);
    }

    @ParameterizedTest
    @CsvSource({"BIG,BIG,0.25", "MID,MID,10", "sharesBIG,shares:BIG,1000", "debtBIG,debt:BIG,0.001"})
    void aWholeHistoryOnAnotherScaleIsHeld(String series, String id, double factor) {
        multiply(series, factor, LocalDate.MIN, LocalDate.MAX);
        assertThat(night(FRIDAY).exits(3).err()).contains("held back", "--accept " + id);
        assertPastIsUnchanged("2023-11-30");
    }

    @Test
    void aYieldThatTriplesDoesNotConfirmItself() {
        multiply("yield", 3, FRIDAY, LocalDate.MAX);
        assertThat(night(FRIDAY.plusDays(4)).exits(3).err()).contains("suspect", "stay at 2023-12-14");
    }

    @Test
    void theNightAfterAPeersLastDayIsNotKeptWaiting() {
        sent.put("BIG", sent.get("BIG").until(FRIDAY));
        cli.table("peers.csv", "symbol,market,delisted\nBIG,^SIM," + FRIDAY + "\nMID,^SIM,\nLOW,^SIM,\n");
        night(FRIDAY);
        assertThat(night(FRIDAY.plusDays(3)).err()).contains("most of all BIG");
        assertThat(latest().get("date")).isEqualTo("2023-12-18");
    }

    @Test
    void aSecondSourceConfirmsAMoveThatItHasToo() {
        cli.environment.put("TIINGO_API_KEY", "simulated");
        Series sound = sent.get("LOW").until(FRIDAY);
        multiply("LOW", 0.8, FRIDAY, FRIDAY);
        for (Series other : List.of(sound, sent.get("LOW").until(FRIDAY))) {
            serve(FRIDAY);
            mirror.reply(
                    "/tiingo/.*",
                    IntStream.range(0, other.size())
                            .mapToObj(i -> "{\"date\":\"" + other.date(i) + "\",\"adjClose\":" + other.value(i) + "}")
                            .collect(Collectors.joining(",", "[", "]")));
            run("--force");
            assertThat(latest().get("date")).isEqualTo(other.equals(sound) ? "2023-12-14" : "2023-12-15");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sharesBIG,shares:BIG,1000,2023-06-01",
        "sharesMID,shares:MID,0.001,2023-06-01",
        "sharesBIG,shares:BIG,2,2023-06-01",
        "sharesLOW,shares:LOW,1.4,2023-09-01",
        "debtBIG,debt:BIG,1000,2023-06-01",
        "debtBIG,debt:BIG,0,2023-09-01"
    })
    void aSuspectFilingIsNamedAndTheOneBeforeServes(String series, String id, double factor, LocalDate from) {
        multiply(series, factor, from, LocalDate.MAX);
        assertThat(night(FRIDAY).exits(3).err()).contains(id, "suspect").hasLineCount(1);
        assertPastIsUnchanged("2023-11-30");
    }

    @Test
    void aSpreadOfZeroIsNamedAndTheMonthBeforeServes() {
        double october = Csv.number(Csv.one(healthy, "date", "2023-10-31"), "country_risk");
        multiply("spread", 0, LocalDate.of(2023, 11, 30), LocalDate.MAX);
        assertThat(night(FRIDAY).exits(3).err()).contains("bcrp:PN01129XM on 2023-11-30", "suspect");
        assertThat(Csv.number(latest(), "country_risk")).isEqualTo(october);
    }

    @Test
    void aRevisionIsNewsAndALateMonthIsNot() {
        Series spread = sent.get("spread");
        sent.put("spread", spread.until(LocalDate.of(2023, 12, 1)));
        assertThat(night(LocalDate.of(2024, 1, 5)).err()).isEmpty();
        sent.put("spread", spread);
        assertThat(night(LocalDate.of(2024, 1, 8))).isEqualTo(new Cli.Result(0, "", ""));
        sent.put(
                "spread",
                spread.mapIndexed(i -> spread.value(i) + (spread.date(i).equals(LocalDate.of(2023, 10, 31)) ? 80 : 0)));
        assertThat(night(LocalDate.of(2024, 1, 9)).exits(0).err())
                .contains("revised its history (bcrp:PN01129XM from 2023-10-31)", "results of 2023-10-31,", "+48.0 bp")
                .hasLineCount(1);
        assertThat(night(LocalDate.of(2024, 1, 10)).err()).isEmpty();
    }

    @Test
    void aDayThatIsLostWithADividendIsKeptOnTheNewBasis() {
        Series whole = sent.get("MID");
        sent.put("MID", whole.mapIndexed(i -> i == 400 ? Double.NaN : whole.value(i) * 0.99));
        assertThat(night(FRIDAY).exits(0).err()).doesNotContain("held");
        assertThat(Csv.number(
                        Csv.one(
                                cli.run("export", "MID").rows(),
                                "date",
                                whole.date(400).toString()),
                        "value"))
                .isCloseTo(whole.value(400) * 0.99, within(1e-8));
    }

    @Test
    void anAcquiredPeerCountsUntilItsDateAndAFrozenSeriesIsAFlaw() {
        sent.put("BIG", sent.get("BIG").until(FRIDAY));
        LocalDate later = LocalDate.of(2024, 2, 20);
        assertThat(night(later).exits(3).err()).contains("stale data: BIG");
        cli.table("peers.csv", "symbol,market,delisted\nBIG,^SIM,yes\nMID,^SIM,\nLOW,^SIM,\n");
        assertThat(run().exits(3).err()).contains("the results have stopped at 2023-12-31", "BIG");
        cli.table("peers.csv", "symbol,market,delisted\nBIG,^SIM," + FRIDAY + "\nMID,^SIM,\nLOW,^SIM,\n");
        assertThat(run()).isEqualTo(new Cli.Result(0, "", ""));
        assertPastIsUnchanged("2023-11-30");
        assertThat(cli.csv("test/betas.csv"))
                .filteredOn(row -> row.get("date").equals(later.toString()))
                .extracting(row -> row.get("symbol") + " " + row.get("weight").isEmpty())
                .containsExactly("MID false", "LOW false", "BIG true");
    }

    /** A split whose counts were restated changes nothing. A spin-off lowers every close, and no count. */
    @ParameterizedTest
    @CsvSource({"0.88,1", "1.1,1", "1.253,1.253", "1.25,1.25", "1.06,1.06"})
    void pastCapitalisationsSurviveASplitOrASpinOff(double ratio, double closes) {
        splits.put("BIG", Simulated.weekdays("2023-08-15", "2023-08-15", date -> ratio));
        multiply("BIG", 1 / closes, LocalDate.MIN, LocalDate.MAX);
        assertThat(night(FRIDAY, "--accept", "BIG").err()).doesNotContain("spin-off");
        assertPastIsUnchanged("2023-07-31");
        Series prices = sent.get("BIG");
        assertThat(Csv.number(
                        cli.csv("test/betas.csv").stream()
                                .filter(row -> row.get("date").equals("2023-08-31"))
                                .findFirst()
                                .orElseThrow(),
                        "debt_to_equity"))
                .isCloseTo(20 / prices.value(prices.floor(LocalDate.of(2023, 8, 31))), within(1e-9));
    }

    @Test
    void aSplitThatNothingSettlesNamesThePeerUntilItIsKept() {
        splits.put("BIG", Simulated.weekdays("2023-08-15", "2023-08-15", date -> 1.253));
        String untabled = STUDY.replaceAll("(?m)^  (market_cap|debt):.*\n", "");
        cli.study(untabled);
        assertThat(night(FRIDAY, "--accept", "BIG").exits(3).err()).contains("BIG on 2023-08-15", "spin-off");
        cli.study(untabled + "data: {keep: {BIG: 2023-08-15}}");
        run().exits(0);
    }

    @Test
    void aTablesCapitalisationRollsWithThePriceOnlyUnderItsKey() {
        String tabled = STUDY.replace("  fundamentals: {lag_days: 0}\n", "");
        DoubleSupplier ratio = () -> Csv.number(
                cli.csv("test/betas.csv").stream()
                        .filter(row -> row.get("date").equals("2023-06-30"))
                        .findFirst()
                        .orElseThrow(),
                "debt_to_equity");
        Series prices = sent.get("BIG");
        cli.study(tabled).run("run", "test").exits(0);
        assertThat(ratio.getAsDouble())
                .isCloseTo(20 / prices.value(prices.floor(LocalDate.of(2023, 6, 30))), within(1e-9));
        cli.study(tabled.replace("  roll_market_cap: true\n", ""))
                .run("run", "test")
                .exits(0);
        assertThat(ratio.getAsDouble())
                .isCloseTo(20 / prices.value(prices.floor(LocalDate.of(2022, 12, 31))), within(1e-9));
    }

    @Test
    void aNightWithNoResultKeepsTheLastAndTheIndexDropsAStudyThatIsGone() throws IOException {
        String before = cli.read("out/test/wacc.csv");
        assertThat(cli.mirror("")
                        .run("run", "test", "--quiet", "--cache", cli.folder.resolve("empty"))
                        .exits(1)
                        .err())
                .contains("are kept");
        assertThat(cli.read("out/test/wacc.csv")).isEqualTo(before);
        assertThat(cli.read("out/index.html")).contains("2023-12-14", ">no result, old<");
        Path elsewhere = cli.write(
                "elsewhere.yaml",
                "{dates: 2022, risk_free: 4%, market_premium: 5%, tax_rate: 0%, debt_share: 0%, cost_of_debt: 5%, beta: {levered: 1}}");
        cli.run("run", elsewhere).exits(0);
        run().exits(0);
        assertThat(cli.read("out/index.html"))
                .contains("./elsewhere/", "./test/")
                .doesNotContain(">old");
        Files.delete(elsewhere);
        Files.delete(cli.folder.resolve("config/studies/test/study.yaml"));
        cli.run("run", "cree-2023");
        assertThat(cli.read("out/index.html")).contains("./cree-2023/").doesNotContain("./elsewhere/", "./test/");
    }

    @Test
    void aFundStandsInForAnIndexOnlyWhereTheStudyAsks() {
        serve(FRIDAY);
        mirror.prices("FUND", INDEX.until(FRIDAY).map(level -> level / 10))
                .reply(".*/chart/%5ESIM", aResponse().withStatus(404))
                .reply(".*/chart/\\^SIM", aResponse().withStatus(404));
        run("--cache", cli.folder.resolve("new")).exits(1);
        cli.study(STUDY + "  proxies: {^SIM: FUND}\n");
        assertThat(run("--cache", cli.folder.resolve("new")).exits(3).err())
                .contains("FUND, a fund that stands in for ^SIM");
        assertPastIsUnchanged("2023-11-30");
        assertThat(latest().get("second_sources")).contains("FUND, a fund");
    }

    @Test
    void othersReadAndWriteWhileARunWaitsForASource() throws Exception {
        serve(FRIDAY);
        CountDownLatch asked = new CountDownLatch(1);
        CountDownLatch answer = new CountDownLatch(1);
        mirror.before("/graph/", () -> {
            asked.countDown();
            assertThatCode(answer::await).doesNotThrowAnyException();
        });
        CompletableFuture<Cli.Result> slow = CompletableFuture.supplyAsync(this::run);
        try {
            assertThat(asked.await(2, TimeUnit.MINUTES)).isTrue();
            cli.run("status", "--wait", 10).exits(0);
            cli.prices("OTHER", Simulated.of(1, 1.01), "--wait", "10");
        } finally {
            answer.countDown();
        }
        slow.get().exits(0);
        assertThat(latest().get("date")).isEqualTo(FRIDAY.toString());
        assertThat(cli.run("export", "OTHER").rows()).hasSize(2);
    }

    private void withOpinion(String peer, double shares) {
        Series prices = sent.get(peer);
        opinions.put(
                peer,
                sent.get("shares" + peer)
                        .mapIndexed(i -> shares
                                * prices.value(
                                        prices.floor(sent.get("shares" + peer).day(i)))));
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1.39,0", "1.41,3", "0.72,0", "0.71,3", "6,3"})
    void aSizeThatTheMarketsOwnValueContradictsIsAFlaw(double perReceipt, int exit) {
        withOpinion("BIG", 8e6 / perReceipt);
        String err = night(FRIDAY).exits(exit).err();
        if (exit == 0) {
            assertThat(err).isEmpty();
        } else {
            assertThat(err)
                    .contains("market capitalisation of BIG", "cap:BIG", "about %.2f".formatted(perReceipt))
                    .hasLineCount(1);
            cli.table(
                    "peers.csv",
                    "symbol,market,shares_per_receipt\nBIG,^SIM," + perReceipt + "\nMID,^SIM,\nLOW,^SIM,\n");
            assertThat(run().exits(0).err()).doesNotContain("cap:BIG");
        }
    }

    @Test
    void cachedAmountsUnderAnotherCurrencyAreHeld() {
        serve(FRIDAY);
        mirror.reply(
                "/ws/.*/BIG",
                "{\"timeseries\":{\"result\":["
                        + accounts("TotalDebt", sent.get("debtBIG").until(FRIDAY))
                                .replace("USD", "SEK") + ","
                        + accounts("OrdinarySharesNumber", sent.get("sharesBIG").until(FRIDAY)) + "]}}");
        assertThat(run().exits(3).err()).contains("debt:BIG", "under another currency");
        assertPastIsUnchanged("2023-11-30");
    }

    @Test
    void smallDividendsInSharesRaiseNoDoubt() {
        Series.Builder listed = new Series.Builder();
        listed.put(LocalDate.of(2023, 5, 10), 1.011);
        listed.put(LocalDate.of(2023, 8, 9), 1.009);
        splits.put("BIG", listed.build());
        assertThat(night(FRIDAY, "--accept", "BIG").exits(0).err()).doesNotContain("spin-off");
        assertPastIsUnchanged("2023-11-30");
    }

    @Test
    void aPeerMarkedAsDelistedWithoutADateIsNamedIfItHadFetchedSizes() {
        cli.table("peers.csv", "symbol,market,delisted\nBIG,^SIM,\nMID,^SIM,\nLOW,^SIM,yes\n");
        assertThat(night(FRIDAY).exits(3).err()).contains("LOW is marked as delisted without a date");
    }

    @Test
    void anotherSeriesInAYieldsPlaceStandsUntilItIsAccepted() {
        multiply("yield", 0.45, FRIDAY.plusDays(10), LocalDate.MAX);
        for (int days : List.of(28, 31)) {
            assertThat(night(FRIDAY.plusDays(days)).exits(3).err()).contains("--accept fred:DGS10");
        }
        assertThat(night(FRIDAY.plusDays(32), "--accept", "fred:DGS10").exits(0).err())
                .contains("an unusual move");
        assertThat(night(FRIDAY.plusDays(33))).isEqualTo(new Cli.Result(0, "", ""));
    }

    /** A rise in the yield that is too gradual for the checks on the series itself. */
    private void ramp(double points) {
        Series yields = sent.get("yield");
        sent.put(
                "yield",
                yields.mapIndexed(i ->
                        yields.value(i) + points * Math.max(0, Math.min(1, (yields.day(i) - Days.of(FRIDAY)) / 24.0))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"test", "fred:DGS10", "corrected"})
    void anUnusualMoveAfterAGapStandsUntilItIsAcceptedOrCorrected(String remedy) {
        ramp(4);
        assertThat(night(FRIDAY.plusDays(28)).exits(3).err())
                .contains("an unusual move", "risk-free rate", "--accept test")
                .hasLineCount(1);
        assertThat(night(FRIDAY.plusDays(31), "--accept", "LOW", "--lang", "es")
                        .exits(3)
                        .err())
                .contains("un movimiento inusual");
        if (remedy.equals("corrected")) {
            ramp(-4);
            night(FRIDAY.plusDays(32)).exits(0);
        } else {
            night(FRIDAY.plusDays(32), "--accept", remedy).exits(0);
        }
        assertThat(night(FRIDAY.plusDays(33))).isEqualTo(new Cli.Result(0, "", ""));
    }

    @Test
    void aMoveThatALongGapExplainsIsSilent() {
        ramp(1.5);
        assertThat(night(FRIDAY.plusDays(98))).isEqualTo(new Cli.Result(0, "", ""));
    }

    @Test
    void aLargeRevisionStandsUntilItIsUndone() {
        Series sound = sent.get("spread");
        sent.put(
                "spread",
                sound.mapIndexed(i -> sound.value(i) + (sound.date(i).equals(LocalDate.of(2023, 9, 30)) ? 160 : 0)));
        assertThat(night(FRIDAY).exits(3).err()).contains("revised its history", "bcrp:PN01129XM", "--accept test");
        night(FRIDAY.plusDays(3)).exits(3);
        sent.put("spread", sound);
        night(FRIDAY.plusDays(4)).exits(0);
    }

    /** Some of these leave too old a yield for the newest day, which is then not late enough to count as stalled. */
    @ParameterizedTest
    @ValueSource(ints = {3, 8, 11, 13, 15, 17, 19})
    void heldYieldsAreNamedHoweverManyThereAre(int days) {
        cli.study("""
            dates: {every: month, from: 2023-11}
            risk_free: {series: "fred:DGS10"}
            market_premium: 6%
            tax_rate: 30%
            debt_share: 40%
            cost_of_debt: 9%
            beta: {levered: 1}
            """);
        LocalDate last = LocalDate.of(2024, 1, 31);
        multiply("yield", 0.45, last.minusDays(days), LocalDate.MAX);
        assertThat(night(last).exits(3).err()).contains("--accept fred:DGS10");
    }

    @Test
    void anAlarmThatStandsIsInThePackAndTheDocument() throws IOException {
        ramp(4);
        night(FRIDAY.plusDays(28)).exits(3);
        Path pack = cli.folder.resolve("test.zip");
        Path word = cli.folder.resolve("test.docx");
        cli.run("pack", "test", "--to", pack, "--strict").exits(3);
        assertThat(cli.run("verify", pack, "--strict").exits(3).err()).doesNotContain("manifest.json", "alarms.json");
        cli.run("document", "test", "--to", word, "--strict").exits(3);
        try (XWPFWordExtractor document = new XWPFWordExtractor(new XWPFDocument(Files.newInputStream(word)))) {
            assertThat(document.getText()).contains("State: in doubt", "An unusual move");
        }
        night(FRIDAY.plusDays(28), "--accept", "test").exits(0);
        cli.run("pack", "test", "--to", pack, "--strict").exits(0);
        cli.run("verify", pack, "--strict").exits(0);
    }
}
