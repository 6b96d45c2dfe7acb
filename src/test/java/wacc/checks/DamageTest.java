package wacc.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import wacc.beta.BetaMethod;
import wacc.beta.Estimator;
import wacc.beta.ReturnKind;
import wacc.cache.Stored;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.diagnostic.Code;
import wacc.market.Feed;
import wacc.market.MarketData;
import wacc.market.MarketProxy;
import wacc.market.Pairing;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.text.Words;

/**
 * Plants each kind of damage at random in simulated prices, and counts what becomes of the beta. With
 * {@code -Dwacc.trials=2000} it writes the table in docs/detection.md to target/damage.md.
 */
class DamageTest {
    private static final int TRIALS = Integer.getInteger("wacc.trials", 60);
    private static final LocalDate END = LocalDate.of(2022, 12, 30);
    private static final BetaMethod METHOD =
            new BetaMethod(Frequency.WEEKLY, 104, ReturnKind.SIMPLE, Estimator.OLS, BetaMethod.Errors.CLASSICAL);
    private static final Map<String, String> TABLE = new LinkedHashMap<>();

    /** A beta further than this from the clean data's is wrong. */
    private static final double WRONG = 0.05;

    private enum Outcome {
        REPAIRED,
        DOUBTED,
        HARMLESS,
        MISSED
    }

    /** One firm's data, to be spoilt on a Friday within the window. */
    private static final class Trial {
        final Random random;
        final int day;
        final Map<Field, Series> stock = new EnumMap<>(Field.class);
        Frequency frequency = Frequency.DAILY;
        Series index;
        Series rate;
        Series yields;

        Trial(long seed) {
            random = new Random(new SplittableRandom(seed).nextLong());
            SimulatedFirm firm = SimulatedFirm.of(random);
            stock.put(Field.VALUE, firm.stock().combine(firm.rate(), (dollars, each) -> dollars / each));
            stock.put(Field.VOLUME, firm.volume());
            index = firm.index();
            rate = firm.rate();
            yields = firm.yields();
            day = index.day(index.floor(Days.of(END.minusWeeks(18 + random.nextInt(80)))));
        }

        /** A factor between two sizes, up or down. */
        double factor(double least, double most) {
            return Math.pow(least * Math.pow(most / least, random.nextDouble()), random.nextBoolean() ? 1 : -1);
        }

        double split() {
            return Math.pow(
                    new double[] {1.25, 4 / 3.0, 1.5, 2, 3, 10}[random.nextInt(6)], random.nextInt(4) == 0 ? -1 : 1);
        }

        Series onDay(Series series, double factor) {
            return series.mapIndexed(i -> series.value(i) * (series.day(i) == day ? factor : 1));
        }

        Series before(Series series, double factor) {
            return series.mapIndexed(i -> series.value(i) * (series.day(i) < day ? factor : 1));
        }

        Series frozen(Series series, int days) {
            return series.mapIndexed(
                    i -> series.value(series.day(i) > day && series.day(i) <= day + days ? series.indexOf(day) : i));
        }

        void change(Field field, UnaryOperator<Series> change) {
            stock.put(field, change.apply(stock.get(field)));
        }

        void unapplied(double ratio) {
            change(Field.VALUE, prices -> before(prices, ratio));
            change(Field.VOLUME, volumes -> before(volumes, 1 / ratio));
        }

        void listed(double ratio, int on) {
            stock.put(Field.SPLIT, Series.adopting(new int[] {on}, new double[] {ratio}));
        }

        Pairing.Measured measure() {
            History exchange = History.ofPrices("BRLUSD=X", Frequency.DAILY, rate);
            MarketData market = new MarketData(id -> Optional.of(new Stored(null, exchange)), id -> Optional.empty());
            MarketProxy against = new MarketProxy(
                    market,
                    Feed.of(History.ofPrices("INDEX", Frequency.DAILY, index).withCurrency("USD"), Rulings.NONE),
                    Optional.of(Feed.of(History.ofRates("YIELD", Frequency.DAILY, yields), Rulings.NONE)),
                    Optional.of("USD"));
            return new Pairing(
                            against,
                            Feed.of(new History("STOCK", History.Kind.PRICE, frequency, "BRL", stock), Rulings.NONE),
                            METHOD)
                    .at(END, false);
        }
    }

    private static Arguments kind(String name, double found, Consumer<Trial> plant) {
        return Arguments.of(name, found, plant);
    }

    /** Each with the share that must be repaired or doubted. */
    static Stream<Arguments> kinds() {
        return Stream.of(
                kind(
                        "A stock's spike of 1.3 to 2 times",
                        0.85,
                        t -> t.change(Field.VALUE, prices -> t.onDay(prices, t.factor(1.3, 2)))),
                kind("The same, with no volume", 0.8, t -> {
                    t.stock.remove(Field.VOLUME);
                    t.change(Field.VALUE, prices -> t.onDay(prices, t.factor(1.3, 2)));
                }),
                kind(
                        "A stock's spike of 2 to 1,000 times",
                        0.95,
                        t -> t.change(Field.VALUE, prices -> t.onDay(prices, t.factor(2, 1000)))),
                kind("An unlisted split, 5:4 to 10:1 or the reverse", 0.85, t -> t.unapplied(t.split())),
                kind("The same split, with no volume", 0.7, t -> {
                    t.unapplied(t.split());
                    t.stock.remove(Field.VOLUME);
                }),
                kind("A split listed up to a week off", 0.9, t -> {
                    double ratio = t.split();
                    t.unapplied(ratio);
                    t.listed(ratio, t.day + t.random.nextInt(15) - 7);
                }),
                kind("A split applied twice", 0.9, t -> {
                    double ratio = t.split();
                    t.unapplied(1 / ratio);
                    t.listed(ratio, t.day);
                }),
                kind(
                        "A redenomination, 10 to a million times",
                        0.95,
                        t -> t.change(Field.VALUE, prices -> t.before(prices, Math.pow(10, 1 + t.random.nextInt(6))))),
                kind("A change in the currency column", 1, t -> {
                    t.stock.put(Field.CURRENCY, t.before(t.index.map(any -> 1), 2));
                    t.change(Field.VALUE, prices -> t.before(prices, t.factor(1.05, 2)));
                }),
                kind("A halt of 2 to 15 weeks", 1, t -> {
                    int days = 14 + t.random.nextInt(92);
                    t.change(Field.VALUE, prices -> t.frozen(prices, days));
                    t.change(Field.VOLUME, volumes -> t.frozen(t.onDay(volumes, 0), days));
                }),
                kind(
                        "Dates a day early",
                        1,
                        t -> t.stock.replaceAll((field, series) -> Series.adopting(
                                Arrays.stream(series.days()).map(day -> day - 1).toArray(), series.values()))),
                kind(
                        "An index's spike of 1.1 to 1,000 times",
                        0.9,
                        t -> t.index = t.onDay(t.index, t.random.nextBoolean() ? t.factor(1.1, 2) : t.factor(2, 1000))),
                kind("An index rebased by 1.25 to 10 times", 0.9, t -> t.index = t.before(t.index, t.factor(1.25, 10))),
                kind(
                        "An index stuck for 4 to 15 weeks",
                        1,
                        t -> t.index = t.frozen(t.index, 28 + t.random.nextInt(78))),
                kind(
                        "An exchange rate inverted for a day",
                        1,
                        t -> t.rate = t.onDay(t.rate, Math.pow(t.rate.value(t.rate.indexOf(t.day)), -2))),
                kind(
                        "An exchange rate's spike of 1.1 to 100 times",
                        0.95,
                        t -> t.rate = t.onDay(t.rate, t.factor(1.1, 100))),
                kind("An exchange rate 1.3 to 3 times off for weeks", 0.9, t -> {
                    double factor = t.factor(1.3, 3);
                    t.rate = t.rate.mapIndexed(
                            i -> t.rate.value(i) * (t.rate.day(i) >= t.day && t.rate.day(i) < t.day + 20 ? factor : 1));
                }),
                kind(
                        "An exchange rate inverted from some day on",
                        1,
                        t -> t.rate = t.rate.mapIndexed(
                                i -> Math.pow(t.rate.value(i), t.rate.day(i) < t.day - 200 ? 1 : -1))),
                kind("A stock and its index redenominated together", 0.95, t -> {
                    double factor = t.factor(4, 40);
                    t.change(Field.VALUE, prices -> t.before(prices, factor));
                    t.index = t.before(t.index, factor);
                }),
                kind("A yield's spike of 2 to 100 times", 0.95, t -> t.yields = t.onDay(t.yields, t.factor(2, 100))));
    }

    private static Outcome outcome(long seed, Consumer<Trial> plant) {
        double right = new Trial(seed).measure().estimate().beta();
        Trial trial = new Trial(seed);
        plant.accept(trial);
        try {
            Pairing.Measured found = trial.measure();
            if (!found.on().repairs(found.estimate().window()).isEmpty()) {
                return Outcome.REPAIRED;
            }
            if (found.doubts().stream().anyMatch(doubt -> doubt.is(Code.DOUBT))) {
                return Outcome.DOUBTED;
            }
            return Math.abs(found.estimate().beta() - right) > WRONG ? Outcome.MISSED : Outcome.HARMLESS;
        } catch (Unavailable e) {
            assertThat(e.getMessage()).containsAnyOf("STOCK", "INDEX", "BRLUSD", "YIELD");
            return Outcome.REPAIRED;
        }
    }

    private static Map<Outcome, Double> shares(String name, Consumer<Trial> plant, boolean damaged) {
        Map<Outcome, Long> counts = LongStream.range(0, TRIALS)
                .mapToObj(seed -> outcome(seed, plant))
                .collect(Collectors.groupingBy(outcome -> outcome, Collectors.counting()));
        Map<Outcome, Double> shares = new EnumMap<>(Outcome.class);
        Arrays.stream(Outcome.values())
                .forEach(outcome -> shares.put(outcome, counts.getOrDefault(outcome, 0L) / (double) TRIALS));
        // Sound data has nothing to miss.
        TABLE.put(
                name,
                shares.values().stream()
                        .limit(damaged ? 4 : 2)
                        .map(share -> Words.percent(share, 1))
                        .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
        return shares;
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void damageIsFound(String name, double found, Consumer<Trial> plant) {
        Map<Outcome, Double> shares = shares(name, plant, true);
        assertThat(shares.get(Outcome.REPAIRED) + shares.get(Outcome.DOUBTED))
                .as(name)
                .isGreaterThanOrEqualTo(found - 1e-9);
        assertThat(shares.get(Outcome.MISSED)).as(name).isLessThanOrEqualTo((1 - found) / 2 + 1e-9);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aRepairedBetaIsRight(String name, double unused, Consumer<Trial> plant) {
        double[] errors = LongStream.range(0, 20)
                .mapToDouble(seed -> {
                    Trial trial = new Trial(seed);
                    plant.accept(trial);
                    try {
                        Pairing.Measured found = trial.measure();
                        return found.on().repairs(found.estimate().window()).isEmpty()
                                ? 0
                                : Math.abs(found.estimate().beta()
                                        - new Trial(seed).measure().estimate().beta());
                    } catch (Unavailable e) {
                        return 0;
                    }
                })
                .sorted()
                .toArray();
        // Weeks that are lost move a beta by chance, so a stretch left out is held to less.
        assertThat(errors[17]).as(name).isLessThan(name.contains("weeks") ? 3 * WRONG : WRONG);
    }

    @Test
    void soundPricesAreLeftAlone() {
        Map<String, Consumer<Trial>> sound = new LinkedHashMap<>();
        sound.put("Sound prices", t -> {});
        sound.put("Sound prices, with no volume", t -> t.stock.remove(Field.VOLUME));
        sound.put("A crash or takeover, on 4 to 20 times the volume", t -> {
            double size = t.factor(1.2, 2.5);
            t.change(Field.VALUE, prices -> t.before(prices, size));
            double burst = 4 + 16 * t.random.nextDouble();
            t.change(Field.VOLUME, volumes -> t.onDay(volumes, burst));
        });
        sound.put("A fall and rebound with the index", t -> {
            double size = 0.75 + 0.15 * t.random.nextDouble();
            t.change(Field.VALUE, prices -> t.onDay(prices, size));
            t.index = t.onDay(t.index, Math.pow(size, 0.8));
        });
        sound.put("Thin trading, on half the days", t -> {
            Series traded = t.stock.get(Field.VALUE).where(day -> t.random.nextBoolean());
            t.change(
                    Field.VALUE,
                    prices -> prices.mapIndexed(i -> traded.value(Math.max(0, traded.floor(prices.day(i))))));
            t.change(
                    Field.VOLUME,
                    volumes -> volumes.mapIndexed(i -> traded.indexOf(volumes.day(i)) < 0 ? 0 : volumes.value(i)));
        });
        sound.forEach((name, make) -> {
            Map<Outcome, Double> shares = shares(name, make, false);
            assertThat(shares.get(Outcome.REPAIRED)).as(name).isLessThanOrEqualTo(0.02);
            assertThat(shares.get(Outcome.DOUBTED)).as(name).isLessThanOrEqualTo(0.05);
        });
    }

    @AfterAll
    static void writeTheTable() throws IOException {
        Files.write(Path.of("target/damage.md"), TABLE.values());
    }
}
