package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wacc.testing.Cli;

/** A file of prices with a column of symbols is no table of peers. */
class PeersOrPricesTest {
    @Test
    void pricesWithATickerAndDatesAsNumbersGiveTheSameBeta(@TempDir Path folder) throws IOException {
        Cli cli = new Cli(folder);
        Path plain = Path.of("examples/simulated-stock.csv");
        Path metastock = cli.write(
                "SIM.csv",
                Files.readAllLines(plain).stream()
                        .skip(1)
                        .map(line -> "SIM," + line.replace("-", ""))
                        .collect(Collectors.joining("\n", "<TICKER>,<DTYYYYMMDD>,<CLOSE>\n", "\n")));
        assertThat(beta(cli, metastock)).isEqualTo(beta(cli, plain));
    }

    private static double beta(Cli cli, Path file) {
        return cli.run(
                        "beta",
                        file,
                        "--market",
                        "examples/simulated-index.csv",
                        "--end",
                        "2024-12-31",
                        "--format",
                        "csv")
                .number("beta");
    }
}
