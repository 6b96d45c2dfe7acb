package wacc.cli;

import java.util.List;
import java.util.stream.Stream;
import wacc.cli.console.Host;

/**
 * Runs the usual commands offline in a scratch folder. The launcher does so once after a build, to record which
 * classes Java should have ready at start-up.
 */
public final class Rehearsal {
    private Rehearsal() {}

    /** The arguments are the scratch folder and the folder of examples. */
    public static void main(String[] folders) {
        Main.configureLibraries();
        WarmUp.start().run();
        String stock = folders[1] + "/simulated-stock.csv";
        String index = folders[1] + "/simulated-index.csv";
        String study = folders[1] + "/simulated-study";
        String panel = folders[1] + "/simulated-peers.csv";
        Host host = Host.ofProcess();
        Stream.of(
                        List.of("beta", stock, "--market", index),
                        List.of("beta", stock, index, "--market", index, "--every", "week", "--format", "csv"),
                        List.of(
                                "beta",
                                panel,
                                "--market",
                                index,
                                "--backtest",
                                "--years",
                                "1",
                                "--start",
                                "2022-12-31",
                                "--end",
                                "2024-12-31",
                                "--no-repairs",
                                "--format",
                                "csv"),
                        List.of("beta", stock, "--market", index, "--years", "1,2", "--frequency", "daily,monthly"),
                        List.of("import", stock, index),
                        List.of("beta", "simulated-stock", "--market", "simulated-index"),
                        List.of(
                                "import",
                                folders[1] + "/simulated-yield.csv",
                                "--as",
                                "simulated:yield",
                                "--unit",
                                "percent"),
                        List.of(
                                "estimate",
                                "simulated-stock",
                                "--market",
                                "simulated-index",
                                "--debt-to-equity",
                                "1",
                                "--tax",
                                "25%",
                                "--set",
                                "risk_free={series: \"simulated:yield\"}",
                                "--set",
                                "market_premium=5%",
                                "--set",
                                "cost_of_debt=6%",
                                "--set",
                                "beta.tax_rate=25%"),
                        List.of("run"),
                        List.of("run", study),
                        List.of("run", study, "--end", "2024-06-30"),
                        List.of("status"))
                .forEach(command -> Main.run(
                        host,
                        Stream.concat(
                                        command.stream(),
                                        Stream.of(
                                                "--offline",
                                                "--cache",
                                                folders[0] + "/cache",
                                                "--out",
                                                folders[0] + "/out",
                                                "--config",
                                                folders[0]))
                                .toArray(String[]::new)));
    }
}
