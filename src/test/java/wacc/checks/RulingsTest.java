package wacc.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.app.Wacc;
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
import wacc.text.Words;

/** Doubts, the backstop and the analyst's last word, in the command and in a study. The clean stock's weekly beta is exactly 1.5. */
class RulingsTest {
    private static final Series INDEX = Simulated.index(1);
    private static final Series STOCK = Simulated.stock(INDEX, 1.5, 0, 2);
    private static final String FRIDAY = "2022-03-11";
    private static final String STUDY =
            "dates: 2022-12-30\nrisk_free: 4%\nmarket_premium: 5%\ntax_rate: 0%\ndebt_share: 0%\ncost_of_debt: 6%\nbeta: {peers: peers.csv, tax_rate: 0%}\n";

    private Cli cli;

    @BeforeEach
    void index(@TempDir Path folder) {
        cli = new Cli(folder).prices("IDX", INDEX).table("peers.csv", "symbol,market,debt_to_equity\nSIM,IDX,0\n");
    }

    private static Series times(Series series, double factor, String span) {
        Window days = Rulings.span(span).orElseThrow();
        return series.mapIndexed(i -> series.value(i) * (days.contains(series.date(i)) ? factor : 1));
    }

    private Cli.Result beta(Object... flags) {
        return cli.run(Stream.concat(
                        Stream.of("beta", "SIM", "--market", "IDX", "--end", "2022-12-30", "--format", "csv"),
                        Stream.of(flags))
                .toArray());
    }

    private Cli.Result study(String data, Object... flags) {
        return cli.study(STUDY + data)
                .run(Stream.concat(Stream.of("run", "test", "--format", "csv"), Stream.of(flags))
                        .toArray());
    }

    private static double slope(Series stock, Predicate<LocalDate> week) {
        Series own = stock.lastBy(Frequency.WEEKLY);
        Series index = INDEX.lastBy(Frequency.WEEKLY);
        SimpleRegression line = new SimpleRegression();
        IntStream.range(own.size() - 104, own.size())
                .filter(i -> week.test(own.date(i)))
                .forEach(i ->
                        line.addData(index.value(i) / index.value(i - 1) - 1, own.value(i) / own.value(i - 1) - 1));
        return line.getSlope();
    }

    @Test
    void aRepairIsNamedAndCanBeOverruled() {
        Series spiked = times(STOCK, 1.6, FRIDAY);
        double raw = slope(spiked, week -> true);
        cli.prices("SIM", spiked);
        // That week now ends on its Thursday, for the index too.
        assertThat(beta("--strict").number("beta")).isCloseTo(1.5, within(1e-4));
        assertThat(beta().err()).contains("SIM on " + FRIDAY, "spike", "left out");
        assertThat(study("", "--strict").exits(0).err()).contains("SIM on " + FRIDAY, "spike");
        assertThat(beta("--keep", "sim:" + FRIDAY, "--strict").number("beta"))
                .isCloseTo(raw, within(1e-9))
                .isNotCloseTo(1.5, within(0.05));
        assertThat(beta("--no-repairs").number("beta")).isCloseTo(raw, within(1e-9));
        assertThat(beta("--no-repairs", "--format", "table").out()).contains("with repairs off");
        for (String data : List.of("data: {keep: {SIM: " + FRIDAY + "}}", "data: {repairs: false}")) {
            assertThat(study(data).number("wacc")).isCloseTo(0.04 + 0.05 * raw, within(1e-9));
            assertThat(cli.read("out/test/report.html")).containsAnyOf("keeping SIM on " + FRIDAY, "with repairs off");
        }
        assertThat(cli.run("export", "SIM").out())
                .contains(FRIDAY + ","
                        + Words.fixed(spiked.value(spiked.floor(LocalDate.parse(FRIDAY))), 6)
                                .substring(0, 5));
    }

    @Test
    void anUndecidedMoveIsKeptWithBothBetasAndIsAFlaw() {
        Series halved = times(STOCK, 0.5, FRIDAY + "..2022");
        cli.prices("SIM", halved);
        double with = slope(halved, week -> true);
        double without = beta("--drop", "SIM:" + FRIDAY, "--strict").number("beta");
        assertThat(without).isCloseTo(1.5, within(0.002));
        assertThat(beta().number("beta")).isCloseTo(with, within(1e-9));
        String both = "is " + Words.fixed(with, 3) + " with it and " + Words.fixed(without, 3) + " without";
        assertThat(beta("--strict", "--quiet").exits(3).err()).contains("SIM on " + FRIDAY, both, "--drop");
        assertThat(beta("--every", "week").err().lines().filter(line -> line.contains(FRIDAY)))
                .hasSize(1);
        assertThat(study("", "--strict", "--quiet").exits(3).err()).contains("SIM on " + FRIDAY, both);
        assertThat(beta("--keep", "SIM:2022-03", "--strict").number("beta")).isCloseTo(with, within(1e-9));
        assertThat(study("data: {drop: {SIM: [" + FRIDAY + "]}}", "--strict").number("wacc"))
                .isCloseTo(0.04 + 0.05 * without, within(1e-9));
    }

    @Test
    void theBackstopNamesDamageThatNoCheckKnows() {
        // A slide over a whole week, no day of which stands out.
        Series weeks = INDEX.lastBy(Frequency.WEEKLY);
        LocalDate best = IntStream.range(weeks.size() - 100, weeks.size() - 4)
                .boxed()
                .filter(i -> weeks.value(i) / weeks.value(i - 1) < 1.06)
                .max(Comparator.comparing(i -> weeks.value(i) / weeks.value(i - 1)))
                .map(weeks::date)
                .orElseThrow();
        Series slid = STOCK.mapIndexed(i ->
                STOCK.value(i) * Math.pow(0.95, Math.max(0, Math.min(5, STOCK.day(i) - Days.of(best) + 5))));
        cli.prices("SIM", slid);
        assertThat(beta("--strict").exits(3).err())
                .contains(
                        "SIM on " + best,
                        "more than is plausible",
                        Words.fixed(slope(slid, week -> true), 3) + " with it and 1.500 without");
        assertThat(beta("--strict", "--exclude", best).number("beta")).isCloseTo(1.5, within(1e-9));
        assertThat(beta("--strict", "--estimator", "theil-sen").number("beta")).isCloseTo(1.5, within(1e-9));
        beta("--strict", "--keep", "SIM:" + best).exits(0);
    }

    @Test
    void anExcludedSpanLosesTheReturnsThatTouchItAndIsNotMissed() {
        Series noisy = Simulated.stock(INDEX, 0.8, 0.02, 3);
        cli.prices("SIM", noisy);
        double rest =
                slope(noisy, week -> week.isBefore(LocalDate.of(2022, 1, 1)) || week.isAfter(LocalDate.of(2022, 9, 2)));
        Cli.Result result = beta("--exclude", "2022-01..2022-08");
        assertThat(result.number("observations")).isEqualTo(69);
        assertThat(result.number("beta")).isCloseTo(rest, within(1e-9));
        assertThat(result.err())
                .contains("excluding the returns of 2022-01-01 to 2022-08-31")
                .doesNotContain("thin");
        assertThat(study("scenarios: {calm: {data: {exclude: 2022-01..2022-08}}}")
                        .rows())
                .extracting(row -> Csv.number(row, "unlevered_beta"))
                .satisfiesExactly(
                        all -> assertThat(all).isCloseTo(slope(noisy, week -> true), within(1e-9)),
                        calm -> assertThat(calm).isCloseTo(rest, within(1e-9)));
        assertThat(Wacc.builder()
                        .offline(true)
                        .cache(cli.folder.resolve("cache"))
                        .build()
                        .beta("SIM", "IDX", Map.of("exclude", "2022-01..2022-06,2022-07..2022-08"))
                        .beta())
                .isCloseTo(rest, within(1e-9));
        assertThat(beta("--drop", "SIM:2022-01..2022-08").exits(1).err()).contains("are needed", "dropped, as asked");
    }

    @Test
    void aRulingThatAppliesToNothingIsNamed() {
        cli.prices("SIM", STOCK);
        assertThat(beta("--drop", "SMI:" + FRIDAY, "--strict").exits(3).err()).contains("is called SMI");
        assertThat(beta("--drop", "SIM:2022-03-12").err()).contains("nothing to keep or drop");
        assertThat(study("data: {drop: {SMI: " + FRIDAY + "}}").err()).contains("is called SMI", "line 8");
        assertThat(beta("--exclude", "2022-13").exits(2).err()).contains("2020-03");
        assertThat(study("data: {exclude: 2022-05..2022-03}").exits(2).err()).contains("line 8", "2022-05..2022-03");
    }

    @Test
    void fetchedVolumeTellsASplitFromNewsAndReachesAnOlderCache() {
        Series halved = times(STOCK, 0.5, FRIDAY + "..2022");
        Series volume = Simulated.index(5).map(level -> Math.rint(level * 3e6) + 0.5);
        Function<Series, History> history = traded -> new History(
                "SIM",
                History.Kind.PRICE,
                Frequency.DAILY,
                "USD",
                Map.of(Field.VALUE, halved, Field.CLOSE, halved, Field.VOLUME, traded));
        try (Mirror mirror = new Mirror().history(history.apply(Series.EMPTY))) {
            cli.mirror(mirror.url());
            assertThat(beta().err()).contains("no volume to go by");
            mirror.history(history.apply(volume));
            assertThat(beta("--force", "--strict").number("beta")).isCloseTo(1.5, within(0.002));
            mirror.history(history.apply(times(volume, 6, FRIDAY)));
            assertThat(beta("--accept", "SIM", "--strict").number("beta"))
                    .isCloseTo(slope(halved, week -> true), within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "100, scale a hundred times off, 2022-03..2022-05",
        "2, spike, 2022-03-11",
        "0, spike, 2022-03-11",
        "0.1, spike, 2022-03..2022-04"
    })
    void aYieldsDamageIsLeftOutOfItsAverage(double factor, String cause, String span) {
        Series yields = Simulated.index(4).map(level -> level / 250);
        cli.prices("my:yield", times(yields, factor, span), "--unit", "percent");
        Cli.Result result = cli.study(STUDY.replace("4%", "{series: \"my:yield\", average: last}")
                        .replace("2022-12-30", FRIDAY)
                        .replaceFirst("beta: .*", "beta: {levered: 1}"))
                .run("run", "test", "--format", "csv");
        LocalDate sound = Rulings.span(span).orElseThrow().first().minusDays(1);
        if (span.equals(FRIDAY)) {
            assertThat(result.number("risk_free")).isCloseTo(yields.value(yields.floor(sound)) / 100, within(1e-12));
            assertThat(result.err()).contains(cause, FRIDAY);
        } else {
            assertThat(cli.run("status").out()).contains(cause, "2022-03-01");
            assertThat(cli.study(STUDY.replace("4%", "{series: \"my:yield\", average: last}")
                                    .replace("2022-12-30", "2022-04-15")
                                    .replaceFirst("beta: .*", "beta: {levered: 1}"))
                            .run("run", "test")
                            .exits(1)
                            .err())
                    .contains("my:yield", cause);
        }
    }
}
