package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import wacc.app.StudyResult;
import wacc.app.Wacc;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Simulated;

/** Seeded combinations of a study's keys, on simulated prices, against an independent calculation. */
class CombinationsTest {
    private static final int STUDIES = 150;
    private static final Map<String, NavigableMap<LocalDate, Double>> MARKET = new HashMap<>();

    /** An empty value leaves the key out. */
    private static final Map<String, List<String>> KEYS = new TreeMap<>(Map.ofEntries(
            Map.entry("frequency", List.of("daily", "weekly", "monthly")),
            Map.entry("returns", List.of("simple", "log")),
            Map.entry("excess_over", List.of("", "sim:yield")),
            Map.entry("currency", List.of("", "USD")),
            Map.entry("estimator", List.of("ols", "dimson", "reference-days", "frequency-average", "theil-sen")),
            Map.entry(
                    "adjustment",
                    List.of(
                            "none",
                            "blume",
                            "blume, blume_weight: 0.8",
                            "vasicek",
                            "vasicek, prior_mean: 0.9",
                            "vasicek, prior_variance: 0.05")),
            Map.entry("levering", List.of("tax", "no-tax")),
            Map.entry("debt_beta", List.of("", "0.15")),
            Map.entry("peer_tax", List.of("21%", "{by_country: {US: 26%, GB: 19%}}")),
            Map.entry("cash", List.of("", "net_debt", "cash_correction")),
            Map.entry(
                    "weights",
                    List.of(
                            "enterprise-value",
                            "market-cap",
                            "mean",
                            "median",
                            "trimmed-mean",
                            "trimmed-mean, trim: 2")),
            Map.entry("mean_of_years", List.of("", "2")),
            Map.entry("regulatory_risk", List.of("", "0.07")),
            Map.entry(
                    "gearing",
                    List.of(
                            "debt_share: 35%",
                            "debt_to_equity: 0.8",
                            "debt_to_equity: {method: peers, average: mean}",
                            "debt_to_equity: {method: peers, average: median}",
                            "debt_to_equity: {method: peers}")),
            Map.entry("window", List.of("45 days", "9 weeks", "7 months", "2 years")),
            Map.entry("average", List.of("last", "mean", "monthly-means", "sum-of-digits", "geometric")),
            Map.entry("premium", List.of("market_premium: 5.5%", "market_return: 10%")),
            Map.entry(
                    "country",
                    List.of(
                            "",
                            "country_risk: 2%",
                            "country_risk: 2%\nlambda: 0.6",
                            "country_risk: 2%\nlambda: 0.6\ncountry_risk_in: beta")),
            Map.entry(
                    "cost_of_debt",
                    List.of(
                            "6.5%",
                            "{method: spread, spread: 1.5%}",
                            "{method: spread, spread: 1.5%, default_spread: 1.1%}",
                            "{method: capm}")),
            Map.entry("issuance_costs", List.of("", "0.2%")),
            Map.entry("basis", List.of("nominal", "real")),
            Map.entry("real_pre_tax", List.of("deflate-first", "deflate-last")),
            Map.entry(
                    "limits",
                    List.of(
                            "legal_floor: {rate: 5.5%, form: wacc_real}",
                            "legal_cap: {rate: 6.5%, form: wacc_real}",
                            "legal_floor: {rate: 5.5%, form: wacc_real}\nlegal_cap: {rate: 6.5%, form: wacc_real}")),
            Map.entry("date", List.of("2022-12-31", "2022-11-16", "2022-09-30"))));

    @TempDir
    static Path folder;

    private static Cli cli;

    private static void load(String symbol, Series values, String... flags) {
        cli.load(symbol, Simulated.csv(values), flags);
        MARKET.put(
                symbol,
                new TreeMap<>(IntStream.range(0, values.size())
                        .boxed()
                        .collect(Collectors.toMap(values::date, values::value))));
    }

    private static String amounts(ToDoubleFunction<Textbook.Firm> amount, DoubleUnaryOperator earlier) {
        return IntStream.range(0, Textbook.FIRMS.size())
                .mapToObj(i -> {
                    double now = amount.applyAsDouble(Textbook.FIRMS.get(i));
                    return String.format(
                            Locale.ROOT,
                            "%s,%.12f,%.12f\n",
                            Textbook.FIRMS.get(i).symbol(),
                            now * earlier.applyAsDouble(Textbook.earlier(i)),
                            now);
                })
                .collect(Collectors.joining("", "symbol,2021-01-31,2022-01-31\n", ""));
    }

    @BeforeAll
    static void simulate() {
        cli = new Cli(folder);
        Series index = Simulated.index(7, "2019-01-01", "2022-12-31");
        load("^M", index, "--currency", "USD");
        load("GBPUSD=X", Simulated.index(8).map(level -> 1.3 * Math.sqrt(level / 1000)));
        load("EURUSD=X", Simulated.index(9).map(level -> 1.1 * Math.sqrt(level / 1000)));
        load("sim:yield", Simulated.index(10).map(level -> level / 30_000), "--unit", "fraction");
        DoubleFunction<String> cell = value -> value > 0 ? Double.toString(value) : "";
        StringBuilder peers = new StringBuilder("symbol,market,country,tax_rate,debt_to_equity,cash_share\n");
        for (Textbook.Firm firm : Textbook.FIRMS) {
            int number = Textbook.FIRMS.indexOf(firm);
            load(
                    firm.symbol(),
                    Simulated.stock(index, 0.5 + 0.23 * number, 0.012, number),
                    "--currency",
                    firm.symbol().endsWith(".L") ? "GBP" : "USD");
            peers.append(String.join(
                            ",",
                            firm.symbol(),
                            "^M",
                            firm.country(),
                            cell.apply(firm.tax()),
                            cell.apply(firm.gearing()),
                            cell.apply(firm.cashShare())))
                    .append('\n');
        }
        cli.table("peers.csv", peers.toString())
                .table("caps.csv", amounts(Textbook.Firm::cap, Math::sqrt))
                .table("debt.csv", amounts(Textbook.Firm::debt, share -> share))
                .table("cash.csv", amounts(Textbook.Firm::cash, share -> share));
    }

    /** Draws every key, and then changes those that the program refuses together. */
    private static Map<String, String> draw(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Map<String, String> chosen = new TreeMap<>();
        KEYS.forEach((key, values) -> chosen.put(key, values.get(random.nextInt(values.size()))));
        if (chosen.get("adjustment").startsWith("vasicek")
                && !chosen.get("estimator").equals("dimson")) {
            chosen.put("estimator", "ols");
        }
        if (chosen.get("estimator").equals("reference-days")) {
            chosen.put("frequency", "weekly");
        }
        if (chosen.get("cost_of_debt").contains("capm")) {
            chosen.put("debt_beta", "0.15");
        }
        // With equal weights, a peer whose table gives its D/E has no amounts to pool.
        if (chosen.get("gearing").endsWith("{method: peers}")
                && !chosen.get("weights").equals("market-cap")) {
            chosen.put("weights", "enterprise-value");
        }
        return chosen;
    }

    private static String study(Map<String, String> chosen) {
        BiFunction<String, String, String> written = (separator, keys) -> Stream.of(keys.split(" ", -1))
                .filter(key -> !chosen.get(key).isEmpty())
                .map(key -> key + ": " + chosen.get(key) + separator)
                .collect(Collectors.joining());
        return "dates: [" + chosen.get("date") + "]\ntax_rate: 29.5%\ninflation: 2.5%\nlocal_inflation: 4%\n"
                + "risk_free: {" + written.apply(", ", "window average") + "series: sim:yield}\n"
                + written.apply("\n", "debt_beta cost_of_debt issuance_costs basis real_pre_tax")
                + Stream.of("gearing", "premium", "country", "limits")
                        .map(key -> chosen.get(key) + "\n")
                        .collect(Collectors.joining())
                + "beta: {"
                + written.apply(
                        ", ",
                        "frequency returns excess_over currency estimator adjustment levering weights mean_of_years regulatory_risk")
                + (chosen.get("cash").isEmpty()
                        ? ""
                        : chosen.get("cash") + ": true, cash: {table: cash.csv, currency: EUR, unit: billions}, ")
                + "peers: peers.csv, tax_rate: " + chosen.get("peer_tax")
                + ", market_cap: {table: caps.csv, currency: USD, unit: millions}, debt: {table: debt.csv, currency: GBP, unit: thousands}}\n";
    }

    static IntStream seeds() {
        return IntStream.range(0, STUDIES);
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.MethodSource("seeds")
    void everyFigureIsTheTextbooks(int seed) {
        Map<String, String> chosen = draw(seed);
        cli.study(study(chosen));
        StudyResult.Row row = Wacc.builder()
                .cache(folder.resolve("cache"))
                .config(folder.resolve("config"))
                .offline(true)
                .build()
                .run("test")
                .latest();
        new Textbook(chosen, MARKET)
                .figures(row.date())
                .forEach((figure, expected) -> assertThat(row.value(figure))
                        .as("%s of%n%s", figure, study(chosen))
                        .isCloseTo(expected, within(1e-9)));
    }

    @Test
    void theDrawsHoldNearlyEveryPairOfChoices() {
        Set<List<String>> pairs = new HashSet<>();
        seeds().mapToObj(CombinationsTest::draw)
                .forEach(chosen -> chosen.forEach((key, value) -> chosen.forEach((other, second) -> {
                    if (key.compareTo(other) < 0) {
                        pairs.add(List.of(key, value, other, second));
                    }
                })));
        int choices = KEYS.values().stream().mapToInt(List::size).sum();
        int possible = KEYS.values().stream()
                        .mapToInt(values -> values.size() * (choices - values.size()))
                        .sum()
                / 2;
        // The rest are nearly all pairs that the program refuses.
        assertThat(pairs.size()).isGreaterThan(possible * 98 / 100);
    }
}
