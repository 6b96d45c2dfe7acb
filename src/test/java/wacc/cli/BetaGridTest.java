package wacc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.assertj.core.data.Offset;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.beta.BetaMethod;
import wacc.beta.Estimator;
import wacc.beta.ReturnKind;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.files.Content;
import wacc.files.Sheets;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.Reading;
import wacc.files.dated.SeriesFiles;
import wacc.market.Backtest;
import wacc.series.Series;
import wacc.testing.ByHand;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Simulated;
import wacc.text.Words;

/** {@code wacc beta} by several choices at once, by the further ways, and its backtest, on simulated prices. */
class BetaGridTest {
    private static final Offset<Double> EXACT = within(1e-10);
    private static final LocalDate END = LocalDate.of(2022, 12, 31);
    private static final Series INDEX = Simulated.index(1, "2011-01-03", "2022-12-30");
    private static final Series OTHER = Simulated.stock(INDEX, 0.9, 0.01, 9);
    private static final Map<String, Series> STOCKS = Map.of(
            "A",
            Simulated.stock(INDEX, 1.2, 0.01, 2),
            "B",
            Simulated.stock(INDEX, 0.6, 0.01, 3),
            "C",
            Simulated.stock(OTHER, 0.8, 0.01, 4));

    private Cli cli;

    @BeforeEach
    void prices(@TempDir Path folder) {
        cli = new Cli(folder);
        STOCKS.forEach((symbol, prices) -> cli.write(symbol + ".csv", Simulated.csv(prices)));
        cli.write("M.csv", Simulated.csv(INDEX));
        cli.write("O.csv", Simulated.csv(OTHER));
    }

    private Cli.Result beta(String words) {
        return cli.run(
                Arrays.stream(("beta " + words + (words.contains("--end") ? "" : " --end " + END)).split(" ", -1))
                        .map(word -> word.matches(".*\\.(csv|xlsx)|pages") ? cli.folder.resolve(word) : word)
                        .toArray());
    }

    private static double byHand(String symbol, String frequency, int years) {
        return ByHand.beta(STOCKS.get(symbol), INDEX, frequency, years, END);
    }

    @Test
    void csvHasARowForEachAssetAndChoice() {
        assertThat(
                        beta("A.csv B.csv --market M.csv --years 2,5,10 --frequency daily,weekly,four-weekly,monthly --format csv --strict")
                                .rows())
                .hasSize(24)
                .allSatisfy(row -> {
                    assertThat(row).containsEntry("estimator", "ols");
                    assertThat(Csv.number(row, "beta"))
                            .isCloseTo(
                                    byHand(row.get("symbol"), row.get("frequency"), Integer.parseInt(row.get("years"))),
                                    EXACT);
                })
                .extracting(row -> row.get("symbol") + row.get("frequency") + row.get("years"))
                .doesNotHaveDuplicates();
        assertThat(beta("A.csv --market M.csv --years 2 --years 5 --format csv").rows())
                .singleElement()
                .satisfies(row ->
                        assertThat(row).containsEntry("observations", "260").doesNotContainKey("years"));
    }

    @Test
    void theTableIsPeersByChoicesWithTheirMeanAndMedian() {
        double[] betas = Stream.of("A", "B", "C")
                .mapToDouble(symbol -> byHand(symbol, "weekly", 5))
                .sorted()
                .toArray();
        assertThat(beta("A.csv B.csv C.csv --market M.csv --years 2,5 --adjust none")
                        .exits(0)
                        .out())
                .containsPattern("Peer +weekly 2y +weekly 5y")
                .containsPattern(
                        "Mean +\\S+ +" + Words.fixed(Arrays.stream(betas).sum() / 3, 4))
                .containsPattern("Median +\\S+ +" + Words.fixed(betas[1], 4))
                .doesNotContain("Adjusted", "Peers with");
    }

    @Test
    void aChoiceThatThePricesAreTooShortForIsNamedAndCounted() {
        cli.write("YOUNG.csv", Simulated.csv(STOCKS.get("B").within(new Window(LocalDate.of(2019, 1, 1), END))));
        Cli.Result result =
                beta("A.csv YOUNG.csv --market M.csv --years 2,10 --strict").exits(3);
        assertThat(result.err()).contains("YOUNG: no beta by weekly, 10 years");
        assertThat(result.out()).containsPattern("Peers with a beta +2 +1");
    }

    @Test
    void aFaultInThePricesIsSaidOnceForAllChoices() {
        Series own = STOCKS.get("A");
        cli.write("THIN.csv", Simulated.csv(own.mapIndexed(i -> own.value(i - i % 2))));
        assertThat(beta("THIN.csv --market M.csv --years 2,5,10 --frequency daily,weekly")
                        .exits(0)
                        .err()
                        .lines()
                        .filter(line -> line.contains("a zero return")))
                .hasSize(1);
    }

    @Test
    void aTableOfPeersGivesEachItsIndexAndGearing() {
        cli.write(
                "peers.csv",
                "name,symbol,market,debt_to_equity,tax_rate,delisted,sales\nFirst,A.csv,,0.5,,,45000\nThird,C.csv,O.csv,1,30%,,100\nGone,X.csv,,1,,2020-01-31,1\n");
        List<Map<String, String>> rows = beta("peers.csv --market M.csv --tax 20% --adjust none --format csv --strict")
                .rows();
        assertThat(rows).extracting(row -> row.get("market")).containsExactly("M", "O");
        assertThat(Csv.number(rows.get(0), "unlevered_beta")).isCloseTo(byHand("A", "weekly", 2) / 1.4, EXACT);
        assertThat(Csv.number(rows.get(1), "unlevered_beta"))
                .isCloseTo(ByHand.beta(STOCKS.get("C"), OTHER, "weekly", 2, END) / 1.7, EXACT);
        assertThat(beta("peers.csv --market M.csv").exits(0).err()).contains("not unlevered", "A.csv");
        assertThat(beta("peers.csv").exits(2).err()).contains("peers.csv, line 2", "--market");
        cli.write("peers.csv", "symbol,market,debt_to_equty\nA.csv,M.csv,0.5\n");
        assertThat(beta("peers.csv").exits(2).err()).contains("debt_to_equity");
    }

    @Test
    void aPeerThatIsNamedBesideItsTableCountsOnce() {
        cli.write("peers.csv", "symbol,debt_to_equity\nA.csv,0.5\nC.csv,1\n");
        assertThat(beta("peers.csv A.csv B.csv --market M.csv --format csv").rows())
                .extracting(row -> row.get("symbol"))
                .containsExactly("A", "C", "B");
    }

    @Test
    void pricesWithAColumnOfSymbolsAreNoTableOfPeers() {
        Series own = STOCKS.get("A").within(new Window(LocalDate.of(2020, 1, 1), END));
        cli.write(
                "long.csv",
                IntStream.range(0, own.size())
                        .mapToObj(i -> "A," + own.date(i).toString().replace("-", "") + "," + own.value(i))
                        .collect(Collectors.joining("\n", "Ticker,Date,Adj Close\n", "\n")));
        assertThat(beta("long.csv --market M.csv --format csv").number("beta"))
                .isCloseTo(byHand("A", "weekly", 2), EXACT);
    }

    @Test
    void vasiceksPriorIsThatOfEachChoice() {
        assertThat(Csv.where(
                        beta("A.csv B.csv --market M.csv --years 2,5 --adjust vasicek --format csv")
                                .rows(),
                        "years",
                        "5"))
                .extracting(row -> row.get("adjusted_beta"))
                .isEqualTo(beta("A.csv B.csv --market M.csv --years 5 --adjust vasicek --format csv").rows().stream()
                        .map(row -> row.get("adjusted_beta"))
                        .toList());
    }

    @Test
    void fourWeeksAreCountedBackFromEachDatesOwnFriday() {
        assertThat(beta("A.csv --market M.csv --frequency four-weekly --every week --start 2022-11-20 --format csv")
                        .rows())
                .hasSize(6)
                .allSatisfy(row -> assertThat(Csv.number(row, "beta"))
                        .isCloseTo(
                                ByHand.beta(STOCKS.get("A"), INDEX, "four-weekly", 2, LocalDate.parse(row.get("date"))),
                                EXACT));
        // A week without a price costs two returns if a period ends in it, and none if not.
        Function<String, Double> without = friday -> {
            Window week = new Window(LocalDate.parse(friday).minusDays(6), LocalDate.parse(friday));
            cli.write(
                    "GAP.csv", Simulated.csv(STOCKS.get("A").where(day -> !week.contains(LocalDate.ofEpochDay(day)))));
            return beta("GAP.csv --market M.csv --frequency four-weekly --format csv")
                    .number("observations");
        };
        assertThat(List.of(without.apply("2022-11-04"), without.apply("2022-11-11")))
                .containsExactly(24.0, 26.0);
    }

    @Test
    void welchHoldsEachReturnNearTheMarkets() {
        List<LocalDate> days = ByHand.closes("daily", 1, END);
        double[] market = ByHand.returns(INDEX, days);
        double[] own = ByHand.returns(STOCKS.get("B"), days);
        double[] held = IntStream.range(0, own.length)
                .mapToDouble(i -> DoubleStream.of(-2 * market[i], own[i], 4 * market[i])
                        .sorted()
                        .toArray()[1])
                .toArray();
        List<Map<String, String>> rows =
                beta("B.csv --market M.csv --years 1 --estimator ols,welch,welch-decay --format csv")
                        .rows();
        assertThat(rows).extracting(row -> row.get("frequency")).containsExactly("weekly", "daily", "daily");
        assertThat(Csv.number(rows.get(1), "beta"))
                .isCloseTo(ByHand.line(market, held).getSlope(), EXACT);
        assertThat(Csv.number(rows.get(1), "standard_error"))
                .isCloseTo(ByHand.line(market, held).getSlopeStdErr(), EXACT);
        assertThat(Csv.number(rows.get(1), "r_squared"))
                .isLessThanOrEqualTo(ByHand.line(market, own).getRSquare());
        ToDoubleFunction<IntToDoubleFunction> sum = value -> IntStream.range(0, own.length)
                .mapToDouble(i -> Math.exp(-2.0 * (own.length - 1 - i) / 252) * value.applyAsDouble(i))
                .sum();
        double mean = sum.applyAsDouble(i -> market[i]) / sum.applyAsDouble(i -> 1);
        assertThat(Csv.number(rows.get(2), "beta"))
                .isCloseTo(
                        sum.applyAsDouble(i -> (market[i] - mean) * held[i])
                                / sum.applyAsDouble(i -> (market[i] - mean) * market[i]),
                        EXACT);
    }

    private void payer(double split) {
        Series closes = STOCKS.get("A");
        IntToDoubleFunction scale = i -> closes.date(i).isBefore(LocalDate.of(2022, 3, 9)) ? split : 1;
        cli.load(
                "PAYER",
                IntStream.range(0, closes.size())
                        .mapToObj(i -> closes.date(i) + "," + closes.value(i) * scale.applyAsDouble(i) + ","
                                + closes.value(i) * scale.applyAsDouble(i) * Math.pow(1.02, Math.floor(i / 63.0)))
                        .collect(Collectors.joining("\n", "Date,Close,Adj Close\n", "\n")));
    }

    @Test
    void plainClosesLeaveOutTheDividendsOfASymbol() {
        payer(1);
        assertThat(beta("PAYER --market M.csv --prices close --format csv").number("beta"))
                .isCloseTo(byHand("A", "weekly", 2), EXACT);
        assertThat(beta("PAYER --market M.csv --format csv").number("beta"))
                .isNotCloseTo(byHand("A", "weekly", 2), within(1e-4));
        assertThat(beta("A.csv --market M.csv --prices close").exits(1).err()).contains("one column of prices");
    }

    @Test
    void anUnadjustedSplitIsCaughtInPlainClosesToo() {
        payer(10);
        Cli.Result result = beta("PAYER --market M.csv --prices close --format csv");
        assertThat(result.err()).contains("2022-03-09");
        assertThat(result.number("beta")).isCloseTo(byHand("A", "weekly", 2), within(0.05));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--estimator welch --frequency weekly | daily returns",
                "--years 2,5 --compare | one method",
                "--years 2,five | five",
                "--years 2,5 --factors fama-french | one value",
                "--backtest --compare | --backtest",
                "--backtest --adjust vasicek | Blume"
            })
    void choicesThatDoNotGoTogetherAreRefused(String flags, String reason) {
        assertThat(beta("A.csv --market M.csv " + flags).exits(2).err()).contains(reason);
    }

    @Test
    void withAFolderItWritesAPageAndAWorkbook() {
        beta("A.csv B.csv --market M.csv --years 2,5 --debt-to-equity 1 --tax 0% --out pages")
                .exits(0);
        Document page = Jsoup.parse(cli.read("pages/beta.html"));
        assertThat(page.select("h2").eachText())
                .containsSubsequence("Raw betas", "Adjusted betas", "Unlevered betas", "Rolling betas");
        assertThat(page.select("table").get(2).select("tbody tr").get(1).text())
                .endsWith(Words.fixed((0.33 + 0.67 * byHand("B", "weekly", 5)) / 2, 2));
        assertThat(page.select("figure polyline")).hasSize(2);
        assertThat(cli.folder.resolve("pages/beta.xlsx")).isNotEmptyFile();
    }

    @Test
    void aBacktestScoresEveryWayOnTheSameForecasts() {
        // The young stock has two years of returns from 2018 on, and five only from 2020.
        cli.write("YOUNG.csv", Simulated.csv(STOCKS.get("B").within(new Window(LocalDate.of(2015, 12, 1), END))));
        Cli.Result result = beta(
                "A.csv YOUNG.csv --market M.csv --backtest --start 2018-06-30 --frequency weekly --years 2,5 --format csv --strict");
        List<Map.Entry<String, Integer>> trials = List.of(
                Map.entry("A", 2018),
                Map.entry("A", 2019),
                Map.entry("A", 2020),
                Map.entry("B", 2019),
                Map.entry("B", 2020));
        BiFunction<Map.Entry<String, Integer>, Integer, Double> beta = (trial, later) -> ByHand.beta(
                STOCKS.get(trial.getKey()), INDEX, "weekly", 2, LocalDate.of(trial.getValue() + later, 12, 31));
        double[] errors = trials.stream()
                .mapToDouble(trial -> 0.33 + 0.67 * beta.apply(trial, 0) - beta.apply(trial, 2))
                .toArray();
        assertThat(result.rows().stream().map(way -> Csv.number(way, "rmse")).toList())
                .isSorted();
        Map<String, String> row = Csv.one(result.rows(), "years", "2", "adjustment", "blume");
        assertThat(result.rows()).hasSize(5).allSatisfy(way -> assertThat(way).containsEntry("forecasts", "5"));
        assertThat(Csv.number(row, "rmse")).isCloseTo(Math.sqrt(StatUtils.sumSq(errors) / 5), EXACT);
        assertThat(Csv.number(row, "bias")).isCloseTo(StatUtils.mean(errors), EXACT);
        assertThat(Csv.number(Csv.one(result.rows(), "estimator", "always-1"), "bias"))
                .isCloseTo(
                        1
                                - trials.stream()
                                                .mapToDouble(trial -> beta.apply(trial, 2))
                                                .sum()
                                        / 5,
                        EXACT);
        assertThat(result.err()).contains("too few forecasts", "1 of 6 forecasts are left out");
        assertThat(beta("A.csv --market M.csv --backtest --start 2020-12-31 --end 2022-12-30")
                        .exits(1)
                        .err())
                .contains("no year end");
    }

    @ParameterizedTest
    @CsvSource({"200,4,false", "199,4,true", "200,3,true"})
    void fewForecastsOrFewYearsCannotTellTheWaysApart(int forecasts, int years, boolean warned) {
        BetaMethod method =
                new BetaMethod(Frequency.WEEKLY, 104, ReturnKind.SIMPLE, Estimator.OLS, BetaMethod.Errors.CLASSICAL);
        assertThat(new Backtest(
                                List.of(method),
                                IntStream.range(0, forecasts)
                                        .mapToObj(i -> new Backtest.Trial(END.minusYears(i % years), List.of(1.0), 1))
                                        .toList())
                        .cautions())
                .hasSize(warned ? 1 : 0);
    }

    @Test
    void stocksSideBySideAreReadQuicklyAsTheyAreSlowly() {
        Random random = new Random(5);
        Content content = Content.of(
                "wide",
                IntStream.range(0, 300)
                        .mapToObj(row -> INDEX.date(row)
                                + IntStream.range(0, 30)
                                        .mapToObj(column -> "ABC".substring(column % 3, column % 3 + 1))
                                        .map(symbol -> random.nextInt(20) == 0
                                                ? ","
                                                : ","
                                                        + Words.fixed(
                                                                STOCKS.get(symbol)
                                                                        .value(row),
                                                                random.nextInt(6)))
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining(
                                "\r\n",
                                IntStream.range(0, 30)
                                        .mapToObj(column -> ",S" + column)
                                        .collect(Collectors.joining("", "Date", "\r\n")),
                                ""))
                        .getBytes(java.nio.charset.StandardCharsets.UTF_8));
        Reading slow = SeriesFiles.prices(Sheets.open(content), "wide", ReadOptions.NONE);
        assertThat(slow.histories()).hasSize(30);
        assertThat(SeriesFiles.plainPrices(content, "wide", ReadOptions.NONE)).contains(slow);
    }
}
