package wacc.web;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.WireMock;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Mirror;
import wacc.testing.Served;
import wacc.testing.Simulated;
import wacc.testing.SimulatedMarket;
import wacc.testing.SimulatedTables;
import wacc.text.Words;

/** The workbench in Chromium, from an empty folder against simulated sources on loopback. Each figure on the screen is held to the command line's. */
class WorkbenchTest {
    private static final String DATE = "2023-06-30";
    private static final Series INDEX = Simulated.index(14, "2019-01-01", "2023-07-18");

    @TempDir
    Path folder;

    private Mirror mirror;
    private Cli cli;
    private Served served;
    private Browser browser;

    @BeforeEach
    void start() throws IOException {
        browser = new Browser(folder.resolve("browser"), "en-GB");
        mirror = new Mirror().prices("^GSPC", INDEX);
        Map.of("ALFA", 1.2, "BRAV", 0.7, "CHAR", 0.9)
                .forEach((symbol, beta) -> mirror.prices(symbol, Simulated.stock(INDEX, beta, 0.02, symbol.charAt(0))));
        SimulatedTables.all()
                .forEach((name, sheets) -> mirror.reply(".*/" + name, SimulatedTables.bytes(name, sheets)));
        mirror.reply(
                "/v1/finance/search",
                "{\"quotes\": [{\"symbol\": \"ALFA\", \"longname\": \"Simulated Alfa Power\", \"shortname\": \"Alfa\", \"quoteType\": \"EQUITY\", \"exchDisp\": \"NYSE\"}]}");
        yields("2023-07-18");
        cli = new Cli(folder).at(SimulatedMarket.NOW).mirror(mirror.url());
        served = new Served(cli);
        browser.open(served.address);
    }

    /** The yield is 4% at each month's end, and a little more on the other days. */
    private void yields(String last) {
        Series days = Simulated.weekdays(
                "2022-01-03", last, date -> date.getDayOfMonth() >= 28 ? 0 : date.getDayOfMonth() / 100.0);
        for (String code : List.of("DGS10", "T10YIE")) {
            mirror.server.stubFor(WireMock.get(WireMock.urlPathMatching(".*fredgraph.csv"))
                    .withQueryParam("id", WireMock.equalTo(code))
                    .willReturn(WireMock.ok(Simulated.csv(
                            "observation_date," + code, days.map(step -> step + (code.equals("DGS10") ? 4 : 2))))));
        }
    }

    @AfterEach
    void stop() {
        // Without a browser the test was skipped, and nothing else was started.
        if (browser != null) {
            try (Mirror sources = mirror;
                    Served server = served;
                    Browser open = browser) {
                assertThat(open.text("main")).doesNotContain("a fault in wacc");
            }
        }
    }

    private Browser at(String path) {
        return browser.open(served.origin + path);
    }

    private String printed(String words) {
        List<Map<String, String>> rows = cli.run((Object[]) (words + " --format csv").split(" ", -1)).rows().stream()
                .filter(row -> row.get("scenario").equals("base"))
                .toList();
        return Words.percent(Csv.number(rows.get(rows.size() - 1), "wacc"), 2);
    }

    private Browser askForPower(String date) {
        return at("/ask")
                .fill("industry", "Power", "country", "PE", "date", date)
                .press("[value=ask]");
    }

    private Browser saveAs(String title) {
        return browser.press("#tab-save").fill("title", title).press("#save");
    }

    @Test
    void ask() throws InterruptedException {
        assertThat(browser.driver.getCurrentUrl()).doesNotContain("key");
        CountDownLatch slow = new CountDownLatch(1);
        mirror.before("/graph", () -> Served.until(() -> slow.getCount() == 0));
        browser.press(".doors a").press("[value=ask]");
        assertThat(browser.text("#industry-error, #country-error")).containsIgnoringCase("this is needed");
        browser.fill("industry", "Power", "country", "PE", "date", DATE)
                .leave(() -> browser.find("[value=ask]").click());
        browser.until(() -> browser.text("#progress").matches("(?s)[1-9] of \\d+ series have arrived.*"))
                .press("#cancel");
        assertThat(browser.text("#notices")).contains("was cancelled");
        assertThat(browser.value("industry") + browser.value("date")).isEqualTo("Power" + DATE);
        slow.countDown();

        browser.press("[value=ask]");
        assertThat(browser.text(".figure"))
                .isEqualTo(printed("estimate --industry Power --country Peru --end " + DATE))
                .isEqualTo("8.28%");
        assertThat(browser.text("main")).contains("State: ok", "fred:DGS10 on 2023-06-30");

        at("/ask").tick("#by-peers").leave(() -> browser.find("#firm").sendKeys("alfa power", Keys.ENTER));
        assertThat(browser.text(".firms")).contains("Simulated Alfa Power");
        browser.press("[name=add]");
        browser.fill(
                        "peers",
                        browser.value("peers") + ", brav, CHAR",
                        "peer-gearing",
                        "0,5",
                        "country",
                        "HN",
                        "currency",
                        "local",
                        "date",
                        DATE)
                .tick("summary")
                .fill("local-inflation", "5")
                .press("[value=ask]");
        String flags =
                "estimate ALFA BRAV CHAR --debt-to-equity 0.5 --country Honduras --in local --local-inflation 5% --end "
                        + DATE;
        assertThat(browser.text(".figure")).isEqualTo(printed(flags));
        assertThat(browser.text(".cards"))
                .contains(
                        "HNL: "
                                + Words.percent(
                                        cli.run((Object[]) (flags + " --format csv").split(" ", -1))
                                                .number("wacc_local"),
                                        2),
                        "90% band");
        assertThat(browser.text("#peers")).contains("ALFA", "R²");
    }

    @Test
    void makeItTheirOwnAndFindItAfterARestart() {
        String flags = "estimate ALFA BRAV CHAR --debt-to-equity 0.5 --country Peru --end " + DATE;
        at("/ask?kind=peers&peers=ALFA,BRAV,CHAR&peer-gearing=0.5&country=PE&date=" + DATE)
                .press("[value=ask]")
                .press("#tab-inputs");
        browser.fill("value.market_premium", "6,5", "low.market_premium", "6", "high.market_premium", "7");
        assertThat(browser.text("#outcome .figure")).isEqualTo(printed(flags + " --set market_premium=6.5%"));
        browser.fill("frequency", "monthly", "years", "4").tick("[name=keep][value=BRAV]");
        String expected = printed(flags + " --set market_premium=6.5% --frequency monthly --years 4 --without BRAV");
        assertThat(browser.text("#outcome .figure")).isEqualTo(expected);

        browser.fill("value.tax_rate", "lots")
                .leave(() -> browser.driver.navigate().refresh());
        assertThat(browser.value("value.tax_rate") + browser.value("value.market_premium"))
                .isEqualTo("lots6,5");
        assertThat(browser.driver.switchTo().activeElement().getDomAttribute("name"))
                .isEqualTo("value.tax_rate");
        assertThat(browser.text("#outcome .figure")).isEqualTo("–");
        browser.fill("value.tax_rate", "")
                .tick("#used-market_premium ~ details summary")
                .fill("note.market_premium", "Surveys point *higher*.", "source.market_premium", "Resolution 12");
        browser.leave(() -> browser.find("#new-scenario").sendKeys("More debt", Keys.ENTER))
                .fill("value.debt_share", "70");
        String geared = browser.text("#outcome .figure");
        browser.driver.navigate().back();
        assertThat(browser.value("note.market_premium") + browser.value("value.debt_share"))
                .isEqualTo("Surveys point *higher*.");
        browser.driver.navigate().forward();
        assertThat(browser.value("value.debt_share")).isEqualTo("70");
        saveAs("Redes eléctricas");

        served.close();
        served = new Served(cli);
        browser.open(served.address).follow("Redes eléctricas");
        assertThat(browser.text(".figure")).isEqualTo(expected).isEqualTo(printed("run redes-electricas"));
        assertThat(browser.text("main")).contains("Surveys point higher.", "Resolution 12", "More debt");
        assertThat(Words.percent(
                        Csv.number(
                                Csv.one(cli.csv("redes-electricas/wacc.csv"), "scenario", "more-debt", "date", DATE),
                                "wacc"),
                        2))
                .isEqualTo(geared)
                .isNotEqualTo(expected);
        assertThat(cli.read("config/studies/redes-electricas/study.yaml"))
                .contains("# The tax rate that the firm pays")
                .doesNotContain("The premium that the S&P 500 implies");

        browser.press("#tab-text")
                .fill("content", "title: Broken\nrisk_fre: 4%\n")
                .press("#apply");
        assertThat(browser.text(".code .wrong")).isEqualTo("2");
    }

    @Test
    void bringTheirOwnData() {
        Series stock = Simulated.stock(INDEX, 1.1, 0.02, 5);
        // A step of this size, with no volume to tell, could be a split or a crash.
        Series halved = stock.mapIndexed(
                at -> stock.value(at) * (stock.date(at).isBefore(LocalDate.of(2022, 9, 14)) ? 1 : 0.5));
        Path[] files = {
            cli.write("mine/Índice.csv", Simulated.csv(INDEX)), cli.write("mine/Luz.csv", Simulated.csv(halved))
        };
        browser.follow("Your data").choose(files);
        assertThat(browser.text("main")).contains("Luz", "2019-01-01", "2023-07-18", Words.fixed(halved.value(0), 4));
        assertThat(folder.resolve("cache")).doesNotExist();
        browser.press("#use")
                .fill("cells", "Fecha\tTasa\n01/02/2023\t4,5%\n02/02/2023\t4,6%\n03/02/2023\t4,7%\n")
                .press("#read");
        while (browser.has("[name=answer]")) {
            browser.press("[name=answer]");
        }
        browser.fill("name.0", "bono").press("#use");
        assertThat(cli.run("export", "bono", "--format", "csv").exits(0).out()).contains("2023-02-03", "0.047");

        browser.fill("cells", "Símbolo\tMarket\tDebt to equity\nLuz\tÍndice\t0,8\n")
                .press("#read")
                .press("#start");
        browser.fill(
                        "date",
                        DATE,
                        "risk_free",
                        "4",
                        "market_premium",
                        "5",
                        "cost_of_debt",
                        "6",
                        "debt_share",
                        "50",
                        "tax_rate",
                        "30")
                .press("#start");
        assertThat(browser.text("#peer-tax-error")).contains("no tax rate");
        browser.fill("peer-tax", "25").press("#start");
        assertThat(browser.text("main")).contains("State: in doubt", "Did this really happen?", "2022-09-14");
        browser.press("[value=drop]");
        double beta = cli.run(
                        "beta",
                        files[1],
                        "--market",
                        files[0],
                        "--end",
                        DATE,
                        "--drop",
                        "Luz:2022-09-14",
                        "--format",
                        "csv")
                .number("adjusted_beta");
        assertThat(browser.text(".figure"))
                .isEqualTo(Words.percent((0.04 + beta / (1 + 0.75 * 0.8) * 1.7 * 0.05 + 0.06 * 0.7) / 2, 2));
        assertThat(browser.text("main")).doesNotContain("in doubt");

        browser.press("#tab-inputs")
                .press("[value=table]")
                .fill("cells", "symbol\tunlevered_beta\nA\t0.4\nB\t0.6\n")
                .press("#read")
                .press("[name=upload]");
        assertThat(browser.text("#outcome .figure"))
                .isEqualTo(Words.percent((0.04 + 0.5 * 1.7 * 0.05 + 0.06 * 0.7) / 2, 2));

        cli.write("mine/Luz.csv", Simulated.csv(Simulated.stock(INDEX, 0.4, 0.02, 6)));
        at("/data").choose(files[1]).press("#use").press("#replace");
        assertThat(cli.run("beta", "Luz", "--market", "Índice", "--offline", "--format", "csv")
                        .number("beta"))
                .isEqualTo(cli.run("beta", files[1], "--market", files[0], "--format", "csv")
                        .number("beta"));
    }

    @Test
    void compareWithAnApprovedVersionAndWithAnotherStudy() throws IOException {
        askForPower(DATE);
        saveAs("Power")
                .press("#tab-versions")
                .press("#approve")
                .press("#tab-inputs")
                .fill("value.tax_rate", "20", "value.market_premium", "6")
                .press("#tab-save")
                .press("#over")
                .press("#tab-versions")
                .press("a.approved");
        Path pack = folder.resolve("config/approved/power/2023-07-20_06-00-00.zip");
        cli.run("verify", pack).exits(0);
        List<String> effects = Pattern.compile("[-+]\\d+\\.\\d bp")
                .matcher(cli.run("compare", pack, "power").exits(0).out())
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        assertThat(effects).hasSize(3);
        assertThat(browser.text("#bridge"))
                .contains(effects)
                .contains("the approved version", "8.28%", printed("run power"));

        cli.write("config/studies/other/study.yaml", "extends: power\ntitle: Other\nrisk_free: 5%\n");
        browser.follow("Compare")
                .leave(() -> browser.fill("from", "studies:power"))
                .leave(() -> browser.fill("to", "studies:other"));
        assertThat(browser.text("#bridge")).contains("Risk-free rate", printed("run other"));
    }

    @Test
    void checkAPublicationAndAPack() throws IOException {
        browser.follow("Check a publication")
                .fill(
                        "date",
                        "2022-12-31",
                        "risk_free",
                        "4,20",
                        "market_premium",
                        "6.00",
                        "beta",
                        "0.70",
                        "cost_of_debt",
                        "6.50",
                        "debt_share",
                        "40.0",
                        "tax_rate",
                        "30.0",
                        "printed.levered_beta",
                        "1.03",
                        "printed.cost_of_equity",
                        "10.36",
                        "printed.wacc",
                        "8.50")
                .press("#start");
        assertThat(browser.text("tbody tr").lines())
                .anyMatch(line -> line.matches("match.*Levered beta.*1\\.0267"))
                .anyMatch(line -> line.matches("discrepancy.*WACC.*8\\.50%.*8\\.0360%"));
        List<String> shown = browser.text("tbody td:first-child").lines().toList();
        saveAs("Theirs");
        cli.run("reproduce", "theirs").exits(1);
        assertThat(shown)
                .isEqualTo(cli.csv("theirs/audit.csv").stream()
                        .map(row -> row.get("verdict"))
                        .toList());

        Path pack = folder.resolve("theirs.zip");
        cli.run("pack", "theirs", "--to", pack).exits(0);
        at("/check").choose(pack);
        assertThat(browser.text("main")).contains("The pack is verified", printed("run theirs"));
        try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(pack);
                Stream<Path> files = Files.walk(zip.getPath("/"))) {
            Path study = files.filter(file -> file.endsWith("study.yaml"))
                    .findFirst()
                    .orElseThrow();
            Files.writeString(study, Files.readString(study).replace("4.20%", "5.20%"));
        }
        at("/check").choose(pack);
        assertThat(browser.text("main")).contains("The pack does not verify", "study.yaml");
    }

    @Test
    void takeItAway() throws IOException {
        askForPower(DATE).press("#tab-files");
        cli.run("verify", browser.download("#pack", "estimate-pack.zip"), "--strict")
                .exits(0);
        saveAs("Power").press("#tab-files");
        cli.run("run", "power").exits(0);
        cli.run("pack", "power", "--to", folder.resolve("out/power/pack.zip")).exits(0);
        cli.run("document", "power", "--to", folder.resolve("out/power/decision.docx"))
                .exits(0);
        Map.of(
                        "#document",
                        "decision.docx",
                        "#workbook",
                        "wacc.xlsx",
                        "#wacc-csv",
                        "wacc.csv",
                        "#betas-csv",
                        "betas.csv",
                        "#pack",
                        "pack.zip")
                .forEach((button, name) -> assertThat(browser.download(button, "power-" + name))
                        .hasSameBinaryContentAs(folder.resolve("out/power/" + name)));
    }

    @Test
    void seeTheNightsAndAFailingSource() {
        askForPower("");
        saveAs("Power").follow("Studies");
        assertThat(browser.text("#own")).contains("not yet by a nightly run");
        assertThat(folder.resolve("out")).doesNotExist();
        String first = printed("run power");
        assertThat(at("/").text("#own")).contains(first, "2023-07-18", "no change");

        yields("2023-07-24");
        String overview = cli.at("2023-07-25T06:00:00Z")
                .run("run", "power", "osinerg-2006")
                .exits(0)
                .out();
        String change = Pattern.compile("(?m)^power .*?([-+]\\d+\\.\\d bp)")
                .matcher(overview)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        assertThat(at("/").text("#own")).contains("2023-07-24", change, "ok").doesNotContain(first);
        assertThat(browser.text("#shipped .nights")).contains(printed("run osinerg-2006"));

        mirror.reply(".*fredgraph.csv", aResponse().withStatus(503));
        cli.at("2023-07-26T06:00:00Z").run("run", "power", "--strict").exits(3);
        assertThat(at("/").text("#own")).contains("fetch failed");
        assertThat(browser.text("#failing")).contains("fred:DGS10", "503");
        assertThat(browser.press("#failing button").text("#notices")).contains("the source is down: try later");

        yields("2023-07-24");
        browser.follow("Power").press("#run");
        assertThat(browser.text("#own, #failing")).doesNotContain("fetch failed", "503");
    }

    @Test
    void withNoNetworkItOffersWhatWorksWithoutOne() throws IOException {
        served.close();
        served = new Served(cli.mirror(Mirror.closedPort()));
        browser.open(served.address);
        askForPower(DATE);
        assertThat(browser.text("#notices"))
                .contains("try again with the internet")
                .doesNotContain("wacc import");
        assertThat(browser.value("country")).isEqualTo("PE");
        browser.follow("Type your own inputs")
                .fill(
                        "date",
                        DATE,
                        "risk_free",
                        "4",
                        "market_premium",
                        "5",
                        "beta",
                        "0.5",
                        "cost_of_debt",
                        "6",
                        "debt_share",
                        "50",
                        "tax_rate",
                        "30")
                .press("#start");
        assertThat(browser.text(".figure")).isEqualTo("6.23%");
        assertThat(browser.follow("Studies").follow("A new study").text(".figure"))
                .isEqualTo("6.23%");
    }

    @Test
    void twoTabsDoNotOverwriteEachOther() {
        askForPower(DATE);
        saveAs("Power").press("#tab-inputs").fill("value.tax_rate", "20");
        String first = browser.driver.getWindowHandle();
        browser.driver.switchTo().newWindow(WindowType.TAB);
        String second = at("/studies/power/inputs")
                .fill("value.tax_rate", "40")
                .press("#tab-save")
                .press("#over")
                .text(".figure");
        browser.driver.switchTo().window(first);
        String own = browser.text("#outcome .figure");
        assertThat(browser.press("#tab-save").press("#over").text("#conflict"))
                .contains("has changed since you opened it");
        assertThat(printed("run power")).isEqualTo(second).isNotEqualTo(own);
        assertThat(browser.fill("title", "Power at 20").press("#save").text(".figure"))
                .isEqualTo(own)
                .isEqualTo(printed("run power-at-20"));
    }

    @Test
    void aStudyCanBeAskedForChangedAndSavedByKeyboardAlone() {
        browser.tabTo(".doors a").enter();
        browser.tabTo("[name=industry]").type("Power").tabTo("[name=country]").type("Peru");
        browser.tabTo("[value=ask]").enter().tabTo("#tab-inputs").enter();
        browser.tabTo("[name='value.tax_rate']").type("20");
        browser.tabTo("#tab-save")
                .enter()
                .tabTo("[name=title]")
                .type(Keys.chord(Keys.CONTROL, "a"))
                .type("Keys");
        assertThat(browser.enter().text(".figure"))
                .isEqualTo(printed("run keys"))
                .isEqualTo(printed("estimate --industry Power --country Peru --tax 20%"));
    }

    @Test
    void everyPageIsInSpanishFitsAPhoneAndLabelsItsFields() {
        askForPower(DATE);
        saveAs("Power")
                .press("#tab-inputs")
                .fill("value.tax_rate", "20")
                .follow("Your data")
                .fill("cells", "Fecha\tCierre\n")
                .follow("Español");
        assertThat(browser.value("cells")).isEqualTo("Fecha\tCierre\n");
        at("/studies/power").press("#waiting-draft a");
        assertThat(browser.text("#outcome .figure"))
                .isEqualTo(printed("run power --set tax_rate=20%").replace('.', ','));
        browser.driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        for (String path : List.of(
                "/",
                "/ask",
                "/ask?kind=peers&firm=alfa",
                "/new",
                "/check",
                "/data",
                "/compare?from=studies:power&to=studies:osinerg-2006",
                "/studies/power",
                "/studies/power/inputs",
                "/studies/power/text",
                "/studies/power/files",
                "/studies/power/versions",
                "/studies/power/save",
                "/studies/esan-2024/inputs",
                "/studies/osinerg-2006/check",
                "/nowhere")) {
            at(path);
            assertThat(browser.find("html").getDomAttribute("lang")).isEqualTo("es");
            assertThat(browser.driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                    .as(path)
                    .isEqualTo(true);
            assertThat(
                            browser.driver.executeScript(
                                    "return [...document.querySelectorAll('input:not([type=hidden]), select, textarea')].filter(field => field.labels.length !== 1).length"))
                    .as(path)
                    .isEqualTo(0L);
            assertThat(browser.text("main")).as(path).doesNotContainPattern(" --[a-z]|\"wacc [a-z]+\"|\\bthe\\b");
        }
    }
}
