package wacc.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.market.Checked;
import wacc.series.DayRange;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Edge;
import wacc.testing.Simulated;
import wacc.testing.SimulatedMarket;

/** What a day's range, the plain close and the dividends show of a move. All prices are simulated. */
class EvidenceTest {
    private static final Series INDEX = Simulated.index(1);
    private static final Series STOCK = Simulated.stock(INDEX, 1.2, 0.004, 2);
    private static final LocalDate DAY = LocalDate.of(2022, 3, 9);
    private static final int ROW = STOCK.indexOf(Days.of(DAY));

    @TempDir
    Path folder;

    private static Series from(int row, double factor, Series values) {
        return values.mapIndexed(i -> values.value(i) * (i >= row ? factor : 1));
    }

    private static Series column(Series closes, double onDay, double usually) {
        return closes.mapIndexed(i -> closes.value(i) * (i == ROW ? onDay : usually));
    }

    private static Prices checked(Map<Field, Series> fields) {
        return Checked.of(DayRange.condensed(new History("SIM", History.Kind.PRICE, Frequency.DAILY, "USD", fields)))
                .prices();
    }

    /** What the checks make of a move by {@code factor}. The day's prices are given as multiples of the close before. */
    private static List<Code> verdict(double factor, double open, double high, double low, double volume) {
        Series closes = from(ROW, factor * STOCK.value(ROW - 1) / STOCK.value(ROW), STOCK);
        return checked(Map.of(
                        Field.VALUE, closes,
                        Field.OPEN, column(closes, open / factor, 1),
                        Field.HIGH, column(closes, high / factor, 1.01),
                        Field.LOW, column(closes, low / factor, 0.99),
                        Field.VOLUME, closes.mapIndexed(i -> (1000 + i % 3) * (i == ROW ? volume : 1))))
                .findings()
                .stream()
                .map(Diagnostic::code)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        // A split opens at its ratio. The same move is real where the stock traded through it.
        "0.5,0.5,0.51,0.49,1,BREAK",
        "0.5,0.98,0.99,0.49,1,REAL_MOVE",
        "1.3,1.01,1.31,1,1,REAL_MOVE",
        "0.75,0.75,0.76,0.74,1,BREAK",
        // Volume does not clear a gap that has a split's shape, and does clear one that has not.
        "0.5,0.5,0.51,0.49,20,DOUBT",
        "0.58,0.5,0.62,0.49,20,DOUBT",
        "0.37,0.37,0.38,0.36,20,DOUBT",
        "0.5,0.57,0.6,0.45,20,REAL_MOVE",
        "0.75,0.75,0.76,0.74,20,REAL_MOVE",
        // A takeover brings more trading than a reverse split.
        "2,2,2.01,1.99,40,REAL_MOVE",
        "2,2,2.01,1.99,4,DOUBT",
        "1.5,1.5,1.51,1.49,4,REAL_MOVE",
        "2,2,2.01,1.99,2.5,BREAK"
    })
    void theDaysRangeTellsASplitFromAMove(
            double factor, double open, double high, double low, double volume, Code code) {
        assertThat(verdict(factor, open, high, low, volume)).containsExactly(code);
    }

    @Test
    void eachThresholdOfTheRangeHoldsFromBothSides() {
        Edge.endsAt(
                0.165,
                gap -> verdict(0.6, Math.exp(-gap), Math.exp(-gap), 0.59, 1).contains(Code.REAL_MOVE));
        Edge.startsAt(
                1.4,
                fall -> verdict(1 / fall, 1 / fall, 1.005 / fall, 0.995 / fall, 20)
                        .contains(Code.DOUBT));
        Edge.endsAt(0.03, off -> verdict(0.45, Math.exp(off) / 2, 0.6, 0.44, 20).contains(Code.DOUBT));
        Edge.endsAt(
                0.2,
                share ->
                        verdict(0.41, 0.41, 0.41, Math.pow(0.41, 1 + share), 20).contains(Code.DOUBT));
        Edge.endsAt(
                12,
                volume -> verdict(2, 2, 2.01, 1.99, volume * 1001 / (1000 + ROW % 3))
                        .contains(Code.DOUBT));
        Edge.startsAt(1.4, day -> verdict(60 * day, 60, 61 * day, 59, 1).contains(Code.DOUBT));
    }

    @Test
    void withNoRangeABurstClearsAHalvingUnlessMoreSharesTradeForGood() {
        Series closes = from(ROW, 0.5 * STOCK.value(ROW - 1) / STOCK.value(ROW), STOCK);
        Edge.startsAt(
                Math.sqrt(2),
                after -> !checked(Map.of(
                                Field.VALUE,
                                closes,
                                Field.VOLUME,
                                closes.mapIndexed(i -> i == ROW ? 2e4 : i > ROW ? 1e3 * after : 1e3)))
                        .findings(Code.DOUBT)
                        .isEmpty());
    }

    @Test
    void aFalseCloseThatStretchesItsOwnRangeIsStillASpike() {
        Series closes = SimulatedMarket.on(DAY.toString(), 1.5, STOCK);
        Map<Field, Series> fields = new EnumMap<>(Map.of(
                Field.VALUE, closes,
                Field.HIGH, closes.map(close -> close * 1.01),
                Field.LOW, STOCK.map(close -> close * 0.99),
                Field.VOLUME, closes.mapIndexed(i -> 1000 + i % 3)));
        assertThat(checked(fields).levels().indexOf(Days.of(DAY))).isNegative();

        fields.put(Field.HIGH, closes.mapIndexed(i -> closes.value(i == ROW + 1 ? ROW : i) * 1.01));
        assertThat(checked(fields).levels()).isEqualTo(closes);
    }

    @ParameterizedTest
    @CsvSource({"100,REPAIRED", "108,REPAIRED", "70,BREAK", "130,BREAK"})
    void onlyAHundredfoldIsRescaled(double factor, Code code) {
        assertThat(checked(Map.of(Field.VALUE, from(ROW, factor * STOCK.value(ROW - 1) / STOCK.value(ROW), STOCK)))
                        .findings())
                .extracting(Diagnostic::code)
                .containsExactly(code);
    }

    @ParameterizedTest
    @CsvSource({"GBP,0.01,20,0.01", "GBp,0.01,20,1", "GBp,100,20,100", "GBp,100,1,1", "USD,0.01,20,1"})
    void theScaleIsThatWhichTheCurrencyNames(String currency, double flip, int rows, double scale) {
        Series closes = from(STOCK.size() - rows, flip, STOCK);
        Series levels = Checked.of(
                        new History("SIM", History.Kind.PRICE, Frequency.DAILY, currency, Map.of(Field.VALUE, closes)))
                .prices()
                .levels();
        assertThat(levels.value(0) / STOCK.value(0)).isCloseTo(scale, within(1e-9));
    }

    private static double largestGap(Series found, Series right) {
        return IntStream.range(1, right.size())
                .mapToDouble(i -> Math.abs(found.value(i) / found.value(i - 1) - right.value(i) / right.value(i - 1)))
                .max()
                .orElseThrow();
    }

    /** A dividend is paid, listed and adjusted for, each as a share of the close before. */
    private static Prices paying(double paid, double listed, double applied) {
        Series closes = from(ROW, 1 - paid, STOCK);
        Series.Builder dividends = new Series.Builder();
        dividends.put(DAY, listed == 0 ? Double.NaN : closes.value(ROW - 1) * listed);
        return checked(Map.of(
                Field.VALUE,
                from(ROW, 1 / (1 - applied), closes),
                Field.CLOSE,
                closes,
                Field.DIVIDEND,
                dividends.build()));
    }

    @ParameterizedTest
    @CsvSource({
        "0.12,0.12,0,1",
        "0.08,0.08,0.16,1",
        "0.001,0.1,0.1,1",
        "0,0,0.3,1",
        "0.12,0.12,0.12,0",
        "0.4,0,0.4,0",
        "0.02,2,0.02,0"
    })
    void anAdjustedCloseMustAgreeWithTheCloseAndTheDividend(double paid, double listed, double applied, int repairs) {
        Prices prices = paying(paid, listed, applied);
        assertThat(prices.findings()).hasSize(repairs);
        assertThat(largestGap(prices.levels(), STOCK)).isLessThan(0.0011);
    }

    @Test
    void anAdjustmentThatIsADayLateIsNotMadeToLast() {
        Series closes = from(ROW, 0.9, STOCK);
        Series levels = checked(Map.of(Field.VALUE, from(ROW + 1, 1 / 0.9, closes), Field.CLOSE, closes))
                .levels();
        assertThat(levels.value(levels.size() - 1) / levels.value(0))
                .isCloseTo(STOCK.value(STOCK.size() - 1) / STOCK.value(0), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 1e4, 1e9})
    void dividendsThatWereSubtractedAreScaledInsteadAndRoundingIsNotTakenForThat(double digits) {
        DoubleUnaryOperator round = price -> Math.rint(price * digits) / digits;
        Series closes = STOCK.mapIndexed(i -> STOCK.value(i) * Math.pow(0.98, Math.floorDiv(i, 60)))
                .map(round);
        double[] later = new double[closes.size()];
        later[later.length - 1] = 5;
        for (int i = later.length - 2; i >= 0; i--) {
            later[i] = later[i + 1] + ((i + 1) % 60 == 0 ? round.applyAsDouble(0.02 * closes.value(i)) : 0);
        }
        Prices mended = checked(Map.of(
                Field.VALUE,
                closes.mapIndexed(i -> round.applyAsDouble(closes.value(i) - later[i])),
                Field.CLOSE,
                closes));
        assertThat(mended.findings()).singleElement().asString().contains("dividends were subtracted");
        assertThat(largestGap(mended.levels(), STOCK)).isLessThan(0.001);

        Series small = closes.map(close -> round.applyAsDouble(close / 10));
        Series scaled = small.map(close -> (float) round.applyAsDouble(close * 0.97));
        assertThat(checked(Map.of(Field.VALUE, scaled, Field.CLOSE, small)).levels())
                .isEqualTo(scaled);
    }

    private static Series sundayToThursday(Series weekdays) {
        Series.Builder rows = new Series.Builder();
        IntStream.range(0, weekdays.size()).forEach(i -> rows.put(weekdays.day(i) - 1, weekdays.value(i)));
        return rows.build();
    }

    @Test
    void strayFridaysDoNotRedateAWeekOfSundayToThursday() {
        Series.Builder strays = new Series.Builder();
        Series index = sundayToThursday(INDEX);
        Stream.of("2019-07-19", "2020-01-10", "2020-07-24", "2021-01-08", "2021-07-09", "2022-01-07", "2022-07-08")
                .map(LocalDate::parse)
                .forEach(friday -> strays.put(friday, index.value(index.floor(friday))));
        Series sent = index.overlay(strays.build());
        assertThat(Simulated.prices(sent).levels()).isEqualTo(sent);
    }

    private String beta(Series stock, String... flags) {
        Cli cli = new Cli(folder);
        return cli.run(Stream.concat(
                                Stream.of(
                                        "beta",
                                        cli.write("S.csv", Simulated.csv(stock)),
                                        "--market",
                                        cli.write("M.csv", Simulated.csv(INDEX))),
                                Stream.of(flags))
                        .toArray())
                .exits(0)
                .err();
    }

    @Test
    void thinTradingIsCountedOnTheStocksOwnDaysAndInEveryWindow() {
        assertThat(beta(sundayToThursday(STOCK))).doesNotContain("thin");
        assertThat(beta(STOCK.where(day -> day % 7 != 5 && day % 14 != 6))).contains("thin trading");

        Series earlyOnly = STOCK.mapIndexed(i -> STOCK.value(i < 400 && i % 2 == 1 ? i - 1 : i));
        assertThat(beta(earlyOnly)).doesNotContain("thin");
        assertThat(beta(earlyOnly, "--every", "month"))
                .containsPattern("thin trading in \\d+ of the windows that end 2020-.* to 2021-");
    }

    @Test
    void aRangeSurvivesTheCacheAndAPack() {
        Series closes = from(ROW, 0.7, STOCK);
        String csv = IntStream.range(0, closes.size())
                .mapToObj(i -> "%s,%s,%s,%s,%d"
                        .formatted(
                                closes.date(i),
                                closes.value(i == ROW ? i - 1 : i) * 1.001,
                                closes.value(i) * 0.999,
                                closes.value(i),
                                1000 + i % 3))
                .collect(Collectors.joining("\n", "Date,High,Low,Adj Close,Volume\n", "\n"));
        Cli cli = new Cli(folder)
                .load("SIM", csv)
                .prices("^SIM", INDEX)
                .study(
                        "dates: 2022-12-31\nrisk_free: 4%\nmarket_premium: 5%\ntax_rate: 30%\ndebt_share: 40%\ncost_of_debt: 6%\nbeta: {peers: peers.csv, tax_rate: 21%}")
                .table("peers.csv", "symbol,market,debt_to_equity\nSIM,^SIM,0.5\n");
        assertThat(cli.run("beta", "SIM", "--market", "^SIM").exits(0).err()).doesNotContain("jump");
        cli.run("pack", "test", "--to", folder.resolve("pack.zip")).exits(0);
        assertThat(cli.run("verify", folder.resolve("pack.zip")).exits(0).out()).contains("its one result follows");
    }
}
