package wacc.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.diagnostic.Health;
import wacc.files.FileSet;
import wacc.report.Manifest;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Mirror;
import wacc.testing.Simulated;

/** Every output gives a result the same health, and every diagnostic comes in the reader's language. */
class OneVerdictTest {
    private static final Series INDEX = Simulated.index(1, "2019-01-01", "2023-01-09");
    private static final String NOW = "2023-01-10T06:00:00Z";
    private static final String STUDY =
            "dates: {every: month, from: 2022-12}\nrisk_free: 4%\nmarket_premium: 5%\ntax_rate: 25%\ndebt_share: 40%\ncost_of_debt: 5%\nbeta: {peers: peers.csv, tax_rate: 20%}\n";
    private static final List<String> PEERS = List.of("A", "B", "C", "D", "E");

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void start() {
        cli = new Cli(folder)
                .at(NOW)
                .study(STUDY)
                .table(
                        "peers.csv",
                        PEERS.stream()
                                .map(symbol -> symbol + ",^M,0.5\n")
                                .collect(Collectors.joining("", "symbol,market,debt_to_equity\n", "")));
    }

    private static Series stock(String symbol, double beta) {
        return Simulated.stock(INDEX, beta, 0.008, symbol.hashCode());
    }

    private Wacc.Builder wacc() {
        return Wacc.builder()
                .cache(folder.resolve("cache"))
                .config(folder.resolve("config"))
                .offline(true)
                .clock(Clock.fixed(Instant.parse(NOW), ZoneOffset.UTC));
    }

    private void simulate(Health health) {
        cli.prices("^M", INDEX);
        for (String symbol : PEERS) {
            Series sound = stock(symbol, health == Health.CAUTION ? 0.02 : 1);
            Series own = !symbol.equals("A")
                    ? sound
                    : switch (health) {
                        case IN_DOUBT -> sound.mapIndexed(i -> sound.value(i) / (i < 900 ? 1 : 2));
                        case HELD -> sound.mapIndexed(i -> sound.value(i) * (i == sound.size() - 1 ? 1.4 : 1));
                        case STALE -> sound.until(LocalDate.of(2022, 12, 27));
                        case INCOMPLETE -> Series.EMPTY;
                        default -> sound;
                    };
            if (!own.isEmpty()) {
                cli.prices(symbol, own);
            }
        }
        if (health == Health.CARRIED) {
            cli.study(STUDY.replace("25%", "{value: 25%, as_of: 2022-06}"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "OK,ok,0",
        "CARRIED,carried,0",
        "CAUTION,caution,0",
        "INCOMPLETE,incomplete,3",
        "IN_DOUBT,in doubt,3",
        "HELD,held,3",
        "STALE,stale,3"
    })
    void everyOutputShowsTheSameHealth(Health health, String label, int strictExit) throws IOException {
        simulate(health);
        assertThat(cli.run("run", "test", "--strict").exits(strictExit).out()).contains("state: " + label + "\n");
        assertThat(Manifest.read(folder.resolve("out/test"))
                        .orElseThrow()
                        .path("health")
                        .asText())
                .isEqualTo(label.replace(' ', '-'));
        assertThat(cli.read("out/index.html")).contains(">" + label + "</td>");
        assertThat(cli.read("out/test/report.html").split("<section", 2)[0]).contains("State: " + label + ".");
        try (Workbook book = new XSSFWorkbook(Files.newInputStream(folder.resolve("out/test/wacc.xlsx")))) {
            assertThat(book.getSheet("Notices").getRow(1).getCell(0).getStringCellValue())
                    .startsWith("State: " + label + ".");
        }
        assertThat(cli.run("run", "test", "cree-2023").out()).containsPattern("(?m)^test .* " + label + "$");
        StudyResult result = wacc().build().run("test");
        assertThat(List.of(result.health(), result.flawed())).containsExactly(label.replace(' ', '-'), strictExit == 3);
        cli.run("pack", "test", "--to", folder.resolve("test.zip"), "--strict").exits(strictExit);
        assertThat(cli.run("verify", folder.resolve("test.zip"), "--strict")
                        .exits(strictExit)
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("state: " + label);
    }

    @Test
    void aFailedFetchCountsForTheStudiesThatNeedItAndIsKeptInEachLanguage() throws IOException {
        cli.write("config/studies/plain/study.yaml", STUDY.replaceFirst("beta: .*", "beta: {levered: 1}"));
        try (Mirror mirror = new Mirror().prices("^M", INDEX)) {
            PEERS.forEach(symbol -> mirror.prices(symbol, stock(symbol, 1)));
            cli.mirror(mirror.url()).run("run", "test", "--strict").exits(0);
        }
        Cli.Result night = cli.at("2023-01-11T06:00:00Z")
                .mirror(Mirror.closedPort())
                .run("run", "test", "plain", "--strict", "--lang", "es")
                .exits(3);
        assertThat(night.out())
                .containsPattern("(?m)^test .* descarga fallida$")
                .containsPattern("(?m)^plain .* correcto$");
        assertThat(night.err()).contains("127.0.0.1 no está accesible (sin conexión), así que no se descargaron");
        assertThat(cli.read("out/test/manifest.json")).contains("\"fetch-failed\"");
        assertThat(cli.run("status", "--lang", "es").out())
                .contains("no está accesible")
                .doesNotContain("cannot be reached");
        assertThat(cli.run("status", "--lang", "es", "--format", "csv").out()).contains("cannot be reached");
    }

    @Test
    void whateverEstimateDoubtsItsReportAndItsSavedStudyDoubt() {
        simulate(Health.CAUTION);
        String doubt = "index explains under 10% of the returns of A, B, C, so these betas say little";
        assertThat(cli.run(
                                "estimate",
                                "A",
                                "B",
                                "C",
                                "--market",
                                "^M",
                                "--debt-to-equity",
                                "0.5",
                                "--tax",
                                "25%",
                                "--set",
                                "risk_free=4%",
                                "--set",
                                "market_premium=5%",
                                "--set",
                                "cost_of_debt=4%",
                                "--set",
                                "beta.tax_rate=20%",
                                "--save",
                                folder.resolve("mine"))
                        .exits(0)
                        .err())
                .containsOnlyOnce(doubt);
        assertThat(cli.read("out/mine/report.html").split("<section", 2)[0]).contains(doubt);
        assertThat(cli.run("run", folder.resolve("mine"), "--quiet").exits(0).err())
                .containsOnlyOnce(doubt);
    }

    @Test
    void theIndexSaysThatAStudysLastRunWasCutShortAndItsNextRunMendsIt() {
        simulate(Health.OK);
        cli.run("run", "test").exits(0);
        cli.write("out/test/" + FileSet.MARK, "");
        cli.run("run", "cree-2023").exits(0);
        assertThat(cli.read("out/index.html")).contains("cut short").doesNotContain("test/report.html");
        cli.run("run", "test").exits(0);
        assertThat(cli.read("out/index.html")).contains("test/report.html").doesNotContain("cut short");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tax_rate: 25%|tax_rate: 25|study.yaml|4|tax_rate|Escriba el signo de porcentaje",
                "tax_rate: 20%|tax_rat: 20%|study.yaml|7|tax_rat|¿quiso decir \"tax_rate\"?",
                "C,^M,0.5|C,^M,half|peers.csv|4|debt_to_equity|no es un número"
            })
    void anInputErrorKeepsItsFileLineAndKey(
            String right, String wrong, String file, int line, String key, String spanish) {
        cli.table(file, cli.read("config/studies/test/" + file).replace(right, wrong));
        Message error = catchThrowableOfType(
                        WaccException.class, () -> wacc().language("es").build().run("test"))
                .messages()
                .get(0);
        assertThat(List.of(
                        error.code(),
                        Path.of(error.file().orElseThrow()).getFileName().toString(),
                        error.line().orElseThrow(),
                        error.key().orElseThrow()))
                .containsExactly("bad-input", file, line, key);
        assertThat(error.text()).contains(file + ", línea " + line + ": ", spanish);
        assertThat(cli.run("run", "test", "--lang", "es").exits(2).err()).isEqualTo("error: " + error.text() + "\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "beta X --yeras 2|Opción desconocida: '--yeras'; ¿quiso decir --years?",
                "beta X --end 31/12|Valor no válido para la opción '--end': \"31/12\" no es una fecha",
                "beta X --returns lg|no es uno de estos: simple, log",
                "pack test|Falta --to",
                "beta missing.csv --market X|no existe el archivo"
            })
    void wrongUsageIsSaidInSpanish(String command, String message) {
        cli.prices("X", INDEX);
        assertThat(cli.run((Object[]) (command + " --lang es").split(" ", -1))
                        .exits(2)
                        .err())
                .contains(message);
    }
}
