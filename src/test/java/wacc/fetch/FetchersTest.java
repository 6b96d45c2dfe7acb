package wacc.fetch;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.fetch.http.FetchException;
import wacc.files.Config;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Mirror;
import wacc.testing.Shared;
import wacc.testing.Simulated;
import wacc.testing.Workbooks;

/** Each source's reply, written here in its published shape, and the ways that each can fail. */
class FetchersTest {
    private static final Mirror MIRROR = new Mirror();
    private static final String KEY = "simulated-secret-key";

    @TempDir
    Path folder;

    @BeforeEach
    void reset() {
        MIRROR.reset();
    }

    @AfterAll
    static void stop() {
        MIRROR.close();
    }

    private History fetch(String series) {
        return fetch(series, 15);
    }

    private History fetch(String series, double timeout) {
        new Cli(folder)
                .write(
                        "config/sources.yaml",
                        "http: {read_timeout_seconds: " + timeout
                                + ", attempts: 1}\nsources: {treasury: {requests_per_second: 10000}}");
        try (Sources sources = new Sources(
                new SourceSettings(new Config(folder.resolve("config"))),
                Optional.of(MIRROR.url()),
                Map.of("TIINGO_API_KEY", KEY, "SEC_CONTACT", "desk@example.com"),
                Clock.fixed(Instant.parse("2026-12-21T12:00:00Z"), ZoneOffset.UTC))) {
            return sources.fetch(series, Optional.empty());
        }
    }

    private static double on(Series series, String date) {
        return series.value(series.indexOf(Days.of(LocalDate.parse(date))));
    }

    static Stream<String> everySource() {
        return Stream.of(
                "X",
                "debt:X",
                "tiingo:X",
                "fred:DGS10",
                "treasury:10y",
                "bcrp:PN01129XM",
                "embi:peru",
                "damodaran:sp500",
                "french:monthly-smb",
                "sec-debt:X",
                "oecd:COL",
                "ecb-curve:10y",
                "boe:IUDMNPY",
                "imf:inflation",
                "worldbank:PER");
    }

    @ParameterizedTest
    @MethodSource("everySource")
    void anEmptyReplyAnErrorPageAndNonsenseFail(String series) {
        MIRROR.reply(".*", "");
        assertThatThrownBy(() -> fetch(series))
                .isInstanceOf(FetchException.class)
                .hasMessageMatching(".*(empty|no values).*");
        MIRROR.reply(".*", "<!DOCTYPE html><html>Will be right back</html>");
        assertThatThrownBy(() -> fetch(series))
                .isInstanceOf(FetchException.class)
                .hasMessageContaining("web page");
        for (String body :
                List.of("Too Many Requests", "{\"chart\":{\"result\":[", "{}", "[]", "PK\u0003\u0004 cut short")) {
            MIRROR.reply(".*", body);
            assertThatThrownBy(() -> fetch(series)).isInstanceOf(FetchException.class);
        }
    }

    @ParameterizedTest
    @MethodSource("everySource")
    void aSilentServerTimesOut(String series) {
        MIRROR.reply(".*", ok().withFixedDelay(1500));
        assertThatThrownBy(() -> fetch(series, 0.1))
                .isInstanceOf(FetchException.class)
                .hasMessageContaining("timed out");
    }

    private static String chart(String meta, String stamps, String closes, String adjusted) {
        return "{\"chart\":{\"result\":[{\"meta\":{" + meta + "},\"timestamp\":[" + stamps
                + "],\"indicators\":{\"quote\":[{\"close\":[" + closes + "]}],\"adjclose\":[{\"adjclose\":[" + adjusted
                + "]}]}}]}}";
    }

    @Test
    void yahooKeepsBothClosesTheCurrencyAndTheEvents() {
        Series closes = Simulated.of(10, 11, 12);
        History sent = new History(
                "^A B",
                History.Kind.PRICE,
                Frequency.DAILY,
                "GBp",
                Map.of(
                        Field.VALUE,
                        Simulated.of(9, 10, 12),
                        Field.CLOSE,
                        closes,
                        Field.DIVIDEND,
                        Simulated.of(0.5),
                        Field.SPLIT,
                        Simulated.of(4)));
        MIRROR.history(sent);
        assertThat(fetch("^A B")).isEqualTo(sent);
        assertThat(MIRROR.requests(".*").get(0).getUrl()).contains("/%5EA%20B?", "interval=1d");
    }

    @Test
    void yahooDatesAreLocalAndANullAdjustedCloseIsMissing() {
        MIRROR.reply(
                ".*",
                chart(
                        "\"exchangeTimezoneName\":\"Australia/Sydney\"",
                        "1584313200,1584399600,1584486000,1584500000",
                        "10,11,12,13",
                        "9,null,10.8,11"));
        Series values = fetch("X.AX").values();
        assertThat(values.first()).isEqualTo("2020-03-16");
        assertThat(values.values()).containsExactly(9, 11);
    }

    @Test
    void yahoosOpenSessionIsNoClose() {
        long open = Instant.parse("2026-12-21T08:00:00Z").getEpochSecond();
        MIRROR.reply(
                ".*",
                chart(
                        "\"exchangeTimezoneName\":\"Europe/London\",\"regularMarketTime\":" + (open + 9000)
                                + ",\"currentTradingPeriod\":{\"regular\":{\"start\":" + open + ",\"end\":"
                                + (open + 30_600) + "}}",
                        (open - 3 * 86_400) + "," + (open + 9000),
                        "10,11",
                        "10,11"));
        assertThat(fetch("X.L").values().last()).isEqualTo("2026-12-18");
    }

    @ParameterizedTest
    @CsvSource({"observation_date,''", "DATE,."})
    void fredInBothLayouts(String heading, String holiday) {
        MIRROR.reply(
                "/graph/fredgraph.csv",
                heading + ",DGS10\n2020-01-06,4.71\n2020-01-07," + holiday + "\n2020-01-08,0.125\n");
        assertThat(fetch("fred:DGS10").values().values())
                .containsExactly(new double[] {0.0471, 0.00125}, within(1e-15));
    }

    @Test
    void treasuryColumnsAreFoundByNameInEachYear() {
        MIRROR.reply(".*", "")
                .reply(".*/2025/all", "Date,\"1 Mo\",\"10 Yr\"\n12/31/2025,1.00,4.20\n")
                .reply(".*/2026/all", "Date,\"1 Mo\",\"4 Mo\",\"10 Yr\"\n01/05/2026,1,2,4.40\n01/02/2026,1,2,4.30\n");
        Series values = fetch("treasury:10y").values();
        assertThat(values.values()).containsExactly(new double[] {0.042, 0.043, 0.044}, within(1e-15));
        assertThat(values.last()).isEqualTo("2026-01-05");
    }

    @Test
    void bcrpIsInBasisPointsWithSpanishMonths() {
        MIRROR.reply(
                        ".*/PN01129XM/.*",
                        "\uFEFF{\"periods\":[{\"name\":\"Ago.2024\",\"values\":[\"171.5\"]},{\"name\":\"Sep.2024\",\"values\":[\"n.d.\"]}]}<html>")
                .reply(
                        ".*/PD04709XD/.*",
                        "{\"periods\":[{\"name\":\"28.Set.98\",\"values\":[\"900\"]},{\"name\":\"29.Set.98\",\"values\":[\"3.75,2011-04-07\"]}]}");
        assertThat(fetch("bcrp:PN01129XM").values().values()).containsExactly(new double[] {0.01715}, within(1e-15));
        assertThat(fetch("bcrp:PN01129XM").values().last()).isEqualTo("2024-08-31");
        assertThat(fetch("bcrp:PD04709XD").values().last()).isEqualTo("1998-09-28");
    }

    @Test
    void theDominicanWorkbooksMistypedYearIsMended() {
        MIRROR.reply(
                ".*xlsx",
                Workbooks.of(
                        true,
                        Map.of(
                                "Serie Histórica",
                                List.of(
                                        List.of("Simulated spreads"),
                                        List.of("Fecha", "Global", "LATINO", "Perú"),
                                        List.of(LocalDate.of(2019, 1, 9), 4, 5, "`"),
                                        List.of("10-Jan-19", 4, 5, 1.5),
                                        List.of("11-Jan-20", 4, 5, 1.6),
                                        List.of(LocalDate.of(2019, 1, 14), 4, 5, 1.7)))));
        Series peru = fetch("embi:peru").values();
        assertThat(peru.size()).isEqualTo(3);
        assertThat(on(peru, "2019-01-11")).isCloseTo(0.016, within(1e-15));
    }

    @Test
    void damodaransFirstColumnIsTakenAndHisAveragesAreNot() {
        MIRROR.reply(
                ".*xls",
                Workbooks.of(
                        false,
                        Map.of(
                                "Returns by year",
                                List.of(
                                        List.of("Simulated returns"),
                                        List.of("Year", "S&P 500 (includes dividends)", "US T. Bond", "US T. Bond"),
                                        List.of(1928, 0.4, 0.01, 101),
                                        List.of(1929, -0.1, 0.04, 105),
                                        List.of("Arithmetic Average"),
                                        List.of("1928-1929", 0.15, 0.025)))));
        assertThat(fetch("damodaran:t-bond").values().values()).containsExactly(0.01, 0.04);
    }

    @Test
    void frenchsAnnualTableAndMissingMarksAreLeftOut() {
        MIRROR.reply(
                ".*zip",
                Workbooks.zip(
                        "factors.csv",
                        "Simulated factors.\r\n\r\n,Mkt-RF,SMB,HML,RF\r\n202001,  1.00, -2.50, 3.00, 0.10\r\n202002, 1.00,-99.99, 3.00, 0.10\r\n\r\n Annual Factors\r\n,Mkt-RF,SMB,HML,RF\r\n  2020, 9.00, 9.00, 9.00, 9.00\r\n"
                                .getBytes(UTF_8),
                        1));
        assertThat(fetch("french:monthly-smb").values().values()).containsExactly(-0.025);
    }

    @Test
    void tiingosKeyIsInAHeaderAndInNoMessage() {
        MIRROR.reply(
                ".*",
                "[{\"date\":\"2020-01-06T00:00:00.000Z\",\"close\":40,\"adjClose\":9,\"splitFactor\":1},{\"date\":\"2020-01-07T00:00:00.000Z\",\"close\":11,\"adjClose\":10,\"splitFactor\":4}]");
        History history = fetch("tiingo:X");
        assertThat(history.values()).isEqualTo(Simulated.of(9, 10));
        assertThat(history.get(Field.CLOSE)).isEqualTo(Simulated.of(10, 11));
        LoggedRequest request = MIRROR.requests(".*").get(0);
        assertThat(request.getHeader("Authorization")).isEqualTo("Token " + KEY);
        assertThat(request.getUrl()).doesNotContain(KEY);
        MIRROR.reply(".*", aResponse().withStatus(401).withBody("{\"detail\":\"" + "x".repeat(50) + KEY + "\"}"));
        assertThatThrownBy(() -> fetch("tiingo:X")).hasMessage("HTTP 401: ***");
    }

    @Test
    void secDebtIsTheSumOfItsPartsForTheLatestPeriodOfEachFiling() {
        String fact = "{\"end\":\"%s\",\"filed\":\"%s\",\"val\":%d}";
        MIRROR.reply("/files/company_tickers.json", "{\"0\":{\"cik_str\":12,\"ticker\":\"X\"}}")
                .reply(
                        ".*/CIK0000000012.json",
                        "{\"facts\":{\"us-gaap\":{\"LongTermDebtNoncurrent\":{\"units\":{\"USD\":["
                                + String.format(Locale.ROOT, fact, "2022-12-31", "2024-02-01", 70) + ","
                                + String.format(Locale.ROOT, fact, "2023-12-31", "2024-02-01", 90) + ","
                                + String.format(Locale.ROOT, fact, "2022-12-31", "2024-03-01", 71)
                                + "]}},\"LongTermDebtCurrent\":{\"units\":{\"USD\":["
                                + String.format(Locale.ROOT, fact, "2023-12-31", "2024-02-01", 10) + "]}}}}}");
        Series debt = fetch("sec-debt:X").values();
        assertThat(debt.values()).containsExactly(100);
        assertThat(debt.last()).isEqualTo("2024-02-01");
        assertThat(MIRROR.requests(".*"))
                .allMatch(request -> request.getHeader("User-Agent").contains("desk@example.com"));
    }

    @Test
    void applesDebtIsTheSameFromBothSources() {
        MIRROR.reply("/ws/.*", Shared.bytes("data/replies/yahoo-fundamentals/AAPL-balance-sheet-annual.json"))
                .reply("/files/.*", Shared.bytes("data/macro/sec/company_tickers.json"))
                .reply(".*/CIK0000320193.json", Shared.bytes("data/macro/sec/CIK0000320193.json"));
        assertThat(on(fetch("debt:AAPL").values(), "2023-09-30")).isEqualTo(111_088e6);
        History filed = fetch("sec-debt:AAPL");
        assertThat(on(filed.values(), "2023-11-03")).isEqualTo(111_088e6);
        assertThat(Days.date((int) on(filed.get(Field.PERIOD_END), "2023-11-03")))
                .isEqualTo("2023-09-30");
    }

    @ParameterizedTest
    @CsvSource({
        "X,replies/yahoo-chart/AAPL-1d-dividend-and-split.json,2020-08-31,125.827,0.001",
        "fred:DGS10,macro/fred-before-2025/DGS10.csv,2019-12-31,0.0192,1e-12",
        "damodaran:sp500,macro/damodaran/histretSP_1928-2022.xls,1928-12-31,0.4381,1e-4",
        "damodaran:sp500,macro/damodaran/histretSP.xls,1928-12-31,0.4381,1e-4",
        "bcrp:PN01129XM,macro/embi/bcrp_PN01129XM-PN01142MM_2010-2025.json,2010-02-28,0.019995,1e-12"
    })
    void recordedReplies(String series, String file, String date, double value, double precision) {
        MIRROR.reply(".*", Shared.bytes("data/" + file));
        assertThat(on(fetch(series).values(), date)).isCloseTo(value, within(precision));
    }
}
