package wacc.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Real data and reference results, which belong to others and are read in place beside the checkout. */
public final class Shared {
    private Shared() {}

    /** Skips the test where the data is absent. */
    public static Path file(String name) {
        assumeTrue(Files.isDirectory(Path.of("../shared/data")), "needs the real data in ../shared/data");
        return Path.of("../shared", name);
    }

    public static byte[] bytes(String name) {
        try {
            return Files.readAllBytes(file(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Map<String, String>> csv(String name) {
        return Csv.parse(new String(bytes(name), UTF_8));
    }

    /** Fills a cache with every real series that the shipped studies use, from the sources' own files. */
    public static Cli filled(Path folder) {
        Cli cli = new Cli(folder);
        cli.run(
                        "import",
                        file("data/prices"),
                        file("data/macro/fred"),
                        file("data/macro/embi"),
                        file("data/macro/damodaran/histretSP.xls"))
                .exits(0);
        return cli;
    }
}
