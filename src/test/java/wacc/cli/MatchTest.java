package wacc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.series.Series;
import wacc.testing.ByHand;
import wacc.testing.Cli;
import wacc.testing.Simulated;
import wacc.testing.Slips;
import wacc.text.Words;

class MatchTest {
    private Cli cli;

    @BeforeEach
    void prices(@TempDir Path folder) {
        cli = new Cli(folder).prices("SIM", Slips.STOCK).prices("^SIM", Slips.INDEX);
    }

    private Cli.Result match(Object... words) {
        return cli.run(Stream.concat(
                        Stream.of("beta", "SIM", "--market", "^SIM", "--format", "csv", "--match"), Stream.of(words))
                .toArray());
    }

    private static String choices(Map<String, String> row) {
        return Stream.of("frequency", "years", "returns", "adjustment", "stock_day", "index_day", "index_lag")
                .map(row::get)
                .collect(Collectors.joining(" "));
    }

    @Test
    void ofTheWaysThatFitOneNumberTheUsualComesFirstAndTheirCountIsTold() {
        double beta = Slips.beta(LocalDate.of(2022, 12, 31), 0, 0, 1);
        Cli.Result result = match(Words.fixed(beta, 2), "--end", "2022-12-31");
        assertThat(choices(result.rows().get(0))).isEqualTo("weekly 2 simple blume friday friday none");
        assertThat(result.number("beta")).isCloseTo(beta, within(1e-9));
        assertThat(result.err()).contains("Tried 144 ways", "by chance");
    }

    @ParameterizedTest
    @CsvSource({"daily,3,log,none", "monthly,5,simple,blume", "weekly,1,log,blume"})
    void itFindsWhatTheProgramItselfWouldGive(String frequency, String years, String returns, String adjustment) {
        String beta = cli.run(
                        "beta",
                        "SIM",
                        "--market",
                        "^SIM",
                        "--end",
                        "2022-12-31",
                        "--frequency",
                        frequency,
                        "--years",
                        years,
                        "--returns",
                        returns,
                        "--adjust",
                        adjustment,
                        "--format",
                        "csv")
                .rows()
                .get(0)
                .get("adjusted_beta");
        assertThat(choices(match(Words.fixed(Double.parseDouble(beta), 8), "--end", "2022-12-31")
                        .rows()
                        .get(0)))
                .startsWith(String.join(" ", frequency, years, returns, adjustment));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-2 | 0 | wednesday friday none | figure,name,2019,2020,2021,2022;beta,sim,%.2f,%.2f,%.2f,%.2f;beta,OTHER,1,1,1,1",
                "-2 | -7 | wednesday friday earlier | date,beta;2019-12-31,%.2f;2020-12-31,%.2f;2021-12-31,%.2f;2022-12-31,%.2f",
                "0 | 3 | friday monday later | year,SIM;2019,%.2f;2020,%.2f;2021,%.2f;2022,%.2f",
                "-1 | -1 | thursday thursday none | symbol,year,beta,r2;SIM,2019,%.2f,0.5;SIM,2020,%.2f,0.5;SIM,2021,%.2f,0.5;SIM,2022,%.2f,0.5"
            })
    void aTableIsRankedByItsJointFit(int stockDays, int indexDays, String timing, String table) {
        Object[] betas = IntStream.rangeClosed(2019, 2022)
                .mapToObj(year -> Slips.beta(LocalDate.of(year, 12, 31), stockDays, indexDays, 1))
                .toArray();
        Map<String, String> best = match(
                        cli.write("printed.csv", String.format(Locale.ROOT, table.replace(';', '\n'), betas)))
                .rows()
                .get(0);
        assertThat(choices(best)).isEqualTo("weekly 2 simple blume " + timing);
        assertThat(best).containsEntry("matched", "4");
    }

    @Test
    void pricesWithoutDividendsAreTriedWhereTheFileHasThem() {
        Series adjusted = Slips.STOCK.mapIndexed(i -> Slips.STOCK.value(i) * Math.pow(1.02, Math.floor(i / 63.0)));
        cli.load(
                "PAYER",
                IntStream.range(0, adjusted.size())
                        .mapToObj(i -> adjusted.date(i) + "," + Slips.STOCK.value(i) + "," + adjusted.value(i))
                        .collect(Collectors.joining("\n", "Date,Close,Adj Close\n", "\n")));
        assertThat(cli.run(
                                "beta",
                                "PAYER",
                                "--market",
                                "^SIM",
                                "--end",
                                "2022-12-31",
                                "--format",
                                "csv",
                                "--match",
                                Words.fixed(Slips.beta(LocalDate.of(2022, 12, 31), 0, 0, 1), 8))
                        .rows()
                        .get(0))
                .containsEntry("dividends", "no")
                .containsEntry("stock_day", "friday")
                .containsEntry("adjustment", "blume");
    }

    @Test
    void aFlagNarrowsTheSearchOrIsRefused() {
        assertThat(match("1.1", "--end", "2022-12-31", "--frequency", "monthly", "--years", "4", "--adjust", "none")
                        .exits(0)
                        .err())
                .contains("Tried 6 ways");
        assertThat(match("1.1", "--end", "2022-12-31", "--estimator", "lad")
                        .exits(2)
                        .err())
                .contains("cannot go with --match");
        assertThat(match("1.1").exits(2).err()).contains("--end");
        assertThat(match("high", "--end", "2022-12-31").exits(2).err()).contains("is neither");
        assertThat(match("1.1", "--end", "2017-06-30").exits(1).err()).contains("weekly returns");
    }

    @Test
    void theOtherIndexAndCurrencyAreTriedForASymbol() {
        Series home = Simulated.index(31, "2016-01-01", "2022-12-30");
        Series pound = Simulated.index(32, "2016-01-01", "2022-12-30").map(level -> level / 1000);
        Series stock = Simulated.stock(home, 0.8, 0.01, 5);
        Series abroad = Simulated.stock(home, 0.5, 0.01, 6);
        cli.prices("^FTSE", home, "--currency", "GBP")
                .prices("^GSPC", abroad, "--currency", "USD")
                .prices("X.L", stock, "--currency", "GBP")
                .prices("GBPUSD=X", pound);
        LocalDate end = LocalDate.of(2022, 12, 31);
        Function<Double, Map<String, String>> best = beta -> cli.run(
                        "beta",
                        "X.L",
                        "--market",
                        "^GSPC",
                        "--end",
                        end,
                        "--format",
                        "csv",
                        "--match",
                        Words.fixed(beta, 8))
                .rows()
                .get(0);
        assertThat(best.apply(ByHand.beta(stock, home, "monthly", 5, end)))
                .containsEntry("index", "^FTSE")
                .containsEntry("currency", "")
                .containsEntry("frequency", "monthly");
        assertThat(best.apply(
                        ByHand.beta(stock.combine(pound, (price, rate) -> price * rate), abroad, "weekly", 2, end)))
                .containsEntry("index", "^GSPC")
                .containsEntry("currency", "USD");
    }

    @Test
    void theWaysAreInSpanishForAReaderAndInEnglishForAScript() {
        assertThat(cli.run("beta", "SIM", "--market", "^SIM", "--match", "1.2", "--end", "2022-12-31", "--lang", "es")
                        .out())
                .contains("semanal", "viernes", "ninguno")
                .doesNotContain("weekly", "friday", "none", "yes");
        assertThat(match("1.2", "--end", "2022-12-31", "--lang", "es").out()).contains("weekly", "friday");
    }
}
