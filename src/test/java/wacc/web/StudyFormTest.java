package wacc.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.files.yaml.Node;
import wacc.files.yaml.Yaml;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Served;
import wacc.testing.Served.Reply;
import wacc.testing.Simulated;
import wacc.testing.SimulatedMarket;
import wacc.text.Words;

/** The form of a study: an entry changes what it says, for the case that is shown, and nothing else. */
class StudyFormTest {
    private static final String STUDY = """
            # Written by hand.
            title: Networks
            dates: {every: month, from: 2023-01}
            risk_free: {series: "sim:yield", average: mean, window: 3 months, low: 1%, high: 9%}  # as last time
            market_premium: {value: 5%, source: Table 3.2}
            beta:
              # The usual group.
              peers: peers.csv
              window: 104 weeks
              tax_rate: 21%
            debt_to_equity: 1
            cost_of_debt: {method: spread, spread: 1.5%}
            tax_rate: 30%
            figures: {margin_of_safety: 1%, padded: = wacc + margin_of_safety}
            scenarios:
              long: {risk_free: {window: 12 months}}
              geared: {debt_share: 70%}
            """;

    private static final String PEERS = "Símbolo;Market;Debt to equity\nSIM-A;^SIM;0,5\nSIM-B;^SIM;1,125\n";

    private Cli cli;
    private Served served;

    @BeforeEach
    void serve(@TempDir Path folder) {
        cli = SimulatedMarket.in(folder).study(STUDY).table("peers.csv", PEERS);
        served = new Served(cli);
    }

    @AfterEach
    void stop() {
        served.close();
    }

    private Reply enter(String... fields) {
        return served.submit(served.get("/studies/test/inputs"), fields);
    }

    private void save(Reply form) {
        assertThat(served.post(form.path().replaceFirst("/inputs.*", "/save"), "over", "yes")
                        .text("#notices"))
                .contains("is saved as");
    }

    /** The latest result of each case, by its scenario and its sector. */
    private Map<String, Double> results(String... flags) {
        Map<String, Double> latest = new LinkedHashMap<>();
        cli.run(Stream.concat(Stream.of("run", "test", "--format", "csv"), Stream.of(flags))
                        .toArray())
                .rows()
                .forEach(row -> latest.put(row.get("scenario") + "/" + row.get("sector"), Csv.number(row, "wacc")));
        return latest;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "value.market_premium | 6,25 | --set market_premium=6.25%",
                "value.debt_spread    | 0.1% | --set debt_spread=0.1%",
                "value.cost_of_debt   | 7 %  | --set cost_of_debt=7%",
                "value.debt_share     | 35   | --set debt_share=35%",
                "value.debt_to_equity | 1,064 | --set debt_to_equity=1.064",
                "value.unlevered_beta | .55  | --set unlevered_beta=0.55",
                "frequency            | daily | --set beta.frequency=daily",
                "years                | 3    | --set beta.window=156~weeks",
                "estimator            | dimson | --set beta.estimator=dimson",
                "adjustment           | blume | --set beta.adjustment=blume",
                "months.risk_free     | 12   | --set risk_free.window=12~months",
                "untick               | SIM-B | --without SIM-B"
            })
    void anEntryDoesWhatItsFlagDoes(String field, String typed, String flags) {
        double before = results().get("base/all");
        double expected = results(Stream.of(flags.split(" ", -1))
                        .map(word -> word.replace('~', ' '))
                        .toArray(String[]::new))
                .get("base/all");
        Reply form = enter(field, typed);
        assertThat(expected).isNotCloseTo(before, within(1e-6));
        assertThat(form.text("#outcome .figure")).isEqualTo(Words.percent(expected, 2));
        assertThat(form.text(".moved"))
                .isEqualTo("was " + Words.percent(before, 2) + "; " + Words.basisPoints(expected - before) + " bp");
        save(form);
        assertThat(results().get("base/all")).isCloseTo(expected, within(1e-12));
        assertThat(cli.read("config/studies/test/study.yaml"))
                .contains(
                        "# Written by hand.",
                        "# as last time",
                        "# The usual group.",
                        "padded: = wacc + margin_of_safety");
        assertThat(cli.read("config/studies/test/peers.csv")).isEqualTo(PEERS);
    }

    @Test
    void aFormThatIsSentUnchangedChangesNothingInEitherLanguage() {
        for (String language : List.of("en", "es")) {
            assertThat(served.submit(served.get("/studies/test/inputs?lang=" + language), "tab", "result")
                            .path())
                    .isEqualTo("/studies/test");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "value.tax_rate | thirty | is not a number",
                "value.tax_rate | 1.2.3  | is not a number",
                "value.tax_rate | 0.3    | write 30 if you mean 30%",
                "value.market_premium | 0,06 | write 6 if you mean 6%",
                "value.debt_share | 100  | 100%",
                "value.debt_spread | 50  | write 0.50 if you mean 50 basis points",
                "months.market_premium | 12 | goes with a series",
                "value.risk_free | 10    | must not be above",
                "high.risk_free | ''     | both the low and the high",
                "source.risk_free | A bank | goes with a value",
                "years          | 2,5    | whole",
                "weights        | market-cap | is not known",
                "date           | 2023-02-30 | 2023-02-30"
            })
    void aWrongEntryIsMarkedAtItsFieldAndKeptAndGivesNoResult(String field, String typed, String reason) {
        cli.load("own", "Date,Value\n2023-01-02,2\n2023-01-03,2.1\n2023-01-04,2\n", "--unit", "percent");
        Reply form = served.get(enter(field, typed, "value.margin_of_safety", "2", "tab", "result")
                .path());
        assertThat(form.page().getElementById(field + "-error").text()).contains(reason);
        assertThat(form.page().getElementById("value.margin_of_safety").val()).isEqualTo("2");
        assertThat(form.page().select("[aria-invalid]")).hasSize(1);
        assertThat(form.text("#outcome .figure")).isEqualTo("–");
        assertThat(served.get(form.path().replace("/inputs", "/files/wacc.csv")).path())
                .endsWith("/inputs");
    }

    @Test
    void aPercentageIsTakenForAFractionOnlyWhereThatIsNearerToThePresentValue() {
        assertThat(enter("value.market_premium", "0.49").page().select("[aria-invalid]"))
                .hasSize(1);
        assertThat(enter("value.market_premium", "0.51").page().select("[aria-invalid]"))
                .isEmpty();
    }

    @Test
    void aValueThatAnotherDisplacesIsRefused() {
        assertThat(enter("value.debt_spread", "2", "value.cost_of_debt", "8")
                        .page()
                        .getElementById("value.debt_spread-error")
                        .text())
                .contains("does not use this value");
    }

    @Test
    void aNewValueKeepsTheRangeAndLosesTheOldSourceAndAScenarioKeepsItsOwnDefinition() {
        Map<String, Double> before = results();
        save(enter("value.risk_free", "4", "value.market_premium", "5"));
        assertThat(results().get("long/all")).isEqualTo(before.get("long/all"));
        assertThat(results().get("geared/all")).isNotEqualTo(before.get("geared/all"));
        Node saved = Yaml.read(cli.folder.resolve("config/studies/test/study.yaml"));
        assertThat(saved.get("risk_free").get("high").text()).isEqualTo("9%");
        assertThat(saved.get("market_premium").phrase("source").english()).isEqualTo("the author's own figure");
    }

    @Test
    void aRangeCanBeTakenAwayAndOneOfThePeersBetaGiven() {
        Reply form = enter(
                "low.risk_free", "", "high.risk_free", "", "low.unlevered_beta", "0,4", "high.unlevered_beta", "0,9");
        assertThat(form.text("#detail"))
                .contains(
                        "Low end of the range "
                                + Words.percent(
                                        results("--set", "unlevered_beta=0.4").get("base/all"), 2),
                        "High end of the range "
                                + Words.percent(
                                        results("--set", "unlevered_beta=0.9").get("base/all"), 2));
    }

    @Test
    void anEntryChangesTheSectorAndTheScenarioThatAreShownAndNoOther() {
        cli.study(STUDY + "sectors: {gas: {}, power: {tax_rate: 20%}}\n");
        Map<String, Double> before = results();
        Reply power = enter("to-scenario", "geared", "to-sector", "power", "do", "case");
        Reply gas =
                served.submit(power, "value.debt_share", "60", "to-scenario", "base", "to-sector", "gas", "do", "case");
        save(served.submit(gas, "value.risk_free", "5"));
        Map<String, Double> after = results();
        assertThat(after.keySet().stream().filter(name -> !after.get(name).equals(before.get(name))))
                .containsExactlyInAnyOrder("geared/power", "base/gas", "geared/gas");
    }

    @Test
    void aScenarioIsAddedAndRemoved() {
        Reply added = enter("new-scenario", "Más deuda", "do", "add-scenario");
        save(served.submit(added, "value.debt_share", "70"));
        assertThat(results().get("mas-deuda/all")).isEqualTo(results().get("geared/all"));
        assertThat(enter("new-scenario", "Long", "do", "add-scenario").text("#new-scenario-error"))
                .contains("no other scenario");
        save(served.submit(served.get("/studies/test/inputs?scenario=long"), "do", "remove-scenario"));
        assertThat(results()).containsOnlyKeys("base/all", "geared/all", "mas-deuda/all");
    }

    @Test
    void aPeerIsAddedInATableOfItsOwnThatKeepsTheOthersFigures() {
        save(enter("firm", "sim-bond", "peer-gearing", "2", "do", "add-symbol"));
        assertThat(cli.read("config/studies/test/peers.csv")).isEqualTo(PEERS);
        assertThat(Csv.parse(cli.read("config/studies/test/peers-2.csv")))
                .containsExactly(
                        Map.of("symbol", "SIM-A", "market", "^SIM", "debt_to_equity", "0.5"),
                        Map.of("symbol", "SIM-B", "market", "^SIM", "debt_to_equity", "1.125"),
                        Map.of("symbol", "SIM-BOND", "market", "^SIM", "debt_to_equity", "2"));
        results();
        assertThat(cli.csv("test/betas.csv"))
                .extracting(row -> row.get("symbol"))
                .contains("SIM-BOND");
        assertThat(enter("firm", "SIM-A", "do", "add-symbol").text("#firm-error"))
                .contains("SIM-A");
    }

    @Test
    void reasoningGoesInTheNotesOfTheFormsLanguageAndLeavesTheRest() {
        String english = "We decide so.\n\n## Beta\n\nOld words.\n\n### A detail\n\nMore.\n\n## Tax rate\n\nThe law.\n";
        cli.study(STUDY + "notes: {en: notes.md, es: notas.md}\n")
                .table("notes.md", english)
                .table("notas.md", "## Beta\n\nViejo.\n\n## Tasa impositiva\n\nLa ley.\n");
        save(served.submit(
                served.get("/studies/test/inputs?lang=es"),
                "note.unlevered_beta",
                "Nuevo.",
                "note.risk_free",
                "Un bono.",
                "note.decision",
                "Decidimos."));
        assertThat(cli.read("config/studies/test/notes.md")).isEqualTo(english);
        assertThat(cli.read("config/studies/test/notas.md"))
                .isEqualTo(
                        "Decidimos.\n\n## Beta\n\nNuevo.\n\n## Tasa impositiva\n\nLa ley.\n\n## Tasa libre de riesgo\n\nUn bono.\n");
    }

    @Test
    void spanishHasDecimalCommasInFiguresAndNotInASourcesWords() {
        Reply form = served.send(
                served.request("/studies/test/inputs").header("Accept-Language", "fr, es-PE;q=0.8, en;q=0.5"));
        assertThat(form.text("#outcome .figure"))
                .isEqualTo(Words.percent(results().get("base/all"), 2).replace('.', ','));
        assertThat(form.text("#used-market_premium")).isEqualTo("5,00% Table 3.2");
    }

    @Test
    void anInputCanBeTheMeanOfOnesOwnSeries() {
        cli.load(
                "spread",
                Simulated.csv(
                        "Date,Value",
                        Simulated.weekdays("2022-01-03", "2023-07-18", date -> 2 + date.getDayOfMonth() / 100.0)),
                "--unit",
                "percent");
        double expected = results("--set", "cost_of_debt.spread={series: spread, average: mean, window: 6 months}")
                .get("base/all");
        assertThat(enter("series.debt_spread", "spread", "months.debt_spread", "6")
                        .text("#outcome .figure"))
                .isEqualTo(Words.percent(expected, 2));
    }

    @Test
    void everyInputOfEveryShippedPublicationCanBeChanged() {
        for (String study : List.of("cree-2023", "esan-2024", "osinerg-2006", "osinergmin-2017", "peru-regulators")) {
            Reply form = served.get("/studies/" + study + "/inputs");
            assertThat(form.page().select("input[name^=value.]"))
                    .hasSizeGreaterThan(6)
                    .allSatisfy(input -> {
                        boolean percent = input.parent().text().equals("%");
                        String key = input.id().substring("value.".length());
                        assertThat(served.submit(form, input.id(), percent ? "3.3" : "0.9")
                                        .text("#used-" + key + " b"))
                                .as("%s of %s", key, study)
                                .isEqualTo(percent ? "3.30%" : "0.9000");
                    });
        }
    }

    @Test
    void anErrorInTheTextIsMarkedAtItsLineInWhicheverFile() {
        Reply text = served.submit(
                served.get("/studies/test/text"),
                "content",
                STUDY.replace("window: 104", "windw: 104"),
                "tab",
                "result");
        assertThat(text.text(".code .wrong")).isEqualTo("9");
        assertThat(text.text("#content-error")).startsWith("study.yaml, line 9").contains("did you mean \"window\"");
        Reply table = served.submit(
                served.get("/studies/test/text?file=peers.csv"),
                "content",
                PEERS.replace("1,125", "much"),
                "tab",
                "inputs");
        assertThat(table.text("label[for=content]") + table.text(".code .wrong"))
                .isEqualTo("peers.csv3");
    }

    @Test
    void aDocumentAndAComparisonAreOfTheFirstScenarioAndSectorUnlessAnotherIsChosen() {
        cli.study(STUDY + "sectors: {water: {}, gas: {tax_rate: 20%}, air: {tax_rate: 10%}}\n");
        assertThat(served.get("/studies/test/files")
                        .page()
                        .select("#scenario option, #sector option")
                        .eachAttr("value"))
                .containsExactly("base", "long", "geared", "water", "gas", "air");
        assertThat(served.get("/compare?from=studies:test&to=studies:test&to-sector=gas")
                        .text("#bridge"))
                .contains(
                        "from " + Words.percent(results().get("base/water"), 2),
                        "to " + Words.percent(results().get("base/gas"), 2));
    }

    @Test
    void reasoningOnAFigureThatIsDoneAwayWithIsSetAsideAndAHeadingInTheWordsStays() {
        cli.study(STUDY + "notes: notes.md\n")
                .table("notes.md", "## Debt spread\n\nA rating of BBB.\n\n## Tax rate\n\nThe law.\n");
        save(enter("value.cost_of_debt", "8", "note.cost_of_debt", "# Background\n\nThe firm's loans."));
        assertThat(cli.read("config/studies/test/unused-notes.md")).contains("A rating of BBB.");
        assertThat(served.get("/studies/test").text(".prose")).isEqualTo("The law. Background The firm's loans.");
    }

    @Test
    void aLineBreakInReasoningReachesTheNotes() {
        save(enter("note.tax_rate", "The law:\r\narticle 55."));
        assertThat(cli.read("config/studies/test/notes.md")).contains("The law:  \narticle 55.");
    }

    @Test
    void aBetaOfOnesOwnSaysThatThePeersNoLongerCount() {
        assertThat(enter("value.unlevered_beta", "0.9").text("#idle-peers")).contains("do not move it");
        assertThat(enter("value.tax_rate", "20").text("#idle-peers")).isEmpty();
    }

    @Test
    void anImplausibleFigureIsAQuestionThatTheUserCanSettle() {
        Reply result = enter("value.unlevered_beta", "9", "tab", "result");
        assertThat(result.text("main"))
                .contains("State: in doubt", "Is this figure right?")
                .doesNotContain("data.plausible");
        assertThat(served.post(
                                result.path() + "/rule",
                                "plausible",
                                result.page().expectFirst("[name=plausible]").val())
                        .text("main"))
                .doesNotContain("State: in doubt");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Símbolo\tBeta desapalancado\nA\t0,4\nB\t0,6\n",
                "Empresa;Beta;D/E;Impuesto\nLuz A;0,7;1;25%\nLuz B;1,05;1;25%\n",
                "Ticker,Name,Unlevered beta\nA,Firm A,0.4\nB,Firm B,0.6\n"
            })
    void aTableOfPeersMayHaveThePagesOwnHeadings(String table) {
        String upload = served.upload("/data", Map.of("peers.csv", table.getBytes(UTF_8)))
                .page()
                .expectFirst("#start")
                .attr("href");
        Reply result = served.submit(
                served.get(upload),
                "date",
                "2022-12-31",
                "risk_free",
                "4",
                "market_premium",
                "5",
                "cost_of_debt",
                "6",
                "debt_share",
                "50",
                "tax_rate",
                "30");
        assertThat(result.text(".figure")).isEqualTo("6.23%");
    }

    @Test
    void smallValuesWithoutVolumesAreNotUsedUntilTheUserSaysWhatTheyAre() {
        Function<Double, Reply> sent = top -> served.upload(
                "/data",
                Map.of(
                        "x.csv",
                        ("Date,Value\n2023-01-02,29\n2023-01-03,29.5\n2023-01-04," + top + "\n").getBytes(UTF_8)));
        assertThat(sent.apply(30.0).page().select("#use")).hasSize(1);
        Reply asked = sent.apply(29.9);
        assertThat(asked.page().select("#use")).isEmpty();
        assertThat(served.submit(asked, "answer", "unit.0=percent").text("tbody"))
                .contains("29.90%");
        assertThat(served.submit(served.submit(asked, "answer", "prices.0=yes"), "do", "read")
                        .page()
                        .select("#use"))
                .hasSize(1);
    }

    @Test
    void aConstantCanBeGivenItsSourceAndKeepsItsValue() {
        Map<String, Double> before = results();
        Reply form = enter("source.tax_rate", "Law 12", "source.market_premium", "A survey");
        assertThat(form.text("#used-tax_rate, #used-market_premium")).isEqualTo("5.00% A survey 30.00% Law 12");
        save(form);
        assertThat(results()).isEqualTo(before);
    }

    @Test
    void aSentTableLosesItsRowOfAveragesAndAGapInItsBetasIsNotEstimated() {
        Function<String, Reply> started = table -> served.submit(
                served.get(served.upload("/data", Map.of("p.csv", table.getBytes(UTF_8)))
                        .page()
                        .expectFirst("#start")
                        .attr("href")),
                "date",
                "2022-12-31",
                "risk_free",
                "4",
                "market_premium",
                "5",
                "debt_spread",
                "2",
                "debt_share",
                "50",
                "tax_rate",
                "30",
                "peer-gearing",
                "1",
                "peer-tax",
                "25");
        assertThat(started.apply("symbol,unlevered_beta\nA,0.4\nB,0.6\nTotal,1.0\n")
                        .text(".figure"))
                .isEqualTo("6.23%");
        assertThat(started.apply("symbol,unlevered_beta\nA,n/a\nB,0.6\n").text("#notices"))
                .contains("\"A\" has no beta");
    }

    @Test
    void theReportNamesAPeerThatIsLeftOut() {
        assertThat(enter("untick", "SIM-B", "tab", "result").text("#peers")).contains("The study leaves out SIM-B");
        assertThat(served.get("/studies/test").text("#peers")).doesNotContain("leaves out");
    }

    private Reply paste(String heading, String... rates) {
        Reply page = served.post(
                "/data",
                "cells",
                "Date\t" + heading + "\n2023-04-30\t" + rates[0] + "\n2023-05-31\t" + rates[1] + "\n2023-06-30\t"
                        + rates[2]);
        return served.post(page.path(), "unit.0", "percent", "do", "read");
    }

    private Reply use(Reply reading, String action, String name) {
        Reply page = served.post(reading.path(), "unit.0", "percent", "name.0", name, "do", action);
        Served.until(() -> !served.get(page.path()).path().startsWith("/tasks"));
        return page;
    }

    private String exported(String series) {
        return cli.run("export", series).exits(0).out();
    }

    @Test
    void aPasteIsNamedForItsHeadingAndChangesAnotherSeriesOnlyIfThatIsMeant() {
        use(paste("Bond (%)", "4.69", "4.51", "4.36"), "use", "");
        cli.study(STUDY.replace("sim:yield", "Bond"));
        assertThat(paste("Bond", "4.69", "4.51", "4.36").text("#overwrites")).isEmpty();

        Reply other = paste("Bond", "6.09", "5.91", "5.76");
        assertThat(use(other, "use", "").text("#overwrites")).contains("other dates: Bond", "may change: Networks");
        use(other, "use", "Corporate");
        assertThat(exported("Bond")).contains("0.0436");
        assertThat(exported("Corporate")).contains("0.0576");
        // A name that is typed just before the button is pressed is checked too.
        assertThat(use(paste("Third", "4", "5", "6"), "use", "Bond").text("#overwrites"))
                .contains("Bond");
        use(other, "overwrite", "");
        assertThat(exported("Bond")).contains("0.0576");
    }

    @Test
    void aHeadingInBasisPointsRaisesTheQuestionOfItsUnit() {
        String cells = "\n2023-04-28\t215\n2023-05-31\t220\n2023-06-30\t210";
        assertThat(served.post("/data", "cells", "Fecha\tEMBI (pb)" + cells).text("[name=answer]"))
                .contains("basis points");
        assertThat(served.post("/data", "cells", "Fecha\tBP" + cells).text("[name=answer]"))
                .isEmpty();
    }

    @Test
    void aResultThatIsNoLongerTheApprovedOneSaysSo() {
        assertThat(served.get("/").text("main")).doesNotContain("Last approved");
        served.post("/studies/test/approve");
        assertThat(served.get("/").text("main")).contains("Last approved", "2023-07-20 06:00 UTC");
        List<String> pages = List.of("/studies/test", "/studies/test/files");
        assertThat(pages)
                .allSatisfy(
                        page -> assertThat(served.get(page).text("#departure")).isEmpty());
        save(enter("value.tax_rate", "\u00a029 %"));
        assertThat(pages)
                .allSatisfy(page ->
                        assertThat(served.get(page).text("#departure")).contains("changed since it was approved"));
        served.post("/studies/test/approve");
        // The form that is decided on changes no column of the results.
        save(enter("headline", "wacc_pre_tax"));
        assertThat(served.get("/studies/test").text("#departure")).isNotEmpty();
        served.post("/studies/test/approve");
        assertThat(served.get("/studies/test").text("#departure")).isEmpty();
    }

    @Test
    void theFormShowsWhatIsSavedAndTheRangeFollowsTheFormThatIsDecidedOn() {
        cli.study(STUDY.replace(", low: 1%, high: 9%", "") + "inflation: {value: 2%, low: 1%, high: 4%}\n");
        assertThat(served.get("/studies/test/inputs").text("form"))
                .contains("It is now \"Table 3.2\"", "The study has: 3 months");
        double nominal = results().get("base/all");
        Reply form = enter("headline", "wacc_real");
        assertThat(form.text("#outcome .figure")).isEqualTo(Words.percent((1 + nominal) / 1.02 - 1, 2));
        assertThat(form.text("#detail"))
                .contains(Words.percent((1 + nominal) / 1.04 - 1, 2), Words.percent((1 + nominal) / 1.01 - 1, 2));
        assertThat(enter("headline", "wacc_real_pre_tax deflate-first").text("#outcome .figure"))
                .isEqualTo(Words.percent(((1 + nominal) / 1.02 - 1) / 0.7, 2));
        save(enter("headline", "wacc_real_pre_tax deflate-last"));
        Reply reopened = enter();
        assertThat(reopened.text("#outcome .figure")).isEqualTo(Words.percent((1 + nominal / 0.7) / 1.02 - 1, 2));
        assertThat(reopened.text("#headline [selected]")).contains("tax first, then");
    }

    @Test
    void debtThatCostsLessThanTheRiskFreeRateIsACaution() {
        assertThat(enter("value.cost_of_debt", "0.5%").text("#detail"))
                .contains("State: caution", "cost of debt is under the risk-free rate");
        assertThat(enter("value.cost_of_debt", "5").text("#detail")).doesNotContain("State: caution");
    }

    @Test
    void aSpanishPageQuotesACellAsItWasPasted() {
        Reply page =
                served.post("/data", "cells", "Fecha\tEMBI\n2023-04-28\t980\n2023-05-31\t1.050\n2023-06-30\t1.190");
        assertThat(served.send(served.request(page.path()).header("Accept-Language", "es"))
                        .text(".asks"))
                .contains("separador decimal", "\"1.050\"");
    }

    @Test
    void anotherSeriesIsAveragedAsTheOneBeforeIt() {
        use(paste("Bond", "3", "4", "8"), "use", "");
        cli.study(STUDY.replace("{every: month, from: 2023-01}", "2023-06-30"));
        assertThat(enter("series.risk_free", "Bond").text("#used-risk_free b")).isEqualTo("5.00%");
    }

    private static final String SECTORS = """
            dates: 2022-12-31
            risk_free: 4%
            market_premium: 5%
            beta: {levered: 1}
            debt_share: 0%
            cost_of_debt: 6%
            tax_rate: 30%
            sectors: {grid: {}, supply: {}}
            roll_ups: {both: {weights: {grid: 50%, supply: 50%}}}
            """;

    @Test
    void twoVersionsAreComparedWhereTheyDiffer() {
        cli.study(SECTORS);
        served.post("/studies/test/approve");
        cli.study(SECTORS.replace("supply: {}", "supply: {risk_free: 5%}"));
        Reply page = served.get(
                served.get("/studies/test").page().select("#departure a").attr("href"));
        assertThat(page.text("#bridge")).contains("from 9.00%", "to 9.50%", "by sector");
        assertThat(page.text("#others")).containsIgnoringCase("supply").doesNotContainIgnoringCase("grid");
    }

    @Test
    void aDateIsThatOfEverySector() {
        cli.study(SECTORS);
        save(enter("date", "2023-06-30"));
        assertThat(cli.run("run", "test", "--format", "csv").rows())
                .hasSize(3)
                .allSatisfy(row -> assertThat(row.get("date")).isEqualTo("2023-06-30"));
    }

    @Test
    void aPastedAssetBetaIsUnleveredAndARowThatIsLeftOutIsNamed() {
        Reply page = served.post("/data", "cells", "Empresa\tBeta de activos\nUno\t0,4\nDos\t0,6\nPromedio\t0,5");
        assertThat(page.text("main")).contains("Unlevered beta", "with 2 rows", "\"Promedio\" is taken for a total");
    }
}
