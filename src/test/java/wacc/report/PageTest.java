package wacc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.fetch.Descriptor;
import wacc.study.read.Catalogue;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Simulated;
import wacc.text.Phrase;

/** What a reader finds on a study's page and in the index, without a browser. */
class PageTest {
    private static final String STUDY = Viewers.PLAIN + "beta: {levered: 1}\n";

    @TempDir
    Path folder;

    private static Document page(Cli cli, String name) {
        return Jsoup.parse(cli.read("out/" + name));
    }

    @Test
    void everyLinkLeadsToAFileOrASection() {
        Cli cli = new Cli(folder);
        cli.run("run", "esan-2024").exits(0);
        Document page = page(cli, "esan-2024/report.html");
        assertThat(page.select("header a").eachAttr("href"))
                .containsExactly("../index.html", "wacc.xlsx", "wacc.csv", "betas.csv", "audit.csv")
                .allSatisfy(link -> assertThat(folder.resolve("out/esan-2024").resolve(link))
                        .exists());
        assertThat(page.select("nav a").eachAttr("href"))
                .isEqualTo(page.select("section").eachAttr("id").stream()
                        .map(id -> "#" + id)
                        .toList())
                .doesNotHaveDuplicates();
        assertThat(page.select("#peers td").eachText()).contains("Southern Copper (SCCO)");
        String written = cli.read("out/esan-2024/audit.csv");
        cli.run("reproduce", "esan-2024").exits(0);
        assertThat(cli.read("out/esan-2024/audit.csv")).isEqualTo(written);
        assertThat(page.text()).contains("Remark: The figure differs in a last digit");
    }

    @ParameterizedTest
    @CsvSource({
        "10,10,Scenario 9,false",
        "13,13,Scenario 12,false",
        "14,13,'2 others, in grey',false",
        "61,13,'48 others, in grey',true"
    })
    void aChartDrawsEveryScenarioOrSaysThatItDoesNot(int count, int named, String last, boolean cut) {
        Cli cli = new Cli(folder)
                .study(STUDY
                        + IntStream.range(1, count)
                                .mapToObj(at -> "  s%d: {title: Scenario %d, market_premium: %d%%}\n"
                                        .formatted(at, at, 1 + at % 9))
                                .collect(Collectors.joining("", "scenarios:\n", "")));
        cli.run("run", "test").exits(0);
        Document page = page(cli, "test/report.html");
        Element chart = page.selectFirst("figure");
        assertThat(chart.select("polyline")).hasSize(cut ? 60 : count);
        assertThat(chart.select(".legend span").eachText()).hasSize(named).endsWith(last);
        assertThat(Set.copyOf(chart.select(".legend i").eachAttr("class"))).hasSize(named);
        assertThat(chart.select("figcaption").text().contains("the first 60 of 61"))
                .isEqualTo(cut);
        assertThat(page.select("table.stack")).as("trees").hasSize(1);
        assertThat(page.select("#how-sure-it-is table")).hasSize(2);
    }

    @Test
    void aRollUpHasItsBuildUp() {
        Cli cli = new Cli(folder);
        cli.run("run", "osinergmin-2017").exits(0);
        List<Double> values =
                page(cli, "osinergmin-2017/report.html")
                        .selectFirst("table.stack")
                        .select("td.number")
                        .eachText()
                        .stream()
                        .map(text -> Double.parseDouble(text.replace("%", "")))
                        .toList();
        assertThat(values).hasSize(5).endsWith(37.0, 63.0);
        assertThat(values.get(0)).isCloseTo(0.37 * values.get(1) + 0.63 * values.get(2), within(0.01));
    }

    @Test
    void sourcesSayWhatTheyAre() {
        Cli cli = new Cli(folder);
        DocumentTest.importInto(cli);
        cli.run("run", "examples/review/decision").exits(0);
        assertThat(page(cli, "decision/report.html")
                        .select("#sources td:nth-child(2)")
                        .eachText())
                .contains("Network A: prices", "Market index", "Used for: risk-free rate", "Used for: debt spread");
        assertThat(Descriptor.titleOf("^GSPC")).map(Phrase::english).contains("S&P 500");
    }

    @ParameterizedTest
    @CsvSource({"2023-02-27,''", "2023-03-02,2 months old", "2025-10-15,33 months old"})
    void aLiveStudyComesFirstAndSaysItsAge(String today, String age) {
        Cli cli = new Cli(folder).at(today + "T12:00:00Z").study(STUDY);
        cli.load(
                "bond",
                Simulated.csv("Date,Yield", Simulated.weekdays("2022-01-03", "2022-12-30", date -> 4)),
                "--unit",
                "percent");
        cli.write(
                "config/studies/z-live/study.yaml",
                "extends: test\ntitle: Live\ndates: {every: month, from: 2022-06-30}\nrisk_free: {series: bond, average: last}\n");
        cli.run("run", "test", "z-live");
        Document index = page(cli, "index.html");
        assertThat(index.select("td a").eachAttr("href")).containsExactly("./z-live/report.html", "./test/report.html");
        for (String text : List.of(
                index.selectFirst("tbody").text(),
                page(cli, "z-live/report.html").select("main > p").text())) {
            assertThat(Pattern.compile("\\d+ months old")
                            .matcher(text)
                            .results()
                            .map(MatchResult::group)
                            .collect(Collectors.joining()))
                    .isEqualTo(age);
        }
        assertThat(index.select("li").eachText()).contains("Ok: No check found a reason to doubt the result.");
    }

    @Test
    void theLatestResultsAreInOneTable() {
        Cli cli = new Cli(folder).study(STUDY + "inflation: 2%\nheadline: wacc_real\ncurrency: PEN\n");
        cli.run("run", "test").exits(0);
        cli.run("run", "honduras-electricity").exits(1);
        List<Map<String, String>> latest = cli.csv("latest.csv");
        assertThat(latest).hasSize(2);
        assertThat(latest.get(0))
                .containsAllEntriesOf(Map.of("study", "honduras-electricity", "value", "", "health", "no-result"));
        assertThat(latest.get(1))
                .containsAllEntriesOf(Map.of(
                        "study", "test", "date", "2022-12-31", "form", "wacc_real", "currency", "PEN", "health", "ok"));
        assertThat(Csv.number(latest.get(1), "value")).isCloseTo(1.0708 / 1.02 - 1, within(1e-11));
    }

    @Test
    void aTeamCanLeaveTheShippedStudiesOut() throws IOException {
        Cli cli = new Cli(folder).study(STUDY);
        cli.write("config/studies/cree-2023/study.yaml", STUDY);
        cli.write("config/settings.yaml", "shipped_studies: by-name\n");
        cli.run("run", "--strict").exits(0);
        assertThat(cli.csv("latest.csv")).extracting(row -> row.get("study")).containsExactly("cree-2023", "test");
        cli.run("run", "esan-2024").exits(0);
        cli.write("config/settings.yaml", "shipped_studies: no\n");
        assertThat(cli.run("run").exits(2).err()).contains("settings.yaml, line 1", "by-name");
        try (Stream<Path> shipped = Files.list(Path.of("config/studies"))) {
            assertThat(shipped.map(path -> path.getFileName().toString()))
                    .containsExactlyInAnyOrderElementsOf(Catalogue.SHIPPED);
        }
    }
}
