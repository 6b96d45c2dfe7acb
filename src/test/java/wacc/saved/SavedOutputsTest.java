package wacc.saved;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.testing.AsText;
import wacc.testing.Cli;
import wacc.testing.Mirror;
import wacc.testing.Saved;
import wacc.testing.Simulated;
import wacc.testing.SimulatedMarket;
import wacc.testing.SimulatedTables;

/**
 * Whole outputs on simulated data, in each language, against the text in {@code src/test/saved}. The CSV files and
 * the manifest are saved once, since no language may change them.
 */
class SavedOutputsTest {
    private Cli cli;
    private String language;
    private final StringBuilder terminal = new StringBuilder();

    @BeforeEach
    void market(@TempDir Path folder) {
        cli = SimulatedMarket.in(folder);
    }

    /** Runs each command, in which {@code DIR} is the test's folder, and notes what it prints and its exit code. */
    private void run(String... commands) {
        for (String command : commands) {
            Cli.Result result = cli.run(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of("--lang", language))
                    .map(word -> word.replace("DIR", cli.folder.toString()))
                    .toArray());
            terminal.append("$ wacc " + command + "\n" + result.out()
                    + result.err().replaceAll("(?m)^", "! ") + "exit " + result.exit() + "\n\n");
        }
    }

    private void checkTerminal(String name) {
        Saved.check(name + "." + language + ".txt", terminal.toString().replace(cli.folder.toString(), "DIR"));
    }

    private void checkPage(String page, String name) {
        Saved.check(name + "." + language + ".txt", AsText.page(cli.read("out/" + page)));
    }

    @ParameterizedTest
    @CsvSource({"mining,en", "mining,es", "networks,en", "networks,es", "live,en", "live,es"})
    void aStudy(String name, String code) {
        language = code;
        String study = "simulated-" + name;
        run("run " + study + " --strict", "explain " + study);
        checkTerminal(name + "/terminal");
        for (String file : List.of("wacc.csv", "betas.csv", "manifest.json")) {
            Saved.check(name + "/" + file, cli.read("out/" + study + "/" + file));
        }
        checkPage(study + "/report.html", name + "/report");
        Saved.check(
                name + "/workbook." + language + ".txt",
                AsText.workbook(cli.folder.resolve("out/" + study + "/wacc.xlsx")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "es"})
    void estimates(String code) {
        language = code;
        SimulatedTables.into(cli);
        run(
                "estimate SIM-A SIM-B SIM-C.L --country Peru --end 2023-06-30 --save DIR/mine",
                "estimate --industry Power --country Honduras --local-inflation 4.5% --set market_premium=5.5%",
                "estimate --industry Oil/Gas(Integrated) --country all --end 2023-06-30",
                "estimate SIM-BOND --debt-to-equity 1 --end 2023-06-30 --format json",
                "industries",
                "countries");
        checkTerminal("commands/estimate");
        Saved.check("commands/estimate-study." + code + ".yaml", cli.read("mine/study.yaml"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "es"})
    void anAudit(String code) {
        language = code;
        run("reproduce simulated-mining");
        Saved.check("mining/audit.csv", cli.read("out/simulated-mining/audit.csv"));
        String printed = "config/studies/simulated-mining/printed/3-results.csv";
        cli.write(printed, cli.read(printed).replaceFirst("(?m)^(,wacc,)[\\d.]+", "$112.34"));
        run("reproduce simulated-mining --quiet", "reproduce simulated-live");
        checkTerminal("commands/reproduce");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "es"})
    void laterRunsAndRunsWithoutData(String code) throws IOException {
        language = code;
        run(
                "run simulated-live --end 2023-03-31 --quiet",
                "run simulated-live --end 2023-06-30",
                "run simulated-networks --quiet");
        String study = "config/studies/simulated-networks/study.yaml";
        cli.write(study, cli.read(study).replace("issuance_costs: 0.2%", "issuance_costs: 0.5%"));
        run(
                "run simulated-networks",
                "run simulated-live --format json --end 2022-12-31",
                "explain simulated-networks --sector water --date 2022-06-30 --format csv");
        Files.move(cli.folder.resolve("cache"), cli.folder.resolve("elsewhere"));
        run("run simulated-mining simulated-live --strict", "explain simulated-networks");
        checkTerminal("commands/run");
        checkPage("simulated-mining/report.html", "mining/report-without-data");
        checkPage("index.html", "commands/index");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "es"})
    void betas(String code) {
        language = code;
        String stocks = "beta SIM-A SIM-B --market ^SIM --end 2022-12-31";
        run(
                "beta examples/simulated-stock.csv --market examples/simulated-index.csv --compare",
                stocks + " --adjust vasicek --debt-to-equity 0.5 --tax 21%",
                stocks + " --risk-free sim:yield --blume-weight 0.6 --format json",
                stocks + " --every month --start 2022-10-01 --frequency daily --years 1 --returns log --format csv",
                "beta SIM-A --market ^SIM --every year --start 2019-01-01 --estimator reference-days",
                "beta SIM-C.L NONE missing.csv --market ^SIML --currency USD --strict",
                "beta SIM-A --market ^SIM --years 0.5 --estimator dimson --show-returns DIR/returns.csv",
                "beta SIM-A --factors fama-french --frequency monthly --years 3",
                "beta examples/simulated-stock.csv --factors examples/simulated-factors.csv --years 3 --format csv",
                "beta SIM-A --market ^SIM --end 2019-06-30",
                "beta SIM-A --market sim:yield");
        checkTerminal("commands/beta");
        Saved.check("commands/returns.csv", cli.read("returns.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "es"})
    void firms(String code) {
        language = code;
        run(
                "dividends --dividend 2 --price 50 --growth 3%",
                "dividends SIM-A SIM-B --years 2 --month-mean --end 2022-12-31",
                "peers examples/simulated-candidates.csv --like SIM-G-A --write DIR/peers.csv",
                "value examples/simulated-accounts.csv --wacc 8% --opening --format csv",
                "value examples/simulated-accounts.csv --study simulated-mining");
        checkTerminal("commands/firms");
        checkPage("value.html", "commands/value");
        Saved.check("commands/peers.csv", cli.read("peers.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "es"})
    void theCache(String code) {
        language = code;
        cli.write(
                "fetched.yaml",
                "extends: simulated-networks\nsectors: ~\nroll_ups: ~\nscenarios: ~\ndebt_share: 40%\nbeta: {peers: peers.csv}\n");
        cli.write("peers.csv", "symbol,market,debt_to_equity,tax_rate\nNEW,^SIM,0,0%\nLOST.L,^SIM,0,0%\n");
        run(
                "studies",
                "init DIR/starter",
                "import examples/simulated-stock.csv missing.csv",
                "import examples/simulated-yield.csv --as my:yield --unit percent",
                "export sim:stocks --end 2013-12-31",
                "export sim:stock");
        try (Mirror mirror = new Mirror()) {
            cli.mirror(mirror.prices("NEW", Simulated.index(1, "2023-01-01", "2023-07-18"))
                    .url());
            run("refresh DIR/fetched.yaml --strict", "refresh DIR/fetched.yaml --format csv");
        }
        run(
                "status --strict",
                "cache forget LOST.L",
                "cache backup DIR/copy",
                "cache prune --before 2023-01-01",
                "status --format csv");
        checkTerminal("commands/cache");
    }
}
