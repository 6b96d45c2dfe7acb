package wacc.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.calendar.Frequency;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Simulated;

class CacheTest {
    private static final Instant NOON = Instant.parse("2026-01-01T12:00:00Z");

    @TempDir
    Path folder;

    private Cache open() {
        return Cache.open(folder.resolve("cache"), true, Duration.ZERO, notice -> {});
    }

    private static History version(int number) {
        Series prices = Simulated.index(1).until(LocalDate.of(2022, 1, 3).plusDays(number));
        return History.ofPrices(
                "X", Frequency.DAILY, prices.map(price -> price * Math.pow(0.99, Math.floorDiv(number, 25))));
    }

    @Test
    void everyVersionComesBackExactlyAndPruningKeepsWhatIsStillReachable() {
        try (Cache cache = open()) {
            IntStream.range(0, 90)
                    .forEach(number -> cache.store(version(number), "simulated", false, NOON.plusSeconds(number)));
            IntStream.range(0, 90)
                    .forEach(number -> assertThat(cache.find("X", Optional.of(NOON.plusSeconds(number)))
                                    .orElseThrow()
                                    .history())
                            .isEqualTo(version(number)));
            assertThat(cache.find("X", Optional.of(NOON.minusSeconds(1)))).isEmpty();
            assertThat(cache.prune(NOON.plusSeconds(60))).isPositive();
            IntStream.range(60, 90)
                    .forEach(number -> assertThat(cache.find("X", Optional.of(NOON.plusSeconds(number)))
                                    .orElseThrow()
                                    .history())
                            .isEqualTo(version(number)));
        }
        assertThat(new Cli(folder)
                        .run("export", "X", "--as-of", "2026-01-01T12:00:10Z")
                        .exits(2)
                        .err())
                .contains("pruned");
    }

    @Test
    void aLaterLayoutMigratesItAndThisVersionThenLeavesItAlone() throws IOException {
        Cli cli = new Cli(folder).prices("X", Simulated.of(1, 2));
        List<String> later = Stream.concat(
                        Schema.MIGRATIONS.stream(), Stream.of("ALTER TABLE held ADD COLUMN extra INT"))
                .toList();
        try (Cache cache =
                new Cache(Database.open(folder.resolve("cache"), false, Duration.ZERO, notice -> {}, later))) {
            assertThat(cache.find("X").orElseThrow().history().values()).isEqualTo(Simulated.of(1, 2));
        }
        byte[] before = Files.readAllBytes(folder.resolve("cache/wacc.mv.db"));
        assertThat(cli.run("import", folder.resolve("simulated.csv")).exits(1).err())
                .contains("newer version");
        assertThat(folder.resolve("cache/wacc.mv.db")).hasBinaryContent(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"empty", "cut short", "overwritten"})
    void aDamagedCacheIsNamedAndNeverOverwritten(String damage) throws IOException {
        Cli cli = new Cli(folder).prices("X", Simulated.index(1)).prices("Y", Simulated.index(2));
        byte[] sound = Files.readAllBytes(folder.resolve("cache/wacc.mv.db"));
        byte[] damaged = damage.equals("overwritten")
                ? "not a database".repeat(2000).getBytes(UTF_8)
                : Arrays.copyOf(sound, damage.equals("empty") ? 0 : sound.length / 2);
        Path file = cli.write("cache/wacc.mv.db", damaged);
        assertThat(cli.run("import", folder.resolve("simulated.csv")).exits(1).err())
                .contains("wacc.mv.db", "damaged");
        assertThat(file).hasBinaryContent(damaged);
    }

    @Test
    void aBackupIsACacheAndSqlReadsIt() {
        Cli cli = new Cli(folder).prices("X", Simulated.of(1, 2.5));
        Path copy = folder.resolve("copy");
        cli.run("cache", "backup", copy).exits(0);
        cli.run("cache", "backup", copy).exits(2);
        assertThat(cli.run(
                                "cache",
                                "sql",
                                "SELECT SUM(amount) AS total FROM observations('X')",
                                "--cache",
                                copy,
                                "--format",
                                "csv")
                        .number("total"))
                .isEqualTo(3.5);
        cli.run("cache", "sql", "DELETE FROM versions").exits(2);
    }

    @Test
    void aSecondProcessSaysWhoHoldsTheCacheAndBetasOnFilesDoNotNeedIt() throws Exception {
        Cli cli = new Cli(folder).prices("X", Simulated.index(1));
        Path file = folder.resolve("simulated.csv");
        try (Cache held = open()) {
            assertThat(cli.spawn(cli.command(List.of(), "import", file, "--wait", 1))
                            .exits(1)
                            .err())
                    .contains("held by process " + ProcessHandle.current().pid());
            cli.run("beta", file, "--market", file, "--wait", 0).exits(0);
            assertThat(held.names()).containsExactly("X");
        }
    }

    @Test
    void aCacheOfSchemaOneIsReadAsItIsAndMigratedToHoldVolumes() throws IOException {
        Cli cli = new Cli(folder);
        try (InputStream in =
                new java.util.zip.GZIPInputStream(getClass().getResourceAsStream("simulated-schema-1.mv.db.gz"))) {
            cli.write("cache/wacc.mv.db", in.readAllBytes());
        }
        Supplier<Double> schema = () -> cli.run("cache", "sql", "SELECT version FROM schema_version", "--format", "csv")
                .number("version");
        String before = cli.run("export", "SIMULATED").exits(0).out();
        assertThat(schema.get()).isEqualTo(1);
        cli.load(
                "TRADED",
                "Date,Adj Close,Volume\n2020-01-06,1.5,0\n2020-01-07,1.6,12.5\n2020-01-08,1.7,9000000000\n2020-01-09,1.8,700\n");
        assertThat(schema.get()).isEqualTo(3);
        assertThat(cli.run("export", "SIMULATED").out()).isEqualTo(before);
        try (Cache cache = open()) {
            assertThat(cache.find("TRADED").orElseThrow().history().get(Field.VOLUME))
                    .isEqualTo(Simulated.of(0, 12.5, 9e9, 700));
        }
    }

    /** The fixture holds simulated data, and was written by the first release. It is never regenerated. */
    @Test
    void aCacheOfSchemaOneOpensWhole() throws IOException {
        Cli cli = new Cli(folder);
        try (InputStream in =
                new java.util.zip.GZIPInputStream(getClass().getResourceAsStream("simulated-schema-1.mv.db.gz"))) {
            cli.write("cache/wacc.mv.db", in.readAllBytes());
        }
        assertThat(cli.run("export", "SIMULATED", "--as-of", "2026-01-01")
                        .exits(0)
                        .out())
                .isEqualTo("date,value\n2020-01-06,9\n2020-01-07,10\n2020-01-08,12\n");
        assertThat(cli.run("export", "simulated:rate").exits(0).out()).isEqualTo("date,value\n2020-01-06,0.0471\n");
        try (Cache cache = open()) {
            Stored stored = cache.find("SIMULATED").orElseThrow();
            assertThat(stored.history())
                    .isEqualTo(new History(
                            "SIMULATED",
                            History.Kind.PRICE,
                            Frequency.DAILY,
                            "GBp",
                            Map.of(
                                    Field.VALUE,
                                    Simulated.of(9, 10, 12, 13),
                                    Field.CLOSE,
                                    Simulated.of(10, 11, 12, 13),
                                    Field.DIVIDEND,
                                    Simulated.of(0.5),
                                    Field.SPLIT,
                                    Simulated.of(4))));
            assertThat(stored.version().number()).isEqualTo(2);
            assertThat(cache.find("debt:SIMULATED")
                            .orElseThrow()
                            .history()
                            .get(Field.CURRENCY)
                            .values())
                    .containsExactly(840);
            assertThat(cache.held("SIMULATED").orElseThrow().history().values()).isEqualTo(Simulated.of(5, 1));
            assertThat(cache.attempts("MISSING").error().english()).isEqualTo("HTTP 404");
        }
    }

    @Test
    void aDraftThatAKilledMigrationLeftIsThrownAway() throws IOException {
        // A sound cache of other series: kept, it would pass for this one.
        Cli other = new Cli(folder.resolve("other")).prices("OTHER", Simulated.of(1, 2));
        Cli cli = new Cli(folder);
        cli.write("cache/wacc-draft.mv.db", Files.readAllBytes(other.folder.resolve("cache/wacc.mv.db")));
        assertThat(cli.prices("X", Simulated.of(1, 2))
                        .run("status", "--format", "csv")
                        .rows())
                .extracting(row -> row.get("series"))
                .containsExactly("X");
        Cli old = released(2);
        old.write("cache/wacc-draft.mv.db", "cut short");
        old.prices("NEW", Simulated.of(1, 2));
        assertThat(old.folder.resolve("cache/wacc-draft.mv.db")).doesNotExist();
    }

    private Cli released(int schema) throws IOException {
        Cli cli = new Cli(folder.resolve("released"));
        try (InputStream in = new java.util.zip.GZIPInputStream(
                getClass().getResourceAsStream("simulated-schema-" + schema + ".mv.db.gz"))) {
            cli.write("cache/wacc.mv.db", in.readAllBytes());
        }
        return cli;
    }

    /** The fixture holds simulated data, and was written by the second release. It is never regenerated. */
    @Test
    void aCacheOfSchemaTwoOpensWholeBeforeAndAfterItIsMigrated() throws IOException {
        Cli cli = released(2).at("2027-01-01T00:00:00Z");
        for (int schema = 2; schema <= 3; schema++) {
            assertThat(cli.run("cache", "sql", "SELECT version FROM schema_version", "--format", "csv")
                            .number("version"))
                    .isEqualTo(schema);
            assertThat(cli.run("export", "TRADED").out())
                    .isEqualTo("date,value\n2020-01-06,1.5\n2020-01-07,1.6\n2020-01-08,1.7\n");
            assertThat(cli.run(
                                    "cache",
                                    "sql",
                                    "SELECT SUM(amount) AS total FROM observations('TRADED') WHERE field = 'volume'",
                                    "--format",
                                    "csv")
                            .number("total"))
                    .isEqualTo(600);
            assertThat(cli.run("status", "--format", "csv", "--lang", "es").rows())
                    .extracting(row -> row.get("series") + " " + row.get("state"))
                    .contains("TRADED held", "MISSING failing");
            assertThat(cli.run("status", "--lang", "es").out()).contains("cannot be reached");
            cli.prices("NEW", Simulated.of(1, 2));
        }
    }
}
