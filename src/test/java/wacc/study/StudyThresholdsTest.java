package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;
import static wacc.testing.Edge.endsAt;
import static wacc.testing.Edge.holdsUpTo;
import static wacc.testing.Edge.startsAt;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.capital.Figure;
import wacc.capital.Quantity;
import wacc.files.yaml.Yaml;
import wacc.market.Dividends;
import wacc.series.Series;
import wacc.study.input.Span;
import wacc.testing.Cli;
import wacc.testing.Simulated;
import wacc.text.Printed;

/** Both sides of each threshold at which a study refuses a figure, drops a date or warns. */
class StudyThresholdsTest {
    private static final String PLAIN =
            "risk_free: 4%\nmarket_premium: 5%\ntax_rate: 25%\ndebt_share: 40%\ncost_of_debt: 6%\n";
    private static final Series INDEX = Simulated.index(1);

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void start() {
        cli = new Cli(folder).at("2023-01-02T06:00:00Z");
    }

    private Cli.Result explain(String yaml) {
        return cli.study("dates: [2022]\n" + PLAIN + yaml).run("explain", "test");
    }

    private Cli.Result weighted(String peers, double first, double second) {
        cli.table("peers.csv", peers)
                .table("caps.csv", "symbol,2022\nA,%.8f\nB,%.8f\nC,%.8f\n".formatted(first, second / 2, second / 2))
                .table("debt.csv", "symbol,2022\nA,0\nB,0\nC,0\n");
        return explain("beta: {peers: peers.csv, tax_rate: 20%, market_cap: caps.csv, debt: debt.csv}");
    }

    @Test
    void thePeersWithABetaMustHoldFourFifthsOfTheWeight() {
        startsAt(
                0.8,
                share -> weighted("symbol,beta\nA,-\nB,1\nC,1\n", 1 - share, share)
                                .exit()
                        == 0);
    }

    @Test
    void aPeerWithOverHalfTheWeightDecidesTheBeta() {
        startsAt(
                0.5,
                share -> weighted("symbol,beta\nA,1\nB,1\nC,1\n", share, 1 - share)
                        .err()
                        .contains("mostly that of one firm"));
    }

    /** A stock whose weekly returns over the window have exactly this R² on the index's. */
    private static Series explained(double share) {
        Series weeks = INDEX.lastBy(Frequency.WEEKLY).until(LocalDate.of(2022, 12, 30));
        int first = weeks.size() - 104;
        double[] market = IntStream.range(first, weeks.size())
                .mapToDouble(i -> weeks.value(i) / weeks.value(i - 1) - 1)
                .toArray();
        double[] noise = new Random(5).doubles(104).toArray();
        org.apache.commons.math3.stat.regression.SimpleRegression line =
                new org.apache.commons.math3.stat.regression.SimpleRegression();
        IntStream.range(0, 104).forEach(i -> line.addData(market[i], noise[i]));
        double[] own = IntStream.range(0, 104)
                .mapToDouble(i -> noise[i] - line.predict(market[i]))
                .toArray();
        double scale = Math.sqrt(StatUtils.variance(market) / StatUtils.variance(own) * (1 - share) / share);
        double[] price = {100};
        return weeks.mapIndexed(i ->
                        i < first ? 100 : (price[0] *= 1 + 0.3 * (market[i - first] + scale * own[i - first])))
                .where(day -> day >= weeks.day(first - 1));
    }

    private boolean saysLittle(double rSquared, double weight) {
        cli = new Cli(folder.resolve(rSquared + "-" + weight))
                .at("2023-01-02T06:00:00Z")
                .prices("^M", INDEX)
                .prices("A", explained(rSquared));
        return weighted("symbol,market,beta\nA,^M,\nB,,1\nC,,1\n", weight, 1 - weight)
                .exits(0)
                .err()
                .contains("say little");
    }

    @Test
    void betasSayLittleIfTheIndexExplainsUnderATenthForOverAQuarterOfTheWeight() {
        endsAt(0.1, rSquared -> saysLittle(rSquared, 0.4));
        startsAt(0.25, weight -> saysLittle(0.02, weight));
    }

    private static boolean isRefused(Quantity quantity, double value) {
        return quantity.fault("x", new Printed(value, 0, false, "")).isPresent();
    }

    @Test
    void aNumberWithoutAPercentSignIsTakenForASlipFromASize() {
        startsAt(0.5, value -> isRefused(Quantity.RATE, value));
        startsAt(0.5, value -> isRefused(Quantity.RATE, -value));
        startsAt(1, value -> isRefused(Quantity.PART, value));
        startsAt(10, value -> isRefused(Quantity.NUMBER, value));
        startsAt(20, value -> isRefused(Quantity.RATIO, value));
        assertThat(List.of(
                        Quantity.SHARE.allows(1),
                        Quantity.PART.allows(1),
                        Quantity.RATE.allows(-1),
                        Quantity.RATIO.allows(0)))
                .containsExactly(false, true, false, true);
    }

    @Test
    void aPossibleFigureIsSuspectPastItsBound() {
        // The cost of equity is 4% and five points for each unit of beta, and that of debt is 6%.
        endsAt(
                0.4,
                beta -> explain("beta: {levered: %.8f}".formatted(beta))
                        .err()
                        .contains("equity is under the cost of debt"));
        startsAt(0.1, growth -> !Dividends.doubt(Figure.constant(growth)).isEmpty());
        assertThat(List.of(
                        Dividends.doubt(Figure.constant(0)).isEmpty(),
                        Dividends.doubt(Figure.constant(-1e-9)).isEmpty()))
                .containsExactly(true, false);
        startsAt(
                0.5,
                rate -> explain("beta: {levered: 1}\nfigures: {own: {formula: = risk_free * 0 + %.8f, unit: rate}}"
                                .formatted(rate))
                        .err()
                        .contains("50% or more"));
    }

    @ParameterizedTest
    @CsvSource({
        "1 day,2022-06-15",
        "30 days,2022-05-17",
        "1 week,2022-06-09",
        "4 weeks,2022-05-19",
        "1 month,2022-06-01",
        "3 months,2022-04-01",
        "2 years,2020-07-01",
        "since 2021,2021-01-01"
    })
    void aWindowHasExactlyItsLength(String length, LocalDate first) {
        LocalDate last = LocalDate.of(2022, 6, 15);
        assertThat(Span.of(Yaml.read(Path.of("study.yaml"), "window: " + length).get("window"))
                        .endingOn(last))
                .isEqualTo(new Window(first, last));
    }

    @Test
    void aLiveStudysInputIsOverdueAfterAYear() {
        holdsUpTo(12, months -> {
            cli.study("dates: {every: month, from: 2022-12}\nbeta: {levered: 1}\n"
                            + PLAIN.replace(
                                    "25%",
                                    "{value: 25%, as_of: "
                                            + LocalDate.of(2023, 1, 1)
                                                    .minusMonths(months)
                                                    .minusDays(1) + "}"))
                    .run("run", "test")
                    .exits(0);
            return !cli.read("out/test/report.html").contains("Carried for over a year: the tax rate dates from 2021");
        });
    }

    @Test
    void aMoveOfOverHalfAPointInOneNightIsUnusual() {
        startsAt(0.005, move -> {
            cli = new Cli(folder.resolve("moved-" + move))
                    .at("2023-01-02T06:00:00Z")
                    .study("dates: {every: month, from: 2022-12}\nbeta: {levered: 1}\n" + PLAIN);
            cli.run("run", "test").exits(0);
            cli.write(
                    "out/test/wacc.csv",
                    "scenario,sector,date,wacc,carried\nbase,all,2022-12-31,%.8f,\n".formatted(0.072 + move));
            return cli.run("run", "test", "--strict").exit() == 3;
        });
    }
}
