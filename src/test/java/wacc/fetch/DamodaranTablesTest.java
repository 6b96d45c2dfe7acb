package wacc.fetch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Mirror;
import wacc.testing.SimulatedMarket;
import wacc.testing.SimulatedTables;

/** Simulated editions of Damodaran's tables, fetched whole, rearranged and damaged. */
class DamodaranTablesTest {
    private static final Mirror MIRROR = new Mirror();

    private Cli cli;

    @BeforeEach
    void serve(@TempDir Path folder) {
        MIRROR.reset();
        SimulatedTables.all().forEach(DamodaranTablesTest::serve);
        cli = new Cli(folder).at(SimulatedMarket.NOW).mirror(MIRROR.url()).study("""
                dates: [2023-06-30]
                risk_free: 4%
                market_premium: {series: damodaran:implied-premium, average: last}
                country_risk: {series: damodaran:countries/PE/premium}
                tax_rate: {series: damodaran:taxes/RU/rate}
                cost_of_debt:
                  method: spread
                  spread: {series: damodaran:ratings/BBB/spread}
                  default_spread: {series: damodaran:countries/PE/default-spread}
                debt_to_equity: {series: damodaran:betas-global/Power/debt-to-equity}
                beta: {unlevered: {series: damodaran:betas-global/Power/cash-corrected}}
                """);
    }

    @AfterAll
    static void stop() {
        MIRROR.close();
    }

    private static void serve(String name, Map<String, List<List<Object>>> sheets) {
        MIRROR.reply(".*/" + name, SimulatedTables.bytes(name, sheets));
    }

    private void assertRight() {
        cli.run("run", "test", "--strict").exits(0);
        assertThat(Csv.number(cli.csv("test/wacc.csv").get(0), "wacc"))
                .isCloseTo((0.04 + 0.5 * 1.8 * 0.05 + 0.03 + 0.08 * 0.8) / 2, within(1e-12));
    }

    @Test
    void oneDownloadServesAllOfAWorkbooksFigures() {
        assertRight();
        assertThat(MIRROR.requests(".*")).hasSize(5);
    }

    @Test
    void rowsAndColumnsMayMove() {
        SimulatedTables.all().forEach((name, sheets) -> {
            sheets.values().forEach(rows -> {
                rows.forEach(row -> row.add(0, ""));
                rows.add(0, List.of("A new note"));
            });
            serve(name, sheets);
        });
        assertRight();
    }

    @Test
    void theCacheKeepsEachEditionAndTheLatestContentsOfOne() {
        assertRight();
        for (Map<String, List<List<Object>>> edition : List.of(
                SimulatedTables.countries("2023-01-01", 0.024), SimulatedTables.countries("2023-07-01", 0.03))) {
            serve("ctryprem.xlsx", edition);
            cli.run("countries", "--force").exits(0);
        }
        assertThat(Stream.of("2023-06-30", "2023-07-01")
                        .map(date -> Csv.one(
                                        cli.run("countries", "--end", date, "--format", "csv")
                                                .rows(),
                                        "code",
                                        "PE")
                                .get("country_risk")))
                .containsExactly("0.036", "0.045");
    }

    /** A column of -1 cuts the sheet off at that row. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ctryprem.xlsx | countries | ERPs by country | 4 | 5 | 0.3 | line 5: its default spread",
                "ctryprem.xlsx | countries | ERPs by country | 4 | 3 | 2 | line 5: \"2\" cannot stand",
                "ctryprem.xlsx | countries | ERPs by country | 4 | 0 | Honduras | line 5: the country stands twice",
                "ctryprem.xlsx | countries | ERPs by country | 2 | 5 | Premium | no column \"Country Risk Premium\"",
                "ctryprem.xlsx | countries | ERPs by country | 1 | 1 | soon | no date",
                "ctryprem.xlsx | countries | ERPs by country | 6 | -1 | cut | no second table",
                "ctryprem.xlsx | countries | Regional breakdown | 2 | 2 | 29.5 | line 3: \"29.5\" cannot stand",
                "countrytaxrates.xls | taxes | Sheet1 | 1 | 1 | Rate | not the workbook",
                "betaGlobal.xls | betas-global | Industry Averages | 5 | 7 | 5 | line 6: its unlevered betas do not follow",
                "betaGlobal.xls | betas-global | Industry Averages | 5 | 3 | 0.1 | line 6: its unlevered betas do not follow",
                "betaGlobal.xls | betas-global | Industry Averages | 5 | 7 | 0.508 | line 6: its unlevered betas do not follow",
                "betaGlobal.xls | betas-global | Industry Averages | 5 | 6 | NA | line 6: it has a beta",
                "betaGlobal.xls | betas-global | Industry Averages | 1 | 2 | Europe | it holds damodaran:betas-europe",
                "betaGlobal.xls | betas-global | Industry Averages | 6 | -1 | cut | not whole",
                "ratings.xls | ratings | Start here Ratings sheet | 3 | 3 | 0.2 | line 4: a better rating",
                "ratings.xls | ratings | Start here Ratings sheet | 4 | -1 | cut | not whole",
                "histimpl.xls | implied-premium | Historical Impl Premiums | 4 | 3 | 5 | line 5: \"5\" cannot stand",
                "histimpl.xls | implied-premium | Historical Impl Premiums | 4 | 0 | 2032 | line 5: the year 2022"
            })
    void aDamagedWorkbookFailsItsFeedAloneAndTheCacheKeepsWhatItHad(
            String file, String table, String sheet, int row, int column, String value, String cause) {
        assertRight();
        Map<String, List<List<Object>>> sheets = SimulatedTables.all().get(file);
        List<List<Object>> rows = sheets.get(sheet);
        if (column < 0) {
            rows.subList(row, rows.size()).clear();
        } else {
            rows.get(row).set(column, value.matches("[\\d.]+") ? Double.valueOf(value) : value);
        }
        serve(file, sheets);
        String before = cli.read("out/test/wacc.csv");
        assertThat(cli.run("run", "test", "--force", "--strict")
                        .exits(3)
                        .err()
                        .lines()
                        .filter(line -> line.startsWith("warning")))
                .singleElement()
                .asString()
                .contains("damodaran:" + table + ":", cause);
        assertThat(cli.read("out/test/wacc.csv")).isEqualTo(before);
    }
}
