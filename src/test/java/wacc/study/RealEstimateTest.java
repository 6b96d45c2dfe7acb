package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Mirror;
import wacc.testing.Shared;
import wacc.text.Words;

/** Estimates from Damodaran's own workbooks. */
class RealEstimateTest {
    private static final String FOLDER = "data/macro/damodaran/";

    private Cli cli;

    @BeforeEach
    void workbooks(@TempDir Path folder) {
        cli = new Cli(folder);
        load("ctryprem.xlsx", "countrytaxrates.xls", "ratings.xls", "histimpl.xls", "betas_2026-01.xls");
    }

    private void load(String... names) {
        cli.run(Stream.concat(Stream.of("import"), Stream.of(names).map(name -> Shared.file(FOLDER + name)))
                        .toArray())
                .exits(0);
    }

    /** He takes the levered beta as it is, and a spread by the stocks' volatility. The gearing and tax rate are our defaults. */
    @Test
    void hisOwnInputsGiveHisCostOfCapitalForAllUsIndustries() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(Shared.bytes(FOLDER + "wacc.xls")))) {
            HSSFSheet sheet = book.getSheet("Industry Averages");
            ToDoubleBiFunction<Integer, Integer> cell =
                    (row, column) -> sheet.getRow(row).getCell(column).getNumericCellValue();
            assertThat(sheet.getRow(19 + 94).getCell(0).getStringCellValue()).isEqualTo("Total Market");
            for (int row : IntStream.range(19, 19 + 94).toArray()) {
                String name = sheet.getRow(row).getCell(0).getStringCellValue();
                int band = IntStream.range(9, 16)
                        .filter(line -> cell.applyAsDouble(line, 6) <= cell.applyAsDouble(row, 5))
                        .max()
                        .orElseThrow();
                Cli.Result result = cli.run(
                        "estimate",
                        "--industry",
                        name,
                        "--region",
                        "us",
                        "--end",
                        "2026-03-31",
                        "--format",
                        "csv",
                        "--set",
                        "risk_free=3.95%",
                        "--set",
                        "market_premium=4.46%",
                        "--set",
                        "beta.levered=" + cell.applyAsDouble(row, 2),
                        "--set",
                        "cost_of_debt.default_spread=0.23%",
                        "--set",
                        "cost_of_debt.spread=" + cell.applyAsDouble(band, 8));
                assertThat(result.number("wacc")).as(name).isCloseTo(cell.applyAsDouble(row, 10), within(1e-10));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2026-01-01,0.013584,0.020694,0.3,178",
        "2025-12-31,0.015716,0.023646,0.25,178",
        "2022-06-30,0.013587,0.015791,0.25,177"
    })
    void threeEditionsOfThePremiumsStandSideBySide(
            String date, double spread, double premium, double honduranTax, int count) {
        load("ctrypremJuly25.xlsx", "ctryprem_2022-01.xlsx");
        List<Map<String, String>> rows =
                cli.run("countries", "--end", date, "--format", "csv").rows();
        assertThat(rows).hasSize(count).allMatch(row -> row.get("code").matches("[A-Z]{2}(-[A-Z]{2})?"));
        assertThat(Csv.number(Csv.one(rows, "code", "PE"), "default_spread")).isCloseTo(spread, within(5e-7));
        assertThat(Csv.number(Csv.one(rows, "code", "PE"), "country_risk")).isCloseTo(premium, within(5e-7));
        assertThat(Csv.number(Csv.one(rows, "code", "HN"), "tax_rate")).isEqualTo(honduranTax);
    }

    @ParameterizedTest
    @CsvSource({
        "betas.xls,us,2025-06-30,48,0.34",
        "betas.xls,us,2026-01-05,46,0.314578",
        "betaGlobal.xls,global,2026-01-05,486,0.455293",
        "betaemerg.xls,emerging,2026-01-05,328,0.460992",
        "betaEurope.xls,europe,2026-01-05,69,0.452930",
        "betaRest.xls,rest,2026-01-05,17,0.271433"
    })
    void eachRegionHasTheSameIndustries(String file, String region, String date, String firms, double power) {
        load(file);
        List<Map<String, String>> rows = cli.run("industries", "--region", region, "--end", date, "--format", "csv")
                .rows();
        assertThat(rows).hasSize(94);
        assertThat(Csv.number(Csv.one(rows, "industry", "Power", "firms", firms), "cash_corrected_beta"))
                .isCloseTo(power, within(5e-7));
    }

    /** The expected figures were worked out with pandas, from the workbooks' cells. */
    @Test
    void powerInHonduras() {
        load("betaGlobal.xls");
        Cli.Result result = cli.run(
                "estimate",
                "--industry",
                "Power",
                "--country",
                "Honduras",
                "--local-inflation",
                "4.5%",
                "--end",
                "2026-03-31",
                "--set",
                "risk_free=4.3%",
                "--set",
                "inflation=2.3%",
                "--format",
                "csv");
        assertThat(result.number("wacc")).isCloseTo(0.100945, within(1e-6));
        assertThat(result.number("wacc_local")).isCloseTo(0.124621, within(1e-6));
    }

    /** 2021 to 2024 are from the columns of earlier years in the edition of 2025. */
    @Test
    void theHonduranScenarioAveragesTheYearsThatTheCacheHas() throws IOException {
        Shared.filled(cli.folder);
        load("betas.xls");
        cli.run("run", "honduras-electricity", "--end", "2025-06-30").exits(0);
        Map<String, String> row = Csv.one(
                cli.csv("honduras-electricity/wacc.csv"),
                "scenario",
                "damodaran-betas",
                "sector",
                "distribution",
                "date",
                "2025-06-30");
        try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(Shared.bytes(FOLDER + "betas.xls")))) {
            HSSFSheet sheet = book.getSheet("Industry Averages");
            int line = IntStream.range(10, 104)
                    .filter(i -> sheet.getRow(i).getCell(0).getStringCellValue().equals("Utility (General)"))
                    .findFirst()
                    .orElseThrow();
            double mean = IntStream.of(7, 11, 12, 13, 14)
                    .mapToDouble(column -> sheet.getRow(line).getCell(column).getNumericCellValue())
                    .average()
                    .orElseThrow();
            assertThat(Csv.number(row, "unlevered_beta")).isCloseTo(mean + 0.17, within(1e-10));
        }
        assertThat(row.get("warnings")).contains("5 of 10 years");
    }

    /** Symbols get reused, so the name must be the firm's too. */
    @Test
    void peruEnergysUsSymbolsAreItsFirmsInTheSecsList() throws IOException {
        Map<String, String> listed = new HashMap<>();
        new ObjectMapper()
                .readTree(Shared.bytes("data/macro/sec/company_tickers.json"))
                .forEach(firm -> listed.put(
                        firm.get("ticker").asText(), Words.key(firm.get("title").asText())));
        assertThat(Csv.parse(Files.readString(Path.of("config/studies/peru-energy/peers.csv"))))
                .hasSize(52)
                .allSatisfy(peer -> {
                    if (peer.get("symbol").contains(".")) {
                        assertThat(peer.get("note")).contains("unverified");
                    } else {
                        assertThat(listed.get(peer.get("symbol"))).startsWith(Words.key(peer.get("name")));
                    }
                });
    }

    @Test
    void theReadmeShowsRealOutput() throws IOException {
        load(
                "betaGlobal.xls",
                "histretSP_1928-2025.xls",
                "../fred/DGS10.csv",
                "../fred-2026/T10YIE.csv",
                "../damodaran-extracts/ERPbymonth_2026-09.csv");
        String out = cli.run("estimate", "--industry", "Power", "--country", "Peru", "--end", "2026-03-31")
                .exits(0)
                .out();
        assertThat(Files.readString(Path.of("README.md"))).contains("```text\n" + out + "```");
    }

    /** The figures are the workbooks' cells. No table of ratings of that time is known, so today's spread stands in. */
    @Test
    void powerInPeruIn2015TakesItsEditionsFromTheArchive() {
        load("../fred/DGS10.csv", "../damodaran-extracts/ERPbymonth_2026-09.csv", "ctryprem.xlsx");
        try (Mirror mirror = new Mirror()) {
            Stream.of("ctryprem14.xls", "betas14.xls")
                    .forEach(name ->
                            mirror.reply(".*/archives/" + name, Shared.bytes("data/macro/damodaran-archive/" + name)));
            Map.of("ctryprem.xlsx", "ctryprem.xlsx", "betas.xls", "betas_2026-01.xls")
                    .forEach((name, file) -> mirror.reply(".*/datasets/" + name, Shared.bytes(FOLDER + file)));
            mirror.reply(
                    ".*/datasets/ctrypremJuly15.xls", Shared.bytes("data/macro/damodaran-archive/ctrypremJuly15.xls"));
            Function<String, Cli.Result> on = date -> cli.mirror(mirror.url())
                    .run(
                            "estimate",
                            "--industry",
                            "Power",
                            "--country",
                            "Peru",
                            "--end",
                            date,
                            "--region",
                            "us",
                            "--tax",
                            "30%",
                            "--format",
                            "csv");
            Cli.Result result = on.apply("2015-03-31");
            double gearing = 0.757393224380335;
            double equity = 0.0194 + 0.528525813560727 * (1 + 0.7 * gearing) * 0.0586 + 0.018;
            assertThat(result.number("wacc"))
                    .isCloseTo((equity + (0.0194 + 0.012 + 0.0111) * 0.7 * gearing) / (1 + gearing), within(1e-9));
            assertThat(result.err()).contains("damodaran:ratings", "stands in");
            assertThat(on.apply("2015-09-30").number("market_premium")).isEqualTo(0.0663);
            assertThat(mirror.requests(".*/ctrypremJuly15.xls")).hasSize(1);
        }
    }

    @Test
    void powerInPeruAtAYearsEndInSoles() {
        load("betaGlobal.xls", "../fred/DGS10.csv", "../damodaran-extracts/ERPbymonth_2026-09.csv");
        // The extract lacks the two columns that every reply has.
        cli.run(
                        "import",
                        cli.write(
                                "weo.csv",
                                Shared.csv("data/macro/imf/weo_2025-10_PCPIPCH.csv").stream()
                                        .map(row -> String.join(
                                                ",",
                                                row.get("COUNTRY"),
                                                "PCPIPCH",
                                                row.get("TIME_PERIOD"),
                                                row.get("OBS_VALUE"),
                                                "2025-10-14"))
                                        .collect(Collectors.joining(
                                                "\n",
                                                "COUNTRY,INDICATOR,TIME_PERIOD,OBS_VALUE,PUBLICATION_DATE\n",
                                                "\n"))))
                .exits(0);
        Cli.Result result = cli.run(
                "estimate",
                "--industry",
                "Electric Utility",
                "--country",
                "Peru",
                "--end",
                "2025-12-31",
                "--in",
                "local",
                "--format",
                "csv");
        double riskFree = 0.0418 - 0.00233367916999202;
        double gearing = 0.858657624884019;
        double equity = riskFree + 0.45529282820391 * (1 + 0.705 * gearing) * 0.0423 + 0.0206935176727701;
        double wacc = (equity + (riskFree + 0.0135839666090171 + 0.0111) * 0.705 * gearing) / (1 + gearing);
        assertThat(result.number("wacc")).isCloseTo(wacc, within(1e-9));
        assertThat(result.number("wacc_local"))
                .isCloseTo(
                        (1 + wacc) * (500 + 1.727 + 1.868 + 3 * 2.018) / (500 + 2.715 + 2.435 + 2.185 + 2.206 + 2.203)
                                - 1,
                        within(1e-9));
        assertThat(cli.run(
                                "estimate",
                                "--industry",
                                "Power",
                                "--country",
                                "EC,SV,PA",
                                "--end",
                                "2025-12-31",
                                "--in",
                                "local",
                                "--format",
                                "csv")
                        .rows())
                .hasSize(3)
                .allSatisfy(row ->
                        assertThat(Csv.number(row, "wacc_local")).isCloseTo(Csv.number(row, "wacc"), within(1e-11)));
    }

    @Test
    void aBankIsWarnedOf() {
        Function<String, String> warnings = industry -> cli.run(
                        "estimate",
                        "--industry",
                        industry,
                        "--region",
                        "us",
                        "--end",
                        "2026-03-31",
                        "--set",
                        "risk_free=4%")
                .exits(0)
                .err();
        assertThat(warnings.apply("Bank (Money Center)")).contains("means little for a bank");
        assertThat(warnings.apply("Power")).doesNotContain("warning");
    }

    /** The lending rate is simulated: the BCRP's series has no recording. */
    @Test
    void peruMiningTakesTheBanksLendingRateInOneScenario() {
        Shared.filled(cli.folder)
                .run(
                        "import",
                        cli.write("rate.csv", "Date,Value\n2022-10-31,6.1\n2022-11-30,6.2\n2022-12-31,6.4\n"),
                        "--as",
                        "bcrp:PN07824NM",
                        "--unit",
                        "percent")
                .exits(0);
        cli.run("run", "peru-mining", "--end", "2022-12-31").exits(0);
        assertThat(Csv.one(cli.csv("peru-mining/wacc.csv"), "scenario", "lending-rate", "date", "2022-12-31"))
                .containsEntry("cost_of_debt", "0.064")
                .containsEntry("currency", "USD");
    }
}
