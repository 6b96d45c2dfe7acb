package wacc.benchmark;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wacc.calendar.Frequency;
import wacc.cli.Main;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Mirror;
import wacc.testing.Simulated;

/** A year of nightly runs on 50 simulated stocks that pay quarterly dividends, with requests failing on one night in ten, and a bad newest price on another. */
public final class Nights {
    private static final int STOCKS = 50;
    private static final LocalDate FIRST = LocalDate.of(2025, 1, 1);
    private static final Series INDEX = Simulated.index(1, "2011-01-03", "2025-12-31");

    private final List<Series> closes = IntStream.range(0, STOCKS)
            .mapToObj(stock -> Simulated.stock(INDEX, 0.5 + stock / 50.0, 0.015, stock + 2))
            .toList();
    private final Mirror mirror = new Mirror();

    private Nights() {}

    /** The argument is a scratch folder. Exits 1 if a target is missed. */
    public static void main(String[] arguments) throws IOException {
        Main.configureLibraries();
        System.exit(new Nights().run(Path.of(arguments[0])) ? 0 : 1);
    }

    private boolean run(Path scratch) throws IOException {
        // Without this, the first night would be slow for Java's sake, and the comparison too easy.
        Cli warmUp = study(scratch.resolve("warm-up"));
        IntStream.range(0, 8).forEach(night -> night(warmUp, night, false));
        Cli nightly = study(scratch.resolve("nightly"));
        double[] seconds = new double[365];
        long peak = 0;
        for (int night = 0; night < seconds.length; night++) {
            seconds[night] = night(nightly, night, night % 10 == 5);
            peak = Math.max(peak, Files.size(nightly.folder.resolve("cache/wacc.mv.db")));
        }
        Cli fresh = study(scratch.resolve("fresh"));
        night(fresh, 364, false);
        List<Map<String, String>> grown = nightly.csv("test/betas.csv");
        List<Map<String, String>> whole = fresh.csv("test/betas.csv");
        assertThat(grown).hasSameSizeAs(whole).hasSizeGreaterThan(STOCKS);
        double gap = IntStream.range(0, whole.size())
                .mapToDouble(row -> Math.abs(Csv.number(grown.get(row), "beta") - Csv.number(whole.get(row), "beta")))
                .max()
                .orElseThrow();
        System.out.printf("largest gap from one fresh download, over %d betas: %.1e%n", whole.size(), gap);
        System.out.printf(
                "cache: %.1f MB at the end, %.1f MB at most (target under 50)%n",
                Files.size(nightly.folder.resolve("cache/wacc.mv.db")) / 1e6, peak / 1e6);
        System.out.printf(
                "first night %.2f s, last night %.2f s (target at most twice the first); mean of nights 2-31 %.2f s, of the last 30 %.2f s%n",
                seconds[0],
                seconds[364],
                Arrays.stream(seconds, 1, 31).average().orElseThrow(),
                Arrays.stream(seconds, 335, 365).average().orElseThrow());
        return gap < 1e-8 && peak < 50e6 && seconds[364] <= 2 * seconds[0];
    }

    private Cli study(Path folder) {
        return new Cli(folder)
                .mirror(mirror.url())
                .table(
                        "peers.csv",
                        IntStream.range(0, STOCKS)
                                .mapToObj(stock -> "S" + stock + ",^M,0.5\n")
                                .collect(Collectors.joining("", "symbol,market,debt_to_equity\n", "")))
                .study(
                        "{dates: {every: month, from: 2024-12}, risk_free: 4%, market_premium: 5%, tax_rate: 30%, debt_share: 40%, cost_of_debt: 6%, beta: {peers: peers.csv, tax_rate: 21%}}");
    }

    private double night(Cli cli, int night, boolean failing) {
        LocalDate today = FIRST.plusDays(night);
        mirror.reset();
        // A source puts its bad value right by the next night.
        boolean bad = night % 10 == 8;
        mirror.prices("^M", spoilt(INDEX.until(today.minusDays(1)), bad && night % 20 == 8 ? 1.6 : 1));
        IntStream.range(0, STOCKS)
                .forEach(stock -> mirror.history(adjusted(
                        stock,
                        spoilt(
                                closes.get(stock).until(today.minusDays(1)),
                                bad && night % 20 != 8 && stock == night % STOCKS ? 10 : 1))));
        if (failing) {
            mirror.reply(
                    night % 20 == 5 ? ".*" : ".*/S\\d*[0-4]",
                    night % 20 == 5 ? aResponse().withStatus(503) : ok("<html>Will be right back</html>"));
        }
        long start = System.nanoTime();
        cli.at(today + "T04:00:00Z").run("run", "test", "--strict", "--quiet").exits(failing || bad ? 3 : 0);
        return (System.nanoTime() - start) / 1e9;
    }

    private static Series spoilt(Series prices, double factor) {
        return prices.mapIndexed(i -> prices.value(i) * (i == prices.size() - 1 ? factor : 1));
    }

    /** Each dividend of 1% rescales every earlier adjusted close, as Yahoo's do. */
    private static History adjusted(int stock, Series closes) {
        Series dividends = closes.mapIndexed(i -> i > 0 && i % 65 == stock ? closes.value(i - 1) / 100 : Double.NaN);
        Series values = closes.mapIndexed(
                i -> closes.value(i) * Math.pow(0.99, dividends.size() - 1 - dividends.floor(closes.day(i))));
        return new History(
                "S" + stock,
                History.Kind.PRICE,
                Frequency.DAILY,
                "USD",
                Map.of(Field.VALUE, values, Field.CLOSE, closes, Field.DIVIDEND, dividends));
    }
}
