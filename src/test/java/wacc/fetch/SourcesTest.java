package wacc.fetch;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.files.Config;
import wacc.series.Field;
import wacc.series.Filed;
import wacc.series.History;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Mirror;
import wacc.testing.Simulated;

/** Each source's own manners, the second sources, and `wacc doctor`. */
class SourcesTest {
    private static final Series INDEX = Simulated.index(1, "2024-01-01", "2026-06-12");
    private static final Series STOCK = Simulated.stock(INDEX, 1.5, 0, 2);
    private static final Series POUND =
            Simulated.index(8, "2024-01-01", "2026-06-12").map(level -> level / 800);
    private static final String STUDY =
            "{dates: 2026-05-31, risk_free: {series: \"fred:DGS10\", window: %s}, market_premium: 5%%, tax_rate: 0%%, debt_share: 0%%, cost_of_debt: 5%%, beta: {levered: 1}}";

    private final Mirror mirror = new Mirror();
    private Cli cli;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder).mirror(mirror.url());
    }

    @AfterEach
    void stop() {
        mirror.close();
    }

    private Cli.Result beta(Object... flags) {
        return cli.run(Stream.concat(Stream.of("beta", "--format", "csv"), Stream.of(flags))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        LongTermDebtNoncurrent 70 LongTermDebtCurrent 20 ShortTermBorrowings 10 LongTermDebt 90 | 100
        LongTermDebtNoncurrent 70 LongTermDebtCurrent 20 ShortTermBorrowings 30 DebtCurrent 30 | 100
        LongTermDebtNoncurrent 70 LongTermDebtCurrent 30 ShortTermBorrowings 30 | 100
        LongTermDebtNoncurrent 70 LongTermDebt 100 ShortTermBorrowings 30 | 100
        LongTermDebtNoncurrent 70 LongTermDebtCurrent 10 CommercialPaper 15 OtherShortTermBorrowings 5 | 100
        LongTermDebtNoncurrent 70 LongTermDebtCurrent 10 CommercialPaper 15 ShortTermBorrowings 20 | 100
        LongTermDebtNoncurrent 70 OtherLongTermDebtCurrent 20 CommercialPaper 10 | 100
        DebtLongtermAndShorttermCombinedAmount 100 LongTermDebt 90 ShortTermBorrowings 30 | 100
        LongTermDebtNoncurrent 70 LongTermDebt 100 LongTermDebtCurrent 20 ShortTermBorrowings 10 | 100
        LongtermBorrowings 80 ShorttermBorrowings 20 | 100
        """)
    void eachDebtIsCountedOnce(String tags, double debt) {
        String[] words = tags.split(" ", -1);
        assertThat(new SecTags(IntStream.range(0, words.length / 2)
                                .boxed()
                                .collect(
                                        Collectors.toMap(i -> words[2 * i], i -> Double.parseDouble(words[2 * i + 1]))))
                        .amount(Filed.DEBT))
                .contains(debt);
    }

    @Test
    void eachSourceGetsItsOwnAgentUnlessTheUserChoosesOne() {
        beta("X", "--market", "X", "--risk-free", "fred:DGS10");
        assertThat(mirror.requests(".*/X").get(0).getHeader("User-Agent"))
                .isEqualTo("Mozilla/5.0 (compatible; wacc/1.0)");
        assertThat(mirror.requests("/graph/.*").get(0).getHeader("User-Agent")).isEqualTo("okhttp/5 (wacc)");
        cli.write(
                "config/sources.yaml",
                "{http: {user_agent: mine, read_timeout_seconds: 15}, sources: {fred: {http: {user_agent: other}}}}");
        SourceSettings settings = new SourceSettings(new Config(cli.folder.resolve("config")));
        assertThat(Stream.of("yahoo", "fred")
                        .map(source -> settings.endpoint(source).policy().userAgent()))
                .containsExactly("mine", "other");
        assertThat(settings.endpoint("treasury").policy().read()).hasSeconds(60);
    }

    @Test
    void aRefusalPausesTheHostAndOneThatGoesOnRefusingIsLeft() {
        cli.write("config/sources.yaml", "{http: {attempts: 1}, sources: {yahoo: {requests_per_second: 1000}}}");
        mirror.reply(".*", aResponse().withStatus(403))
                .reply(".*/A.L", aResponse().withStatus(429).withHeader("Retry-After", "1"));
        assertThat(beta("A.L", "B.L", "C.L", "D.L", "--market", "E.L").err()).contains("given up after 3", "HTTP 403");
        List<Long> times = mirror.requests(".*").stream()
                .map(request -> request.getLoggedDate().toInstant().toEpochMilli())
                .toList();
        assertThat(times).hasSize(3);
        assertThat(times.get(1) - times.get(0)).isGreaterThanOrEqualTo(1000);
    }

    @Test
    void theTreasuryIsAskedOnlyForTheYearsThatAStudyNeeds() {
        mirror.reply("/graph/.*", aResponse().withStatus(503));
        IntStream.rangeClosed(2020, 2026)
                .forEach(year -> mirror.reply(
                        ".*/" + year + "/all",
                        Simulated.csv(
                                "Date,10 Yr",
                                Simulated.weekdays(
                                                year + "-01-01",
                                                year + "-12-31",
                                                date -> 4 + date.getDayOfYear() % 2 / 100.0)
                                        .until(LocalDate.of(2026, 6, 12)))));
        Supplier<List<String>> years = () -> mirror.requests(".*/all").stream()
                .map(request -> request.queryParameter("field_tdr_date_value").firstValue())
                .distinct()
                .sorted()
                .toList();
        cli.study(STUDY.formatted("12 months")).run("run", "test").exits(0);
        assertThat(years.get()).containsExactly("2025", "2026");
        assertThat(cli.study(STUDY.formatted("36 months"))
                        .run("run", "test", "--format", "csv")
                        .number("risk_free"))
                .isCloseTo(0.04005, within(1e-5));
        assertThat(years.get()).containsExactly("2023", "2024", "2025", "2026");
    }

    @Test
    void fredsKeyIsUsedIfItIsSetAndIsNeverShown() {
        cli.environment.put("FRED_API_KEY", "simulated-secret-key");
        Series days = Simulated.weekdays("2026-04-01", "2026-06-12", date -> 1);
        mirror.reply(
                "/fred/series/observations",
                IntStream.range(0, days.size())
                        .mapToObj(i -> "{\"date\":\"" + days.date(i) + "\",\"value\":\""
                                + (i == 30 ? "." : i % 2 == 0 ? "4.25" : "4.2501") + "\"}")
                        .collect(Collectors.joining(",", "{\"observations\":[", "]}")));
        assertThat(cli.study(STUDY.formatted("1 month"))
                        .run("run", "test", "--strict", "--format", "csv")
                        .number("risk_free"))
                .isCloseTo(0.0425, within(1e-6));
        assertThat(mirror.requests("/graph/.*")).isEmpty();
        mirror.reply(
                "/fred/series/observations",
                aResponse().withStatus(400).withBody("{\"detail\":\"simulated-secret-key is wrong\"}"));
        assertThat(cli.run("doctor").exits(1).out())
                .contains("FRED_API_KEY is set", "HTTP 400", "check its key")
                .doesNotContain("simulated-secret");
    }

    @Test
    void yahoosExchangeRateIsThatOfTheDayBefore() {
        mirror.prices("^M", INDEX).prices("GBPUSD=X", POUND.mapIndexed(i -> POUND.value(Math.max(0, i - 1))));
        Path pounds = cli.write("pounds.csv", Simulated.csv(STOCK.combine(POUND, (dollars, each) -> dollars / each)));
        Object[] flags = {
            pounds, "--market", "^M", "--currency", "USD", "--asset-currency", "GBP", "--end", "2026-05-29"
        };
        assertThat(beta(flags).number("beta")).isCloseTo(1.5, within(1e-9));
        cli.load(
                "GBPUSD=X",
                IntStream.range(1, POUND.size())
                        .mapToObj(i -> POUND.date(i) + "," + POUND.value(i - 1) * 1.0001 + "," + POUND.value(i - 1))
                        .collect(Collectors.joining("\n", "Date,Open,Close\n", "")),
                "--cache",
                cli.folder.resolve("other").toString());
        assertThat(beta(Stream.concat(Stream.of(flags), Stream.of("--cache", cli.folder.resolve("other")))
                                .toArray())
                        .number("beta"))
                .isCloseTo(1.5, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anIndexAndAnExchangeRateHaveSecondSources(boolean ecb) {
        mirror.reply(
                "/stats/.*",
                ecb
                        ? ok(IntStream.range(0, POUND.size())
                                .mapToObj(i -> POUND.date(i) + ",1.25," + 1.25 / POUND.value(i) + ",")
                                .collect(Collectors.joining("\n", "Date,USD,CAD,\n", "")))
                        : aResponse().withStatus(404));
        Map.of("SP500", INDEX, "DEXCAUS", POUND.map(rate -> 1 / rate))
                .forEach((code, values) -> mirror.server.stubFor(WireMock.get("/graph/fredgraph.csv?id=" + code)
                        .willReturn(ok(Simulated.csv("observation_date," + code, values)))));
        Cli.Result result = beta(
                cli.write("own.csv", Simulated.csv(STOCK.combine(POUND, (dollars, each) -> dollars / each))),
                "--market",
                "^GSPC",
                "--currency",
                "USD",
                "--asset-currency",
                "CAD");
        assertThat(result.number("beta")).isCloseTo(1.5, within(1e-9));
        assertThat(result.err())
                .contains(
                        "fred:SP500 serves as the second source for ^GSPC",
                        (ecb ? "ecb:CADUSD" : "fred:DEXCAUS") + " serves");
    }

    @Test
    void frenchsFileSavedWithDecimalCommasKeepsItsThirdDecimal() {
        cli.run(
                        "import",
                        cli.write(
                                "factors.csv",
                                "This file was created by CMPT_ME_BEME_RETS. Simulated.\n\n;Mkt-RF;SMB;HML;RF\n202001;1,234;0,5;-2,125;0,13\n202002;-8,13;1,07;-3,8;0,12\n202003;-3,39;-4,79;-3,88;0,13\n"))
                .exits(0);
        assertThat(cli.run("export", "french:monthly-mkt-rf").out()).contains(",0.01234");
        assertThat(cli.run("export", "french:monthly-hml").out()).contains(",-0.02125");
    }

    @Test
    void frenchsDaysAreAsLateAsHisMonths() {
        cli.prices(
                "french:daily-smb",
                Simulated.weekdays("2026-01-01", "2026-04-30", date -> date.getDayOfMonth() / 1e4),
                "--unit",
                "fraction");
        cli.run("status", "--strict").exits(0);
        cli.at("2026-07-20T00:00:00Z").run("status", "--strict").exits(3);
    }

    @Test
    void theDoctorTriesEachSourceOnceAndStoresNothing() {
        mirror.prices("^GSPC", INDEX)
                .reply("/graph/.*", aResponse().withStatus(503))
                .reply("/ws/.*", aResponse().withStatus(429));
        Map<String, Map<String, String>> found = Csv.parse(
                        cli.run("doctor", "--format", "csv").exits(1).out())
                .stream()
                .collect(Collectors.toMap(row -> row.get("check").replace(" (127.0.0.1)", ""), row -> row));
        assertThat(found.get("Yahoo Finance"))
                .containsEntry("state", "sound")
                .containsEntry("detail", "^GSPC: values up to 2026-06-12");
        assertThat(found.get("FRED, Federal Reserve Bank of St. Louis"))
                .containsEntry("state", "failing")
                .containsEntry("remedy", "the source is down: try later");
        assertThat(found.get("Tiingo")).containsEntry("state", "skipped");
        assertThat(mirror.requests(".*")).hasSize(14);
        assertThat(cli.folder.resolve("cache")).doesNotExist();
        cli.mirror("").run("doctor").exits(0);
    }

    @Test
    void aPrivateRootIsTrustedOnlyIfSslCertFileHoldsIt() throws Exception {
        Path keys = cli.folder.resolve("keys.p12");
        cli.spawn(List.of(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-alias",
                        "own",
                        "-dname",
                        "CN=simulated",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        keys.toString(),
                        "-storepass",
                        "simulated"))
                .exits(0);
        byte[] certificate = KeyStore.getInstance(keys.toFile(), "simulated".toCharArray())
                .getCertificate("own")
                .getEncoded();
        WireMockServer server = new WireMockServer(WireMockConfiguration.options()
                .bindAddress("127.0.0.1")
                .httpDisabled(true)
                .dynamicHttpsPort()
                .keystorePath(keys.toString())
                .keystoreType("PKCS12")
                .keystorePassword("simulated")
                .keyManagerPassword("simulated"));
        server.start();
        try {
            server.stubFor(WireMock.get(WireMock.anyUrl())
                    .willReturn(ok(Mirror.chart(new History(
                            "",
                            History.Kind.PRICE,
                            Frequency.DAILY,
                            "USD",
                            Map.of(Field.VALUE, INDEX, Field.CLOSE, INDEX))))));
            cli.mirror("https://127.0.0.1:" + server.httpsPort());
            assertThat(beta("X", "--market", "X").exits(1).err())
                    .contains("set SSL_CERT_FILE")
                    .doesNotContain("PKIX");
            cli.environment.put("SSL_CERT_FILE", cli.write("empty.pem", "none").toString());
            assertThat(beta("X", "--market", "X").exits(1).err()).contains("holds no PEM certificate");
            cli.environment.put(
                    "SSL_CERT_FILE",
                    cli.write(
                                    "root.pem",
                                    "# A comment\n-----BEGIN CERTIFICATE-----\n"
                                            + Base64.getMimeEncoder().encodeToString(certificate)
                                            + "\n-----END CERTIFICATE-----\n")
                            .toString());
            assertThat(beta("X", "--market", "X").number("beta")).isEqualTo(1);
        } finally {
            server.stop();
        }
    }

    @Test
    void aBacktestStartsWithTheFirstSourceThoughASecondServesTheLatestYears() {
        Series index = Simulated.index(1, "2014-01-01", "2026-06-12");
        mirror.prices("^GSPC", index.within(new Window(index.first(), LocalDate.of(2025, 12, 31))));
        mirror.server.stubFor(WireMock.get("/graph/fredgraph.csv?id=SP500")
                .willReturn(ok(Simulated.csv(
                        "observation_date,SP500", index.within(new Window(LocalDate.of(2020, 1, 1), index.last()))))));
        Path stock = cli.write("own.csv", Simulated.csv(Simulated.stock(index, 1.5, 0.01, 2)));
        Cli.Result result = beta(stock, "--market", "^GSPC", "--backtest", "--years", "2");
        assertThat(result.rows().get(0).get("forecasts")).isEqualTo("9");
        assertThat(result.err()).contains("^GSPC: Yahoo", "fred:SP500 serves");
    }
}
