package wacc.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import wacc.cache.Cache;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.Series;

/** A small simulated market with every kind of series, and the three made-up studies that draw on it. */
public final class SimulatedMarket {
    public static final Path CONFIG = Path.of("src/test/resources/wacc/simulated");
    public static final String NOW = "2023-07-20T06:00:00Z";

    private static final String FIRST = "2019-01-01";
    private static final String LAST = "2023-07-18";

    private SimulatedMarket() {}

    /** A command line whose cache holds the market, and whose configuration the studies. */
    public static Cli in(Path folder) {
        Cli cli = new Cli(folder).at(NOW);
        try (Stream<Path> files = Files.walk(CONFIG)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                cli.write("config/" + CONFIG.relativize(file), Files.readAllBytes(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        try (Cache cache = Cache.open(folder.resolve("cache"), true, Duration.ZERO, notice -> {})) {
            histories().forEach(history -> cache.store(history, "a simulation", false, Instant.parse(NOW)));
        }
        return cli;
    }

    public static List<History> histories() {
        Series index = Simulated.index(14, FIRST, LAST);
        Series abroad = Simulated.stock(index, 0.9, 0.018, 2);
        Series first = Simulated.stock(index, 1.3, 0.025, 3);
        Series third = Simulated.stock(abroad, 0.8, 0.02, 5);
        Series dividends = Simulated.weekdays(
                FIRST,
                LAST,
                date -> date.getMonthValue() % 3 == 2
                                && date.getDayOfMonth() >= 8
                                && date.getDayOfMonth() <= 14
                                && date.getDayOfWeek().getValue() == 3
                        ? 0.5 + 0.02 * (date.getYear() - 2019)
                        : Double.NaN);
        Series yields = walk(6, 0.025, 0.0003);
        Series spreads = walk(7, 0.018, 0.0002);
        List<History> all = new ArrayList<>(List.of(
                prices("^SIM", "USD", index, Map.of()),
                prices("^SIML", "GBP", abroad, Map.of()),
                prices("SIM-A", "USD", first, Map.of(Field.DIVIDEND, dividends)),
                // A price of zero and a day quoted in pounds give the checks something to repair.
                prices("SIM-B", "USD", on("2022-03-09", 0, Simulated.stock(index, 0.7, 0.03, 4)), Map.of()),
                prices("SIM-C.L", "GBp", on("2022-05-13", 0.01, third.map(price -> price * 20)), Map.of()),
                prices("SIM-BOND", "USD", Simulated.stock(index, 0.2, 0.014, 8), Map.of()),
                prices("GBPUSD=X", "USD", aDayOld(walk(9, 1.3, 0.004)), Map.of()),
                History.ofRates("sim:yield", Frequency.DAILY, yields),
                History.ofRates(
                        "sim:spread",
                        Frequency.MONTHLY,
                        spreads.meanBy(Frequency.MONTHLY).until(LocalDate.of(2023, 2, 28))),
                History.ofRates("sim:daily-spread", Frequency.DAILY, spreads.map(spread -> spread + 0.001)),
                yearly("sim:stocks", 10, 0.11, 0.12),
                yearly("sim:bonds", 11, 0.04, 0.03),
                factor("mkt-rf", returns(index).map(change -> change - 0.002)),
                factor("smb", returns(Simulated.index(12, FIRST, LAST)).map(change -> change / 2)),
                factor("hml", returns(Simulated.index(13, FIRST, LAST)).map(change -> change / 2)),
                factor("rf", returns(index).map(change -> 0.002))));
        all.addAll(accounts("SIM-A", "USD", 9.4e9, 6e8));
        all.addAll(accounts("SIM-B", "USD", 8.8e9, 1.6e8));
        all.addAll(accounts("SIM-C.L", "GBP", 1.7e9, 1.5e9));
        return all;
    }

    private static History prices(String symbol, String currency, Series levels, Map<Field, Series> events) {
        Series quoted = levels.map(price -> Math.rint(price * 1e4) / 1e4);
        return new History(symbol, History.Kind.PRICE, Frequency.DAILY, currency, events)
                .overlay(new History(
                        symbol,
                        History.Kind.PRICE,
                        Frequency.DAILY,
                        currency,
                        Map.of(Field.VALUE, quoted, Field.CLOSE, quoted)));
    }

    /** A series with one day's value multiplied. */
    public static Series on(String day, double factor, Series values) {
        return values.mapIndexed(i -> values.value(i) * (values.date(i).equals(LocalDate.parse(day)) ? factor : 1));
    }

    private static Series walk(long seed, double start, double step) {
        Random random = new Random(seed);
        double[] level = {start};
        return Simulated.weekdays(
                FIRST, LAST, date -> Math.rint((level[0] += random.nextGaussian() * step) * 1e4) / 1e4);
    }

    private static History yearly(String id, long seed, double mean, double spread) {
        Random random = new Random(seed);
        Series.Builder returns = new Series.Builder();
        for (int year = 2010; year <= 2022; year++) {
            returns.put(LocalDate.of(year, 12, 31), Math.rint((mean + random.nextGaussian() * spread) * 1e4) / 1e4);
        }
        return History.ofRates(id, Frequency.ANNUAL, returns.build());
    }

    private static Series returns(Series levels) {
        Series months = levels.lastBy(Frequency.MONTHLY);
        return months.mapIndexed(i -> i == 0 ? Double.NaN : months.value(i) / months.value(i - 1) - 1)
                .within(new Window(LocalDate.parse(FIRST), LocalDate.of(2023, 5, 31)));
    }

    private static History factor(String name, Series returns) {
        return History.ofRates("french:monthly-" + name, Frequency.MONTHLY, returns);
    }

    private static List<History> accounts(String symbol, String currency, double debt, double shares) {
        Series.Builder growth = new Series.Builder();
        growth.put(LocalDate.of(2022, 9, 30), 1);
        growth.put(LocalDate.of(2022, 12, 31), 1.05);
        growth.put(LocalDate.of(2023, 3, 31), 1.1);
        Series steps = growth.build();
        return List.of(
                new History(
                        "debt:" + symbol,
                        History.Kind.AMOUNT,
                        Frequency.QUARTERLY,
                        "",
                        Map.of(
                                Field.VALUE,
                                steps.map(step -> step * debt),
                                Field.CURRENCY,
                                steps.map(step -> Quotation.number(currency)))),
                new History(
                        "shares:" + symbol,
                        History.Kind.AMOUNT,
                        Frequency.QUARTERLY,
                        "",
                        Map.of(Field.VALUE, steps.map(step -> shares / step))));
    }

    /** Yahoo dates an exchange rate by the day that starts with it. */
    private static Series aDayOld(Series rates) {
        return rates.mapIndexed(i -> rates.value(Math.max(0, i - 1)));
    }
}
