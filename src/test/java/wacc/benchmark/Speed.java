package wacc.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.files.SeriesFiles;

/** Times whole processes, launcher included, on a simulated market. Each figure is the median of several runs. */
public final class Speed {
    private static final String WACC = Path.of("wacc").toAbsolutePath().toString();
    private static final List<String> ROLLING = List.of("--every", "week", "--format", "csv", "--offline");

    private final Path scratch;
    private final Path shared;

    private Speed(Path scratch, Path shared) {
        this.scratch = scratch;
        this.shared = shared;
    }

    /** The arguments are a scratch folder and the folder with the workload's tools and the real data. */
    public static void main(String[] arguments) throws Exception {
        Path shared = Path.of(arguments.length > 1 ? arguments[1] : "../shared")
                .toAbsolutePath()
                .normalize();
        if (!Files.exists(shared.resolve("tools/make-universe"))) {
            System.err.println("There is no tools/make-universe in " + shared + "; see docs/performance.md.");
            System.exit(2);
        }
        new Speed(Path.of(arguments[0]), shared).run();
    }

    private void run() throws Exception {
        System.out.printf(
                "%d cores, Java %s%n", Runtime.getRuntime().availableProcessors(), System.getProperty("java.version"));
        seconds(1, shared.resolve("tools/make-universe"), ".", 500);
        List<String> symbols;
        try (Stream<Path> files = Files.list(scratch.resolve("stocks"))) {
            symbols = files.map(SeriesFiles::nameOf).sorted().toList();
        }
        Path peer = shared.resolve("tools/peer-betas");
        Optional<Double> pandas = ifInstalled(
                "pandas",
                3,
                peer,
                "pandas",
                "MARKET.csv",
                symbols.stream().map(symbol -> "stocks/" + symbol + ".csv").toList());
        long expected = lines();
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.matches(".*(duckdb|test-classes).*"))
                .collect(Collectors.joining(File.pathSeparator));
        Optional<Double> duck = ifInstalled(
                "DuckDB", 3, "java", "-cp", classPath, DuckDb.class.getName(), shared.resolve("tools/peer-betas.sql"));
        double files = seconds(5, WACC, "beta", "stocks", "--market", "MARKET.csv", ROLLING);
        System.out.printf("wacc wrote %d lines%s%n", lines(), pandas.isPresent() ? "; pandas " + expected : "");
        report("500 files, against pandas", files, pandas, 5);
        report("500 files, against DuckDB", files, duck, 1.5);
        seconds(1, WACC, "import", "stocks", "MARKET.csv");
        report(
                "500 cached, against pandas",
                seconds(5, WACC, "beta", symbols, "--market", "MARKET", ROLLING),
                pandas,
                6);
        report(
                "one beta, against pandas",
                seconds(9, WACC, "beta", "stocks/" + symbols.get(0) + ".csv", "--market", "MARKET.csv", "--offline"),
                ifInstalled("pandas", 9, peer, "pandas", "MARKET.csv", "stocks/" + symbols.get(0) + ".csv"),
                1);
        if (Files.isDirectory(shared.resolve("data"))) {
            seconds(
                    1,
                    WACC,
                    "import",
                    Stream.of("prices", "macro/fred", "macro/embi", "macro/damodaran/histretSP.xls")
                            .map(name -> shared.resolve("data").resolve(name))
                            .toList(),
                    "--cache",
                    "real");
            double studies = seconds(5, WACC, "run", "--offline", "--cache", "real");
            System.out.printf(
                    "%-28s %6.2f s  (target under 5 s: %s)%n",
                    "every study, with reports", studies, studies < 5 ? "met" : "MISSED");
        }
        seconds(1, shared.resolve("tools/make-universe"), "large", 5000);
        double large = seconds(
                3,
                "env",
                "WACC_JAVA_OPTS=-Xmx512m",
                WACC,
                "beta",
                "large/stocks",
                "--market",
                "large/MARKET.csv",
                ROLLING);
        System.out.printf(
                "%-28s %6.2f s  %.1f times the time of 500, %d lines  (target 11 or less: %s)%n",
                "5,000 files in 512 MB", large, large / files, lines(), large / files <= 11 ? "met" : "MISSED");
    }

    private static void report(String name, double own, Optional<Double> peer, double target) {
        System.out.printf(
                "%-28s %6.2f s  %s%n",
                name,
                own,
                peer.map(other -> String.format(
                                Locale.ROOT,
                                "peer %.2f s, %.1f times as fast  (target %s: %s)",
                                other,
                                other / own,
                                target,
                                other / own >= target ? "met" : "MISSED"))
                        .orElse("no peer"));
    }

    private long lines() throws IOException {
        try (Stream<String> lines = Files.lines(scratch.resolve("stdout"))) {
            return lines.count();
        }
    }

    private Optional<Double> ifInstalled(String name, int runs, Object... command) throws InterruptedException {
        try {
            return Optional.of(seconds(runs, command));
        } catch (IOException e) {
            System.out.println(name + " does not run here: " + e.getMessage());
            return Optional.empty();
        }
    }

    private double seconds(int runs, Object... words) throws IOException, InterruptedException {
        List<String> command = Arrays.stream(words)
                .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                .map(Object::toString)
                .toList();
        double[] times = new double[runs];
        for (int run = 0; run < runs; run++) {
            Files.deleteIfExists(scratch.resolve("stdout"));
            long start = System.nanoTime();
            int exit = new ProcessBuilder(command)
                    .directory(scratch.toFile())
                    .redirectOutput(scratch.resolve("stdout").toFile())
                    .redirectError(scratch.resolve("stderr").toFile())
                    .start()
                    .waitFor();
            times[run] = (System.nanoTime() - start) / 1e9;
            if (exit != 0) {
                throw new IOException(Files.readString(scratch.resolve("stderr")));
            }
        }
        Arrays.sort(times);
        return times[runs / 2];
    }
}
