package wacc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wacc.testing.Cli;
import wacc.testing.Csv;

/**
 * Holds every number in the worked review's document to {@code wacc.csv} and {@code betas.csv}. What the document says
 * would follow from other inputs, windows or dates is run as a scenario of its own.
 */
class DocumentFiguresTest {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.-])[-+]?\\d+(?:\\.\\d+)?%?(?![\\w-])");
    private static final List<String> PEERS = List.of("NET-A", "NET-B", "NET-C", "NET-D", "NET-E", "NET-F");
    private static final List<String> WINDOWS = List.of(
            "504 days",
            "1260 days",
            "2520 days",
            "104 weeks",
            "260 weeks",
            "520 weeks",
            "24 months",
            "60 months",
            "120 months");

    /** What the consultant changes, in the order of the bridge. */
    private static final List<String> CHANGES =
            List.of("market_premium: 7%", "size_premium: 1%", "debt_share: 40%", "without: [NET-A, NET-B]");

    private static final List<String> MOVED =
            List.of("risk_free", "unlevered_beta", "market_premium", "debt_spread", "tax_rate", "debt_share");
    private static final List<Double> STEPS = List.of(0.01, 0.1, 0.01, 0.01, -0.05, -0.05);

    @TempDir
    static Path folder;

    private static List<Map<String, String>> results;
    private static List<Map<String, String>> betas;
    private static XWPFDocument document;

    @BeforeAll
    static void runAndWrite() throws IOException {
        Cli cli = new Cli(folder);
        DocumentTest.importInto(cli);
        Path decision = Path.of("examples/review/decision").toAbsolutePath();
        Map<String, String> base = cli.run("run", decision, "--format", "csv", "--strict")
                .exits(0)
                .rows()
                .get(0);
        Map<String, String> scenarios = new LinkedHashMap<>();
        scenarios.put("low", "risk_free: 3.75%, market_premium: 5%, debt_share: 55%, cost_of_debt: {spread: 1.25%}");
        scenarios.put("high", "risk_free: 4.75%, market_premium: 6%, debt_share: 45%, cost_of_debt: {spread: 1.75%}");
        scenarios.put("quarters", "dates: {every: quarter, from: 2017-12-31, to: 2022-12-31}");
        scenarios.put(
                "months",
                "risk_free: 4%, cost_of_debt: {spread: 1%}, dates: {every: month, from: 2012-12-31, to: 2022-12-31}");
        for (int at = 0; at < WINDOWS.size(); at++) {
            scenarios.put("window" + at, "beta: {window: " + WINDOWS.get(at) + "}");
        }
        for (int mask = 1; mask < 16; mask++) {
            int own = mask;
            scenarios.put(
                    "changes" + mask,
                    IntStream.range(0, 4)
                            .filter(at -> (own >> at & 1) == 1)
                            .mapToObj(CHANGES::get)
                            .collect(Collectors.joining(", ")));
        }
        for (int sign : List.of(-1, 1)) {
            for (int at = 0; at < MOVED.size(); at++) {
                String key = MOVED.get(at);
                double value = Csv.number(base, key) + sign * STEPS.get(at);
                scenarios.put(
                        "moved" + at + sign,
                        switch (key) {
                            case "unlevered_beta" -> "beta: {regulatory_risk: " + sign * STEPS.get(at) + "}";
                            case "debt_spread" -> "cost_of_debt: {spread: " + value + "}";
                            default -> key + ": " + value;
                        });
            }
        }
        for (int step = -2; step <= 2; step++) {
            for (int share = 30; share <= 70; share += 10) {
                scenarios.put(
                        "grid" + share + "at" + step,
                        "debt_share: " + share + "%, beta: {regulatory_risk: " + step / 10.0 + "}");
            }
        }
        cli.study("extends: '" + decision + "'\nscenarios:\n"
                + scenarios.entrySet().stream()
                        .map(one -> "  " + one.getKey() + ": {" + one.getValue() + "}\n")
                        .collect(Collectors.joining()));
        cli.run("run", "test").exits(0);
        results = cli.csv("test/wacc.csv");
        betas = cli.csv("test/betas.csv");
        assertThat(row("base"))
                .containsAllEntriesOf(Map.of("wacc", base.get("wacc"), "at_percentile", base.get("at_percentile")));
        assertThat(row("changes15").get("wacc"))
                .isEqualTo(cli.run("run", "examples/review/consultant", "--format", "csv")
                        .rows()
                        .get(0)
                        .get("wacc"));
        Path file = folder.resolve("review.docx");
        cli.run("document", decision, "--against", "examples/review/consultant", "--to", file)
                .exits(0);
        document = new XWPFDocument(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    @AfterAll
    static void close() throws IOException {
        document.close();
    }

    private static Map<String, String> row(String scenario) {
        return Csv.one(results, "scenario", scenario);
    }

    private static double of(String scenario, String key) {
        return key.equals("cost_of_debt_after_tax")
                ? of(scenario, "cost_of_debt") * (1 - of(scenario, "tax_rate"))
                : Csv.number(row(scenario), key);
    }

    private static double base(String key) {
        return of("base", key);
    }

    private static double peer(String scenario, String symbol, String key) {
        return Csv.number(Csv.one(betas, "scenario", scenario, "symbol", symbol), key);
    }

    private static double[] peers(String scenario, String key) {
        return PEERS.stream().mapToDouble(symbol -> peer(scenario, symbol, key)).toArray();
    }

    private static double median(double[] values) {
        return StatUtils.percentile(values, 50);
    }

    /** The Shapley value of undoing one of the consultant's changes. */
    private static double effect(int change) {
        IntToDoubleFunction wacc = mask -> of(mask == 0 ? "base" : "changes" + mask, "wacc");
        double[] weights = {1 / 4.0, 1 / 12.0, 1 / 12.0, 1 / 4.0};
        return IntStream.range(0, 16)
                .filter(mask -> (mask >> change & 1) == 0)
                .mapToDouble(mask -> weights[Integer.bitCount(mask)]
                        * (wacc.applyAsDouble(mask) - wacc.applyAsDouble(mask | 1 << change)))
                .sum();
    }

    /** Numbers, and arrays and streams of them, in one list. */
    private static List<Double> all(Object... parts) {
        return Stream.of(parts)
                .flatMap(part -> part instanceof Number number
                        ? Stream.of(number.doubleValue())
                        : part instanceof double[] array
                                ? Arrays.stream(array).boxed()
                                : (part instanceof List<?> list ? list.stream() : (Stream<?>) part)
                                        .flatMap(inner -> all(inner).stream()))
                .toList();
    }

    /** Each number in the text must be the expected one, rounded to the digits that it shows. */
    private static void holds(String text, List<Double> expected) {
        List<String> shown =
                NUMBER.matcher(text).results().map(MatchResult::group).toList();
        assertThat(shown).as(text).hasSameSizeAs(expected);
        for (int at = 0; at < shown.size(); at++) {
            BigDecimal number = new BigDecimal(shown.get(at).replace("%", ""))
                    .movePointLeft(shown.get(at).endsWith("%") ? 2 : 0);
            int decimals = shown.get(at).replaceAll("^[^.]*\\.?|%", "").length()
                    + (shown.get(at).endsWith("%") ? 2 : 0);
            assertThat(number.doubleValue())
                    .as("number %d of %s", at + 1, text)
                    .isCloseTo(expected.get(at), within(0.5 * Math.pow(10, -decimals) + 1e-11));
        }
    }

    private static List<Double> byChoice(String key) {
        List<String> choices =
                IntStream.range(0, WINDOWS.size()).mapToObj(at -> "window" + at).toList();
        return all(
                2,
                5,
                10,
                2,
                5,
                10,
                2,
                5,
                10,
                PEERS.stream().map(symbol -> choices.stream().map(choice -> peer(choice, symbol, key))),
                choices.stream().map(choice -> StatUtils.mean(peers(choice, key))),
                choices.stream().map(choice -> median(peers(choice, key))));
    }

    private static Stream<Object> inScenarios(String... keys) {
        return Stream.of("base", "raw-betas", "long-mean")
                .map(scenario -> Stream.of(keys).map(key -> of(scenario, key)));
    }

    private static Stream<Object> acrossParties(String... keys) {
        return Stream.of(keys)
                .map(key -> Stream.of("low", "base", "high", "changes15").map(scenario -> of(scenario, key)));
    }

    @Test
    void everyTable() {
        double quantile = new TDistribution(102).inverseCumulativeProbability(0.975);
        String consultant = "changes15";
        List<List<Double>> expected = List.of(
                all(
                        acrossParties(
                                "risk_free",
                                "market_premium",
                                "unlevered_beta",
                                "debt_spread",
                                "debt_share",
                                "tax_rate"),
                        of(consultant, "size_premium"),
                        acrossParties(
                                "cost_of_debt",
                                "cost_of_debt_after_tax",
                                "debt_to_equity",
                                "levered_beta",
                                "cost_of_equity",
                                "wacc"),
                        67,
                        base("at_percentile"),
                        base("inflation"),
                        of(consultant, "inflation"),
                        base("wacc_real"),
                        of(consultant, "wacc_real")),
                all(0.95, PEERS.stream().map(symbol -> {
                    ToDoubleFunction<String> own = key -> peer("base", symbol, key);
                    double margin = quantile * own.applyAsDouble("standard_error");
                    return all(
                            own.applyAsDouble("beta"),
                            own.applyAsDouble("beta") - margin,
                            own.applyAsDouble("beta") + margin,
                            Stream.of(
                                            "r_squared",
                                            "days_traded",
                                            "adjusted_beta",
                                            "debt_to_equity",
                                            "unlevered_beta",
                                            "weight")
                                    .mapToDouble(own)
                                    .toArray());
                })),
                all(0.9, peers("base", "days_traded"), peer("base", "NET-G", "days_traded")),
                all(PEERS.stream()
                        .map(symbol -> Stream.of("dividend_yield", "growth", "days_traded", "dividend_return")
                                .map(key -> peer("base", symbol, key)))),
                all(
                        2,
                        5,
                        10,
                        2,
                        5,
                        10,
                        2,
                        5,
                        10,
                        Stream.of("wacc", "unlevered_beta")
                                .map(key -> IntStream.range(0, 9).mapToObj(at -> of("window" + at, key)))),
                byChoice("beta"),
                byChoice("unlevered_beta"),
                all(
                        of(consultant, "wacc"),
                        of(consultant, "market_premium"),
                        base("market_premium"),
                        1e4 * effect(0),
                        of(consultant, "size_premium"),
                        1e4 * effect(1),
                        of(consultant, "debt_share"),
                        base("debt_share"),
                        1e4 * effect(2),
                        of(consultant, "unlevered_beta"),
                        base("unlevered_beta"),
                        1e4 * effect(3),
                        base("wacc")),
                all(
                        PEERS.stream()
                                .skip(2)
                                .map(symbol -> Stream.of("unlevered_beta", "weight")
                                        .map(key -> all(peer(consultant, symbol, key), peer("base", symbol, key)))),
                        PEERS.stream()
                                .limit(2)
                                .map(symbol ->
                                        all(peer("base", symbol, "unlevered_beta"), peer("base", symbol, "weight")))),
                all(inScenarios(
                        "wacc", "wacc_pre_tax", "levered_beta", "cost_of_equity", "cost_of_debt", "debt_share")),
                all(inScenarios("wacc_real")),
                all(inScenarios("dividend_check")),
                // The benchmarks are as their table gives them.
                all(2022, 0.073, 2022, base("wacc"), 2021, 0.061),
                all(IntStream.range(0, MOVED.size())
                        .mapToObj(at -> Stream.of(MOVED.get(at), "wacc")
                                .map(key -> all(of("moved" + at + "-1", key), of("moved" + at + "1", key))))),
                all(
                        0.3,
                        0.4,
                        0.5,
                        0.6,
                        0.7,
                        IntStream.rangeClosed(-2, 2)
                                .mapToObj(step -> all(
                                        of("grid50at" + step, "unlevered_beta"),
                                        Stream.of(30, 40, 50, 60, 70)
                                                .map(share -> of("grid" + share + "at" + step, "wacc"))))));
        List<XWPFTable> tables = document.getTables();
        assertThat(tables).hasSize(expected.size() + 2);
        for (int at = 0; at < expected.size(); at++) {
            holds(
                    tables.get(at).getRows().stream()
                            .flatMap(row -> DocumentTest.cells(row).stream())
                            .collect(Collectors.joining(" | ")),
                    expected.get(at));
        }
        ToDoubleFunction<String> first = key -> peer("base", "NET-A", key);
        holds(
                tables.get(expected.size()).getRows().stream()
                        .map(row -> row.getCell(1).getText())
                        .collect(Collectors.joining(" | ")),
                all(
                        Stream.of(
                                        "wacc",
                                        "debt_share",
                                        "cost_of_debt_after_tax",
                                        "cost_of_debt",
                                        "risk_free",
                                        "debt_spread",
                                        "tax_rate",
                                        "cost_of_equity",
                                        "levered_beta",
                                        "unlevered_beta",
                                        "unlevered_beta_mean")
                                .map(DocumentFiguresTest::base),
                        Stream.of("unlevered_beta", "adjusted_beta")
                                .mapToDouble(first)
                                .toArray(),
                        0.67,
                        first.applyAsDouble("beta"),
                        0.21,
                        first.applyAsDouble("debt_to_equity"),
                        base("debt_to_equity"),
                        base("market_premium"),
                        base("wacc_pre_tax"),
                        base("wacc_real"),
                        base("inflation"),
                        base("dividend_check"),
                        Stream.of("dividend_return", "dividend_yield", "growth")
                                .mapToDouble(first)
                                .toArray()));
        // The last table is of the series, each in its first version.
        holds(tables.get(expected.size() + 1).getText(), Collections.nCopies(10, 1.0));
    }

    @Test
    void everySentence() {
        double[] choices = IntStream.range(0, 9)
                .mapToDouble(at -> of("window" + at, "wacc"))
                .toArray();
        double error = Math.sqrt(PEERS.stream()
                        .mapToDouble(symbol -> Math.pow(
                                0.67
                                        * peer("base", symbol, "standard_error")
                                        * peer("base", symbol, "unlevered_beta")
                                        / peer("base", symbol, "adjusted_beta"),
                                2))
                        .sum())
                / 6;
        List<List<Double>> expected = List.of(
                all(base("wacc")),
                all(0.9, base("wacc_low"), base("wacc_high")),
                all(StatUtils.min(choices), StatUtils.max(choices)),
                all(base("range_low"), base("range_high")),
                all(67, base("at_percentile")),
                all(base("risk_free"), of("low", "risk_free"), of("high", "risk_free")),
                all(base("market_premium"), of("low", "market_premium"), of("high", "market_premium"), 0.015),
                all(base("unlevered_beta"), error, 6),
                all(base("debt_spread"), of("low", "debt_spread"), of("high", "debt_spread")),
                all(base("debt_share"), of("high", "debt_share"), of("low", "debt_share")),
                all(base("tax_rate")),
                all(base("inflation")),
                all(base("dividend_check"), 6),
                all(
                        base("unlevered_beta"),
                        base("unlevered_beta_mean"),
                        median(peers("base", "unlevered_beta")),
                        base("largest_weight")),
                all(2),
                all(of("changes15", "wacc"), base("wacc"), 1e4 * (base("wacc") - of("changes15", "wacc"))),
                all(0.06, base("tax_rate"), base("risk_free"), base("debt_spread")),
                all(0.9, base("wacc_low"), base("wacc_high")));
        List<String> sentences = document.getParagraphs().stream()
                .filter(paragraph -> !String.valueOf(paragraph.getStyle()).matches("Caption|TOC\\d"))
                .map(XWPFParagraph::getText)
                .filter(text -> NUMBER.matcher(text).find() && !text.startsWith("Made by"))
                .toList();
        assertThat(sentences).hasSameSizeAs(expected);
        for (int at = 0; at < expected.size(); at++) {
            holds(sentences.get(at), expected.get(at));
        }
    }

    /** The numbers in a chart's own workbook, a row at a time, without the first column. */
    private static List<double[]> data(int chart) throws IOException, InvalidFormatException {
        List<double[]> rows = new ArrayList<>();
        for (org.apache.poi.ss.usermodel.Row row : document.getCharts().stream()
                .filter(one -> one.getPackagePart().getPartName().getName().endsWith("chart" + (chart + 1) + ".xml"))
                .findFirst()
                .orElseThrow()
                .getWorkbook()
                .getSheetAt(0)) {
            if (row.getRowNum() > 0) {
                rows.add(IntStream.range(1, row.getLastCellNum())
                        .mapToDouble(at -> row.getCell(at).getNumericCellValue())
                        .toArray());
            }
        }
        return rows;
    }

    private static void holds(Stream<?> found, Stream<?> expected) {
        assertThat(all(found).stream().mapToDouble(value -> value).toArray())
                .containsExactly(
                        all(expected).stream().mapToDouble(value -> value).toArray(), within(1e-9));
    }

    @Test
    void everyChart() throws IOException, InvalidFormatException {
        assertThat(document.getCharts()).hasSize(6);
        List<String> histories = List.of("risk_free", "unlevered_beta", "debt_spread");
        for (int at = 0; at < histories.size(); at++) {
            String key = histories.get(at);
            holds(
                    data(at).stream(),
                    Csv.where(results, "scenario", "quarters").stream().map(row -> Csv.number(row, key)));
        }
        holds(
                data(3).stream(),
                Csv.where(betas, "scenario", "months").stream()
                        .filter(row -> PEERS.contains(row.get("symbol")))
                        .map(row -> Csv.number(row, "beta")));
        // A floating bar stands on an unseen one, so their sum is its upper end.
        double start = of("changes15", "wacc");
        IntToDoubleFunction before = step -> start
                + IntStream.range(0, step)
                        .mapToDouble(DocumentFiguresTest::effect)
                        .sum();
        holds(
                data(4).stream().map(bar -> all(bar[0], StatUtils.sum(bar))),
                Stream.of(
                        0,
                        start,
                        IntStream.range(0, 4)
                                .mapToObj(step -> all(before.applyAsDouble(step + 1), before.applyAsDouble(step))),
                        0,
                        base("wacc")));
        holds(
                data(5).stream().map(bar -> all(bar[0], StatUtils.sum(bar))),
                IntStream.range(0, MOVED.size())
                        .mapToObj(at -> all(of("moved" + at + "-1", "wacc"), of("moved" + at + "1", "wacc"))));
    }
}
