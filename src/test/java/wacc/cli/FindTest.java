package wacc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Mirror;
import wacc.testing.Shared;

/** {@code wacc find}, on real replies of Yahoo's search and an extract of Damodaran's list. */
class FindTest {
    @TempDir
    Path folder;

    @Test
    void aNameGivesItsListings() {
        try (Mirror mirror = new Mirror()) {
            Cli cli = new Cli(folder).mirror(mirror.url());
            mirror.reply(
                    "/v1/finance/search", Shared.bytes("data/replies/yahoo-search/Bayerische-Motoren-Werke-AG.json"));
            assertThat(cli.run("find", "Bayerische", "Motoren", "--format", "csv")
                            .rows()
                            .get(0))
                    .containsEntry("symbol", "BMW.DE");
            assertThat(mirror.requests(".*").get(0).queryParameter("q").firstValue())
                    .isEqualTo("Bayerische Motoren");
            cli.run("find", "Bayerische", "--write", folder.resolve("peers.csv"))
                    .exits(0);
            assertThat(Csv.one(Csv.parse(cli.read("peers.csv")), "symbol", "BMW.DE"))
                    .containsEntry("market", "^GDAXI")
                    .containsEntry("country", "DE");
            mirror.reply("/v1/finance/search", "{\"quotes\": []}");
            assertThat(cli.run("find", "nobody").exits(1).err()).contains("no listed firm");
        }
    }

    @Test
    void anIndustryInACountryGivesATableOfPeersThatIsNotOverwritten() {
        Cli cli = new Cli(folder);
        Object[] words = {
            "find",
            "--industry",
            "Electricidad",
            "--country",
            "Chile",
            "--format",
            "csv",
            "--list",
            Shared.file("data/macro/damodaran-extracts/indname_2022-01.csv"),
            "--write",
            folder.resolve("peers.csv")
        };
        assertThat(cli.run(words).rows())
                .hasSize(13)
                .extracting(row -> row.get("symbol"))
                .contains("COLBUN.SN", "ECL.SN");
        assertThat(Csv.one(Csv.parse(cli.read("peers.csv")), "symbol", "COLBUN.SN"))
                .containsEntry("market", "^IPSA")
                .containsEntry("country", "CL");
        assertThat(cli.run(words).exits(2).err()).contains("--force");
    }

    @ParameterizedTest
    @CsvSource({
        "NYSE:BRK.B,BRK-B",
        "SEHK:2,0002.HK",
        "LSE:NG.,NG.L",
        "KOSE:A015760,015760.KS",
        "OM:VOLV B,VOLV-B.ST",
        "BVC:ISA,ISA.CL",
        "BASE:EDN,EDN.BA",
        "WSE:PGE,PGE.WA",
        "IDX:PGAS,PGAS.JK",
        "MISX:BSPB,''"
    })
    void aTickerBecomesYahoosSymbol(String listing, String symbol) {
        Cli cli = new Cli(folder);
        Path list = cli.write(
                "list.csv",
                "Company Name,Exchange:Ticker,Industry Group,Country\nSimulated," + listing + ",Power,Chile\n");
        assertThat(cli.run("find", "--industry", "Power", "--list", list, "--format", "csv")
                        .rows()
                        .get(0))
                .containsEntry("symbol", symbol);
    }
}
