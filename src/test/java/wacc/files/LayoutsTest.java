package wacc.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.Reading;
import wacc.files.dated.SeriesFiles;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Simulated;
import wacc.text.Words;

/** Vendors' layouts, each of which must give the very closes that were written in it. */
class LayoutsTest {
    private static final Series CLOSES =
            Simulated.index(1, "2022-01-03", "2022-12-30").map(level -> Math.rint(level * 10) / 100);
    private static final Series OTHER =
            Simulated.index(2, "2022-03-01", "2022-12-30").map(level -> Math.rint(level * 3) / 100);

    private static Reading read(String text) {
        return SeriesFiles.prices(Content.of("x.csv", text.getBytes(UTF_8)), "X", ReadOptions.NONE);
    }

    private static String table(String header, Series days, IntFunction<String> row) {
        return IntStream.range(0, days.size()).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    /** Bars with their columns in the order of some letters: open, high, low, close, adjusted, volume. */
    private static String bars(String header, String order, Function<LocalDate, String> spelling) {
        Random random = new Random(1);
        return table(header, CLOSES, i -> {
            double close = CLOSES.value(i);
            double open = CLOSES.value(Math.max(0, i - 1)) * (1 + random.nextGaussian() / 500);
            Map<Character, String> cells = Map.of(
                    'o',
                    Words.fixed(open, 2),
                    'h',
                    Words.fixed(Math.max(open, close) * (1 + random.nextDouble() / 100), 2),
                    'l',
                    Words.fixed(Math.min(open, close) * (1 - random.nextDouble() / 100), 2),
                    'c',
                    Words.fixed(close, 2),
                    'a',
                    Words.fixed(close * (i < 100 ? 0.9 : 0.95), 4),
                    'v',
                    Words.fixed(1e6 * Math.exp(0.3 * random.nextGaussian()), 0));
            return spelling.apply(CLOSES.date(i))
                    + order.chars()
                            .mapToObj(letter -> "," + cells.get((char) letter))
                            .collect(Collectors.joining());
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Data,Otwarcie,Najwyższy,Najniższy,Zamknięcie,Wolumen | ohlcv
        Datum,Schlusskurs,Eröffnung,Hoch,Tief,Volumen | cohlv
        日期,开盘,收盘,最高,最低,成交量 | ochlv
        날짜,종가,시가,고가,저가,거래량 | cohlv
        Tarih,Açılış,Kapanış,Hacim | ocv
        Date,Open,High,Low,Last,Close,Number of Shares | ohlocv
        Index,X.Open,X.High,X.Low,X.Close,X.Volume,X.Adjusted | ohlovc
        Date,Close_X,Volume_X | cv
        p,q,r,s,t,u | ohlcv
        p,q,r,s,t,u | vclho
        p,q,r,s,t | hlcv
        p,q,r | vc
        Date,Open,High,Low,Fin,Volume | ohlcv
        """)
    void barsAreOneStockWithItsVolume(String header, String order) {
        assertThat(read(bars(header, order, LocalDate::toString)).histories())
                .singleElement()
                .satisfies(history -> {
                    assertThat(history.id()).isEqualTo("X");
                    assertThat(history.values()).isEqualTo(CLOSES);
                    assertThat(history.get(Field.VOLUME).mean()).isCloseTo(1.05e6, within(1e5));
                });
    }

    @Test
    void theShapeShowsAnAdjustedCloseOrIsRefused() {
        Reading reading = read(bars("p,q,r,s,t,u,w", "ohlcav", LocalDate::toString));
        assertThat(reading.histories().get(0).get(Field.CLOSE)).isEqualTo(CLOSES);
        assertThat(reading.histories().get(0).values().value(0)).isCloseTo(0.9 * CLOSES.value(0), within(1e-9));
        assertThat(reading.warnings().get(0).text().english()).contains("\"u\"", "--column");
        for (String order : List.of("oc", "ohl", "hlv")) {
            assertThatThrownBy(() -> read(bars("p,q,r,s", order, LocalDate::toString)))
                    .hasMessageContaining("--column");
        }
    }

    @Test
    void stocksSideBySideStayStocks() {
        for (int seed = 0; seed < 40; seed++) {
            List<Series> stocks = IntStream.range(0, 2 + seed % 5)
                    .mapToObj(
                            i -> Simulated.stock(CLOSES, 1, 0.004 * (i + 1), i).map(price -> price * (1 + i / 50.0)))
                    .toList();
            int rows = 30 + seed * 5;
            assertThat(read(table(
                                    "Date"
                                            + IntStream.range(0, stocks.size())
                                                    .mapToObj(i -> ",S" + i)
                                                    .collect(Collectors.joining()),
                                    CLOSES.until(CLOSES.date(rows)),
                                    i -> CLOSES.date(i)
                                            + stocks.stream()
                                                    .map(stock -> "," + stock.value(i))
                                                    .collect(Collectors.joining())))
                            .histories())
                    .as("seed %d", seed)
                    .hasSize(stocks.size());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pt|dd/MMM/uuuu",
                "de|d. MMM uuuu",
                "de|EEE d. MMMM uuuu",
                "fr|d MMM uuuu",
                "it|dd-MMM-uu",
                "nl|d MMMM uuuu",
                "pl|d MMMM uuuu",
                "sv|d MMM uuuu",
                "tr|d MMM uuuu",
                "ru|d MMM uuuu г.",
                "fi|d. MMMM uuuu",
                "cs|d. MMMM uuuu",
                "hu|uuuu. MMM d.",
                "zh|uuuu年M月d日",
                "ko|uuuu년 M월 d일"
            })
    void monthsAreReadInOtherLanguages(String language, String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
        assertThat(read(bars("Date,Close", "c", format::format))
                        .histories()
                        .get(0)
                        .values())
                .isEqualTo(CLOSES);
    }

    @ParameterizedTest
    @CsvSource({
        "Europe/London,0,true",
        "Asia/Tokyo,0,true",
        "Asia/Kolkata,0,true",
        "Australia/Sydney,10,true",
        "America/New_York,0,false",
        "America/New_York,16,false",
        "Europe/London,16,false"
    })
    void stampsInUtcAreTheExchangesDays(String zone, int hour, boolean moved) {
        Function<LocalDate, Instant> stamp =
                date -> date.atTime(hour, 0).atZone(ZoneId.of(zone)).toInstant();
        for (Function<Instant, Object> spelling :
                List.<Function<Instant, Object>>of(Instant::toString, Instant::getEpochSecond, Instant::toEpochMilli)) {
            Reading reading = read(bars(
                    "time,Adj Close",
                    "c",
                    date -> spelling.apply(stamp.apply(date)).toString()));
            assertThat(reading.histories().get(0).values()).isEqualTo(CLOSES);
            assertThat(reading.warnings())
                    .hasSize(moved ? 1 : 0)
                    .allMatch(warning -> warning.text().english().contains("UTC"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"A,,B,\nDate,PX_LAST,Date,PX_LAST", "Date,A,Date,B", "Days of A,A,Days of B,B"})
    void eachSeriesKeepsItsOwnDates(String header) {
        assertThat(read(table(
                                header,
                                CLOSES,
                                i -> CLOSES.date(i) + "," + CLOSES.value(i)
                                        + (i < OTHER.size() ? "," + OTHER.date(i) + "," + OTHER.value(i) : "")))
                        .histories())
                .extracting(History::id, History::values)
                .containsExactly(tuple("A", CLOSES), tuple("B", OTHER));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Start,2022-03-01,\nName,A,B\nCode,1(RI),2(RI)\nCURRENCY,U$,U$",
                "Data,\"Fechamento\najust p/ prov\nEm moeda orig\nA\",\"Fechamento\najust p/ prov\nEm moeda orig\nB\""
            })
    void aBlockOfHeadingsNamesTheStocks(String header) {
        assertThat(read(table(
                                header,
                                OTHER,
                                i -> OTHER.date(i) + "," + (i == 3 ? "N/E" : "7.5") + "," + OTHER.value(i)))
                        .histories())
                .extracting(History::id, history -> history.values().size())
                .containsExactly(tuple("A", OTHER.size() - 1), tuple("B", OTHER.size()));
    }

    @Test
    void crspsReturnsAreCompounded() {
        History history =
                read("PERMNO,date,PRC,RET\n1,20220103,10,C\n1,20220104,-11,0.10\n1,20220105,,B\n1,20220106,4.4,-0.20\n1,20220107,,-99\n1,20220110,9,C\n1,20220111,9.9,0.10\n")
                        .histories()
                        .get(0);
        assertThat(history.values().values()).containsExactly(new double[] {100, 110, 88, 88, 96.8}, within(1e-9));
        assertThat(history.get(Field.RESTART).first()).isEqualTo("2022-01-10");
        assertThat(history.get(Field.RESTART).size()).isEqualTo(1);
    }

    @Test
    void volumesAndCurrenciesAreReadLeniently() {
        History history =
                read("Date,Price,Vol.,Currency\n2022-01-03,1.5,1.25M,GBp\n2022-01-04,1.6,many,GBP\n2022-01-05,1.7,\"2,500\",USD\n\"A note\nof three\nlines\"\n")
                        .histories()
                        .get(0);
        assertThat(history.get(Field.VOLUME).values()).containsExactly(1_250_000, 2500);
        assertThat(history.get(Field.CURRENCY).values()).containsExactly(826, 826, 840);
    }

    @Test
    void aYieldFromFredIsNeverPrices() {
        assertThatThrownBy(() -> read("observation_date,DBAA\n2022-01-03,3.51\n2022-01-04,3.55\n"))
                .hasMessageContaining("--unit percent --as fred:DBAA");
        assertThat(read("observation_date,DJIA\n2022-01-03,36585.06\n2022-01-04,36799.65\n")
                        .histories())
                .hasSize(1);
    }

    private static final String STUDY =
            "dates: 2024-12-31\nrisk_free: 4%\nmarket_premium: 5%\ntax_rate: 0%\ndebt_share: 0%\ncost_of_debt: {table: rates.csv, row: Simland}\nbeta: {peers: peers.csv}\n";
    private static final String PEERS = "symbol,beta,debt_to_equity,tax_rate\nA,1,0,0\nB,1,0,0\nC,1,0,0\nD,2,0,0\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,FY2023,FY 2024\nSimland,5%,7.5%",
                "name,FY23,FY24\nSimland,5%,7.5%",
                "name,2023,2024*\nSimland,5%,7.5%\n* Provisional",
                ",2023-12-31,2024-12-31\nSimland,5%,7.5%",
                ",dic-23,dic-24\nOtherland,1%,2%\nSimland,5%,7.5%",
                "Страна,2023-12-31,2024-12-31\nSimland,5%,7.5%",
                "Periodo,2023,2024\nSimland,5%,7.5%",
                "Mes,Otherland,Simland\ndic-23,1%,5%\ndic-24,2%,7.5%",
                "date,Simland,Примечание\n2023-12-31,5%,текст\n2024-12-31,7.5%,",
                "year,Simland\n2023,5%\n2024 (p),7.5%",
                "Data Source,Simulated,\n\nLast Updated Date,2025-07-01,\n\nCountry Name,Country Code,Indicator Name,Indicator Code,2023,2024,\nOtherland,OTH,Lending rate (%),FR.X,,,\nSimland,SIM,Lending rate (%),FR.X,5,7.5,",
                "Series Name,Country Name,2023 [YR2023],2024 [YR2024]\nLending rate (% a year),Simland,..,7.5"
            })
    void aStudysTableIsHeadedAsReportsHeadIt(String rates, @TempDir Path folder) {
        assertThat(new Cli(folder)
                        .study(STUDY)
                        .table("peers.csv", PEERS)
                        .table("rates.csv", rates)
                        .run("run", "test", "--format", "csv")
                        .number("cost_of_debt"))
                .isEqualTo(0.075);
    }

    @Test
    void aColumnHeadedInAnotherScriptIsReadAndUnheadedDatesAreRefused(@TempDir Path folder) {
        Cli cli = new Cli(folder)
                .study(STUDY.replace("Simland", "Симланд"))
                .table("peers.csv", PEERS)
                .table("rates.csv", "date,Иная,Симланд\n2023-12-31,1%,5%\n2024-12-31,2%,7.5%");
        assertThat(cli.run("run", "test", "--format", "csv").number("cost_of_debt"))
                .isEqualTo(0.075);
        assertThat(cli.table("rates.csv", ",Симланд\n2023-12-31,5%\n2024-12-31,7.5%")
                        .run("run", "test")
                        .exits(2)
                        .err())
                .contains("head that column \"date\"");
    }

    @Test
    void aColumnWithNoLatinLetterIsNotMistakenForAnother(@TempDir Path folder) {
        Cli cli = new Cli(folder)
                .study(STUDY.replace("Simland", "Simland, column: Ставка"))
                .table("peers.csv", PEERS)
                .table("rates.csv", "name,Налог,ставка\nSimland,20%,7.5%");
        assertThat(cli.run("run", "test", "--format", "csv").number("cost_of_debt"))
                .isEqualTo(0.075);
        assertThat(cli.table("rates.csv", "name,Налог\nSimland,20%")
                        .run("run", "test")
                        .exits(2)
                        .err())
                .contains("the column \"Ставка\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"E,-,0,0", "E,9,–,0", "E,9,1,—"})
    void aDashIsNoBetaRatioOrRate(String row, @TempDir Path folder) {
        Cli cli = new Cli(folder)
                .study(STUDY)
                .table("peers.csv", PEERS + row)
                .table("rates.csv", "name,2024\nSimland,6%");
        Cli.Result result = cli.run("run", "test", "--format", "csv", "--quiet");
        assertThat(result.number("unlevered_beta")).isEqualTo(1.25);
        assertThat(result.err()).contains("E is dropped", "dash", "peers.csv, line 6");
        assertThat(cli.table("rates.csv", "name,2023,2024\nSimland,6%,-")
                        .run("run", "test")
                        .exits(1)
                        .err())
                .contains("Simland", "rates.csv");
    }

    @Test
    void plainNumbersReadAsAnyOthers() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            Cell cell = Cell.of(random.ints(1 + random.nextInt(23), 0, 11)
                    .mapToObj(digit -> digit > 9 ? "." : String.valueOf(digit))
                    .collect(Collectors.joining()));
            for (DecimalMark mark : DecimalMark.values()) {
                assertThat(Numbers.read(cell, mark)).as(cell.text()).isEqualTo(Numbers.dressed(cell, mark));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "column: rate | name,period,rate~all,2024,7.5%~Otherland,2024,1%",
                "row: Simland | Period,yearly,~name,2023,2024~Simland,5%,7.5%"
            })
    void theWordPeriodElsewhereInATableDoesNotMakeItsDatesRunDown(String choice, String rates, @TempDir Path folder) {
        assertThat(new Cli(folder)
                        .study(STUDY.replace("row: Simland", choice))
                        .table("peers.csv", PEERS)
                        .table("rates.csv", rates.replace('~', '\n'))
                        .run("run", "test", "--format", "csv")
                        .number("cost_of_debt"))
                .isEqualTo(0.075);
    }
}
