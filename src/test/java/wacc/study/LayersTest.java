package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Simulated;

/** Studies whose sectors, scenarios and files lie over one another. */
class LayersTest {
    private static final String BASE = """
        dates: 2022-12-31
        risk_free: 4%
        market_premium: 5%
        tax_rate: 0%
        debt_share: 0%
        cost_of_debt: 5%
        beta: {levered: 1}
        """;
    private static final String BOTH = "roll_ups: {both: {weights: {a: 75%, b: 25%}}}|";

    private Cli cli;

    @BeforeEach
    void base(@TempDir Path folder) {
        cli = new Cli(folder)
                .at("2023-07-20T06:00:00Z")
                .table("base.yaml", BASE)
                .table("peers.csv", "symbol,unlevered_beta\nA,0.5\nB,0.7\n");
    }

    private Cli.Result run(String overrides, Object... flags) {
        return cli.study("extends: base.yaml\n" + overrides.replace('|', '\n'))
                .run(Stream.concat(Stream.of("run", "test"), Stream.of(flags)).toArray());
    }

    private List<String> rows(String sector) {
        return Csv.where(cli.csv("test/wacc.csv"), "sector", sector).stream()
                .map(row -> row.get("date") + " " + row.get("wacc"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "[2021, 2022]; [2022, 2023]; 2022-12-31",
                "2022; [2021, 2022]; 2022-12-31",
                "{every: quarter, from: 2022-12}; [2021, 2022, 2023-02-15, 2030]; 2022-12-31",
                "[2021, 2022-12-31, 2023-02-15]; {every: month, from: 2022}; 2022-12-31",
                "{every: month, from: 2023-02}; {every: quarter, from: 2022}; 2023-03-31 2023-06-30",
                "{every: year, from: 2020}; {every: month, from: 2021-03}; 2021-12-31 2022-12-31"
            })
    void aRollUpHasTheDatesThatItsSectorsShare(String first, String second, String shared) {
        run(BOTH + "sectors: {a: {dates: " + first + "}, b: {beta: {levered: 2}, dates: " + second + "}}", "--strict")
                .exits(0);
        List<String> dates = List.of(shared.split(" ", -1));
        assertThat(rows("both"))
                .isEqualTo(dates.stream().map(date -> date + " 0.1025").toList());
        assertThat(cli.run("explain", "test", "--sector", "both", "--date", dates.get(0))
                        .exits(0)
                        .out())
                .contains("wacc = 10.2500%");
        cli.run("explain", "test", "--sector", "both", "--date", "2020-12-31").exits(2);
    }

    @Test
    void liveSectorsThatEndOnDifferentDaysRollUpOnlyWhereBothHaveARow() {
        Map.of("a", "2023-07-18", "b", "2023-07-12")
                .forEach((sector, last) -> cli.load(
                        "my:" + sector,
                        Simulated.csv("Date,Rate", Simulated.weekdays("2023-05-01", last, date -> 4)),
                        "--unit",
                        "percent"));
        String live = BOTH
                + "dates: {every: month, from: 2023-06}|sectors: {a: {risk_free: {series: 'my:a'}}, b: {risk_free: {series: 'my:b'}}}";
        run(live).exits(0);
        assertThat(rows("a")).endsWith("2023-07-18 0.09");
        assertThat(rows("both")).containsExactly("2023-06-30 0.09");
        run(live.replace("my:b", "my:a")).exits(0);
        assertThat(rows("both")).containsExactly("2023-06-30 0.09", "2023-07-18 0.09");
    }

    @Test
    void aRollUpSaysWhichDatesItLacks() {
        assertThat(run(BOTH + "sectors: {a: {dates: 2021}, b: {}}").exits(2).err())
                .contains("study.yaml, line 2", "no date in common");
        assertThat(run(BOTH + "dates: [2021, 2022]|sectors: {a: {}, b: {risk_free: {2022: 4%}}}")
                        .exits(0)
                        .err())
                .contains("no WACC on 2021-12-31 (b, both)");
    }

    @ParameterizedTest
    @CsvSource({
        "gas,gsa",
        "gas,gass",
        "gas,ga",
        "gas,Gás",
        "power-distribution,power distribution",
        "power-distribution,power-distrbutoin"
    })
    void aPeerInAMisspeltSectorIsAnErrorThoughTheStudyHasOnlyOne(String sector, String typed) {
        cli.table("peers.csv", "symbol,unlevered_beta,sector\nA,0.5," + sector + "\nB,0.7," + typed + "\n");
        assertThat(run("sector: " + sector + "|beta: {peers: peers.csv}")
                        .exits(2)
                        .err())
                .contains("peers.csv, line 3", "did you mean \"" + sector + "\"");
    }

    @Test
    void aStudyThatNamesNoneOfItsTablesSectorsIsToldThem() {
        cli.table("peers.csv", "symbol,unlevered_beta,sector\nA,0.5,gas\nB,0.7,water\n");
        assertThat(run("beta: {peers: peers.csv}").exits(2).err())
                .contains("set the study's key sector to one of the table's: gas, water");
        assertThat(run("sector: gas|beta: {peers: peers.csv}", "--without", "A")
                        .exits(2)
                        .err())
                .contains("there is no peer for the sector");
    }

    @ParameterizedTest
    @CsvSource({"gas,oil", "zone-a,zone-b", "tier1,tier2"})
    void aTableSharedWithOtherSectorsStillRunsAndNamesThem(String sector, String other) {
        cli.table(
                "peers.csv",
                "symbol,unlevered_beta,sector\nA,0.5," + sector.toUpperCase(Locale.ROOT) + "\nB,9," + other
                        + "\nC,0.7,\nD,9," + other + "\n");
        assertThat(run("sector: " + sector + "|beta: {peers: peers.csv}|scenarios: {dear: {risk_free: 5%}}", "--strict")
                        .exits(0)
                        .err())
                .containsOnlyOnce("\"" + other + "\" (peers.csv, line 3)");
        assertThat(rows(sector)).startsWith("2022-12-31 0.07");
        assertThat(run("sectors: {" + sector + ": {}, " + other + ": ~}|beta: {peers: peers.csv}")
                        .exits(0)
                        .err())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "beta: {levered: 1}; beta: {peers: peers.csv}; 0.07",
                "beta: {unlevered: 1, regulatory_risk: 0.2}; beta: {peers: peers.csv}; 0.07",
                "beta: {unlevered: 1, regulatory_risk: 0.2}; beta: {peers: peers.csv, unlevered: ~}; 0.08",
                "beta: {peers: peers.csv, regulatory_risk: 0.2, levered: ~}; beta: {peers: peers.csv}; 0.08",
                "beta: {peers: peers.csv}; beta: {levered: 2}; 0.14",
                "risk_free: {series: 'my:rate', window: 1 year}; risk_free: {since: 2021}; 0.08",
                "risk_free: {series: 'my:rate', since: 2021}; risk_free: {window: 1 year}; 0.09",
                "cost_of_equity: factor-model|factor_model: {symbol: X}; factor_model: {loadings: {market: 2}, premiums: {market: 3%}}; 0.1"
            })
    void aScenarioCanDefineAnInputInAnotherWay(String study, String scenario, String wacc) {
        cli.load("my:rate", "Date,Rate\n2021-12-31,2\n2022-12-31,4\n", "--unit", "percent");
        run(study + "|scenarios: {other: {" + scenario + "}}").exits(0);
        assertThat(Csv.one(cli.csv("test/wacc.csv"), "scenario", "other")).containsEntry("wacc", wacc);
    }

    @Test
    void aStudyCanChangeHowAnInheritedSectorGivesItsGearing() {
        cli.table("parent.yaml", BASE + "sectors: {a: {debt_share: 10%}}")
                .study("extends: parent.yaml\nsectors: {a: {debt_to_equity: 1}}")
                .run("run", "test")
                .exits(0);
        assertThat(rows("a")).containsExactly("2022-12-31 0.07");
    }
}
