package wacc.fetch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.github.tomakehurst.wiremock.client.WireMock;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.fetch.http.FetchException;
import wacc.files.Config;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Mirror;
import wacc.testing.Shared;
import wacc.testing.Simulated;
import wacc.testing.SimulatedMarket;
import wacc.testing.SimulatedTables;

/** Foreign yields and inflation, fetched and imported. A reply that no recording gives is simulated from the source's description. */
class FeedsTest {
    private static final Offset<Double> EXACT = within(1e-14);
    private final Mirror mirror = new Mirror();
    private Cli cli;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    @AfterEach
    void stop() {
        mirror.close();
    }

    private Series fetch(String series) {
        try (Sources sources = new Sources(
                new SourceSettings(new Config(cli.folder.resolve("config"))),
                Optional.of(mirror.url()),
                Map.of("SEC_CONTACT", "desk@example.com"),
                Clock.fixed(Instant.parse("2026-12-21T12:00:00Z"), ZoneOffset.UTC))) {
            return sources.fetch(series, Optional.empty()).values();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "replies/oecd/irlt-2026-07-to-10.csv,oecd:JPN,2026-10-31,0.02755,true",
        "replies/boe/IUDMNPY-2026-10.csv,boe:IUDMNPY,2026-10-02,0.053341,true",
        "replies/bcrp/PD31893DD-daily.json,bcrp:PD31893DD,2018-01-04,0.0498,true",
        "macro/fred-2026/BAMLC0A4CBBB.csv,fred:BAMLC0A4CBBB,2025-12-31,0.0101,true",
        "macro/fred-2026/BAMLH0A0HYM2.csv,fred:BAMLH0A0HYM2,2025-12-31,0.0281,true",
        "macro/fred-2026/DAAA.csv,fred:DAAA,2025-12-04,0.0526,true",
        "macro/fred-2026/DBAA.csv,fred:DBAA,2025-12-04,0.0587,true",
        "macro/ecb/YC.B.U2.EUR.4F.G_N_A.SV_C_YM.SR_10Y.csv,ecb-curve:10y,2023-06-30,0.02507098,true",
        "macro/worldbank/FP.CPI.TOTL.ZG.csv,worldbank:PER,2023-12-31,0.0645561348369586,false"
    })
    void aRealFileGivesItsFigureImportedOrFetched(
            String file, String series, LocalDate date, double value, boolean served) {
        cli.at("2026-12-21T12:00:00Z")
                .run("import", Shared.file("data/" + file))
                .exits(0);
        assertThat(cli.study(
                                "{dates: " + date + ", risk_free: {series: \"" + series
                                        + "\", average: last}, market_premium: 5%, tax_rate: 0%, debt_share: 0%, cost_of_debt: 7%, beta: {levered: 1}}")
                        .run("run", "test", "--format", "csv")
                        .number("risk_free"))
                .isCloseTo(value, within(1e-10));
        if (served) {
            mirror.reply(".*", Shared.bytes("data/" + file));
            Series values = fetch(series);
            assertThat(values.value(values.floor(date))).isCloseTo(value, EXACT);
        }
    }

    @Test
    void simulatedRepliesAreReadInPercentAtTheirPeriodsEnds() {
        mirror.reply(
                        ".*/YC/B.U2.EUR.4F.G_N_C.SV_C_YM.PY_5Y",
                        "KEY,TIME_PERIOD,OBS_VALUE\nYC.B.U2.EUR.4F.G_N_C.SV_C_YM.PY_5Y,2026-01-02,2.5\n")
                .reply(
                        ".*/PER/indicator/.*",
                        "[{\"pages\":1},[{\"indicator\":{\"id\":\"FP.CPI.TOTL.ZG\"},\"countryiso3code\":\"PER\",\"date\":\"2025\",\"value\":null},"
                                + "{\"indicator\":{\"id\":\"FP.CPI.TOTL.ZG\"},\"countryiso3code\":\"PER\",\"date\":\"2024\",\"value\":2.0}]]");
        assertThat(fetch("ecb-curve:all-par-5y").values()).containsExactly(new double[] {0.025}, EXACT);
        Series inflation = fetch("worldbank:PER");
        assertThat(inflation.values()).containsExactly(new double[] {0.02}, EXACT);
        assertThat(inflation.last()).isEqualTo("2024-12-31");
    }

    @Test
    void whatIsNoYieldIsRefused() {
        assertThatThrownBy(() -> fetch("oecd:BRA")).hasMessageContaining("no bond yield");
        mirror.reply(".*", Shared.bytes("data/replies/boe/error-200-unknown-series.html"));
        assertThatThrownBy(() -> fetch("boe:IUDMNPY")).isInstanceOf(FetchException.class);
        mirror.reply(".*", Shared.bytes("data/replies/imf/weo-200-unknown-key.csv"));
        assertThatThrownBy(() -> fetch("imf:inflation")).isInstanceOf(FetchException.class);
    }

    @Test
    void forecastsWithoutTheirDateAreRefused() {
        assertThat(cli.run(
                                "import",
                                cli.write("weo.csv", "COUNTRY,INDICATOR,TIME_PERIOD,OBS_VALUE\nPER,PCPIPCH,2026,2\n"))
                        .exits(2)
                        .err())
                .contains("PUBLICATION_DATE");
    }

    @Test
    void breakevenInflationIsTheNominalYieldLessTheReal() {
        mirror.reply(".*", "").reply(".*/2026/all", "Date,10 Yr\n01/05/2026,4.40\n01/02/2026,4.30\n");
        mirror.server.stubFor(WireMock.get(WireMock.urlMatching(".*/2026/all.*real.*"))
                .willReturn(WireMock.ok("Date,10 YR\n01/05/2026,1.90\n")));
        assertThat(fetch("treasury:breakeven-10y").values()).containsExactly(new double[] {0.025}, EXACT);
    }

    @Test
    void fredIsLeftAfterOneRequestWithoutAnAnswer() {
        cli.write("config/sources.yaml", "sources: {fred: {http: {read_timeout_seconds: 0.1}}}");
        mirror.reply("/graph/.*", WireMock.ok().withFixedDelay(1500));
        cli.mirror(mirror.url())
                .study(
                        "{dates: 2026-05-31, risk_free: {series: \"fred:DBAA\", average: last}, inflation: {series: \"fred:BAA10Y\", average: last}, market_premium: 5%, tax_rate: 0%, debt_share: 0%, cost_of_debt: 7%, beta: {levered: 1}}")
                .run("run", "test")
                .exits(1);
        assertThat(mirror.requests("/graph/.*")).hasSize(1);
    }

    @Test
    void aFirmsFilingsUnderItsEarlierNumberComeFirst() {
        String facts =
                "{\"facts\":{\"us-gaap\":{\"LongTermDebtNoncurrent\":{\"units\":{\"USD\":[{\"end\":\"%s-12-31\",\"filed\":\"%s-02-01\",\"val\":%s}]}}}}}";
        mirror.reply("/files/company_tickers.json", "{\"0\":{\"cik_str\":12,\"ticker\":\"XOM\"}}")
                .reply(".*/CIK0000000012.json", facts.formatted(2025, 2026, 90))
                .reply(".*/CIK0000034088.json", facts.formatted(2024, 2025, 70));
        assertThat(fetch("sec-debt:XOM").values()).containsExactly(70, 90);
    }

    @Test
    void aDownloadThatASpreadsheetSavedAgainLosesNoFigure() {
        cli.run(
                        "import",
                        cli.write(
                                "oecd.csv", "REF_AREA;FREQ;MEASURE;TIME_PERIOD;OBS_VALUE\ncol;M;IRLT;2026-01;9,755\n"),
                        cli.write(
                                "bank.csv",
                                "Country Name,Country Code,Indicator Code,1989,1990\nPeru,PER,FP.CPI.TOTL.ZG,\"3,398.5\",\n"))
                .exits(0);
        assertThat(cli.run("export", "oecd:COL").out()).contains("2026-01-31,0.09755");
        assertThat(cli.run("export", "worldbank:PER").out()).contains("1989-12-31,33.985");
        assertThat(cli.run(
                                "import",
                                cli.write(
                                        "bank.csv",
                                        "Country Name,Country Code,Indicator Code,1989\nPeru,PER,FP.CPI.TOTL.ZG,high\n"))
                        .exits(2)
                        .err())
                .contains("line 2", "high");
    }

    @Test
    void theRatingsAreLookedForAtTheirSecondAddress() {
        mirror.reply(".*/datasets/ratings.xls", SimulatedTables.bytes("ratings.xls", SimulatedTables.ratings()));
        assertThat(fetch("damodaran:ratings").isEmpty()).isFalse();
        assertThat(mirror.requests(".*/ratings.xls")).hasSize(2);
    }

    @Test
    void fundamentalsAreAskedForFromTheEndOf2016() {
        assertThatThrownBy(() -> fetch("debt:X")).isInstanceOf(FetchException.class);
        assertThat(mirror.requests("/ws/.*").get(0).queryParameter("period1").firstValue())
                .isEqualTo("1483142400");
    }

    @Test
    void aWeakCurrencyIsFetchedPerDollar() {
        Series pesos = Simulated.index(1, "2026-01-01", "2026-06-30").map(level -> 4 * level);
        mirror.prices("COPUSD=X", pesos.map(level -> Math.round(1e4 / level) / 1e4))
                .prices("USDCOP=X", pesos)
                .prices("COP=X", pesos);
        assertThat(fetch("COPUSD=X").values())
                .containsExactly(pesos.map(level -> 1 / level).values(), EXACT);
    }

    @ParameterizedTest
    @CsvSource({
        "PD04715XD,05.Ene.26,0.0275",
        "PN01132XM,Ene.2026,0.0275",
        "PN07804NM,Ene.2026,2.75",
        "PD38026MD,05.Ene.26,275"
    })
    void aSimulatedReplyOfTheBcrpIsReadInItsSeriesUnit(String code, String period, double value) {
        mirror.reply(".*/" + code + "/.*", "{\"periods\":[{\"name\":\"" + period + "\",\"values\":[\"275\"]}]}");
        assertThat(fetch("bcrp:" + code).values()).containsExactly(new double[] {value}, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"A.LM,PEN,^SPBLPGPT,EPU", "A.SN,CLP,^IPSA,ECH", "A.BK,THB,^SET.BK,THD"})
    void aShippedStandInIsRestatedInTheStocksCurrency(String symbol, String currency, String index, String fund) {
        Series local = Simulated.index(21, "2020-01-01", "2023-07-18");
        Series perDollar = Simulated.index(22, "2020-01-01", "2023-07-18").map(level -> level / 100);
        Cli.Result result = SimulatedTables.into(SimulatedMarket.in(cli.folder))
                .prices(symbol, Simulated.stock(local, 0.8, 0, 5), "--currency", currency)
                .prices(fund, local.combine(perDollar, (level, rate) -> level / rate), "--currency", "USD")
                .prices("USD" + currency + "=X", perDollar)
                .run(
                        "estimate",
                        symbol,
                        "--debt-to-equity",
                        "0",
                        "--adjust",
                        "none",
                        "--set",
                        "beta.tax_rate=30%",
                        "--end",
                        "2023-06-30",
                        "--format",
                        "csv");
        assertThat(result.number("unlevered_beta")).isCloseTo(0.8, within(1e-3));
        assertThat(result.rows().get(0).get("second_sources")).contains(fund, index);
    }

    @Test
    void limasIndexFromTheBcrpStandsInFirst() {
        Series local = Simulated.index(21, "2020-01-01", "2023-07-18");
        DateTimeFormatter written = DateTimeFormatter.ofPattern("dd.MMM.yy", Locale.US);
        mirror.reply(
                ".*/PD38026MD/.*",
                IntStream.range(0, local.size())
                        .mapToObj(i -> "{\"name\":\"" + local.date(i).format(written) + "\",\"values\":[\""
                                + local.value(i) + "\"]}")
                        .collect(Collectors.joining(",", "{\"periods\":[", "]}")));
        Cli.Result result = SimulatedTables.into(SimulatedMarket.in(cli.folder))
                .prices("A.LM", Simulated.stock(local, 0.8, 0, 5), "--currency", "PEN")
                .mirror(mirror.url())
                .run(
                        "estimate",
                        "A.LM",
                        "--debt-to-equity",
                        "0",
                        "--adjust",
                        "none",
                        "--end",
                        "2023-06-30",
                        "--format",
                        "csv");
        assertThat(result.number("unlevered_beta")).isCloseTo(0.8, within(1e-3));
        assertThat(result.rows().get(0).get("second_sources")).contains("bcrp:PD38026MD");
    }
}
