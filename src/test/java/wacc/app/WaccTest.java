package wacc.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.testing.Cli;
import wacc.testing.Mirror;
import wacc.testing.Saved;
import wacc.testing.Simulated;
import wacc.testing.SimulatedMarket;

class WaccTest {
    private Cli cli;
    private Wacc.Builder builder;

    @BeforeEach
    void market(@TempDir Path folder) {
        cli = SimulatedMarket.in(folder);
        builder = Wacc.builder()
                .cache(folder.resolve("cache"))
                .config(folder.resolve("config"))
                .offline(true)
                .clock(Clock.fixed(Instant.parse(SimulatedMarket.NOW), ZoneOffset.UTC));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "end 2022-12-31",
                "frequency monthly years 3 returns log errors newey-west",
                "estimator dimson risk-free sim:yield currency GBP",
                "adjust vasicek prior-mean 1 prior-variance 0.02 debt-to-equity 0.5 tax 21%",
                "blume-weight 0.5"
            })
    void aBetaIsTheCommands(String pairs) {
        List<String> words = List.of(pairs.split(" ", -1));
        Map<String, String> options = IntStream.range(0, words.size() / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words.get(2 * i), i -> words.get(2 * i + 1)));
        if (options.containsKey("currency")) {
            cli.prices(
                    "USDGBP=X", Simulated.index(3, "2019-01-01", "2023-07-18").map(level -> level / 1300));
        }
        Beta beta = builder.build().beta("SIM-B", "^SIM", options);
        Map<String, String> row = cli.run(Stream.concat(
                                Stream.of("beta", "SIM-B", "--market", "^SIM", "--format", "csv"),
                                options.entrySet().stream()
                                        .map(option -> "--" + option.getKey() + "=" + option.getValue()))
                        .toArray())
                .rows()
                .get(0);
        assertThat(List.of(beta.symbol(), beta.market(), beta.date().toString(), "" + beta.observations()))
                .containsExactly(row.get("symbol"), row.get("market"), row.get("date"), row.get("observations"));
        assertThat(new double[] {
                    beta.beta(),
                    beta.standardError().orElseThrow(),
                    beta.rSquared().orElseThrow(),
                    beta.adjustedBeta(),
                    beta.unleveredBeta().orElse(-1.0)
                })
                .containsExactly(
                        Stream.of("beta", "standard_error", "r_squared", "adjusted_beta", "unlevered_beta")
                                .mapToDouble(name -> Double.parseDouble(row.getOrDefault(name, "-1")))
                                .toArray(),
                        within(1e-10));
        assertThat(beta.warnings()).anyMatch(warning -> warning.startsWith("SIM-B on 2022-03-09"));
    }

    @Test
    void aStudysFiguresSayWhereTheyCameFromAndNoFileIsWrittenUnasked() {
        StudyResult study = builder.language("es").build().run("simulated-mining");
        assertThat(study.title()).isEqualTo("Minería simulada");
        assertThat(study.rows()).hasSize(4);
        assertThat(study.latest().value(study.headline())).isCloseTo(0.1025013465438, within(1e-12));
        assertThat(study.latest("geometric", "mining").value("wacc")).isCloseTo(0.0998160772979, within(1e-12));
        assertThat(study.latest().value("beta[SIM-C.L]")).isCloseTo(0.6369331798492, within(1e-12));
        assertThat(study.latest().figures().get("inflation"))
                .isEqualTo(new StudyResult.Figure(
                        "Inflación esperada", 0.025, "given", "simulated-mining/study.yaml, línea 10"));
        assertThat(study.latest().figures().get("wacc_pre_tax").source()).isEqualTo("wacc / (1 - tax_rate)");
        assertThat(study.warnings()).anyMatch(warning -> warning.contains("SIM-D se excluye"));
        assertThat(study.flawed()).isFalse();
        assertThat(cli.folder.resolve("out")).doesNotExist();
        assertThatThrownBy(() -> study.latest().value("wac")).hasMessageContaining("did you mean \"wacc\"");
    }

    @Test
    void aRunWritesTheCommandsFiles() {
        StudyResult study =
                builder.out(cli.folder.resolve("mine")).build().run("simulated-live", LocalDate.of(2023, 6, 30));
        assertThat(study.latest().date()).isEqualTo("2023-06-30");
        assertThat(study.flawed()).isTrue();
        cli.run("run", "simulated-live", "--end", "2023-06-30").exits(0);
        for (String file : List.of("wacc.csv", "betas.csv", "manifest.json", "report.html", "wacc.xlsx")) {
            assertThat(cli.folder.resolve("mine/simulated-live/" + file))
                    .hasSameBinaryContentAs(cli.folder.resolve("out/simulated-live/" + file));
        }
    }

    @Test
    void oneInstanceRefreshesAgainAndHoldsTheCacheOnlyDuringACall() {
        cli.study(
                        "dates: 2022\nrisk_free: 4%\nmarket_premium: 5%\ntax_rate: 0%\ndebt_share: 0%\ncost_of_debt: 5%\nbeta: {peers: peers.csv}")
                .table("peers.csv", "symbol,market,debt_to_equity,tax_rate\nNEW.L,^SIM,0,0%\n");
        try (Mirror mirror = new Mirror()) {
            Wacc wacc = builder.offline(false).mirror(mirror.url()).build();
            Refreshed first = wacc.refresh("test");
            assertThat(first.outcomes()).containsExactly(Map.entry("NEW.L", "failed"), Map.entry("^SIM", "fresh"));
            assertThat(first.flawed()).isTrue();
            assertThat(first.warnings()).singleElement().asString().startsWith("NEW.L: HTTP 404");
            cli.run("cache", "forget", "NEW.L", "--wait", 0).exits(0);
            mirror.prices("NEW.L", Simulated.index(1));
            assertThat(wacc.refresh("test"))
                    .isEqualTo(new Refreshed(Map.of("NEW.L", "stored", "^SIM", "fresh"), List.of(), false));
        }
    }

    @Test
    void aCallWithoutAResultSaysWhyAndWhoseFaultItIs() {
        Wacc wacc = builder.build();
        Map<Runnable, String> bad = Map.of(
                () -> wacc.beta("missing.csv", "^SIM"), "missing.csv: no such file",
                () -> wacc.beta("SIM-A", "^SIM", Map.of("yeers", "3")), "did you mean \"years\"",
                () -> wacc.beta("SIM-A", "^SIM", Map.of("end", "01/02/2022")), "may be 2022-02-01 or 2022-01-02",
                () -> wacc.beta(
                                cli.write(
                                                "two.csv",
                                                Simulated.csv("Date,A,B", Simulated.index(1))
                                                        .replaceAll("(?m)(,[\\d.]+)$", "$1$1"))
                                        .toString(),
                                "^SIM"),
                        "holds 2 series",
                () -> wacc.run("simulated-minning"), "simulated-mining",
                () -> builder.language("xx"), "en, es");
        bad.forEach((call, cause) -> assertThatThrownBy(call::run)
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        WaccException.class, e -> assertThat(e.isBadInput()).isTrue()));
        Map<Runnable, String> lacking = Map.of(
                () -> wacc.beta("SIM-A", "^SIM", Map.of("end", "2019-06-30")), "only 25 of 104",
                () -> wacc.beta("SIM-A", "^NONE"), "not in the cache",
                () -> wacc.run("honduras-electricity"), "no rows");
        lacking.forEach((call, cause) -> assertThatThrownBy(call::run)
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        WaccException.class, e -> assertThat(e.isBadInput()).isFalse()));
    }

    /** A line of the saved text may be added, and never changed or removed. */
    @Test
    void whatIsOfferedIsAsPromisedAndShowsNoInternalClass() {
        List<Class<?>> offered = List.of(
                Wacc.class,
                Wacc.Builder.class,
                Beta.class,
                Refreshed.class,
                StudyResult.class,
                StudyResult.Row.class,
                StudyResult.Figure.class,
                Message.class,
                WaccException.class);
        String methods = offered.stream()
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers())
                        && !method.getName().matches("equals|hashCode|toString"))
                .map(method -> method.toGenericString().replaceAll("public |java\\.\\w+\\.", ""))
                .sorted()
                .collect(Collectors.joining("\n", "", "\n"));
        Saved.check("java-api.txt", methods);
        assertThat(Pattern.compile("wacc(\\.[a-z]+)+\\.[\\w$]+")
                        .matcher(methods)
                        .results()
                        .map(found -> found.group()))
                .isSubsetOf(offered.stream().map(Class::getName).toList());
    }

    @Test
    void theExampleRunsOfflineAndPrintsABetaAndAWacc() throws Exception {
        // In a folder of its own, so that the checkout's cache cannot change the figures.
        for (String name : List.of("Embedding.java", "simulated-stock.csv", "simulated-index.csv")) {
            cli.write("examples/" + name, Files.readAllBytes(Path.of("examples", name)));
        }
        Cli.Result result = cli.spawn(
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-cp",
                                System.getProperty("java.class.path"),
                                "examples/Embedding.java"),
                        cli.folder)
                .exits(0);
        assertThat(result.out())
                .contains(
                        "Beta of simulated-stock: 1.2083 (OLS, weekly returns",
                        "WACC of esan-2024 on 2022-12-31: 9.43%",
                        "risk-free rate is fallback");
        assertThat(result.err()).contains("nothing was estimated");
    }
}
