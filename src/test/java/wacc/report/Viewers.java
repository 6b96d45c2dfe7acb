package wacc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Simulated;

/** The programs that open wacc's output, and a study for them to open. */
final class Viewers {
    static final String HOSTILE = "<script>alert(1)</script>";

    private Viewers() {}

    /** Skips the test, and says so, where the program is not installed. */
    static String find(String... names) {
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
                .study("title: " + HOSTILE + "\n" + """
                        sector: "@SUM(1)"
                        dates: {every: year, from: 2021, to: 2022}
                        risk_free: 4%
                        market_premium: 5%
                        tax_rate: 30%
                        debt_share: 40%
                        cost_of_debt: 6%
                        inflation: 2%
                        legal_floor: {rate: 7%, form: wacc_real}
                        dividend_growth: {dividend: 2, price: 50, growth: 3%}
                        beta: {peers: peers.csv, adjustment: blume, market_cap: caps.csv, debt: debt.csv, tax_rate: 21%}
                        scenarios: {median: {beta: {weights: median, adjustment: vasicek}}}
                        """);
    }
}
