package wacc.refresh;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import wacc.calendar.Frequency;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Mirror;
import wacc.testing.Shared;
import wacc.testing.Simulated;

/** A live study left alone from night to night. */
class NightlyTest {
    private static final Series INDEX = Simulated.index(1, "2020-01-01", "2023-03-31");
    private static final Series STOCK = Simulated.stock(INDEX, 1.2, 0.02, 2);
    private static final String STUDY = """
            dates: {every: month, from: 2022-11}
            risk_free: {series: "fred:DGS10"}
            market_premium: 6%
            tax_rate: 30%
            debt_share: {value: 40%, as_of: 2022-10}
            cost_of_debt: 7%
            beta: {peers: peers.csv, tax_rate: 21%}
            """;

    private final Mirror mirror = new Mirror();
    private Cli cli;

    @BeforeEach
    void firstNight(@TempDir Path folder) {
        cli = new Cli(folder)
                .mirror(mirror.url())
                .study(STUDY)
                .table("peers.csv", "symbol,market,debt_to_equity\nSIM,^SIM,0.5\n");
        night("2023-01-10", STOCK, 4);
        cli.run("run", "test", "--strict").exits(0);
    }

    @AfterEach
    void stop() {
        mirror.close();
    }

    private void night(String lastClose, Series stock, double percent) {
        LocalDate last = LocalDate.parse(lastClose);
        mirror.reset();
        mirror.prices("^SIM", INDEX.until(last))
                .prices("SIM", stock.until(last))
                .reply(
                        "/graph/.*",
                        Simulated.csv(
                                "observation_date,DGS10",
                                Simulated.weekdays(
                                        "2022-01-03",
                                        lastClose,
                                        date -> date.isAfter(LocalDate.of(2023, 1, 10)) ? percent : 4)));
        cli.at(last.plusDays(1) + "T04:00:00Z");
    }

    private Map<String, String> status(String series) {
        return Csv.one(cli.run("status", "--format", "csv").rows(), "series", series);
    }

    private String exported() {
        return cli.run("export", "SIM").exits(0).out();
    }

    @Test
    void theSeriesRunsToTheLatestDataAndSaysWhatIsCarried() {
        assertThat(cli.csv("test/wacc.csv"))
                .extracting(row -> row.get("date") + " " + row.get("carried"))
                .containsExactly("2022-11-30 debt_share:1m", "2022-12-31 debt_share:2m", "2023-01-10 debt_share:2m");
    }

    @Test
    void aSecondRefreshOnTheSameDayAsksForNothingUnlessForced() {
        night("2023-01-10", STOCK, 4);
        cli.run("refresh", "test").exits(0);
        assertThat(mirror.requests(".*")).isEmpty();
        cli.run("refresh", "test", "--force").exits(0);
        assertThat(mirror.requests(".*")).hasSize(3);
        assertThat(status("SIM")).containsEntry("version", "1");
    }

    @Test
    void onlyTheNewDaysAndAnOverlapAreFetchedAndNoiseIsNoRevision() {
        String before = exported();
        night("2023-01-12", STOCK.map(price -> price * (1 + 5e-6)), 4);
        cli.run("refresh", "test").exits(0);
        assertThat(mirror.requests(".*/SIM"))
                .singleElement()
                .matches(request -> !request.getUrl().contains("period1=0"));
        assertThat(exported())
                .startsWith(before)
                .hasLineCount((int) before.lines().count() + 2);
    }

    @Test
    void aReadjustedHistoryIsTakenWholeAndThePastCanBeRepeated() {
        String wacc = cli.read("out/test/wacc.csv");
        String betas = cli.read("out/test/betas.csv");
        night(
                "2023-02-10",
                STOCK.mapIndexed(i -> STOCK.value(i) * (STOCK.date(i).getYear() < 2023 ? 0.97 : 1)),
                5);
        Cli.Result result = cli.run("run", "test", "--strict").exits(0);
        assertThat(result.out().replaceAll("\\s+", " ")).contains("moved since the last run", "risk-free rate +60.0");
        assertThat(cli.run("export", "SIM").number("value")).isCloseTo(STOCK.value(0) * 0.97, within(1e-9));
        cli.run("run", "test", "--as-of", "2023-01-11T04:00:00Z", "--strict").exits(0);
        assertThat(cli.read("out/test/wacc.csv")).isEqualTo(wacc);
        assertThat(cli.read("out/test/betas.csv")).isEqualTo(betas);
    }

    @Test
    void aFewCorrectedDaysAreARevisionAndAShorterReplyDeletesNothing() {
        night(
                "2023-01-11",
                STOCK.mapIndexed(i -> STOCK.date(i).getYear() < 2022
                        ? Double.NaN
                        : STOCK.date(i).equals(LocalDate.of(2023, 1, 4)) ? 77 : STOCK.value(i)),
                4);
        cli.run("refresh", "test", "--strict").exits(0);
        assertThat(exported()).contains("2020-01-01,", "2023-01-04,77\n", "2023-01-11,");
    }

    static Stream<Series> suspectHistories() {
        return Stream.of(
                Simulated.stock(INDEX, 0.4, 0.03, 9),
                STOCK.mapIndexed(i -> STOCK.date(i).getYear() < 2021 ? Double.NaN : STOCK.value(i) * 0.9),
                STOCK.mapIndexed(i -> i >= 300 && i < 320 ? Double.NaN : STOCK.value(i) * 0.9));
    }

    @ParameterizedTest
    @MethodSource("suspectHistories")
    void anotherFirmsHistoryOrAShorterReadjustedOneIsHeldUntilAccepted(Series sent) {
        String before = exported();
        night("2023-01-11", sent, 4);
        assertThat(cli.run("run", "test", "--strict", "--force").exits(3).err()).contains("held back", "--accept SIM");
        assertThat(exported()).isEqualTo(before);
        assertThat(status("SIM")).containsEntry("state", "held");
        cli.run("refresh", "test", "--accept", "SIM", "--strict").exits(0);
        assertThat(cli.run("export", "SIM").number("value")).isCloseTo(sent.value(0), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"200,''", "200,<html>Will be right back</html>", "200,{\"chart\":", "429,Too Many Requests", "500,''"})
    void aBadReplyFailsThatSeriesAlone(int status, String body) {
        String before = exported();
        night("2023-01-11", STOCK, 4);
        mirror.reply(".*/SIM", aResponse().withStatus(status).withBody(body));
        assertThat(cli.run("run", "test").exits(0).err()).contains("warning: SIM: ");
        assertThat(exported()).isEqualTo(before);
        assertThat(status("^SIM")).containsEntry("last", "2023-01-11");
        assertThat(status("SIM")).containsEntry("state", "failing");
        cli.run("status", "--strict").exits(3);
    }

    @Test
    void staleDataGivesNoNewRowsAndSaysSo() throws IOException {
        String err = cli.at("2023-03-15T04:00:00Z")
                .mirror(Mirror.closedPort())
                .run("run", "test", "--strict", "--quiet")
                .exits(3)
                .err();
        assertThat(err)
                .contains("stale data", "no WACC on 2023-01-31, 2023-02-28")
                .containsOnlyOnce("cannot be reached");
        assertThat(cli.csv("test/wacc.csv")).hasSize(3);
        assertThat(cli.read("out/index.html")).contains(">stale, ", "carried<", "Carried: Some inputs");
    }

    private History withSplit(String currency, String last, String split) {
        Series prices = STOCK.until(LocalDate.parse(last));
        return new History(
                "SIM",
                History.Kind.PRICE,
                Frequency.DAILY,
                currency,
                Map.of(
                        Field.VALUE,
                        prices,
                        Field.CLOSE,
                        prices,
                        Field.SPLIT,
                        Simulated.weekdays(split, split, date -> 4)));
    }

    @Test
    void aRedatedSplitCountsOnceAndAnotherCurrencyIsHeld() {
        for (String split : List.of("2023-01-04", "2023-01-05")) {
            mirror.history(withSplit("USD", "2023-01-10", split));
            cli.run("refresh", "test", "--force", "--strict").exits(0);
        }
        assertThat(cli.run(
                                "cache",
                                "sql",
                                "SELECT date FROM observations('SIM') WHERE field = 'split'",
                                "--format",
                                "csv")
                        .out())
                .isEqualTo("date\n2023-01-05\n");
        mirror.history(withSplit("GBP", "2023-01-10", "2023-01-05"));
        assertThat(cli.run("refresh", "test", "--force", "--strict").exits(3).err())
                .contains("quoted in GBP");
    }

    @Test
    void aValueDatedInTheFutureIsLeftOut() {
        mirror.reply("/graph/.*", "observation_date,DGS10\n2023-01-10,4\n2032-01-11,5\n");
        cli.run("refresh", "test", "--force").exits(0);
        assertThat(status("fred:DGS10")).containsEntry("last", "2023-01-10");
    }

    @Test
    void acceptFetchesACorrectionFromBeforeTheOverlap() {
        night("2023-01-10", STOCK.mapIndexed(i -> i == 300 ? 77 : STOCK.value(i)), 4);
        cli.run("refresh", "test", "--accept", "SIM").exits(0);
        assertThat(exported()).contains(",77\n");
    }

    @Test
    void aDayHasNoRowUntilEveryMarketHasClosed() {
        night("2023-01-30", STOCK, 4);
        mirror.prices("^SIM", INDEX.until(LocalDate.of(2023, 1, 31)));
        cli.run("run", "test").exits(0);
        assertThat(cli.csv("test/wacc.csv")).extracting(row -> row.get("date")).endsWith("2022-12-31", "2023-01-30");
    }

    @Test
    void aRateInAnotherUnitIsHeldAndOneSpikeIsLeftOut() {
        night("2023-01-11", STOCK, 409);
        assertThat(cli.run("run", "test").exits(0).err()).contains("409.00%");
        assertThat(cli.csv("test/wacc.csv"))
                .last()
                .extracting(row -> row.get("date") + " " + row.get("risk_free"))
                .isEqualTo("2023-01-10 0.04");
        assertThat(status("fred:DGS10").get("repairs")).contains("2023-01-11");
        mirror.reply(
                "/graph/.*",
                Simulated.csv("observation_date,DGS10", Simulated.weekdays("2022-01-03", "2023-01-11", date -> 0.04)));
        assertThat(cli.run("refresh", "test", "--force", "--strict").exits(3).err())
                .contains("held back", "unit");
    }

    @Test
    void aMisspeltSymbolLeavesNoLastingAlarm() {
        assertThat(cli.run("refresh", "test", "--accept", "sim").exits(2).err()).contains("SIM");
        cli.run("beta", "TYPO", "--market", "^SIM").exits(1);
        cli.run("status", "--strict").exits(3);
        cli.run("cache", "forget", "TYPO").exits(0);
        cli.run("status", "--strict").exits(0);
    }

    @Test
    void aGoodNightIsSilentUnderQuiet() {
        night("2023-01-11", STOCK, 4);
        assertThat(cli.run("run", "test", "--strict", "--quiet")).isEqualTo(new Cli.Result(0, "", ""));
        cli.run("status", "--strict").exits(0);
    }

    @Test
    void secondSourcesServeOnlyTheDatesThatTheFirstCannotAndAreNamed() throws IOException {
        night("2023-02-28", STOCK, 4);
        cli.environment.put("TIINGO_API_KEY", "simulated-secret-key");
        Series other = STOCK.until(LocalDate.of(2023, 2, 28));
        mirror.reply("/graph/.*", aResponse().withStatus(500))
                .reply(".*/chart/SIM", aResponse().withStatus(404))
                .reply("/resource-center/.*", "")
                .reply(
                        ".*/2023/all",
                        Simulated.csv("Date,10 Yr", Simulated.weekdays("2023-01-02", "2023-02-28", date -> 9)))
                .reply(
                        "/tiingo/.*",
                        IntStream.range(0, other.size())
                                .mapToObj(
                                        i -> "{\"date\":\"" + other.date(i) + "\",\"adjClose\":" + other.value(i) + "}")
                                .collect(Collectors.joining(",", "[", "]")));
        Cli.Result result = cli.run("run", "test").exits(0);
        List<Map<String, String>> rows = cli.csv("test/wacc.csv");
        assertThat(rows).extracting(row -> row.get("risk_free")).containsExactly("0.04", "0.04", "0.09", "0.09");
        assertThat(rows.get(1).get("second_sources")).isEmpty();
        assertThat(rows.get(3).get("second_sources")).contains("treasury:10y", "tiingo:SIM");
        assertThat(status("fred:DGS10")).containsEntry("last", "2023-01-10");
        assertThat(result.err()
                        + cli.read("out/test/manifest.json")
                        + new String(Files.readAllBytes(cli.folder.resolve("cache/wacc.mv.db")), UTF_8))
                .doesNotContain("simulated-secret-key");
    }

    @Test
    void anImportIsNotReplacedUntilAccepted() {
        cli.prices("SIM", STOCK.map(price -> price * 2));
        night("2023-01-11", STOCK, 4);
        assertThat(cli.run("refresh", "test", "--force").exits(0).err()).contains("SIM: imported");
        assertThat(status("SIM").get("source")).contains("imported");
        cli.run("refresh", "test", "--accept", "SIM").exits(0);
        assertThat(status("SIM").get("source")).contains("Yahoo");
    }

    @Test
    void aRepairIsReportedAndWhatWasSentIsKept() {
        night(
                "2023-01-13",
                STOCK.mapIndexed(i -> STOCK.value(i) / (STOCK.date(i).equals(LocalDate.of(2023, 1, 12)) ? 100 : 1)),
                4);
        cli.run("run", "test").exits(0);
        assertThat(Csv.one(cli.csv("test/betas.csv"), "date", "2023-01-13").get("note"))
                .contains("2023-01-12", "rescaled");
        assertThat(status("SIM").get("repairs")).contains("2023-01-12");
        assertThat(exported()).contains("2023-01-12,0.");
    }

    @Test
    void aLaterRealDownloadIsTheSameFirmReadjusted() {
        cli.run("import", Shared.file("data/prices/FCX.csv")).exits(0);
        Object[] beta = {
            "beta", "FCX", "--market", Shared.file("data/prices/^GSPC.csv"), "--end", "2022-12-31", "--format", "csv"
        };
        assertThat(cli.run("import", Shared.file("data/prices-2026/FCX.csv"))
                        .exits(0)
                        .out())
                .contains("re-adjusted");
        assertThat(cli.run(beta).number("beta")).isCloseTo(1.4788, within(1e-4));
    }
}
