package wacc.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import okhttp3.FormBody;
import okhttp3.Request;
import okhttp3.RequestBody;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.report.Viewers;
import wacc.testing.Cli;
import wacc.testing.Served;
import wacc.testing.Served.Reply;
import wacc.testing.Simulated;

/** What the workbench refuses, and what it leaves alone. */
class SafetyTest {
    private static final String STUDY =
            "# Mine.\ndates: 2022-12-31\nrisk_free: 4%\nmarket_premium: 5%\nbeta: {levered: 1}\ndebt_share: 50%\ncost_of_debt: 6%\ntax_rate: 0%\n";

    private Cli cli;
    private Served served;

    @BeforeEach
    void serve(@TempDir Path folder) {
        cli = new Cli(folder).study(STUDY);
        served = new Served(cli);
    }

    @AfterEach
    void stop() {
        served.close();
    }

    private Reply withText(String text) {
        return served.submit(served.get("/studies/test/text"), "content", text);
    }

    private Reply save(Reply draft, String... fields) {
        return served.post(draft.path().replaceFirst("/(text|inputs).*", "") + "/save", fields);
    }

    private List<String> filesOutsideTheConfiguration() throws IOException {
        try (Stream<Path> files = Files.walk(cli.folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> cli.folder.relativize(file).toString())
                    .filter(name -> !name.startsWith("config"))
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/studies/test",
                "/studies/test/files/wacc.csv",
                "/style.css",
                "/workbench.js",
                "/tasks/1",
                "/nowhere"
            })
    void aRequestNeedsTheKeyOrItsCookie(String path) {
        for (Request.Builder request : List.of(
                served.request(path).removeHeader("Cookie"),
                served.request(path + "?key=" + "0".repeat(40)).removeHeader("Cookie"),
                served.request(path).header("Cookie", served.cookie() + "0"))) {
            Reply reply = served.send(request);
            assertThat(reply.status()).isEqualTo(401);
            assertThat(reply.text()).doesNotContain("test", "7.5");
        }
    }

    @Test
    void theKeyGivesACookieThatNoScriptOrOtherSiteGetsAndLastsOneLaunch() {
        Reply first = served.send(new Request.Builder().url(served.address));
        assertThat(first.status()).isEqualTo(200);
        assertThat(first.headers().get("Set-Cookie"))
                .startsWith(served.cookie())
                .contains("HttpOnly", "SameSite=Strict");
        assertThat(first.text()).doesNotContain(served.cookie().split("=", -1)[1]);
        String old = served.cookie();
        int port = served.port();
        assertThat(cli.run("serve", "--no-browser", "--port", port).exits(1).err())
                .contains("port " + port + " is in use");
        served.close();
        served = new Served(cli, "--port", port);
        assertThat(served.send(served.request("/").header("Cookie", old)).status())
                .isEqualTo(401);
    }

    @ParameterizedTest
    @CsvSource({
        "Host,rebound.example",
        "Host,127.0.0.1:1",
        "Origin,http://other.example",
        "Origin,http://127.0.0.1:1",
        "Origin,null",
        "Sec-Fetch-Site,same-site",
        "Sec-Fetch-Site,cross-site"
    })
    void anotherHostOrOriginIsRefusedEvenWithTheCookie(String header, String value) {
        assertThat(served.send(served.request("/studies/test/delete")
                                .header(header, value)
                                .post(new FormBody.Builder().build()))
                        .status())
                .isEqualTo(403);
        assertThat(served.send(served.request("/").header(header, value)).status())
                .isEqualTo(403);
        assertThat(cli.read("config/studies/test/study.yaml")).isEqualTo(STUDY);
        assertThat(served.send(served.request("/")
                                .header("Origin", served.origin)
                                .header("Sec-Fetch-Site", "same-origin"))
                        .status())
                .isEqualTo(200);
    }

    @Test
    void itListensOnLoopbackAlone() throws IOException {
        // Another address of the loopback range shows whether it listens on every address, without leaving this
        // machine.
        try (java.net.Socket socket = new java.net.Socket()) {
            assertThatThrownBy(() -> socket.connect(
                            new java.net.InetSocketAddress(
                                    InetAddress.getByAddress(new byte[] {127, 0, 0, 2}), served.port()),
                            2000))
                    .isInstanceOf(IOException.class);
        }
    }

    @Test
    void noNameReachesAPathOutside() throws IOException {
        cli.write("outside/study.yaml", STUDY);
        for (String path : List.of(
                "/studies/..%2F..%2Foutside",
                "/drafts/..%2F..%2F..%2Foutside",
                "/data/..%2F..%2F..%2Foutside",
                "/studies/test/files/..%2Fstudy.yaml",
                "/approved/test/..%2F..",
                "/check/pack/..%2F..%2F..%2Foutside",
                "/compare?from=studies:test&to=studies:" + cli.folder.resolve("outside"),
                "/new?upload=..%2F..%2F..%2Foutside-0")) {
            assertThat(served.get(path).status()).as(path).isIn(400, 404);
        }
        Reply draft = withText(STUDY + "inflation: 2%\n");
        assertThat(served.post(draft.path(), "file", "../../../../../outside/study.yaml", "content", "x")
                        .status())
                .isEqualTo(404);
        assertThat(save(draft, "title", "../../Escaped").path()).startsWith("/studies/escaped");
        for (String title : List.of("..", "NUL", " ", "Peru Mining", "TEST")) {
            assertThat(save(draft, "title", title).text("#title-error"))
                    .as(title)
                    .isNotEmpty();
        }
        assertThat(served.upload(
                                "/data",
                                Map.of("../../../../../up.csv", new byte[] {'a'}, "..\\..\\con.csv", new byte[] {'b'}))
                        .page()
                        .select("section h2")
                        .eachText())
                .containsExactly("_con.csv", "up.csv");
        assertThat(filesOutsideTheConfiguration()).containsExactly("outside/study.yaml");
        assertThat(cli.read("outside/study.yaml")).isEqualTo(STUDY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "extends: HERE/outside",
                "extends: ../../../outside",
                "notes: HERE/outside/notes.md",
                "notes: ../../../outside/notes.md",
                "notes: ..\\..\\..\\outside\\notes.md",
                "notes: ../../../../../outside/notes.md",
                "notes: ../../../outside/absent.md",
                "published: HERE/outside",
                "inflation: {table: ../../../outside/notes.md}",
                "benchmarks: HERE/outside/notes.md",
                "notes: ../../link/notes.md"
            })
    void aStudyFromTheBrowserReadsNoFileOutside(String line) throws IOException {
        cli.write("outside/study.yaml", STUDY);
        cli.write("outside/notes.md", "A secret.");
        Files.createSymbolicLink(cli.folder.resolve("config/link"), cli.folder.resolve("outside"));
        Reply draft = withText(STUDY + line.replace("HERE", cli.folder.toString()) + "\n");
        assertThat(draft.text("#content-error")).contains("line 9", "is outside the folder");
        assertThat(save(draft, "over", "yes").text()).doesNotContain("secret");
        assertThat(cli.read("config/studies/test/study.yaml")).isEqualTo(STUDY);
    }

    @Test
    void aDraftReadsTheFilesOfItsNeighboursAsItWillOnceSaved() {
        cli.write("config/studies/base/study.yaml", STUDY.replace("4%", "6%"));
        cli.write("config/notes.md", "Shared words.");
        Reply result = served.get(
                withText("extends: ../base\nnotes: ../../notes.md\n").path().replace("/text?file=study.yaml", ""));
        assertThat(result.text(".figure")).isEqualTo("8.50%");
        assertThat(result.text(".prose")).isEqualTo("Shared words.");
    }

    @Test
    void uploadsHaveTheStatedLimits() {
        assertThat(served.get("/data").text("#files-help")).contains("50 files and 32 MB");
        Function<Integer, Map<String, byte[]>> several = count ->
                IntStream.range(0, count).boxed().collect(Collectors.toMap(at -> at + ".csv", at -> new byte[] {'a'}));
        assertThat(served.upload("/data", several.apply(50)).page().select("section"))
                .hasSize(50);
        assertThat(served.upload("/data", several.apply(51)).text("#files-error"))
                .contains("at most 50 files");
        assertThat(served.upload("/check/pack", Map.of("a.zip", new byte[32 << 20]))
                        .path())
                .startsWith("/check/pack/");
        assertThat(served.upload("/check/pack", Map.of("a.zip", new byte[(32 << 20) + 1]))
                        .text("#files-error"))
                .contains("32 MB");
        assertThat(served.send(served.request("/data")
                                .header("Expect", "100-continue")
                                .post(RequestBody.create(new byte[34 << 20], null)))
                        .status())
                .isEqualTo(413);
        assertThat(withText("#".repeat((1 << 20) + 1)).text("main")).contains("over the limit of 1 MB");
    }

    @Test
    void usersTextStaysTextUnderAPolicy() {
        String hostile = "\"><img src=x onerror=alert(1)></textarea>" + Viewers.HOSTILE + "{{title}}";
        Reply form = served.submit(
                served.get("/studies/test/inputs"),
                "value.risk_free",
                "5",
                "source.risk_free",
                hostile,
                "note.risk_free",
                hostile + " [a](javascript:alert(1))",
                "new-scenario",
                hostile,
                "do",
                "add-scenario");
        String saved = save(form, "title", hostile).path().replaceFirst("\\?.*", "");
        String asked = wacc.web.Address.encoded(hostile);
        for (String path : List.of(
                "/",
                saved,
                saved + "/inputs",
                saved + "/text",
                saved + "/files",
                "/compare?from=studies:test&to=" + saved.replace("/studies/", "studies:"),
                "/ask?kind=peers&firm=" + asked + "&peers=" + asked,
                "/check?title=" + asked)) {
            Reply reply = served.get(path);
            assertThat(reply.status()).as(path).isEqualTo(200);
            assertThat(reply.page().select("img, script:not([src]), [onerror], [style], a[href^=javascript]"))
                    .as(path)
                    .isEmpty();
            assertThat(reply.text()).as(path).contains("&lt;script&gt;");
            assertThat(reply.headers().get("Content-Security-Policy"))
                    .contains("default-src 'none'", "frame-ancestors 'none'")
                    .doesNotContain("unsafe");
        }
        assertThat(served.get(saved).text("h1")).isEqualTo(hostile);
    }

    @Test
    void aSaveKeepsTheVersionBeforeItAndRefusesAnEditorsChange() {
        Reply first = withText(STUDY.replace("4%", "5%"));
        assertThat(save(first, "over", "yes").text(".figure")).isEqualTo("8.00%");
        Reply earlier = served.get(served.get("/studies/test/versions")
                .page()
                .expectFirst("a.earlier")
                .attr("href"));
        assertThat(earlier.text(".figure")).isEqualTo("7.50%");
        Reply second = withText(STUDY.replace("4%", "6%"));
        cli.study(STUDY + "# From an editor.\n");
        assertThat(save(second, "over", "yes").text("#conflict")).contains("has changed since you opened it");
        assertThat(cli.read("config/studies/test/study.yaml")).endsWith("# From an editor.\n");
        assertThat(save(second, "title", "Second").text(".figure")).isEqualTo("8.50%");
    }

    @Test
    void aSaveThatFailsLeavesEveryFileAsItWas() throws IOException {
        Reply form =
                served.submit(served.get("/studies/test/inputs"), "value.risk_free", "5", "note.risk_free", "Because.");
        Files.createDirectory(cli.folder.resolve("config/studies/test/notes.md"));
        assertThat(save(form, "over", "yes").status()).isEqualTo(422);
        assertThat(cli.read("config/studies/test/study.yaml")).isEqualTo(STUDY);
    }

    @Test
    void deletingCanBeUndoneAndSparesAStudyThatAnotherExtends() {
        cli.write("config/studies/test/filed.docx", "filed");
        cli.write("config/studies/child/study.yaml", "extends: test\n");
        assertThat(served.post("/studies/test/delete").text("main")).contains("child is built on test");
        served.post("/studies/child/delete");
        Reply home = served.post("/studies/test/delete");
        assertThat(cli.folder.resolve("config/studies/test")).doesNotExist();
        served.post("/restore", "study", home.page().expectFirst("#undo").val());
        assertThat(cli.read("config/studies/test/study.yaml")).isEqualTo(STUDY);
        assertThat(cli.read("config/studies/test/filed.docx")).isEqualTo("filed");
    }

    @Test
    void aShippedStudyIsCopiedAndNotChanged() {
        Reply form = served.submit(served.get("/studies/osinerg-2006/inputs"), "value.tax_rate", "20");
        assertThat(save(form, "over", "yes").text("[role=alert]")).contains("not one of yours");
        assertThat(served.post("/studies/osinerg-2006/delete").status()).isEqualTo(422);
        assertThat(cli.folder.resolve("config/studies/osinerg-2006")).doesNotExist();
        save(form, "title", "Mine");
        assertThat(cli.run("run", "mine", "--format", "csv").number("wacc"))
                .isEqualTo(cli.run("run", "osinerg-2006", "--set", "tax_rate=20%", "--format", "csv")
                        .number("wacc"));
    }

    @Test
    void itLeavesTheCacheToOthersShowsWhatTheyStoreAndTouchesNoBaseline() throws IOException {
        Function<Double, String> yields = level -> Simulated.csv(
                "Date,Value",
                Simulated.weekdays(
                        "2022-01-03",
                        "2022-12-30",
                        date -> level + (date.getDayOfMonth() == 30 ? 0 : date.getDayOfMonth() / 100.0)));
        cli.load("own:yield", yields.apply(4.0), "--unit", "percent")
                .study(STUDY.replace("4%", "{series: \"own:yield\"}"));
        cli.run("run", "test").exits(0);
        String baseline =
                cli.read("out/test/wacc.csv") + cli.read("out/test/manifest.json") + cli.read("out/index.html");
        assertThat(served.get("/studies/test").text(".figure")).isEqualTo("7.50%");
        cli.load("own:yield", yields.apply(4.2), "--unit", "percent", "--accept", "own:yield", "--wait", "0");
        assertThat(served.get("/studies/test").text(".figure")).isEqualTo("7.60%");
        Reply form = served.submit(served.get("/studies/test/inputs"), "value.market_premium", "7");
        assertThat(form.text("#outcome .figure")).isEqualTo("8.60%");
        served.get(form.path().replace("/inputs", "/files/pack.zip"));
        served.post(form.path().replace("/inputs", "/fetch"));
        assertThat(cli.read("out/test/wacc.csv") + cli.read("out/test/manifest.json") + cli.read("out/index.html"))
                .isEqualTo(baseline);
    }
}
