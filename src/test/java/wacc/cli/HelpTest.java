package wacc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import wacc.cli.console.ConsoleWriter;
import wacc.cli.console.Host;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Simulated;

/** What a newcomer meets first: the help and the starter study in either language, and Windows' console. */
class HelpTest {
    @TempDir
    Path folder;

    private static String help(String words) {
        StringWriter out = new StringWriter();
        assertThat(Main.run(
                        new Host(new PrintWriter(out), new PrintWriter(out), Map.of(), Clock.systemUTC(), false),
                        words.split(" ", -1)))
                .as(out.toString())
                .isZero();
        return out.toString();
    }

    static Stream<String> commands() {
        return Stream.concat(
                        Stream.of(Main.Purpose.values()).flatMap(purpose -> purpose.commands().stream()),
                        Stream.of("cache backup", "cache prune", "cache forget", "cache sql"))
                .filter(name -> !name.equals("cache"));
    }

    @Test
    void theCommandsAreGroupedByJob() {
        assertThat(help("--help"))
                .containsSubsequence(
                        "Start here:",
                        "  serve ",
                        "Estimate a WACC or a beta:",
                        "  beta ",
                        "Check a result:",
                        "  verify ",
                        "Example:");
        assertThat(help("--lang es --help"))
                .isEqualTo(help("--help --lang es"))
                .containsSubsequence("Uso: wacc", "Para empezar:", "  serve ", "Abre el taller", "Ejemplo:");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandsOwnFlagsComeFirstAndEveryLineIsTranslated(String command) {
        String english = help(command + " --help");
        String common =
                english.substring(english.indexOf("Flags that every command takes:"), english.indexOf("Example:"));
        assertThat(Pattern.compile("(?m)^  (?:-\\w, |    )--").matcher(common).results())
                .hasSize(16);
        String spanish = help(command + " --help --lang es");
        // The library may end a line inside a value to be typed, such as fred:DGS10.
        assertThat(english + spanish)
                .doesNotContainPattern("(\\b(fred|oecd|bcrp|ecb|french):|\\bbeta\\.)\\R {10,}(DGS|[A-Z]{2}|[a-z])");
        assertThat(spanish.substring(0, spanish.indexOf("Ejemplo:")))
                .doesNotContainPattern("(?i)(?<![-|=])\\b(the|of|or|and|default|with|out\\.)(?![-|\\w])");
    }

    @Test
    void theStarterFollowsTheLanguageAndGivesTheSameResults() {
        Cli cli = new Cli(folder);
        Function<String, List<String>> results = language -> {
            cli.run("init", folder.resolve(language), "--lang", language).exits(0);
            cli.run("reproduce", folder.resolve(language)).exits(0);
            return cli.run("run", folder.resolve(language), "--format", "csv").rows().stream()
                    .map(row -> row.get("wacc"))
                    .toList();
        };
        assertThat(results.apply("es")).hasSize(4).isEqualTo(results.apply("en"));
        assertThat(cli.read("es/study.yaml") + cli.read("es/peers.csv"))
                .contains("Un estudio inicial", "Comparable inventada");
    }

    @Test
    void aConsoleGetsItsOwnCodePage() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer console = new ConsoleWriter(bytes, Charset.forName("IBM850"))) {
            console.write("Perú: R² 0.3 → 0.4 × 2 – Čez");
        }
        assertThat(bytes.toString(Charset.forName("IBM850"))).isEqualTo("Perú: R² 0.3 -> 0.4 × 2 - Cez");
    }

    @Test
    void anIndexMayLackItsCaretUnlessASeriesHasThatVeryName() {
        Series index = Simulated.index(1);
        Cli cli = new Cli(folder).prices("^GSPC", index).prices("A", Simulated.stock(index, 1.2, 0.02, 2));
        double beta =
                cli.run("beta", "A", "--market", "^GSPC", "--format", "csv").number("beta");
        Cli.Result bare = cli.run("beta", "A", "--market", "GSPC", "--format", "csv");
        assertThat(bare.number("beta")).isEqualTo(beta);
        assertThat(bare.err()).contains("GSPC is taken to be the index ^GSPC");
        assertThat(cli.run("export", "GSPC").exits(0).out())
                .isEqualTo(cli.run("export", "^GSPC").out());
        assertThat(cli.run("beta", "A", "--market", "FTSE").exits(1).err()).contains("^FTSE");
        cli.prices("GSPC", Simulated.stock(index, 2, 0.01, 3));
        assertThat(cli.run("beta", "A", "--market", "GSPC", "--format", "csv").number("beta"))
                .isLessThan(0.7 * beta);
    }
}
