package wacc.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Simulated;

/** Real processes that die, or run out of room, while they write. */
class CrashTest {
    private static final int FILES = 40;

    @TempDir
    Path folder;

    private static Series prices(int number) {
        return Simulated.index(number, "2010-01-01", "2022-12-31");
    }

    private Cli withFiles() {
        Cli cli = new Cli(folder).prices("KEPT", prices(-1));
        IntStream.range(0, FILES)
                .forEach(number -> cli.write("files/S" + number + ".csv", Simulated.csv(prices(number))));
        return cli;
    }

    /** Every series is there whole or not at all. Returns how many are. */
    private int assertSound() {
        try (Cache cache = Cache.open(folder.resolve("cache"), false, Duration.ofSeconds(30), notice -> {})) {
            assertThat(cache.names()).contains("KEPT");
            for (String name : cache.names()) {
                assertThat(cache.find(name).orElseThrow().history().values().values())
                        .containsExactly(
                                prices(name.equals("KEPT") ? -1 : Integer.parseInt(name.substring(1)))
                                        .values(),
                                within(1e-9));
            }
            return cache.names().size() - 1;
        }
    }

    @Test
    void killingAWriterLosesNothingThatWasCommitted() throws Exception {
        Cli cli = withFiles();
        for (int killAfter : new int[] {1, 5, 14, 25}) {
            Process process = Cli.process(cli.command(List.of(), "import", folder.resolve("files")))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            // A file is announced just before it is stored, so all those before it are committed.
            try (BufferedReader lines = process.errorReader(UTF_8)) {
                assertThat(lines.lines()
                                .filter(line -> line.startsWith("read "))
                                .limit(killAfter)
                                .count())
                        .isEqualTo(killAfter);
                process.destroyForcibly().waitFor();
            }
            assertThat(assertSound()).isGreaterThanOrEqualTo(killAfter - 1);
        }
        cli.run("import", folder.resolve("files")).exits(0);
        assertThat(assertSound()).isEqualTo(FILES);
    }

    /** A limit on the size of a file makes writes fail as a full disk does. */
    private static List<String> withRoomFor(int blocks, List<String> command) {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a POSIX shell");
        return Stream.concat(
                        Stream.of("/bin/sh", "-c", "ulimit -f " + blocks + " && exec \"$@\"", "sh"), command.stream())
                .toList();
    }

    @Test
    void aFullDiskKeepsTheCache() throws Exception {
        Cli cli = withFiles();
        assertThat(cli.spawn(withRoomFor(700, cli.command(List.of(), "import", folder.resolve("files"))))
                        .exits(1)
                        .err())
                .contains("could not be written");
        assertThat(assertSound()).isLessThan(FILES);
        cli.run("import", folder.resolve("files")).exits(0);
        assertThat(assertSound()).isEqualTo(FILES);
    }

    @Test
    void aFullDiskKeepsTheLastResults() throws Exception {
        Cli cli = new Cli(folder);
        cli.run("run", "esan-2024", "--end", "2012-12-31").exits(0);
        String before = cli.read("out/esan-2024/wacc.csv");
        assertThat(cli.spawn(withRoomFor(40, cli.command(List.of(), "run", "esan-2024")))
                        .exits(1)
                        .err())
                .contains("cannot be written");
        assertThat(cli.read("out/esan-2024/wacc.csv")).isEqualTo(before);
        assertThat(folder.resolve("out/esan-2024")).isDirectoryNotContaining("glob:**.tmp");
    }
}
