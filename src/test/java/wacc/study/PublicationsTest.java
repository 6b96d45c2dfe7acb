package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Mirror;

/** The shipped studies from their own tables, with nothing in the cache. */
class PublicationsTest {
    @TempDir
    Path folder;

    @Test
    void withoutANetworkThePrintedTablesGiveThePrintedWaccs() throws IOException {
        Cli cli = new Cli(folder).mirror(Mirror.closedPort());
        assertThat(cli.run("run", "--verbose").exits(0).err())
                .containsOnlyOnce("cannot be reached")
                .contains("esan-2024: nothing was estimated", "honduras-electricity: no rows", "wacc import");
        List<Map<String, String>> rows = cli.csv("esan-2024/wacc.csv");
        assertThat(rows.stream()
                        .mapToDouble(row -> Csv.number(row, "wacc") * 100)
                        .toArray())
                .containsExactly(
                        new double[] {12.69, 10.95, 10.43, 9.24, 8.68, 11.48, 12.10, 8.95, 8.77, 9.87, 10.71, 9.43},
                        within(0.02));
        assertThat(rows).allMatch(row -> row.get("fallbacks").equals("risk_free market_premium country_risk beta"));
        assertThat(cli.csv("peru-mining/wacc.csv"))
                .hasSize(12)
                .allMatch(row -> row.get("date").endsWith("-12-31")
                        && row.get("scenario").equals("base"));
        cli.run("run", "esan-2024", "--strict").exits(3);
        cli.run("run", "honduras-electricity").exits(1);
    }

    @Test
    void everyArithmeticalErratumIsFoundByComputingIt() {
        Cli cli = new Cli(folder);
        Cli.Result result = cli.run("reproduce", "--format", "csv");
        assertThat(result.rows()).noneMatch(row -> row.get("verdict").equals("discrepancy"));
        assertThat(Csv.where(result.rows(), "check", "market"))
                .isNotEmpty()
                .allMatch(row -> row.get("verdict").equals("unchecked"));
        assertThat(Csv.where(result.rows(), "check", "step", "verdict", "erratum").stream()
                        .map(row -> row.get("note").split(";", -1)[0])
                        .distinct())
                .containsExactlyInAnyOrder(
                        "taseko-2022-sign",
                        "taseko-2022-weight",
                        "gas-transport-beta",
                        "gas-transport-gearing",
                        "gas-exploration-beta",
                        "gas-relevering",
                        "gas-means",
                        "electricity-2015-debt",
                        "table-a1-10",
                        "lap-shares",
                        "lap-debt",
                        "sedapal-shares",
                        "telefonica-debt",
                        "telefonica-wacc");
        assertThat(Csv.where(result.rows(), "verdict", "remark"))
                .hasSize(5)
                .allMatch(row -> row.get("note").startsWith("downstream-beta"));
        assertThat(Csv.one(result.rows(), "study", "cree-2023", "figure", "levered_beta")
                        .get("note"))
                .contains("inferred");
        assertThat(cli.run("reproduce").out())
                .contains("[electricity-2015-debt] (8 checks; +12.3 to +20.5 bp", "[lap-shares] (3 checks; -48.2")
                .doesNotContain("no longer");
    }

    private Cli altered(String study, String file, String from, String to) throws IOException {
        Cli cli = new Cli(folder);
        try (Stream<Path> files = Files.walk(Path.of("config/studies", study))) {
            for (Path path : files.filter(Files::isRegularFile).toList()) {
                cli.write(path.toString(), Files.readAllBytes(path));
            }
        }
        String name = "config/studies/" + study + "/" + file;
        assertThat(cli.read(name)).contains(from);
        cli.write(name, cli.read(name).replace(from, to));
        return cli;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "esan-2024; printed/sector.csv; 12.69%; 12.96%; 2011-12-31 wacc",
                "esan-2024; printed/t03-levered-beta.csv; SCCO,1.03; SCCO,1.13; unlevered_beta[SCCO]",
                "esan-2024; printed/t03-levered-beta.csv; -0.65; -0.75; unlevered_beta[TGB]",
                "osinergmin-2017; printed/4-results.csv; 8.09%; 8.19%; gas-transport 2011-12-31 wacc",
                "osinerg-2006; printed/t05-wacc.csv; 11.77%; 11.87%; wacc_pre_tax",
                "cree-2023; printed/results.csv; 6.27%; 6.72%; wacc_real",
                "peru-regulators; printed/precedents.csv; 7.42%; 7.43%; sunass-sedapal"
            })
    void aNewMisprintShowsEvenBesideAListedOne(String study, String file, String from, String to, String named)
            throws IOException {
        assertThat(altered(study, file, from, to)
                        .run("reproduce", study)
                        .exits(1)
                        .out())
                .contains("DISCREPANCY", named);
    }

    @Test
    void aListedErratumThatNoLongerFailsIsReported() throws IOException {
        assertThat(altered("peru-regulators", "printed/precedents.csv", "5.11%", "5.10%")
                        .run("reproduce", "peru-regulators")
                        .out())
                .contains("[lap-debt] (listed, but no longer fails");
    }

    @Test
    void explainGoesFromTheResultToEachSource() {
        Cli cli = new Cli(folder);
        assertThat(cli.run("explain", "esan-2024", "--date", "2022-12-31")
                        .exits(0)
                        .out())
                .contains(
                        "wacc = 9.4",
                        "= debt_share × cost_of_debt_after_tax + (1 - debt_share) × cost_of_equity",
                        "[fallback] as printed (sector.csv",
                        "market_cap[BHP] = 160.5000  [given] t05-market-cap-usd-bn.csv, line 9");
        assertThat(cli.run("explain", "cree-2023", "--sector", "distribution")
                        .exits(0)
                        .out())
                .contains("debt_share = 53.4000%  [given] inferred");
        cli.run("explain", "esan-2024", "--date", "2022-06-30").exits(2);
    }

    @Test
    void theSimulatedExampleRunsOnItsImports() {
        Cli cli = new Cli(folder);
        cli.run("import", "examples/simulated-stock.csv", "examples/simulated-index.csv")
                .exits(0);
        cli.run("import", "examples/simulated-yield.csv", "--as", "simulated:yield", "--unit", "percent")
                .exits(0);
        cli.run("run", "examples/simulated-study", "--strict").exits(0);
        assertThat(cli.csv("simulated-study/betas.csv"))
                .hasSize(13)
                .allMatch(row -> row.get("origin").equals("estimated"));
    }

    @Test
    void theStarterRunsAndChecksOutAsItIs() {
        Cli cli = new Cli(folder);
        Path mine = folder.resolve("mine");
        cli.run("init", mine).exits(0);
        cli.run("run", mine, "--strict").exits(0);
        cli.run("reproduce", mine.resolve("study.yaml")).exits(0);
        assertThat(cli.csv("mine/wacc.csv")).hasSize(4);
        cli.run("init", mine).exits(2);
    }
}
