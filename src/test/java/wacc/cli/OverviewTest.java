package wacc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.testing.Cli;
import wacc.testing.Mirror;

/** What a run of several studies prints. */
class OverviewTest {
    private static final String FIXED =
            "dates: 2022-12-31\nrisk_free: 4%\nmarket_premium: 5%\nbeta: {levered: 1}\ntax_rate: 30%\ndebt_share: 40%\ncost_of_debt: 6%\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"en", "es"})
    void aFirstRunWithoutANetworkFitsOnAScreen(String language) throws Exception {
        Cli.Result result = new Cli(folder)
                .mirror(Mirror.closedPort())
                .run("run", "--lang", language)
                .exits(0);
        assertThat((result.out() + result.err()).lines()).hasSizeLessThanOrEqualTo(30);
        assertThat(result.out().lines().skip(1).limit(3).map(line -> line.split(" ", 2)[0]))
                .containsExactly("honduras-electricity", "peru-mining", "cree-2023");
        assertThat(result.out())
                .containsPattern("esan-2024 .* 2022-12-31  9.43% ")
                .endsWith(folder.resolve("out/index.html") + "\n");
        assertThat(result.err())
                .containsOnlyOnce(language.equals("en") ? "cannot be reached" : "no está accesible")
                .containsOnlyOnce(language.equals("en") ? "(fallback)" : "(respaldo)");
    }

    @Test
    void aLineGivesTheFigureItsBasisAndItsChange() {
        Cli cli = new Cli(folder).study("title: One\n" + FIXED);
        cli.write(
                "config/studies/two/study.yaml",
                "title: Two\nheadline: wacc_real\ninflation: 2%\nsectors: {a: {}, b: {beta: {levered: 2}}}\n" + FIXED);
        assertThat(cli.run("run", "test", "two").exits(0).out())
                .containsPattern(
                        "test +One +2022-12-31 +7.08% +new +ok\ntwo +Two +2022-12-31 +4.98% to 7.92% real +new +ok\n");
        cli.study("title: One\n" + FIXED.replace("premium: 5%", "premium: 4.5%"));
        Cli.Result again = cli.run("run", "test", "two").exits(0);
        assertThat(again.out()).containsPattern("6.78% +-30.0 bp +ok\n.* 0.0 bp +ok\n");
        assertThat(again.err()).isEmpty();
    }

    @Test
    void tooManyProblemsAreCountedAndVerboseGivesThemAll() {
        Cli cli = new Cli(folder).study(FIXED);
        cli.write(
                "config/studies/two/study.yaml",
                FIXED + "figures:\n"
                        + IntStream.range(0, 40)
                                .mapToObj(i -> "  idle_" + i + ": 1%\n")
                                .collect(Collectors.joining()));
        Cli.Result brief = cli.run("run", "test", "two").exits(0);
        assertThat((brief.out() + brief.err()).lines()).hasSizeLessThanOrEqualTo(30);
        assertThat(brief.err().lines())
                .hasSize(22)
                .last()
                .isEqualTo("warning: 19 more problems; --verbose lists them all");
        Cli.Result full = cli.run("run", "test", "two", "--verbose").exits(0);
        assertThat(full.err().lines()).hasSize(40);
        assertThat(full.out()).contains("given: ", "files: ");
        assertThat(cli.run("run", "test", "two", "--format", "csv").err()).isEqualTo(full.err());
    }

    @Test
    void aRunThatFailsHalfwayStillTellsWhatItFound() {
        Cli cli = new Cli(folder).study(FIXED.replace("6%", "3%"));
        cli.write("config/studies/two/study.yaml", FIXED);
        cli.write("out/two", "a file where the folder belongs");
        assertThat(cli.run("run", "test", "two").exits(1).err()).contains("test: the cost of debt is under", "error: ");
    }
}
