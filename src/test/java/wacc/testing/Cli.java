package wacc.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.cli.Main;
import wacc.cli.console.Host;
import wacc.series.Series;

/** Runs wacc in this process, on folders and a clock of the test's own. Without a mirror it is always offline. */
public final class Cli {
    public record Result(int exit, String out, String err) {
        public Result exits(int expected) {
            assertThat(exit).as("exit code; stderr:%n%s", err).isEqualTo(expected);
            assertThat(err).doesNotContain("a fault in wacc itself", "\tat ");
            return this;
        }

        public List<Map<String, String>> rows() {
            return Csv.parse(exits(0).out);
        }

        public double number(String column) {
            return Double.parseDouble(rows().get(0).get(column));
        }
    }

    public final Path folder;
    public final Map<String, String> environment = new HashMap<>();
    private Instant now = Instant.parse("2026-06-15T06:00:00Z");
    private String mirror = "";

    public Cli(Path folder) {
        this.folder = folder;
        String quick = Stream.of(
                        "yahoo",
                        "yahoo-fundamentals",
                        "fred-api",
                        "ecb",
                        "tiingo",
                        "fred",
                        "treasury",
                        "bcrp",
                        "embi",
                        "damodaran",
                        "french",
                        "sec",
                        "oecd",
                        "ecb-curve",
                        "boe",
                        "imf",
                        "worldbank")
                .map(source -> "  " + source + ": {requests_per_second: 10000}\n")
                .collect(Collectors.joining());
        write("config/sources.yaml", "http: {backoff_seconds: 0.01}\nsources:\n" + quick);
    }

    public Cli at(String instant) {
        now = Instant.parse(instant);
        return this;
    }

    public Cli mirror(String url) {
        mirror = url;
        return this;
    }

    public Path write(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    public Path write(String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String read(String name) {
        try {
            return Files.readString(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a study into the configuration, under the name {@code test}. */
    public Cli study(String yaml) {
        write("config/studies/test/study.yaml", yaml);
        return this;
    }

    public Cli table(String name, String csv) {
        write("config/studies/test/" + name, csv);
        return this;
    }

    public Cli prices(String symbol, Series levels, String... flags) {
        return load(symbol, Simulated.csv(levels), flags);
    }

    public Cli load(String symbol, String csv, String... flags) {
        run(Stream.concat(Stream.of("import", write("simulated.csv", csv), "--as", symbol), Stream.of(flags))
                        .toArray())
                .exits(0);
        return this;
    }

    public List<Map<String, String>> csv(String name) {
        return Csv.parse(read("out/" + name));
    }

    public List<String> arguments(Object... words) {
        List<String> given = Arrays.stream(words).map(Object::toString).toList();
        List<String> usual = List.of(
                "--cache",
                folder.resolve("cache").toString(),
                "--out",
                folder.resolve("out").toString(),
                "--config",
                folder.resolve("config").toString());
        int command = given.get(0).equals("cache") ? 2 : 1;
        if (given.get(0).equals("beta")) {
            // It writes a page only where --out is given.
            usual = List.of(usual.get(0), usual.get(1), usual.get(4), usual.get(5));
        }
        return Stream.of(
                        given.subList(0, command),
                        usual,
                        mirror.isEmpty() ? List.of("--offline") : List.of("--mirror", mirror),
                        given.subList(command, given.size()))
                .flatMap(List::stream)
                .toList();
    }

    public Result run(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = run(out, err, words);
        return new Result(exit, out.toString(), err.toString());
    }

    int run(StringWriter out, StringWriter err, Object... words) {
        return Main.run(
                new Host(
                        new PrintWriter(out),
                        new PrintWriter(err),
                        environment,
                        Clock.fixed(now, ZoneOffset.UTC),
                        false),
                arguments(words).toArray(String[]::new));
    }

    /** The same command for a process of its own. */
    public List<String> command(List<String> javaOptions, Object... words) {
        return Stream.of(
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:TieredStopAtLevel=1",
                                "-XX:-UsePerfData",
                                "-cp",
                                System.getProperty("java.class.path")),
                        javaOptions,
                        List.of(Main.class.getName()),
                        arguments(words))
                .flatMap(List::stream)
                .toList();
    }

    public Result spawn(List<String> command) throws IOException, InterruptedException {
        return spawn(command, Path.of("").toAbsolutePath());
    }

    public Result spawn(List<String> command, Path directory) throws IOException, InterruptedException {
        Process process = process(command)
                .directory(directory.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile())
                .start();
        assertThat(process.waitFor(5, TimeUnit.MINUTES))
                .as("%s ends", command.get(0))
                .isTrue();
        return new Result(process.exitValue(), read("stdout"), read("stderr"));
    }

    /** A process without the Java options of this one's environment, which would change its heap and its stderr. */
    public static ProcessBuilder process(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }
}
