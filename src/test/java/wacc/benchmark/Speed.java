package wacc.benchmark;

import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.files.dated.SeriesFiles;
import wacc.testing.SimulatedMarket;
import wacc.testing.SimulatedTables;

/**
 * Times whole processes, launcher included, on a simulated market. The commands take turns over several rounds, so
 * that a machine's changing speed touches all alike, and each figure is a median.
 */
public final class Speed {
    private static final int ROUNDS = 7;
    private static final String WACC = Path.of("wacc").toAbsolutePath().toString();
    private static final Path TOOLS = Path.of("benchmark").toAbsolutePath();
    private static final List<String> ROLLING = List.of("--every", "week", "--format", "csv", "--offline");

    private final Path scratch;
    private final Path data;
    private final Map<String, List<Object>> commands = new LinkedHashMap<>();
    private final Map<String, List<Double>> times = new HashMap<>();

    private Speed(Path scratch, Path data) {
        this.scratch = scratch;
        this.data = data;
    }

    /** The arguments are a scratch folder and, if it is at hand, the folder of real data. */
    public static void main(String[] arguments) throws Exception {
        Speed speed = new Speed(
                Path.of(arguments[0]),
                Path.of(arguments.length > 1 ? arguments[1] : "../shared/data").toAbsolutePath());
        speed.prepare();
        speed.measure();
        speed.report();
    }

    private void prepare() throws IOException, InterruptedException {
        for (List<?> universe : List.of(List.of(".", 500), List.of("large", 5000), List.of("small", 120))) {
            seconds(List.of("python3", TOOLS.resolve("make-universe"), universe));
        }
        seconds(List.of(WACC, "import", "stocks", "MARKET.csv"));
        List<String> symbols;
        try (Stream<Path> files = Files.list(scratch.resolve("stocks"))) {
            symbols = files.map(SeriesFiles::nameOf).sorted().toList();
        }
        List<String> files =
                symbols.stream().map(symbol -> "stocks/" + symbol + ".csv").toList();
        List<Object> pandas = List.of(pythonWithPandas(scratch), TOOLS.resolve("peer-betas"), "MARKET.csv");
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.matches(".*(duckdb|test-classes).*"))
                .collect(Collectors.joining(File.pathSeparator));
        addPeer("pandas", pandas, files);
        add("500 files", WACC, "beta", "stocks", "--market", "MARKET.csv", ROLLING);
        add("500 cached", WACC, "beta", symbols, "--market", "MARKET", ROLLING);
        add("1 cached", WACC, "beta", symbols.get(0), "--market", "MARKET", ROLLING);
        addPeer("DuckDB", "java", "-cp", classPath, DuckDb.class.getName(), TOOLS.resolve("peer-betas.sql"));
        addPeer("pandas on one", pandas, files.get(0));
        add("one beta", WACC, "beta", files.get(0), "--market", "MARKET.csv", "--offline");
        add("one choice", WACC, "beta", "stocks", "--market", "MARKET.csv", "--format", "csv");
        add(
                "nine choices",
                WACC,
                "beta",
                "stocks",
                "--market",
                "MARKET.csv",
                "--format",
                "csv",
                "--years",
                "2,5,10",
                "--frequency",
                "daily,weekly,monthly");
        addBacktest("backtest", "MARKET.csv", panel(symbols.subList(0, 100)), 2015, 2022);
        add("5,000 files", within(512), "beta", "large/stocks", "--market", "large/MARKET.csv", ROLLING);
        add("500 peers", within(512), "run", "study", "--offline");
        add("their median", within(512), "run", "study/median.yaml", "--offline");
        add("120 peers", within(256), "run", "small/study", "--offline", "--out", "small/out");
        SimulatedTables.into(SimulatedMarket.in(scratch.resolve("firms")));
        add(
                "estimate",
                WACC,
                List.of(
                        "estimate SIM-A SIM-B SIM-C.L --country Peru --end 2023-06-30 --offline --cache firms/cache --config firms/config"
                                .split(" ", -1)));
        if (Files.isDirectory(data)) {
            seconds(List.of(
                    WACC,
                    "import",
                    Stream.of("prices", "macro/fred", "macro/embi", "macro/damodaran/histretSP.xls")
                            .map(data::resolve)
                            .toList(),
                    "--cache",
                    "real"));
            addBacktest(
                    "real backtest",
                    data.resolve("prices-2026/^GSPC.csv"),
                    data.resolve("sp500/adjusted-close.csv"),
                    2009,
                    2021);
            add("every study", WACC, "run", "--offline", "--cache", "real", "--out", "real/out");
        }
    }

    private void addBacktest(String name, Object market, Path panel, int first, int last)
            throws IOException, InterruptedException {
        add(
                name,
                WACC,
                "beta",
                panel,
                "--market",
                market,
                "--backtest",
                "--start",
                first + "-12-31",
                "--end",
                (last + 2) + "-12-31",
                "--no-repairs",
                "--format",
                "csv");
        addPeer(
                "pandas " + name,
                pythonWithPandas(scratch),
                TOOLS.resolve("backtest-betas"),
                market,
                panel,
                first,
                last);
    }

    /** Some stocks' adjusted closes, side by side in one file. */
    private Path panel(List<String> symbols) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(scratch.resolve("MARKET.csv")).stream()
                .map(line -> line.split(",", -1)[0])
                .toList());
        for (String symbol : symbols) {
            List<String> own = Files.readAllLines(scratch.resolve("stocks/" + symbol + ".csv"));
            for (int row = 0; row < lines.size(); row++) {
                lines.set(
                        row,
                        lines.get(row) + "," + (row == 0 ? symbol : own.get(row).split(",", -1)[5]));
            }
        }
        return Files.write(scratch.resolve("panel.csv"), lines);
    }

    /** wacc with a heap of so many megabytes. A command that needs more fails the benchmark. */
    private static List<String> within(int megabytes) {
        return List.of("env", "WACC_JAVA_OPTS=-Xmx" + megabytes + "m", WACC);
    }

    /** A system's pandas is often not that of the Python on the PATH. */
    static String pythonWithPandas(Path scratch) throws InterruptedException {
        try {
            seconds(scratch, List.of("/usr/bin/python3", "-c", "import pandas"));
            return "/usr/bin/python3";
        } catch (IOException e) {
            return "python3";
        }
    }

    /** Runs a command once, untimed, to warm the disk's cache and show the size of its output. */
    private void add(String name, Object... command) throws IOException, InterruptedException {
        seconds(List.of(command));
        commands.put(name, List.of(command));
        try (Stream<String> lines = Files.lines(scratch.resolve("stdout"))) {
            System.out.printf("%s prints %d lines%n", name, lines.count());
        }
    }

    private void addPeer(String name, Object... command) throws InterruptedException {
        try {
            add(name, command);
        } catch (IOException e) {
            System.out.println(name + " does not run here: " + e.getMessage());
        }
    }

    private void measure() throws IOException, InterruptedException {
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<String, List<Object>> command : commands.entrySet()) {
                times.computeIfAbsent(command.getKey(), name -> new ArrayList<>())
                        .add(seconds(command.getValue()));
            }
        }
    }

    private double median(String name) {
        return times.get(name).stream().sorted().toList().get(ROUNDS / 2);
    }

    private void report() {
        System.out.printf(
                "%n%d cores, Java %s%n",
                Runtime.getRuntime().availableProcessors(), System.getProperty("java.version"));
        commands.keySet()
                .forEach(name -> System.out.printf(
                        "%-20s %6.2f s  (%.2f to %.2f)%n",
                        name, median(name), Collections.min(times.get(name)), Collections.max(times.get(name))));
        ratio("500 files", "pandas", 8);
        ratio("500 files", "DuckDB", 1.5);
        ratio("500 cached", "pandas", 8);
        ratio("500 peers", "pandas", 0.5);
        ratio("one beta", "pandas on one", 1);
        ratio("nine choices", "one choice", 0.5);
        ratio("backtest", "pandas backtest", 1);
        ratio("real backtest", "pandas real backtest", 1);
        System.out.printf("estimate, from a warm cache (target under 1.5 s: %s)%n", verdict(median("estimate") < 1.5));
        double growth = median("5,000 files") / median("500 files");
        System.out.printf(
                "5,000 files take %.1f times as long as 500 (target at most 11: %s)%n", growth, verdict(growth <= 11));
        if (times.containsKey("every study")) {
            System.out.printf("every study, with reports (target under 5 s: %s)%n", verdict(median("every study") < 5));
        }
    }

    private void ratio(String own, String peer, double target) {
        if (times.containsKey(peer)) {
            double ratio = median(peer) / median(own);
            System.out.printf(
                    "%s: %.2f times as fast as %s (target %s: %s)%n",
                    own, ratio, peer, target, verdict(ratio >= target));
        }
    }

    private static String verdict(boolean met) {
        return met ? "met" : "MISSED";
    }

    private double seconds(List<Object> words) throws IOException, InterruptedException {
        return seconds(scratch, words);
    }

    /** Runs a command in a folder, where its output is left. A list among its words stands for its items. */
    static double seconds(Path scratch, List<Object> words) throws IOException, InterruptedException {
        List<String> command = words.stream()
                .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                .map(Object::toString)
                .toList();
        Files.deleteIfExists(scratch.resolve("stdout"));
        long start = System.nanoTime();
        int exit = new ProcessBuilder(command)
                .directory(scratch.toFile())
                .redirectOutput(scratch.resolve("stdout").toFile())
                .redirectError(scratch.resolve("stderr").toFile())
                .start()
                .waitFor();
        if (exit != 0) {
            throw new IOException(Files.readString(scratch.resolve("stderr")));
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
