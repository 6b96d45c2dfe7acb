package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.assertj.core.data.Offset;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.calendar.Window;
import wacc.capital.Figure;
import wacc.capital.Operation;
import wacc.series.Series;
import wacc.testing.ByHand;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Simulated;
import wacc.testing.SimulatedMarket;

/** Figures for each peer, screens, and the further ways from peers to a beta, against calculations by hand. */
class PeerFiguresTest {
    private static final Offset<Double> EXACT = within(1e-10);
    private static final LocalDate END = LocalDate.of(2022, 12, 31);
    private static final Series INDEX = Simulated.index(1, "2012-01-02", "2022-12-30");
    private static final String EQUITY =
            "dates: 2022-12-31\nheadline: cost_of_equity\nrisk_free: 4%\nmarket_premium: 5%\n";
    private static final String WHOLE =
            "dates: 2022-12-31\nrisk_free: 4%\nmarket_premium: 5%\ntax_rate: 30%\ndebt_share: 40%\ncost_of_debt: 6%\n";
    private static final String GROUP = """
symbol,beta,Regulated share,yield,growth
A,0.6,90%,4%,5%
B,0.8,60%,3%,1%
C,1.0,100%,5%,4%
D,0.7,80%,3.5%,
E,1.6,50%,2%,9%
""";

    private Cli cli;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder).table("group.csv", GROUP);
    }

    private Cli.Result run(String study, Object... flags) {
        return cli.study(study)
                .run(Stream.concat(Stream.of("run", "test", "--format", "csv"), Stream.of(flags))
                        .toArray());
    }

    private Map<String, String> peer(String symbol) {
        return Csv.one(cli.csv("test/betas.csv"), "symbol", symbol);
    }

    @Test
    void aProxyGroupIsScreenedAndItsOutliersLeftOut() {
        Cli.Result result = run(EQUITY + """
beta: {peers: group.csv, levering: none, weights: median, screen: [regulated_share > 50%]}
peer_figures:
  dcf: = yield * (1 + growth / 2) + growth
  kept: = if(dcf > risk_free + 1%, dcf, none)
figures:
  roe: = (median(peers.kept) + cost_of_equity) / 2
  least: = min(peers.dcf, 9%)
""", "--strict");
        assertThat(result.number("levered_beta")).isEqualTo(0.75);
        assertThat(result.number("roe")).isCloseTo(((0.091 + 0.091) / 2 + 0.0775) / 2, EXACT);
        assertThat(result.number("least")).isCloseTo(0.04015, EXACT);
        assertThat(result.rows().get(0)).containsEntry("unlevered_beta", "");
        assertThat(peer("B")).containsEntry("dcf", "0.04015").containsEntry("kept", "");
        assertThat(peer("E"))
                .containsEntry("weight", "")
                .containsEntry("note", "screened out: regulated_share > 50% fails, with 50.00%");
        assertThat(Jsoup.parse(cli.read("out/test/report.html")).text())
                .contains("E Fail (50.00%) Screened out", "A Pass (90.00%) Kept");
        assertThat(cli.run("explain", "test").exits(0).out())
                .contains("kept[B] = none  = if(dcf[B] > risk_free + 0.01, dcf[B], none)");
        assertThat(result.err()).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
(1 < 2) + (2 < 2) + 2 * (2 <= 2) + 4 * (3 >= 4) + 8 * (4% + 1% = 5%) + 16 * (1 <> 1) + 32 * (2 > 1) | 43
if(0, 1 / 0, 7) + if(1 > 0, 2, ln(-1)) | 9
median(5, 1, none, 3) + mean(none, 4, if(1 > 2, 9, none)) | 7
max(none + 1, -2) + min(if(none > 1, 0, 0), 5) | 3
ln(exp(2)) + exp(0) | 3
norm_inv(67%) | 0.4399131656732339
norm_inv(2.5%, 1, 2) | -2.919927969080108
two_stage(2, 50, 8%, 5, 3%) | 0.08117822847059251
two_stage(2, 50, 3%, 7, 3%) | 0.0712
""")
    void eachOperation(String formula, double expected) {
        assertThat(run("dates: 2022-12-31\nheadline: x\nfigures: {x: {formula: \"= " + formula + "\", unit: number}}")
                        .number("x"))
                .isCloseTo(expected, EXACT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
figures: {x: = peers.yield + 1} | is a list | 2
figures: {x: = mean(peers.yeild)} | peers.yield | 2
figures: {x: = 1 < 2 < 3} | chained | 2
figures: {x: = ln(0)} | not finite | 2
figures: {x: "= norm_inv(1)"} | not finite | 2
peer_figures: {x: = 1 / (beta - 0.8)} | (B) | 2
peer_figures: {x: = y, y: = x} | peers.x -> peers.y | 2
peer_figures: {x: = grwoth} | grwoth | 2
peer_figures: {yield: = 1} | is a column | 2
peer_figures: {beta: = 1} | beta | 2
figures: {cost_of_equity: "= if(risk_free > 9%, 1%, none)"} | cost_of_equity has no value | 1
""")
    void aFaultInAFormulaIsNamed(String keys, String reason, int exit) {
        assertThat(run(EQUITY + "beta: {peers: group.csv, levering: none}\n" + keys)
                        .exits(exit)
                        .err())
                .contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
regulated_share | is not a condition | 2
regulated_share > 50 | percent sign | 2
days_traded >= 90 | percent sign | 2
beta < median(peers.beta) | -> | 2
regulated_share > 100% | no peer passes | 1
""")
    void aFaultInAScreenIsNamed(String condition, String reason, int exit) {
        assertThat(run(EQUITY + "beta: {peers: group.csv, levering: none, screen: ['" + condition + "']}")
                        .exits(exit)
                        .err())
                .contains(reason);
    }

    @Test
    void peersThatFailDoNotCountAgainstTheQuorumButThoseWithoutDataDo() {
        assertThat(run(
                                EQUITY + "beta: {peers: group.csv, levering: none, screen: [regulated_share >= 90%]}",
                                "--strict")
                        .number("levered_beta"))
                .isCloseTo(0.8, EXACT);
        assertThat(run(EQUITY + "beta: {peers: group.csv, levering: none, screen: [growth > 0%]}")
                        .number("levered_beta"))
                .isCloseTo(1.0, EXACT);
        assertThat(run(EQUITY + "beta: {peers: group.csv, levering: none, screen: [growth > 2%]}")
                        .exits(1)
                        .err())
                .contains("80%", "D: it cannot be screened");
    }

    @ParameterizedTest
    @CsvSource({
        "debt_to_equty,debt_to_equity",
        "D/E,debt_to_equity",
        "Tax,tax_rate",
        "markets,market",
        "Beta 5y,beta",
        "delistd,delisted"
    })
    void aNearMissOfABuiltInColumnIsRefused(String heading, String meant) {
        cli.table("group.csv", "symbol,unlevered_beta," + heading + "\nA,0.5,1\n");
        assertThat(run(WHOLE + "beta: {peers: group.csv}").exits(2).err())
                .contains("group.csv, line 1", heading, meant);
    }

    @Test
    void aColumnThatNoFormulaUsesIsSaidToChangeNothing() {
        cli.table("group.csv", "symbol,beta,rating,share\nA,0.5,BBB+,1\n");
        assertThat(run(EQUITY
                                + "beta: {peers: group.csv, levering: none}\nscenarios: {strict: {beta: {screen: [share > 0.5]}}}")
                        .exits(0)
                        .err())
                .contains("the column \"rating\"")
                .doesNotContain("\"share\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "share (%) | 40 | 85.5 | 0",
                "share | 40% | 0.855 | 2",
                "share | 0.4 | 85.5% | 0",
                "share | 0.4 | 0.855 | 0",
                "share | 40 | 85.5 | 2",
                "share (%) | 0.4 | 0.855 | 2"
            })
    void aShareIsReadInItsUnitOrRefused(String heading, String low, String high, int exit) {
        cli.table("group.csv", "symbol,beta," + heading + "\nA,0.5," + low + "\nB,0.9," + high + "\n");
        Cli.Result result = run(EQUITY + "beta: {peers: group.csv, levering: none, screen: [share > 50%]}")
                .exits(exit);
        if (exit == 0) {
            assertThat(result.number("levered_beta")).isEqualTo(0.9);
        }
    }

    @Test
    void aColumnOfABuiltInFiguresNameLeavesThatFigureAlone() {
        cli.table("group.csv", "symbol,beta,market_cap\nA,1,5\nB,1,7\nC,1,1\n")
                .table("caps.csv", "name,2022\nA,100\nB,300\nC,9\n")
                .table("debt.csv", "name,2022\nA,50\nB,50\nC,9\n");
        assertThat(run(WHOLE.replace("debt_share: 40%", "debt_to_equity: {method: peers}")
                                + "beta: {peers: group.csv, market_cap: caps.csv, debt: debt.csv, tax_rate: 0%, screen: [market_cap > 2, debt_to_equity < 1]}")
                        .number("debt_to_equity"))
                .isCloseTo(0.25, EXACT);
    }

    /** A stock that trades on some of every five days, at a thousand shares. */
    private Series traded(String symbol, double beta, int days, String currency) {
        Series free = Simulated.stock(INDEX, beta, 0.01, symbol.hashCode());
        IntUnaryOperator last = i -> i % 5 >= 5 - days || i < 5 ? i : i - i % 5 - 1;
        cli.load(
                symbol,
                IntStream.range(0, free.size())
                        .mapToObj(i -> free.date(i) + "," + free.value(last.applyAsInt(i)) + ","
                                + free.value(last.applyAsInt(i)) + "," + (last.applyAsInt(i) == i ? 1000 + i % 2 : 0))
                        .collect(Collectors.joining("\n", "Date,Close,Adj Close,Volume\n", "\n")),
                "--currency",
                currency);
        return free;
    }

    private Map<String, Series> market() {
        cli.prices("^M", INDEX, "--currency", "USD")
                .table("group.csv", "symbol,market,debt_to_equity\nA,^M,0.5\nB,^M,1\nTHIN,^M,0\n");
        return Map.of(
                "A",
                traded("A", 1.2, 5, "USD"),
                "B",
                traded("B", 0.7, 4, "USD"),
                "THIN",
                traded("THIN", 0.9, 3, "USD"));
    }

    @Test
    void liquidityIsMeasuredOverTheBetasWindow() {
        Map<String, Series> stocks = market();
        Cli.Result result = run(
                WHOLE
                        + "beta: {peers: group.csv, tax_rate: 0%, screen: [days_traded >= 80%, r_squared > 0.1, observations = 104, turnover > 0]}",
                "--strict");
        assertThat(result.number("unlevered_beta"))
                .isCloseTo(
                        (ByHand.beta(stocks.get("A"), INDEX, "weekly", 2, END) / 1.5
                                        + ByHand.beta(stocks.get("B"), INDEX, "weekly", 2, END) / 2)
                                / 2,
                        EXACT);
        assertThat(Stream.of("A", "B", "THIN").map(symbol -> peer(symbol).get("days_traded")))
                .containsExactly("1", "0.8", "0.6");
        Series own = stocks.get("A");
        assertThat(Csv.number(peer("A"), "turnover"))
                .isCloseTo(
                        StatUtils.percentile(
                                IntStream.range(own.size() - 520, own.size())
                                        .mapToDouble(i -> own.value(i) * (1000 + i % 2))
                                        .toArray(),
                                50),
                        within(1e-6));
        assertThat(result.err()).doesNotContain("warning");
    }

    @Test
    void turnoverIsInDollarsAndDaysThatASourceLeavesOutHadNoTrade() {
        Series own = traded("P.L", 1, 5, "GBp");
        cli.prices("^M", INDEX, "--currency", "GBP")
                .prices("GBPUSD=X", INDEX.mapIndexed(i -> 1.25 + i % 2 * 1e-9))
                .prices("SPARSE", own.where(day -> day % 7 != 5), "--currency", "GBP")
                .table("group.csv", "symbol,market\nP.L,^M\nSPARSE,^M\n");
        run(EQUITY
                        + "beta: {peers: group.csv, levering: none, screen: [days_traded > 90%]}\npeer_figures: {millions: = turnover / 1e6}")
                .exits(0);
        assertThat(Csv.number(peer("P.L"), "turnover"))
                .isCloseTo(
                        StatUtils.percentile(
                                IntStream.range(own.size() - 520, own.size())
                                        .mapToDouble(i -> own.value(i) / 100 * 1.25 * (1000 + i % 2))
                                        .toArray(),
                                50),
                        within(1e-4));
        assertThat(peer("SPARSE")).containsEntry("days_traded", "0.8");
    }

    @Test
    void aYoungStockIsScreenedOutByItsObservationsAndOneWithoutPricesIsMissing() {
        Series own = market().get("A");
        cli.prices("YOUNG", own.within(new Window(LocalDate.of(2022, 6, 1), END)))
                .table("group.csv", "symbol,market\nA,^M\nYOUNG,^M\n");
        String study = EQUITY + "beta: {peers: group.csv, levering: none, screen: [observations >= 100]}";
        assertThat(run(study).number("levered_beta")).isCloseTo(ByHand.beta(own, INDEX, "weekly", 2, END), EXACT);
        assertThat(peer("YOUNG").get("note")).contains("fails, with 30");
        cli.table("group.csv", "symbol,market\nA,^M\nUNKNOWN,^M\n");
        assertThat(run(study).exits(1).err()).contains("UNKNOWN", "80%");
    }

    @Test
    void aScreenThatLeavesNoPeerAsksForDataOnlyIfDataIsWhatItLacks() {
        market();
        String study = EQUITY + "beta: {peers: group.csv, levering: none, screen: [r_squared > 0.999]}";
        assertThat(run(study).exits(1).err())
                .contains("no peer passes the screen")
                .doesNotContain("refresh");
        cli.table("group.csv", "symbol,market\nUNKNOWN,^M\n");
        assertThat(run(study).exits(1).err()).contains("refresh");
    }

    @Test
    void aScreenThatCannotBeWorkedOutSaysWhy() {
        market();
        cli.prices("BARE", Simulated.stock(INDEX, 1, 0.01, 9), "--currency", "USD")
                .table("group.csv", "symbol,market\nBARE,^M\n");
        assertThat(run(EQUITY + "beta: {peers: group.csv, levering: none, screen: [turnover > 0]}")
                        .exits(1)
                        .err())
                .containsPattern("cannot be screened.*turnover > 0; .*BARE.* volumes");
    }

    @Test
    void aBlendOfWindowsIsDescribedByAllOfThem() {
        market();
        run(WHOLE + "beta: {peers: group.csv, tax_rate: 21%, windows: {2 years: 2, 5 years: 1}}")
                .exits(0);
        assertThat(Jsoup.parse(cli.read("out/test/report.html")).text())
                .contains("own way is: weekly, 2 years + weekly, 5 years.");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 50, 0.05, 5, 0.02",
        "2, 0, 0.05, 5, 0.02",
        "2, 50, -1, 5, 0.02",
        "2, 50, 0.05, 5, -1",
        "2, 50, 0.05, 0, 0.02",
        "2, 50, 0.05, 51, 0.02",
        "2, 50, 0.05, 2.5, 0.02"
    })
    void twoStagesHaveNoRateOutsideTheirBounds(
            double dividend, double price, double growth, double years, double terminal) {
        assertThat(twoStage(dividend, price, growth, years, terminal)).isNaN();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 50})
    void twoEqualStagesOfAnyLengthAreGordonsModel(int years) {
        assertThat(twoStage(2, 50, 0.03, years, 0.03)).isCloseTo(0.0712, EXACT);
        assertThat(twoStage(0.02, 0.5, 0.03, years, 0.03)).isCloseTo(0.0712, EXACT);
    }

    private static double twoStage(double... operands) {
        return Figure.of(
                        Operation.TWO_STAGE,
                        Arrays.stream(operands).mapToObj(Figure::constant).toList())
                .value();
    }

    @Test
    void withoutAScreenAnIlliquidOrUnexplainedStockGetsACaution() {
        market();
        cli.prices("NOISE", Simulated.index(77, "2012-01-02", "2022-12-30"), "--currency", "USD")
                .table("group.csv", "symbol,market\nA,^M\nB,^M\nTHIN,^M\nNOISE,^M\n");
        assertThat(run(EQUITY + "beta: {peers: group.csv, levering: none}", "--strict")
                        .exits(0)
                        .err())
                .contains("test: THIN traded on under 80%", "under 4% of the returns of NOISE");
        assertThat(cli.read("out/test/manifest.json")).contains("\"caution\"");
        assertThat(run(EQUITY + "beta: {peers: group.csv, levering: none, screen: [days_traded > 10%]}")
                        .exits(0)
                        .err())
                .doesNotContain("traded on", "noise");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "weights: mean",
                "adjustment: vasicek, weights: median",
                "estimator: dimson, returns: log",
                "screen: [r_squared > 0.3]"
            })
    void theResultUnderEachChoiceIsThatOfTheStudyWithItsKeysChanged(String keys) {
        market();
        String study = WHOLE + "beta: {peers: group.csv, tax_rate: 21%, " + keys + "}";
        List<Double> results = new ArrayList<>();
        for (String frequency : List.of("daily", "weekly", "monthly")) {
            for (int years : new int[] {2, 5, 10}) {
                Cli.Result result = cli.study(study)
                        .run(
                                "explain",
                                "test",
                                "--format",
                                "csv",
                                "--set",
                                "beta.frequency=" + frequency,
                                "--set",
                                "beta.window=" + years + " years");
                if (result.exit() == 0) {
                    results.add(result.number("value"));
                }
            }
        }
        run(study).exits(0);
        assertThat(results).hasSizeGreaterThan(5);
        assertThat(Jsoup.parse(cli.read("out/test/report.html")).text())
                .contains(
                        results.stream().map(Terms.WACC::show).collect(Collectors.joining(" ")),
                        "window and frequency: " + Terms.WACC.show(Collections.min(results)) + " to "
                                + Terms.WACC.show(Collections.max(results)),
                        "A: rolling beta (" + (keys.contains("dimson") ? "Dimson, " : "") + "weekly, 2 years)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "frequency: four-weekly, window: 5 years | --frequency four-weekly --years 5",
                "estimator: welch-decay, window: 52 weeks | --estimator welch-decay --years 1",
                "prices: close | --prices close"
            })
    void theFurtherKeysGiveWhatTheirFlagsDo(String keys, String flags) {
        market();
        run(EQUITY + "beta: {peers: group.csv, levering: none, " + keys + "}").exits(0);
        assertThat(peer("A").get("beta"))
                .isEqualTo(
                        cli.run((Object[]) ("beta A --market ^M --end 2022-12-31 --format csv " + flags).split(" ", -1))
                                .rows()
                                .get(0)
                                .get("beta"));
    }

    @Test
    void withoutLeveringTheYearsAndWeightsStillApply() {
        Map<String, Series> stocks = market();
        cli.table("group.csv", "symbol,market\nA,^M\nB,^M\n")
                .table("caps.csv", "name,2020\nA,30\nB,10\n")
                .table("debt.csv", "name,2020\nA,0\nB,0\n");
        ToDoubleFunction<String> mean = symbol -> Stream.of(END, END.minusYears(1))
                        .mapToDouble(date -> 0.33 + 0.67 * ByHand.beta(stocks.get(symbol), INDEX, "weekly", 2, date))
                        .sum()
                / 2;
        assertThat(run(WHOLE
                                + "beta: {peers: group.csv, levering: none, adjustment: blume, mean_of_years: 2, market_cap: caps.csv, debt: debt.csv, regulatory_risk: 0.1}")
                        .number("levered_beta"))
                .isCloseTo(0.75 * mean.applyAsDouble("A") + 0.25 * mean.applyAsDouble("B") + 0.1, EXACT);
        assertThat(run(WHOLE + "levering: none\nbeta: {unlevered: 0.5}")
                        .exits(2)
                        .err())
                .contains("never be relevered");
    }

    @Test
    void aPurePlayBetaIsTheFittedValueAtAHundredPercent() {
        cli.table(
                "group.csv",
                "symbol,beta,debt_to_equity,networks\nA,0.9,0.5,90%\nB,1.4,1,60%\nC,1.0,0,20%\nD,0.75,0.25,70%\nE,2,0,\n");
        SimpleRegression line = ByHand.line(new double[] {0.9, 0.6, 0.2, 0.7}, new double[] {0.6, 0.7, 1, 0.6});
        Cli.Result result = run(WHOLE + "beta: {peers: group.csv, tax_rate: 0%, pure_play: networks}");
        assertThat(result.number("unlevered_beta")).isCloseTo(line.predict(1), EXACT);
        assertThat(result.number("other_lines_beta")).isCloseTo(line.predict(0), EXACT);
        assertThat(peer("E").get("note")).contains("no value for networks");
        cli.table("group.csv", "symbol,unlevered_beta,networks\nA,0.5,60%\nB,0.7,60%\n");
        assertThat(run(WHOLE + "beta: {peers: group.csv, pure_play: networks}")
                        .exits(1)
                        .err())
                .contains("the same networks");
    }

    @Test
    void twoSharesAreEnoughForAPurePlayAndAShareOverTheWholeIsRefused() {
        cli.table("group.csv", "symbol,unlevered_beta,networks\nA,0.5,80%\nB,0.7,40%\n");
        assertThat(run(WHOLE + "beta: {peers: group.csv, pure_play: networks}").number("unlevered_beta"))
                .isCloseTo(0.4, EXACT);
        assertThat(run(WHOLE + "beta: {peers: group.csv, pure_play: twice}\npeer_figures: {twice: = 2 * networks}")
                        .exits(1)
                        .err())
                .contains("twice[A]", "160.00%");
    }

    @Test
    void aSizePremiumIsAddedOutsideBeta() {
        assertThat(run(EQUITY + "beta: {levered: 0.8}\ncountry_risk: 2%\nsize_premium: 1.5%")
                        .number("cost_of_equity"))
                .isCloseTo(0.115, EXACT);
        assertThat(run(EQUITY + "beta: {levered: 0.8}", "--set", "size_premium=1%")
                        .number("cost_of_equity"))
                .isCloseTo(0.09, EXACT);
    }

    @Test
    void aStudysOwnNamesWinOverTheNewOnes() {
        String study = EQUITY + """
beta: {levered: 0.8}
figures: {size_premium: 1%, median: 2, none: 3, turnover: -4, terminal_growth: 2.5, roe: "= cost_of_equity + size_premium", x: "= median * none + turnover + median(median, none)"}
""";
        Cli.Result result = run(study);
        assertThat(Stream.of("cost_of_equity", "roe", "x", "terminal_growth")
                        .map(result.rows().get(0)::get))
                .containsExactly("0.08", "0.09", "4.5", "2.5");
        assertThat(run(study, "--set", "size_premium=2%").rows().get(0))
                .containsEntry("cost_of_equity", "0.08")
                .containsEntry("roe", "0.1");
    }

    @ParameterizedTest
    @CsvSource({"0.08,5,0.03", "-0.02,10,0.04", "0.3,1,0"})
    void dividendsGrowInTwoStagesForAStockAndAStudy(double growth, int years, double terminal) {
        double expected = ByHand.twoStage(2, 50, growth, years, terminal);
        assertThat(cli.run(
                                "dividends",
                                "--dividend",
                                2,
                                "--price",
                                50,
                                "--growth=" + growth,
                                "--stage-years",
                                years,
                                "--terminal-growth",
                                terminal,
                                "--format",
                                "csv")
                        .number("cost_of_equity"))
                .isCloseTo(expected, EXACT);
        Cli.Result study = run(
                "dates: 2022-12-31\nheadline: cost_of_equity\ncost_of_equity: dividend-growth\ndividend_growth: {dividend: 2, price: 50, growth: %s, stage_years: %s, terminal_growth: %s}"
                        .formatted(growth, years, terminal));
        assertThat(study.number("cost_of_equity")).isCloseTo(expected, EXACT);
        assertThat(study.err()).doesNotContain("for ever");
        assertThat(cli.run("dividends", "--dividend", 2, "--price", 50, "--growth", "3%", "--stage-years", 5)
                        .exits(2)
                        .err())
                .contains("--terminal-growth");
    }

    @Test
    void eachPeersDividendAndPriceAreMeasuredWhereTheTableHasNone() {
        cli = SimulatedMarket.in(cli.folder).table("group.csv", "symbol,beta,growth\nSIM-A,1,6%\n");
        Cli.Result stock = cli.run(
                "dividends",
                "SIM-A",
                "--growth",
                "6%",
                "--stage-years",
                5,
                "--terminal-growth",
                "3%",
                "--end",
                END,
                "--format",
                "csv");
        run(EQUITY
                        + "beta: {peers: group.csv, levering: none}\npeer_figures: {staged: \"= two_stage(dividend, price, growth, 5, 3%)\"}")
                .exits(0);
        assertThat(Csv.number(peer("SIM-A"), "staged"))
                .isCloseTo(stock.number("cost_of_equity"), EXACT)
                .isCloseTo(ByHand.twoStage(stock.number("dividend"), stock.number("price"), 0.06, 5, 0.03), EXACT);
    }

    @Test
    void theExamplesGiveTheirFigures() {
        List<Map<String, String>> york =
                cli.run("run", "examples/regulators/ny", "--format", "csv").rows();
        double riskFree = (3.40 + 3.39 + 3.40 + 4.19 + 4.19 + 4.31) / 600;
        assertThat(Csv.number(york.get(0), "allowed_roe"))
                .isCloseTo(
                        2 * 0.0963 / 3 + (riskFree + (0.7 + 0.775) / 2 * (0.715 / 6 - riskFree)) / 3 + 0.0008, EXACT);
        assertThat(cli.run("reproduce", "examples/regulators/ny", "--format", "csv")
                        .rows())
                .hasSize(22)
                .allSatisfy(check -> assertThat(check.get("verdict")).isIn("match", "rounding"));
        double staged = (ByHand.twoStage(0.036, 1, 0.06, 5, 0.04) + ByHand.twoStage(0.041, 1, 0.055, 5, 0.04)) / 2;
        assertThat(cli.run("run", "examples/regulators/proxy-group", "--format", "csv", "--strict")
                        .number("roe"))
                .isCloseTo(((0.09708 + 0.0971275) / 2 + staged + 0.045 + 0.75 * 0.065) / 3, EXACT);
    }

    @Test
    void aPeerWithNoDataGivesThatCauseOnceAndTheAdviceToFetch() {
        market();
        cli.prices("BARE", Simulated.stock(INDEX, 1, 0.01, 9), "--currency", "USD")
                .table("group.csv", "symbol,market,sector\nBARE,^M,gas\nZZZ,^M,water\n");
        Cli.Result result = run(EQUITY
                        + "sectors: {gas: {}, water: {}}\nbeta: {peers: group.csv, levering: none, screen: [days_traded > 100%]}")
                .exits(1);
        assertThat(result.out() + result.err()).contains("wacc refresh");
        cli.table("group.csv", "symbol,market\nZZZ,^M\n");
        assertThat(run(EQUITY + "beta: {peers: group.csv, levering: none, screen: [days_traded > 90%]}")
                        .exits(1)
                        .err())
                .contains("ZZZ is not in the cache; it cannot be screened")
                .doesNotContain("90%; ZZZ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "yield + growth > risk_free + 1% | 4.00%",
                "risk_free < yield + growth | 4.00%",
                "3.5% < yield | 3.00%",
                "yield / growth < 2.5 | 3.0000",
                "beta * growth > 1% | 0.80%"
            })
    void aScreenShowsTheValueThatItTested(String condition, String tested) {
        cli.table("group.csv", GROUP.replace("3.5%,\n", "3.5%,6%\n"));
        run(EQUITY + "beta: {peers: group.csv, levering: none, adjustment: blume, screen: ['" + condition + "']}\n")
                .exits(0);
        assertThat(peer("B").get("note")).contains("fails, with " + tested);
        assertThat(cli.read("out/test/report.html")).contains("Fail (" + tested + ")");
        assertThat(peer("B").get("adjusted_beta")).isEmpty();
    }
}
