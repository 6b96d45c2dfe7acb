package wacc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.testing.Cli;

class UsageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run",
                "refresh",
                "beta",
                "import",
                "export",
                "reproduce",
                "explain",
                "status",
                "studies",
                "init",
                "dividends",
                "peers",
                "value",
                "cache backup",
                "cache prune",
                "cache forget",
                "cache sql",
                "doctor",
                "completion"
            })
    void everyCommandsHelpHasAnExample(String command) {
        assertThat(new Cli(folder)
                        .run((Object[]) (command + " --help").split(" ", -1))
                        .exits(0)
                        .out())
                .containsPattern("Example:\\R  .*wacc " + command);
    }

    @ParameterizedTest
    @CsvSource({
        "run --ofline,--offline",
        "run esan-2042,esan-2024",
        "run --end 01/02/2022,2022-02-01",
        "run --lang fr,en, es",
        "beta x,--market",
        "reproduce peru-mining,no printed figures"
    })
    void wrongUsageExitsTwoWithAHint(String command, String hint) {
        assertThat(new Cli(folder)
                        .run((Object[]) command.split(" ", -1))
                        .exits(2)
                        .err())
                .contains(hint);
    }

    @Test
    void completionOffersChoicesAsTheyAreTyped() {
        assertThat(new Cli(folder).run("completion").exits(0).out())
                .contains("newey-west", "--show-returns")
                .doesNotContain("NEWEY_WEST");
    }

    @Test
    void aUsersStudiesAddToTheShippedOnes() throws IOException {
        JsonNode studies = new ObjectMapper()
                .readTree(new Cli(folder)
                        .study("extends: esan-2024")
                        .run("studies", "--format", "json")
                        .exits(0)
                        .out());
        assertThat(studies.findValuesAsText("name"))
                .containsExactly(
                        "cree-2023",
                        "esan-2024",
                        "honduras-electricity",
                        "osinerg-2006",
                        "osinergmin-2017",
                        "peru-energy",
                        "peru-mining",
                        "peru-regulators",
                        "test");
    }

    @Test
    void aRateIsNeverImportedWithoutItsUnit() {
        Cli cli = new Cli(folder);
        Path file = cli.write("yield.csv", "Date,Yield\n2020-01-06,4.71\n2020-01-07,4.70\n");
        assertThat(cli.run("import", file, "--as", "fred:DGS10").exits(2).err()).contains("--unit");
        assertThat(cli.run("import", file, "--as", "fred:DGS10", "--unit", "fraction")
                        .exits(2)
                        .err())
                .contains("100% or more");
        cli.run("import", file, "--as", "fred:DGS10", "--unit", "percent").exits(0);
        assertThat(cli.run("export", "fred:DGS10").out())
                .isEqualTo("date,value\n2020-01-06,0.0471\n2020-01-07,0.047\n");
    }
}
