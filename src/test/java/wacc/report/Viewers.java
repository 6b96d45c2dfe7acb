package wacc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Simulated;

/** The programs that open wacc's output, and a study for them to open. */
public final class Viewers {
    public static final String HOSTILE = "<script>alert(1)</script>";

    /** A study but for its beta. */
    static final String PLAIN = """
            dates: {every: year, from: 2021, to: 2022}
            risk_free: 4%
            market_premium: 5%
            tax_rate: 30%
            debt_share: 40%
            cost_of_debt: 6%
            """;

    private Viewers() {}

    /** Skips the test, and says so, where the program is not installed. */
    public static String find(String... names) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty()) {
            assertThat(System.getenv("WACC_REQUIRE_VIEWERS"))
                    .as("%s is required", names[0])
                    .isNull();
            System.err.println("Skipped: " + names[0] + " is not installed.");
        }
        assumeTrue(found.isPresent(), names[0] + " is not installed");
        return found.orElseThrow().toString();
    }

    /** A study on simulated prices whose every name tries to be markup or a formula. */
    static Cli simulatedStudy(Path folder) {
        Series index = Simulated.index(1);
        return new Cli(folder)
                .prices("^M", index)
                .prices("=1+1", Simulated.stock(index, 1.2, 0.02, 2))
                .prices("B", Simulated.stock(index, 0.7, 0.02, 3))
                .table("peers.csv", "name,symbol,market\n" + HOSTILE + ",=1+1,^M\nB,B,^M\nGone,GONE,^M\n")
                .table("caps.csv", "name,2021\n=1+1,60\nB,30\nGONE,1\n")
                .table("debt.csv", "name,2021\n=1+1,20\nB,5\nGONE,0\n")
                .study("title: " + HOSTILE + "\n" + PLAIN + """
                        sector: "@SUM(1)"
                        inflation: 2%
                        legal_floor: {rate: 7%, form: wacc_real}
                        dividend_growth: {dividend: 2, price: 50, growth: 3%}
                        beta: {peers: peers.csv, adjustment: blume, market_cap: caps.csv, debt: debt.csv, tax_rate: 21%}
                        scenarios: {median: {beta: {weights: median, adjustment: vasicek}}}
                        """);
    }

    /** Writes a study whose result rests on every operation that only a formula can have, and on a pure-play beta. */
    static Cli peerFormulas(Cli cli, String name) {
        cli.write(
                "config/studies/" + name + "/peers.csv",
                "symbol,unlevered_beta,networks,yield\nA,0.4,90%,4%\nB,0.9,10%,\nOUT,2,0%,1%\nC,0.6,60%,3%\nD,0.5,80%,7%\n");
        cli.write("config/studies/" + name + "/study.yaml", PLAIN + """
headline: mix
size_premium: 1%
beta: {peers: peers.csv, pure_play: networks, screen: [networks <> 0%]}
dividend_growth: {dividend: 2, price: 50, growth: 8%, stage_years: 5, terminal_growth: 3%}
peer_figures:
  low: = if(yield <= risk_free, two_stage(yield, 1, 1%, 12, 3%), none)
  either: = mean(if(yield >= 4%, yield, none), 2%)
  never: = if(yield = 50%, yield, none)
figures:
  nothing: = max(peers.never)
  mix: = mean(wacc, cost_of_equity_dividends, max(peers.low), median(peers.either), nothing) + (ln(1 + risk_free) + exp(-market_premium) * norm_inv(67%)) / 100 * (risk_free < 9%) * (wacc > 0)
""");
        return cli;
    }

    public static String chromium() {
        return find("chromium", "chromium-browser", "google-chrome");
    }

    /** With these, Chromium shows no window and reaches no host but this one. */
    public static List<String> chromiumFlags(Path profile) {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        return flags;
    }

    /** Runs a script in Chromium, beside the test's files. Gives what it appends to {@code found}, and what is logged. */
    static Cli.Result browse(Cli cli, String script) throws IOException, InterruptedException {
        Path harness = cli.write(
                "harness.html",
                "<!DOCTYPE html><meta charset=utf-8><link rel=icon href=data:,><body><pre id=found></pre><script>"
                        + script + "</script>");
        List<String> command = new ArrayList<>(List.of(chromium()));
        command.addAll(chromiumFlags(cli.folder.resolve("profile")));
        command.addAll(List.of(
                "--allow-file-access-from-files",
                "--enable-logging=stderr",
                "--dump-dom",
                harness.toUri().toString()));
        Cli.Result result = cli.spawn(command);
        String found = Jsoup.parse(result.out()).getElementById("found").wholeText();
        return new Cli.Result(
                result.exit(),
                found,
                result.err().lines().filter(line -> line.contains("CONSOLE")).collect(Collectors.joining("\n")));
    }
}
