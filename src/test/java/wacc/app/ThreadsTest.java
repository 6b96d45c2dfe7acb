package wacc.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wacc.cache.Cache;
import wacc.calendar.Frequency;
import wacc.diagnostic.Failure;
import wacc.files.OutputFiles;
import wacc.series.History;
import wacc.testing.Cli;
import wacc.testing.Simulated;

/** One process that stays up, with many threads, beside other processes. */
class ThreadsTest {
    @TempDir
    Path folder;

    private Cache open(boolean writing, int millis) {
        return Cache.open(folder.resolve("cache"), writing, Duration.ofMillis(millis), notice -> {});
    }

    private static <T> List<T> onEightThreads(int times, IntFunction<T> work) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : threads.invokeAll(IntStream.range(0, times)
                    .<Callable<T>>mapToObj(number -> () -> work.apply(number))
                    .toList())) {
                results.add(result.get());
            }
            return results;
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void sixtyRunsOnEightThreadsShareOneOutFolderAndLeaveOneSet() throws Exception {
        Cli cli = new Cli(folder)
                .prices("X", Simulated.of(1, 2))
                .study(
                        "dates: [2019, 2020, 2021, 2022]\nrisk_free: 4%\nmarket_premium: 5%\ntax_rate: 25%\ndebt_share: 40%\ncost_of_debt: 6%\nbeta: {levered: 1}\n");
        Wacc wacc = Wacc.builder()
                .cache(folder.resolve("cache"))
                .config(folder.resolve("config"))
                .out(folder.resolve("out"))
                .offline(true)
                .build();
        assertThat(onEightThreads(
                        60,
                        number -> wacc.run("test", LocalDate.of(2019 + number % 4, 12, 31))
                                        .rows()
                                        .size()
                                - number % 4))
                .containsOnly(1);
        List<Map<String, String>> rows = cli.csv("test/wacc.csv");
        String last = rows.get(rows.size() - 1).get("date");
        assertThat(Stream.of("test/manifest.json", "test/report.html", "index.html")
                        .map(name -> cli.read("out/" + name)))
                .allSatisfy(text -> assertThat(text)
                        .contains(last)
                        .doesNotContain(LocalDate.parse(last).plusYears(1).toString()));
    }

    @Test
    void threadsThatWriteOneFileDoNotShareADraft() throws Exception {
        onEightThreads(200, number -> {
            OutputFiles.write(
                    folder.resolve("audit.csv"), Integer.toString(number % 10).repeat(5000));
            return number;
        });
        assertThat(Files.readString(folder.resolve("audit.csv"))).matches("(\\d)\\1{4999}");
        assertThat(folder.toFile().list()).containsExactly("audit.csv");
    }

    @Test
    void aCallerThatGivesUpWaitingDoesNotFreeTheHoldersLock() throws Exception {
        Cli cli = new Cli(folder).prices("X", Simulated.of(1, 2));
        try (Cache held = open(true, 0)) {
            assertThatThrownBy(() -> open(false, 50))
                    .hasMessageContaining(
                            "is held by process " + ProcessHandle.current().pid());
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> open(true, 5000)).hasMessageContaining("interrupted");
            assertThat(Thread.interrupted()).isTrue();
            assertThat(cli.spawn(cli.command(List.of(), "export", "X", "--wait", 0))
                            .exits(1)
                            .err())
                    .contains("is held by process");
            assertThat(held.names()).containsExactly("X");
        }
    }

    @Test
    void readersShareTheCacheAndTheLastOneKeepsWritersOut() throws Exception {
        Cli cli = new Cli(folder).prices("X", Simulated.of(1, 2));
        try (Cache first = open(false, 0)) {
            try (Cache second = open(false, 0)) {
                assertThat(second.names()).containsExactly("X");
            }
            assertThatThrownBy(() -> open(true, 0)).hasMessageContaining("is held by");
            assertThat(cli.spawn(cli.command(List.of(), "cache", "forget", "X", "--wait", 0))
                            .exits(1)
                            .err())
                    .contains("is held by");
            assertThat(first.find("X")).isPresent();
        }
        open(true, 0).close();
    }

    @Test
    void readersAndWritersTakeTurns() throws Exception {
        Cli cli = new Cli(folder).prices("X", Simulated.of(1, 2));
        onEightThreads(64, number -> {
            try (Cache cache = open(number % 8 == 0, 60_000)) {
                if (number % 8 == 0) {
                    cache.store(
                            History.ofPrices("S" + number, Frequency.DAILY, Simulated.of(1, 2)),
                            "simulated",
                            true,
                            Instant.EPOCH);
                }
                return cache.find("X").orElseThrow();
            }
        });
        assertThat(cli.run("status", "--format", "csv").rows()).hasSize(9);
    }

    @Test
    void aCacheThatWasDamagedOpensOnceItIsRestored() throws IOException {
        new Cli(folder).prices("X", Simulated.index(1)).prices("Y", Simulated.index(2));
        Path file = folder.resolve("cache/wacc.mv.db");
        byte[] sound = Files.readAllBytes(file);
        int refused = 0;
        for (int at = 0; at < sound.length; at += 2048) {
            byte[] zeroed = sound.clone();
            Arrays.fill(zeroed, at, Math.min(sound.length, at + 4096), (byte) 0);
            for (byte[] damaged : List.of(Arrays.copyOf(sound, at), zeroed)) {
                Files.write(file, damaged);
                try (Cache cache = open(false, 0)) {
                    cache.names().forEach(cache::find);
                } catch (Failure e) {
                    assertThat(e).hasMessageContaining("is damaged");
                    refused++;
                }
                Files.write(file, sound);
                try (Cache cache = open(true, 0)) {
                    assertThat(cache.names()).containsExactly("X", "Y");
                }
            }
        }
        assertThat(refused).isGreaterThan(10);
    }
}
