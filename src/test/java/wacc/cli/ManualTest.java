package wacc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import wacc.cache.Cache;
import wacc.calendar.Frequency;
import wacc.cli.console.Host;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Simulated;
import wacc.testing.SimulatedMarket;
import wacc.testing.SimulatedTables;
import wacc.text.Words;

/** The manual's examples, on a simulated market that has the symbols and tables that they name. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w*)\n(.*?)```");
    private static final Pattern OWN = Pattern.compile("(\\./wacc|wacc|java -jar target/wacc.jar) (.*)");
    private static final Pattern OTHERS =
            Pattern.compile("(mvn|git|ln|source|java -cp|benchmark/run|WACC_JAVA_OPTS=\\S+ perf) .*");

    /** The words after which a path is written, and so is not there yet. */
    private static final Set<String> WRITING = Set.of("init", "backup", "--to", "--write", "--out");

    private static final String BASE = """
            dates: 2023-06-30
            window: 12 months
            risk_free: 4%
            market_premium: 5%
            country_risk: 2%
            beta: {peers: peers.csv, market_cap: caps.csv, debt: debt.csv, tax_rate: 21%}
            debt_beta: 0.1
            debt_share: 40%
            tax_rate: 30%
            cost_of_debt: 6%
            inflation: 2%
            figures: {real_rate: 1%}
            """;

    @TempDir
    static Path folder;

    private static Cli cli;

    @BeforeAll
    static void market() throws IOException {
        cli = SimulatedTables.into(SimulatedMarket.in(folder));
        Series index = Simulated.index(1, "2009-01-05", "2023-12-29");
        Series dividends = index.where(day -> day % 91 == 0).map(level -> 0.5);
        List<History> all = new ArrayList<>(
                List.of(History.ofPrices("^GSPC", Frequency.DAILY, index).withCurrency("USD")));
        for (String symbol :
                "FCX SCCO SO XEL NEE WEC DUK EPU BVN my-bond BHP AAL.L ANTO.L TECK-B.TO ^FTSE ^GSPTSE".split(" ", -1)) {
            Series levels = Simulated.stock(index, 0.9, 0.015, all.size() + 1);
            all.add(new History(
                    symbol,
                    History.Kind.PRICE,
                    Frequency.DAILY,
                    "USD",
                    Map.of(Field.VALUE, levels, Field.CLOSE, levels, Field.DIVIDEND, dividends)));
            SimulatedMarket.histories().stream()
                    .filter(history -> history.id().endsWith(":SIM-A"))
                    .forEach(history -> all.add(history.withId(history.id().replace("SIM-A", symbol))));
        }
        for (String id : List.of("fred:DGS10", "fred:DFII10", "embi:peru")) {
            all.add(History.ofRates(
                    id, Frequency.DAILY, index.mapIndexed(i -> (id.endsWith("S10") ? 0.04 : 0.02) + i % 5 * 1e-4)));
        }
        for (String factor : List.of("mkt-rf", "smb", "hml", "rf")) {
            Series levels =
                    Simulated.index(all.size(), "2009-01-05", "2023-06-30").lastBy(Frequency.MONTHLY);
            all.add(History.ofRates(
                    "french:monthly-" + factor, Frequency.MONTHLY, levels.map(level -> level % 1 / 100)));
        }
        Series years = Simulated.weekdays("1928-01-01", "2022-12-31", date -> 0.04 + date.getYear() % 3 * 0.01)
                .lastBy(Frequency.ANNUAL);
        all.add(History.ofRates("damodaran:t-bond", Frequency.ANNUAL, years));
        all.add(History.ofRates("damodaran:sp500", Frequency.ANNUAL, years.map(rate -> rate + 0.05)));
        try (Cache cache = Cache.open(folder.resolve("cache"), true, Duration.ZERO, notice -> {})) {
            all.forEach(history -> cache.store(history, "a simulation", false, Instant.parse(SimulatedMarket.NOW)));
        }
        cli.write("printed.csv", "symbol,2018,2019\nSCCO,0.92,1.10\nFCX,1.20,0.95\n");
        cli.write("yaml/peers.csv", "symbol,market\nFCX,^GSPC\nSCCO,^GSPC\n");
        for (String table : "caps debt equity liabilities interest profit sales".split(" ", -1)) {
            int size = table.matches("interest|profit") ? 5 : 100;
            cli.write("yaml/" + table + ".csv", "name,2022\nFCX," + size + "\nSCCO," + 2 * size + "\n");
        }
        cli.write("peers.csv", "symbol,market,debt_to_equity\nFCX,^GSPC,0.3\nSCCO,^GSPC,0.2\n");
        cli.write(
                "yaml/group.csv",
                "symbol,market,regulated_share,yield,growth\nDUK,^GSPC,90%,4%,5%\nSO,^GSPC,80%,3%,6%\n");
        cli.write("yaml/loans.csv", "name,2022\nFCX,5%\nSCCO,6%\n");
        cli.write("yaml/rates.csv", "name,2022\nloans,5%\n");
        cli.write(
                "yaml/my-factors.csv",
                Simulated.csv(
                        "Date,oil",
                        Simulated.index(7, "2015-01-01", "2023-06-30")
                                .lastBy(Frequency.MONTHLY)
                                .map(level -> level % 7 - 3)));
        cli.write("yaml/base.yaml", BASE);
    }

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            return Stream.concat(
                    Stream.of(Path.of("README.md")),
                    docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList()
                    .stream();
        }
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return BLOCK.matcher(Files.readString(page))
                .results()
                .filter(block -> block.group(1).equals(language))
                .map(block -> block.group(2))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return BLOCK.matcher(Files.readString(page)).replaceAll("");
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandRuns(Path page) throws Exception {
        for (String line : String.join("", blocks(page, "sh")).lines().toList()) {
            Matcher own = OWN.matcher(line);
            if (!own.matches()) {
                assertThat(line).matches(OTHERS);
                continue;
            }
            List<String> words = new ArrayList<>();
            String before = "";
            for (String word : cli.spawn(List.of("sh", "-c", "printf '%s\\n' " + own.group(2)))
                    .out()
                    .lines()
                    .toList()) {
                words.add(
                        WRITING.contains(before) || (!words.isEmpty() && Files.exists(folder.resolve(word)))
                                ? folder.resolve(word).toString()
                                : word);
                before = word;
            }
            Cli.Result result = cli.run(words.toArray());
            // The simulated market is too small for the shipped studies to be sound.
            assertThat(result.exit()).as("%s%n%s", line, result.err()).isEqualTo(words.contains("--strict") ? 3 : 0);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyYamlExampleWorks(Path page) throws IOException {
        for (String block : blocks(page, "yaml")) {
            if (block.startsWith("# sources.yaml")) {
                cli.write("other/sources.yaml", block);
                cli.run("beta", "FCX", "--market", "^GSPC", "--config", folder.resolve("other"))
                        .exits(0);
            } else if (block.startsWith("# errata.yaml")) {
                cli.write("yaml/lap/printed.csv", "sector,cost_of_debt_after_tax\nositran-lap,5.11%\n");
                assertThat(audit(
                                "lap",
                                "extends: ../base.yaml\nsector: ositran-lap\nbeta: {levered: 1}\ncost_of_debt: 6.88%\ntax_rate: 25.9%\n",
                                block))
                        .contains("erratum");
            } else if (block.startsWith("# An entry of errata.yaml")) {
                marketErratum(block);
            } else if (block.contains("published:")) {
                cli.write("yaml/whole/printed.csv", blocks(page, "csv").get(0));
                assertThat(cli.run("reproduce", cli.write("yaml/whole/study.yaml", block))
                                .exits(0)
                                .err())
                        .isEmpty();
            } else {
                for (String example : examples(block)) {
                    Cli.Result result = cli.run(
                            "run",
                            cli.write(
                                    "yaml/example.yaml",
                                    (example.contains("extends:") ? "" : "extends: base.yaml\n") + example),
                            "--format",
                            "csv");
                    assertThat(result.exit())
                            .as("%s%n%s", example, result.err())
                            .isZero();
                    assertThat(result.err()).as(example).doesNotContain("no WACC", "has no figure");
                }
            }
        }
    }

    /** The example's study is taken through the steps that the tutorial takes in the workbench. */
    @Test
    void theTutorialQuotesWhatTheExampleGives(@TempDir Path empty) throws IOException {
        Cli own = new Cli(empty);
        Path example = Path.of("examples/review").toAbsolutePath();
        own.run("import", example.resolve("simulated-prices.csv")).exits(0);
        for (String rate : List.of("yield", "spread")) {
            own.load(
                    "simulated:bond-" + rate,
                    Files.readString(example.resolve("simulated-" + rate + ".csv")),
                    "--unit",
                    "percent");
        }
        Path decision = example.resolve("decision");
        Path last = example.resolve("last-decision");
        List<String> quoted = new ArrayList<>();
        BiConsumer<String, List<String>> gives = (output, figures) -> {
            assertThat(output).contains(figures);
            quoted.addAll(figures);
        };
        Map.of(
                        "6.06%", "risk_free: 4%\ncost_of_debt: {spread: 1.5%}\n",
                        "6.46%", "cost_of_debt: {spread: 1.5%}\n",
                        "6.45%", "")
                .forEach((wacc, inputs) -> {
                    Path step = own.write(
                            "step.yaml", "extends: " + decision + "\nscenarios: ~\nbeta: {screen: ~}\n" + inputs);
                    gives.accept(
                            Words.percent(
                                    own.run("run", step, "--format", "csv").number("wacc"), 2),
                            List.of(wacc));
                });
        own.run("run", decision).exits(0);
        gives.accept(
                own.read("out/decision/report.html"),
                List.of("6.49%", "4.40%", "4.46%", "1.47%", "6.30%", "6.71%", "6.70%", "5.56%", "7.08%"));
        gives.accept(own.run("compare", last, decision).exits(0).out(), List.of("5.33%", "115.6", "157.0"));
        Path typed = own.write("typed.yaml", "extends: " + last + "\ncost_of_debt: 4.3%\n");
        gives.accept(
                own.run("compare", typed, decision).exits(0).out(), List.of("88.5", "60.2", "20.3", "16.6", "3.9"));

        assertThat(Files.readString(Path.of("docs/tutorial.md"))).contains(quoted);
        assertThat(Files.readString(Path.of("docs/es/tutorial.md")))
                .contains(
                        quoted.stream().map(figure -> figure.replace('.', ',')).toList());
    }

    /** A block that repeats a key lists alternatives, of which each is tried alone. */
    private static List<String> examples(String block) {
        List<String> keys = matches("(?m)^(\\w+):", block);
        return Set.copyOf(keys).size() == keys.size() ? List.of(block) : matches("(?m)^(\\w+:.*\n(?: .*\n)*)", block);
    }

    private static void marketErratum(String entry) {
        cli.write("yaml/betas/printed.csv", "figure,name,2022\nbeta,FCX,2.50\n");
        double beta = cli.run("beta", "FCX", "--market", "^GSPC", "--end", "2022-12-31", "--format", "csv")
                .number("beta");
        cli.write(
                "yaml/betas/recomputed.csv", "figure,printed,computed\nbeta[FCX],2.50," + Words.fixed(beta, 3) + "\n");
        String covers =
                entry.contains("covers:") ? "" : "covers: [{check: market, table: recomputed.csv, within: 0.02}]\n";
        assertThat(audit(
                        "betas",
                        "extends: ../base.yaml\ndates: 2022-12-31\n",
                        "betas:\n" + ("verdict: erratum\ntext: A test.\n" + covers + entry).indent(2)))
                .contains(covers.isEmpty() ? "erratum" : "not-reproduced");
    }

    /** The verdicts on a study's checks. */
    private static List<String> audit(String name, String study, String errata) {
        cli.write("yaml/" + name + "/errata.yaml", errata);
        cli.run(
                        "reproduce",
                        cli.write(
                                "yaml/" + name + "/study.yaml",
                                study + "published: printed.csv\nerrata: errata.yaml\n"))
                .exits(0);
        return cli.csv(name + "/audit.csv").stream()
                .map(check -> check.get("verdict"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAPageAndAHeading(Path page) throws IOException {
        for (String link : matches("]\\(([^)]+)\\)", prose(page))) {
            String[] parts = link.split("#", -1);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(matches("(?m)^#+ (.*)", prose(target)))
                        .as(link)
                        .map(heading -> heading.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\p{L}\\d -]", "")
                                .replace(' ', '-'))
                        .contains(parts[1]);
            }
        }
        assertThat(page.getParent() == null
                        || Files.readString(Path.of("README.md")).contains("(" + page + ")"))
                .as("the README lists it")
                .isTrue();
    }

    @Test
    void theTextNamesEveryCommandAndFlagAndNoOthers() throws IOException {
        List<String> commands = matches("(?m)^  ([a-z]+)  ", help());
        StringBuilder usage = new StringBuilder(help("cache", "prune"));
        commands.forEach(command -> usage.append(help(command)));
        StringBuilder manual = new StringBuilder();
        for (Path page : pages().toList()) {
            manual.append(Files.readString(page));
        }
        assertThat(Set.copyOf(matches("`wacc ([a-z]+)", manual.toString()))).isSubsetOf(commands);
        assertThat(commands)
                .hasSizeGreaterThan(20)
                .allSatisfy(command -> assertThat(manual).containsPattern("`(wacc )?" + command + "\\b"));
        String flag = "(?<![\\w-])(--[a-z][a-z-]*[a-z])";
        assertThat(Set.copyOf(matches(flag, manual.toString().replace("systemctl enable --now", ""))))
                .containsExactlyInAnyOrderElementsOf(Set.copyOf(matches(flag, usage.toString())));
    }

    private static String help(String... command) {
        StringWriter out = new StringWriter();
        Main.run(
                new Host(new PrintWriter(out), new PrintWriter(out), Map.of(), Clock.systemUTC(), false),
                Stream.concat(Stream.of(command), Stream.of("--help")).toArray(String[]::new));
        return out.toString();
    }
}
