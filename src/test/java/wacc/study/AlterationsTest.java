package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.audit.Auditor;
import wacc.cache.Cache;
import wacc.cache.Stored;
import wacc.fetch.SourceSettings;
import wacc.files.Config;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.files.yaml.Yaml;
import wacc.market.MarketData;
import wacc.study.read.Catalogue;
import wacc.study.read.LoadedStudy;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Shared;

/** Alters each input, method choice and printed figure of the five publications in turn, and audits the result. */
class AlterationsTest {
    /** Every cell takes minutes, so without this a seeded few of each table are altered. Every setting always is. */
    private static final boolean EVERY = System.getProperty("wacc.every") != null;

    private static final int SAMPLE = 6;

    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.\\[-])-?\\d+(\\.\\d+)?%?(?![\\w.-])");
    /** Keys that hold words for a reader, or name a file, a row or a figure. */
    private static final Set<String> NO_CHOICE = Set.of(
            "title",
            "description",
            "citation",
            "source",
            "sector",
            "table",
            "row",
            "column",
            "result",
            "peers",
            "rates",
            "published",
            "errata",
            "benchmarks",
            "returns_on_capital",
            "every",
            "method",
            "rounded",
            "inferred",
            "inferred_from",
            "headline",
            "unit",
            "currency");

    private static final Map<String, String> OTHER = Stream.of(
                    "mean last",
                    "last mean",
                    "monthly-means sum-of-digits",
                    "sum-of-digits monthly-means",
                    "year-on-year mean",
                    "none blume",
                    "enterprise-value market-cap",
                    "fred:DGS10 fred:DGS20",
                    "fred:DGS20 fred:DGS10",
                    "fred:DGS30 fred:DGS20",
                    "fred:DFII10 fred:DGS20",
                    "embi:honduras embi:guatemala",
                    "bcrp:PN01129XM embi:mexico",
                    "damodaran:sp500 damodaran:baa",
                    "damodaran:t-bond damodaran:t-bill",
                    "damodaran:t-bond-yield damodaran:t-bond",
                    "^GSPC ^FTSE",
                    "^FTSE ^GSPC",
                    "^GSPTSE ^GSPC",
                    "^OMX ^GSPC",
                    "wacc_real wacc",
                    "blume none",
                    "wednesday thursday",
                    "friday thursday",
                    "mixed same",
                    "earlier none",
                    "TECK FCX")
            .collect(Collectors.toMap(pair -> pair.split(" ", -1)[0], pair -> pair.split(" ", -1)[1]));

    private record Alteration(Path file, int line, int start, String from, String to, String place) {
        String applyTo(List<String> lines) {
            List<String> altered = new ArrayList<>(lines);
            altered.set(
                    line,
                    lines.get(line).substring(0, start) + to + lines.get(line).substring(start + from.length()));
            return String.join("\n", altered) + "\n";
        }
    }

    /** By a fifth, or by five of its last digit if that is more. A zero moves by a hundred of them. */
    private static String altered(String number) {
        BigDecimal value = new BigDecimal(number.replace("%", ""));
        BigDecimal step = value.abs()
                .multiply(new BigDecimal("0.2"))
                .setScale(value.scale(), RoundingMode.HALF_UP)
                .max(value.ulp().multiply(BigDecimal.valueOf(value.signum() == 0 ? 100 : 5)));
        return value.add(step).toPlainString() + (number.endsWith("%") ? "%" : "");
    }

    private static List<Alteration> alterations(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        List<Alteration> all = new ArrayList<>();
        if (file.toString().endsWith(".yaml")) {
            Node root = Yaml.read(file);
            settings(
                    file.endsWith("errata.yaml")
                            ? root.children().stream()
                                    .flatMap(erratum -> erratum.find("as_if").stream())
                                    .toList()
                            : root.children(),
                    "",
                    lines,
                    all);
            return all;
        }
        String[] header = lines.get(0).split(",", -1);
        for (int line = 1; line < lines.size(); line++) {
            String[] cells = lines.get(line).split(",", -1);
            String row =
                    Stream.of(cells).filter(cell -> cell.matches(".*\\p{L}.*")).collect(Collectors.joining(" "));
            for (int column = 0, start = 0; column < cells.length; start += cells[column++].length() + 1) {
                boolean number = NUMBER.matcher(cells[column]).matches() && !header[column].matches("date|year");
                if (number || header[column].equals("market")) {
                    all.add(new Alteration(
                            file,
                            line,
                            start,
                            cells[column],
                            number ? altered(cells[column]) : OTHER.get(cells[column]),
                            row + " " + header[column]));
                }
            }
        }
        return all;
    }

    private static void settings(List<Node> nodes, String path, List<String> lines, List<Alteration> all) {
        for (Node node : nodes.stream()
                .filter(own -> !NO_CHOICE.contains(own.key()) || (own.key().equals("peers") && own.isMap()))
                .toList()) {
            String place = path + node.key();
            settings(node.children(), place + ".", lines, all);
            if (!node.isScalar() || node.text().endsWith(".csv")) {
                continue;
            }
            int before = all.size();
            // A folded formula goes on over the lines below its key.
            boolean folded = lines.get(node.line() - 1).endsWith(">");
            for (int line = node.line() - 1;
                    line < node.line() || (folded && lines.get(line).startsWith("      "));
                    line++) {
                String text = lines.get(line);
                int start = folded
                        ? 0
                        : text.indexOf(
                                node.text(),
                                Math.max(
                                        0,
                                        text.indexOf(node.key() + ":")
                                                + node.key().length()));
                String value = folded ? text : node.text();
                String other = node.key().equals("conventions") || node.text().equals("in_table")
                        ? ""
                        : value.matches("(since )?(19|20)\\d\\d(-\\d\\d){0,2}")
                                ? Pattern.compile("\\d{4}")
                                        .matcher(value)
                                        .replaceFirst(year -> Integer.toString(Integer.parseInt(year.group())
                                                + (node.key().matches("since|from|starts|until") ? 1 : -1)))
                                : OTHER.get(value);
                if (other != null) {
                    all.add(new Alteration(node.file(), line, start, value, other, place));
                }
                for (Matcher number = NUMBER.matcher(value); other == null && number.find(); ) {
                    all.add(new Alteration(
                            node.file(),
                            line,
                            start + number.start(),
                            number.group(),
                            altered(number.group()),
                            place + " " + number.group()));
                }
            }
            assertThat(all).as("alterations of %s: %s", place, node.text()).hasSizeGreaterThan(before);
        }
    }

    /** Whether {@code wacc reproduce} would fail. */
    private static boolean isNoticed(Path study, Supplier<MarketData> market) {
        try {
            LoadedStudy dossier = new Catalogue(new Config(study)).load(study.toString());
            return Stream.<Supplier<MarketData>>of(MarketData::empty, market)
                    .anyMatch(data -> !Auditor.audit(
                                    dossier.study(), dossier.publication().orElseThrow(), data.get())
                            .discrepancies()
                            .isEmpty());
        } catch (InputException e) {
            return true;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cree-2023", "peru-regulators", "osinerg-2006", "osinergmin-2017", "esan-2024"})
    void eachIsNoticedOrListedWithTheReasonWhyNot(String name, @TempDir Path folder) throws IOException {
        Cli cli = Shared.filled(folder);
        if (name.equals("osinerg-2006")) {
            cli.run("import", Shared.file("data/exports/stooq_en_spx_d.csv"), "--as", "^GSPC", "--accept", "^GSPC")
                    .exits(0);
        }
        Map<String, Optional<Stored>> series = new ConcurrentHashMap<>();
        try (Cache cache = Cache.open(folder.resolve("cache"), false, Duration.ZERO, notice -> {})) {
            cache.names().forEach(id -> series.put(id, cache.find(id, Optional.empty())));
        }
        SourceSettings sources = new SourceSettings(new Config(folder));
        Supplier<MarketData> market =
                () -> new MarketData(id -> series.getOrDefault(id, Optional.empty()), sources::second);
        Path shipped = Path.of("config/studies", name);
        assertThat(isNoticed(shipped, market)).isFalse();

        List<Path> files;
        try (Stream<Path> all = Files.walk(shipped)) {
            files = all.filter(Files::isRegularFile).sorted().toList();
        }
        List<Alteration> all = new ArrayList<>();
        for (Path file : files) {
            // Others' estimates and our own pins are no claim of the publication.
            if (!file.toString().matches(".*(benchmarks|other-estimates|recomputed)\\.csv")) {
                List<Alteration> own = alterations(file);
                Collections.shuffle(own, new Random(1));
                all.addAll(
                        EVERY || file.toString().endsWith(".yaml")
                                ? own
                                : own.subList(0, Math.min(own.size(), SAMPLE)));
            }
        }

        List<String> unnoticed = all.parallelStream()
                .filter(change -> {
                    Path copy = folder.resolve(Thread.currentThread().getName()).resolve(name);
                    try {
                        for (Path file : Files.exists(copy) ? List.<Path>of() : files) {
                            Path own = copy.resolve(shipped.relativize(file));
                            Files.createDirectories(own.getParent());
                            Files.copy(file, own);
                        }
                        Path own = copy.resolve(shipped.relativize(change.file));
                        Files.writeString(own, change.applyTo(Files.readAllLines(change.file)));
                        boolean noticed = isNoticed(copy, market);
                        Files.write(own, Files.readAllBytes(change.file));
                        return !noticed;
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .map(change -> change.file.getFileName() + " " + change.place)
                .toList();
        List<Map<String, String>> reasons =
                Csv.where(Csv.parse(Files.readString(Path.of("src/test/resources/wacc/unnoticed.csv"))), "study", name);
        assertThat(unnoticed.stream()
                        .filter(change ->
                                reasons.stream().noneMatch(reason -> change.matches(reason.get("alterations")))))
                .as("unnoticed and unlisted, of %d", all.size())
                .isEmpty();
        assertThat(reasons)
                .allSatisfy(reason -> assertThat(
                                unnoticed.stream().filter(change -> change.matches(reason.get("alterations"))))
                        .as(reason.get("alterations"))
                        .hasSizeBetween(
                                EVERY ? (int) Csv.number(reason, "count") : 0, (int) Csv.number(reason, "count")));
    }
}
