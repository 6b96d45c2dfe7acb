package wacc.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import okhttp3.FormBody;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.apache.commons.math3.stat.StatUtils;
import org.jsoup.Jsoup;
import wacc.cli.Main;
import wacc.cli.console.Host;
import wacc.study.input.StudyFiles;

/** Times a long-lived process: rolling betas in a warm one, and the workbench as {@code wacc serve} starts it, with 512 MB. */
public final class Warm {
    private static final int ROUNDS = 15;
    private static final int CLIENTS = 8;
    private static final int REQUESTS = 2000;
    private static final String WACC = Path.of("wacc").toAbsolutePath().toString();
    private static final Path TOOLS = Path.of("benchmark").toAbsolutePath();

    private final Path scratch;
    private final OkHttpClient client = new OkHttpClient.Builder()
            .proxy(java.net.Proxy.NO_PROXY)
            .readTimeout(Duration.ofMinutes(2))
            .build();
    private String origin = "";
    private String cookie = "";

    private interface Work {
        void run(int round) throws Exception;
    }

    private Warm(Path scratch) {
        this.scratch = scratch;
    }

    /** The arguments are a scratch folder and, if it is elsewhere than usual, the folder of real data. */
    public static void main(String[] arguments) throws Exception {
        Warm warm = new Warm(Path.of(arguments[0]));
        warm.betas();
        warm.workbench(
                Path.of(arguments.length > 1 ? arguments[1] : "../shared/data").toAbsolutePath());
    }

    /** The median time of some work, in seconds. */
    private static double median(int warmUps, int rounds, Work work) throws Exception {
        double[] times = new double[rounds];
        for (int round = -warmUps; round < rounds; round++) {
            long start = System.nanoTime();
            work.run(round + warmUps);
            times[Math.max(0, round)] = (System.nanoTime() - start) / 1e9;
        }
        return StatUtils.percentile(times, 50);
    }

    private static void ratio(String what, double own, String other, double theirs, double target) {
        System.out.printf(
                "%s: %.3f s, %.1f times as fast as %s at %.2f s (target %.0f: %s)%n",
                what, own, theirs / own, other, theirs, target, theirs / own >= target ? "met" : "MISSED");
    }

    private void run(Object... words) throws IOException, InterruptedException {
        Speed.seconds(scratch, List.of(words));
    }

    private void betas() throws Exception {
        run("python3", TOOLS.resolve("make-universe"), ".", 500);
        Host host = new Host(
                new PrintWriter(Writer.nullWriter()),
                new PrintWriter(System.err, true, UTF_8),
                Map.of(),
                Clock.systemUTC(),
                false);
        String[] command = {
            "beta",
            scratch.resolve("stocks").toString(),
            "--market",
            scratch.resolve("MARKET.csv").toString(),
            "--every",
            "week",
            "--format",
            "csv",
            "--offline",
            "--quiet"
        };
        double own = median(10, ROUNDS, round -> {
            if (Main.run(host, command) != 0) {
                throw new IOException("The betas failed.");
            }
        });
        List<Path> files = StudyFiles.list(scratch.resolve("stocks"));
        String python = Speed.pythonWithPandas(scratch);
        try {
            ratio(
                    "500 stocks' rolling betas, warm",
                    own,
                    "pandas",
                    median(1, 5, round -> run(python, TOOLS.resolve("peer-betas"), "MARKET.csv", files)),
                    12);
        } catch (IOException e) {
            System.out.printf("500 stocks' rolling betas, warm: %.3f s; pandas does not run here%n", own);
        }
    }

    private void workbench(Path data) throws Exception {
        if (!Files.isDirectory(data)) {
            System.out.println("The workbench is timed on peru-mining, and the real data for it is not at " + data);
            return;
        }
        run(
                WACC,
                "import",
                Stream.of("prices", "macro/fred", "macro/embi", "macro/damodaran/histretSP.xls")
                        .map(data::resolve)
                        .toList());
        double cold = median(1, 7, round -> run(WACC, "run", "peru-mining", "--offline"));
        Process server = new ProcessBuilder(
                        "env",
                        "WACC_JAVA_OPTS=-Xmx512m -XX:+UsePerfData",
                        WACC,
                        "serve",
                        "--no-browser",
                        "--offline",
                        "--quiet")
                .directory(scratch.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader out = server.inputReader(UTF_8)) {
            URI address = URI.create(out.readLine());
            origin = "http://" + address.getAuthority();
            cookie = "wacc-" + address.getPort() + address.getQuery().substring("key".length());
            String form = Jsoup.parse(get("/studies/peru-mining/inputs"))
                    .expectFirst("#edit")
                    .attr("action");
            // No entry is sent twice, so no answer can have been kept.
            ratio(
                    "A changed input",
                    median(40, ROUNDS, round -> change(form, "value.market_premium", "6." + round + "1")),
                    "a cold run",
                    cold,
                    20);
            ratio(
                    "A changed method",
                    median(
                            3,
                            ROUNDS,
                            round -> change(
                                    form,
                                    "years",
                                    Integer.toString(3 + round % 6),
                                    "frequency",
                                    List.of("daily", "weekly", "monthly").get(round / 6))),
                    "a cold run",
                    cold,
                    5);
            List<String> peers = Jsoup.parse(get("/studies/peru-mining/inputs"))
                    .select("[name=listed]")
                    .eachAttr("value");
            ratio(
                    "A changed peer",
                    median(0, peers.size(), round -> change(form, "listed", peers.get(round))),
                    "a cold run",
                    cold,
                    5);
            load(server, form, peers);
        } finally {
            server.destroy();
            client.connectionPool().evictAll();
        }
    }

    /** The heap in use after a full collection is taken after each quarter of the requests. */
    private void load(Process server, String form, List<String> peers) throws Exception {
        List<String> pages = List.of(
                "/",
                "/ask",
                "/data",
                "/studies/peru-mining/inputs",
                "/studies/peru-mining/text",
                "/studies/cree-2023",
                "/studies/osinerg-2006/check",
                "/studies/peru-regulators/files/wacc.xlsx",
                "/compare?from=studies:esan-2024&to=studies:osinerg-2006",
                "/studies/esan-2024/files/decision.docx",
                "/studies/peru-mining");
        AtomicInteger failures = new AtomicInteger();
        List<Long> heaps = new ArrayList<>();
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        long start = System.nanoTime();
        for (int quarter = 0; quarter < 4; quarter++) {
            clients.invokeAll(IntStream.range(quarter * REQUESTS / 4, (quarter + 1) * REQUESTS / 4)
                    .<java.util.concurrent.Callable<Boolean>>mapToObj(number -> () -> {
                        try {
                            switch (number % 4) {
                                case 0 -> change(form, "value.risk_free", "4." + number);
                                case 1 ->
                                    change(
                                            form,
                                            "listed",
                                            peers.get(number % peers.size()),
                                            "years",
                                            Integer.toString(2 + number % 3),
                                            "value.tax_rate",
                                            "30." + number);
                                default ->
                                    get(pages.get(number % pages.size())
                                            + (pages.get(number % pages.size()).contains("?")
                                                    ? ""
                                                    : "?lang=" + (number % 8 < 4 ? "es" : "en")));
                            }
                        } catch (IOException e) {
                            System.out.println(e.getMessage());
                            failures.incrementAndGet();
                        }
                        return true;
                    })
                    .toList());
            heaps.add(heap(server));
        }
        clients.shutdown();
        System.out.printf(
                "%d mixed requests from %d clients in %.0f s: %d failed; the heap in use was %s MB (target no failure and under 5 MB of growth: %s)%n",
                REQUESTS,
                CLIENTS,
                (System.nanoTime() - start) / 1e9,
                failures.get(),
                heaps,
                failures.get() == 0 && heaps.get(3) - heaps.get(0) < 5 ? "met" : "MISSED");
    }

    private long heap(Process server) throws IOException, InterruptedException {
        Speed.seconds(
                scratch,
                List.of(Path.of(System.getProperty("java.home"), "bin", "jcmd"), server.pid(), "GC.class_histogram"));
        List<String> lines = Files.readAllLines(scratch.resolve("stdout"));
        return Long.parseLong(lines.get(lines.size() - 1).replaceFirst(".* ", "")) >> 20;
    }

    private void change(String form, String... fields) throws IOException {
        FormBody.Builder body = new FormBody.Builder();
        for (int at = 0; at < fields.length; at += 2) {
            body.add(fields[at], fields[at + 1]);
        }
        if (!Pattern.compile("class=\"figure\">\\d")
                .matcher(send(new Request.Builder()
                        .url(origin + form)
                        .header("X-Live", "yes")
                        .post(body.build())))
                .find()) {
            throw new IOException("No result with " + List.of(fields));
        }
    }

    private String get(String path) throws IOException {
        return send(new Request.Builder().url(origin + path));
    }

    private String send(Request.Builder request) throws IOException {
        try (Response response =
                client.newCall(request.header("Cookie", cookie).build()).execute()) {
            if (response.code() != 200) {
                throw new IOException(
                        response.code() + " from " + response.request().url());
            }
            return response.body().string();
        }
    }
}
