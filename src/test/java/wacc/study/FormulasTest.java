package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Shared;
import wacc.testing.Simulated;

/** A study's own figures, the keys beside them, and what-ifs. Each expected value is worked out here. */
class FormulasTest {
    private static final Map<String, String> USUAL = Map.of(
            "dates",
            "2022",
            "risk_free",
            "4%",
            "market_premium",
            "5%",
            "tax_rate",
            "25%",
            "debt_share",
            "50%",
            "cost_of_debt",
            "6%",
            "beta",
            "{unlevered: 0.8}");

    private Cli cli;

    @BeforeEach
    void tables(@TempDir Path folder) {
        cli = new Cli(folder)
                .table(
                        "peers.csv",
                        "symbol,beta,debt_to_equity,cash_share\nA,1.5,1,10%\nB,0.9,0.5,20%\nC,2.4,0.2,0%\nD,0.4,0,50%\n");
    }

    /** Each setting is {@code key: value}, and takes the place of the usual one. */
    private Cli study(String settings) {
        Map<String, String> all = new TreeMap<>(USUAL);
        Arrays.stream(settings.split("; ", -1))
                .map(setting -> setting.split(": ", 2))
                .forEach(setting -> all.put(setting[0], setting[1]));
        return cli.study(all.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining("\n")));
    }

    private double written(String folder, String column) {
        return Csv.number(cli.csv(folder + "/wacc.csv").get(0), column);
    }

    // As it stands, the levered beta is 1.4, the cost of equity 11%, and the WACC 7.75%.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 risk_free: = real + 1%; figures: {real: 2%} | wacc | 0.0725
 figures: {levered_beta: = unlevered_beta * 2} | wacc | 0.0825
 figures: {twice: = 2 * once, once: = wacc + 1%} | twice | 0.175
 figures: {unlevered_beta: = base_beta + 0.2} | levered_beta | 1.75
 cost_of_equity: 10%; beta: ~; market_premium: ~; risk_free: ~ | wacc | 0.0725
 levering: no-tax | levered_beta | 1.6
 basis: real; inflation: 2% | wacc_real | 0.0775
 basis: real; local_inflation: 4% | wacc_local | 0.1206
 inflation: 2%; local_inflation: 5% | wacc_local | 0.109191176471
 inflation: 2%; real_pre_tax: deflate-first | wacc_real_pre_tax | 0.075163398693
 inflation: 2%; real_pre_tax: deflate-last | wacc_real_pre_tax | 0.081699346405
 legal_cap: {rate: 7%, form: wacc} | wacc_allowed | 0.07
 legal_cap: {rate: 9%, form: wacc}; legal_floor: {rate: 8%, form: wacc} | wacc_allowed | 0.08
 risk_free: {2019: 9%, 2020: 1%, 2021: 2%, 2022: 6%, mean_of_years: 3} | risk_free | 0.03
 levering: no-tax; beta: {peers: peers.csv} | unlevered_beta | 0.9375
 levering: no-tax; beta: {peers: peers.csv, weights: trimmed-mean} | unlevered_beta | 0.675
 levering: no-tax; beta: {peers: peers.csv, cash_correction: true} | unlevered_beta | 1.095833333333
 levering: no-tax; beta: {peers: peers.csv, net_debt: true} | unlevered_beta | 1.095833333333
 beta: {peers: peers.csv, tax_rate: 50%, net_debt: true, weights: median} | unlevered_beta | 0.944805194805
 levering: no-tax; beta: {peers: peers.csv}; without: [C, D] | unlevered_beta | 0.675
 levering: no-tax; beta: {peers: peers.csv}; debt_share: ~; debt_to_equity: {method: peers} | debt_to_equity | 0.425
 """)
    void aSettingGives(String settings, String column, double expected) {
        study(settings).run("run", "test").exits(0);
        assertThat(written("test", column)).isCloseTo(expected, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 figures: {a: = wac * 2} | line 5 | wacc
 figures: {a: = b, b: = c + 1, c: = a} | line 5 | a -> b -> c -> a
 risk_free: = wacc - 1% | line 6 | circular
 figures: {a: = 1 / (debt_share - 50%)} | line 5 | division by zero
 figures: {a: = (0 - 1) ^ 0.5} | line 5 | not finite
 figures: {a: = 1 +} | line 5 | expected
            figures: {a: wacc + 1%} | line 5 | starts with =
            risk_free: inflation * 2 | line 6 | starts with =
 figures: {date: 1} | line 5 | heads a column
 """)
    void aFaultNamesItsLine(String settings, String line, String cause) {
        assertThat(study(settings).run("run", "test").exits(2).err()).contains("study.yaml, " + line, cause);
    }

    @Test
    void aStudyNeedsOnlyWhatItsHeadlineUses() {
        cli.study("""
   title: Bare
   dates: 2022
   headline: allowed
   figures: {base: 5%, margin: 1%, margen: 2%, allowed: = base + margin}
   scenarios: {base: {}, high: {figures: {margin: 3%}}}
   """);
        assertThat(cli.run("run", "test").exits(0).err())
                .contains("line 4: nothing uses margen")
                .hasLineCount(1);
        assertThat(cli.csv("test/wacc.csv"))
                .extracting(row -> row.get("allowed"))
                .containsExactly("0.06", "0.08");
        assertThat(cli.run("explain", "test").exits(0).out()).contains("base + margin", "6.00");
        assertThat(cli.read("out/test/report.html")).contains("6.00%", "8.00%");
    }

    @Test
    void aMissingPercentSignIsAskedAbout() {
        assertThat(study("cost_of_debt: = risk_free + uplift; figures: {uplift: 0.5}")
                        .run("run", "test")
                        .exits(0)
                        .err())
                .contains("cost_of_debt is 50% or more", "percent sign");
        assertThat(study("cost_of_debt: = risk_free + uplift; figures: {uplift: 0.5%}")
                        .run("run", "test")
                        .exits(0)
                        .err())
                .isEmpty();
    }

    @Test
    void aStudysOwnRealFormDoesNotShareItsTitle() {
        study("basis: real; figures: {wacc_real_pre_tax: = wacc / (1 - 40%)}")
                .run("run", "test")
                .exits(0);
        assertThat(cli.read("out/test/report.html")).contains("WACC, real before tax, by the built-in formula");
    }

    @Test
    void aRealWaccIsNotCalledNominal() {
        assertThat(study("basis: real").run("run", "test").exits(0).out() + cli.read("out/test/report.html"))
                .contains("real after tax")
                .doesNotContain("nominal");
    }

    @Test
    void aWhatIfStandsBesideTheStudyAndLeavesItsResultsAlone() throws Exception {
        study("levering: no-tax; beta: {peers: peers.csv}").run("run", "test").exits(0);
        String own = cli.read("out/test/wacc.csv");
        List<String> command = new ArrayList<>(cli.command(
                List.of(),
                "run",
                "test",
                "--set",
                "market_premium=6%",
                "--set",
                "beta.weights=median",
                "--without",
                "C"));
        command.subList(command.indexOf("--out"), command.indexOf("--out") + 2).clear();
        assertThat(cli.spawn(command, cli.folder).exits(0).out()).contains("7.85%, against 8.94% unchanged");
        assertThat(cli.read("out/test/wacc.csv")).isEqualTo(own);
        assertThat(written("test/what-if", "wacc")).isCloseTo(0.0225 + (0.04 + 1.2 * 0.06) / 2, within(1e-12));
        for (String file : List.of("wacc.csv", "manifest.json", "report.html")) {
            assertThat(cli.read("out/test/what-if/" + file).replace("&#61;", "="))
                    .contains("market_premium=6%", "--without C");
        }
        assertThat(cli.run("explain", "test", "--set", "market_premum=6%")
                        .exits(2)
                        .err())
                .contains("market_premium");
        assertThat(cli.run("explain", "test", "--without", "Z").exits(2).err()).contains("Z");
    }

    @Test
    void windowsAndYearsAreAveraged() {
        Series index = Simulated.index(1, "2016-01-01", "2022-12-30");
        cli.prices("^SIM", index)
                .prices("A", Simulated.stock(index, 1.2, 0.02, 3))
                .table("one.csv", "symbol,market,debt_to_equity\nA,^SIM,0\n");
        ToDoubleBiFunction<String, String> beta = (year, keys) -> {
            study("dates: " + year + "; beta: {peers: one.csv, tax_rate: 0%, " + keys + "}")
                    .run("run", "test")
                    .exits(0);
            return written("test", "unlevered_beta");
        };
        double two = beta.applyAsDouble("2022", "window: 2 years");
        assertThat(beta.applyAsDouble("2022", "windows: {2 years: 2, 5 years: 1}"))
                .isCloseTo((2 * two + beta.applyAsDouble("2022", "window: 5 years")) / 3, within(1e-11));
        assertThat(beta.applyAsDouble("2022", "mean_of_years: 2"))
                .isCloseTo((two + beta.applyAsDouble("2021", "window: 2 years")) / 2, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({"cnmc,18", "aneel,7", "nve,12", "ofgem,6", "ei,3", "stb,6"})
    void aRegulatorsFiguresFollowWithinRounding(String name, int checks) {
        Path copy = cli.folder.resolve(name);
        cli.run("init", copy, "--like", name).exits(0);
        cli.run("reproduce", copy).exits(0);
        assertThat(cli.csv(name + "/audit.csv"))
                .hasSize(checks)
                .allSatisfy(row -> assertThat(row.get("verdict")).isIn("match", "rounding"));
        assertThat(cli.run("run", copy, "--strict").exits(0).err()).doesNotContain("nothing uses");
    }

    /** One edition holds its figures as they are printed, to two decimals and two of a percentage. The other holds them whole. */
    @ParameterizedTest
    @CsvSource({"betas.xls,0.005", "betas_2026-01.xls,1e-10"})
    void damodaransCashCorrectedBetasFollowFromHisOtherColumns(String edition, double rounding) throws IOException {
        Path file = Shared.file("data/macro/damodaran/" + edition).toAbsolutePath();
        Map<String, Double> printed = new LinkedHashMap<>();
        try (Workbook book = WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            for (org.apache.poi.ss.usermodel.Row row : book.getSheet("Industry Averages")) {
                if (row.getLastCellNum() > 7
                        && row.getCell(7) != null
                        && (row.getCell(7).getCellType() == CellType.FORMULA
                                || row.getCell(7).getCellType() == CellType.NUMERIC)) {
                    printed.put(
                            row.getCell(0).getStringCellValue().strip(),
                            row.getCell(7).getNumericCellValue());
                }
            }
        }
        String column = "{table: '" + file + "', sheet: Industry Averages, column: ";
        cli.study("dates: 2025\nheadline: corrected\nfigures:\n  raw: " + column + "Beta}\n  ratio: " + column
                        + "D/E Ratio}\n  idle: " + column
                        + "Cash/Firm value}\n  corrected: = raw / (1 + (1 - 25%) * ratio) / (1 - idle)\nsectors:\n"
                        + printed.keySet().stream()
                                .map(name -> "  \"" + name + "\": {}\n")
                                .collect(Collectors.joining()))
                .run("run", "test")
                .exits(0);
        assertThat(cli.csv("test/wacc.csv")).hasSize(96).allSatisfy(row -> {
            double corrected = Csv.number(row, "corrected");
            double ofInputs = corrected
                    * rounding
                    * (1 / Csv.number(row, "raw")
                            + 0.0075 / (1 + 0.75 * Csv.number(row, "ratio"))
                            + 0.01 / (1 - Csv.number(row, "idle")));
            assertThat(corrected).isCloseTo(printed.get(row.get("sector")), within(rounding + ofInputs));
        });
    }
}
