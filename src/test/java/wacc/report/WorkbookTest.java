package wacc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wacc.capital.Term;
import wacc.study.Terms;
import wacc.testing.ByHand;
import wacc.testing.Cli;
import wacc.testing.Csv;

class WorkbookTest {
    private static final String ALWAYS_RECALCULATE = """
            <oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Office.Calc/Formula/Load">
            <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item></oor:items>""";

    @TempDir
    Path folder;

    private Workbook read(String name) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve(name))));
    }

    private static Cell cell(Sheet sheet, int row, String heading) {
        return StreamSupport.stream(sheet.getRow(0).spliterator(), false)
                .filter(cell -> cell.getStringCellValue().equals(heading))
                .findFirst()
                .map(cell -> sheet.getRow(row).getCell(cell.getColumnIndex()))
                .orElse(null);
    }

    private static Stream<Cell> cells(Workbook book) {
        return StreamSupport.stream(book.spliterator(), false)
                .flatMap(sheet -> StreamSupport.stream(sheet.spliterator(), false))
                .flatMap(row -> StreamSupport.stream(row.spliterator(), false));
    }

    /** Saves a copy whose stored results are all wrong, so that only a real recalculation can give the right ones. */
    private void spoil(Cli cli, String study, String name, Consumer<Workbook> edit) throws IOException {
        try (Workbook book = read("out/" + study + "/wacc.xlsx")) {
            cells(book).filter(cell -> cell.getCellType() == CellType.FORMULA).forEach(cell -> cell.setCellValue(-1));
            edit.accept(book);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            cli.write("spoiled/" + name + ".xlsx", bytes.toByteArray());
        }
    }

    private static void assertGives(Workbook book, List<Map<String, String>> rows) {
        for (int row = 0; row < rows.size(); row++) {
            for (Term term : Stream.concat(ResultTables.MAIN.stream(), Terms.FORMS.stream())
                    .toList()) {
                if (!rows.get(row).getOrDefault(term.key(), "").isEmpty()) {
                    assertThat(cell(
                                            book.getSheet("Summary"),
                                            row + 1,
                                            term.label().english())
                                    .getNumericCellValue())
                            .as("%s of %s", term, rows.get(row))
                            .isCloseTo(Csv.number(rows.get(row), term.key()), within(1e-9));
                }
            }
        }
    }

    @Test
    void libreOfficeRecalculatesTheCsvAndFollowsAChangedInput() throws Exception {
        String office = Viewers.find("soffice", "libreoffice");
        Cli cli = Viewers.simulatedStudy(folder);
        List<String> studies = List.of(
                "test",
                "vasicek",
                "trimmed",
                "formulas",
                "errors",
                "proxy-group",
                "esan-2024",
                "osinergmin-2017",
                "cree-2023",
                "osinerg-2006",
                "peru-regulators",
                "nve");
        // Between them, the workbooks use every operation that a formula can have.
        cli.write(
                "config/studies/vasicek/study.yaml",
                "extends: test\nbeta: {adjustment: vasicek}\nfigures: {steps: \"= round(mean(wacc, risk_free ^ 2), 4) + min(wacc, 5%)\"}\n");
        cli.write(
                "config/studies/trimmed/study.yaml",
                Viewers.PLAIN + "beta: {peers: peers.csv, weights: trimmed-mean, trim: 1, tax_rate: 21%}\n");
        cli.write(
                "config/studies/trimmed/peers.csv",
                "symbol,beta,debt_to_equity\nP,0.5,0.2\nQ,0.9,0.4\nR,1.1,0.1\nS,2.5,0.3\n");
        cli.write("config/studies/errors/study.yaml", """
extends: formulas
risk_free: {value: 4%, standard_error: 1%}
percentile: 67
figures: {mix: "= round(mean(wacc, median(peers.low), if(risk_free > 5%, risk_free, none)), 3)"}
""");
        Viewers.peerFormulas(cli, "formulas").run("run").exits(0);
        cli.run("run", "examples/regulators/proxy-group").exits(0);
        cli.run(
                        "beta",
                        "=1+1",
                        "B",
                        "--market",
                        "^M",
                        "--years",
                        "1,3",
                        "--frequency",
                        "daily,monthly",
                        "--debt-to-equity",
                        "0.5",
                        "--tax",
                        "20%",
                        "--out",
                        folder.resolve("out/grid"))
                .exits(0);
        Files.move(folder.resolve("out/grid/beta.xlsx"), folder.resolve("out/grid/wacc.xlsx"));
        spoil(cli, "grid", "grid", book -> {});
        spoil(cli, "proxy-group", "outliers", book -> {
            cell(book.getSheet("Peers"), 1, "Growth").setCellValue(0.01);
            cell(book.getSheet("Peers"), 7, "Growth").setCellValue(0.07);
        });
        cli.run("run", "examples/regulators/nve").exits(0);
        for (String study : studies) {
            spoil(cli, study, study, book -> {});
        }
        spoil(cli, "test", "edited", book -> {
            StreamSupport.stream(book.getSheet("Inputs").spliterator(), false)
                    .filter(row -> row.getCell(3).getStringCellValue().equals("Tax rate"))
                    .forEach(tax -> tax.getCell(4).setCellValue(0.1));
            cell(book.getSheet("Peers"), 1, "Beta").setCellValue(3);
        });
        cli.write("profile/user/registrymodifications.xcu", ALWAYS_RECALCULATE);
        cli.spawn(Stream.concat(
                                Stream.of(
                                        office,
                                        "--headless",
                                        "-env:UserInstallation="
                                                + folder.resolve("profile").toUri(),
                                        "--convert-to",
                                        "xlsx",
                                        "--outdir",
                                        folder.resolve("done").toString()),
                                Stream.concat(studies.stream(), Stream.of("edited", "grid", "outliers"))
                                        .map(name -> folder.resolve("spoiled/" + name + ".xlsx")
                                                .toString()))
                        .toList())
                .exits(0);
        for (String study : Stream.concat(studies.stream(), Stream.of("grid")).toList()) {
            try (Workbook done = read("done/" + study + ".xlsx");
                    Workbook stored = read("out/" + study + "/wacc.xlsx")) {
                assertGives(done, study.equals("grid") ? List.of() : cli.csv(study + "/wacc.csv"));
                cells(stored)
                        .filter(cell -> cell.getCellType() == CellType.FORMULA)
                        .forEach(cell -> {
                            Cell again = done.getSheet(cell.getSheet().getSheetName())
                                    .getRow(cell.getRowIndex())
                                    .getCell(cell.getColumnIndex());
                            if (cell.getCachedFormulaResultType() == CellType.STRING) {
                                assertThat(again.getStringCellValue())
                                        .as(cell.getCellFormula())
                                        .isEqualTo("none");
                            } else {
                                assertThat(again.getNumericCellValue())
                                        .as(cell.getCellFormula())
                                        .isCloseTo(cell.getNumericCellValue(), within(1e-9));
                            }
                        });
            }
        }
        try (Workbook grid = read("out/grid/wacc.xlsx");
                Workbook outliers = read("done/outliers.xlsx")) {
            assertThat(cell(grid.getSheet("Regressions"), 1, "Beta").getCellFormula())
                    .startsWith("SLOPE(");
            // The first peer now fails the low-end test, and the seventh has a forecast.
            assertThat(cell(outliers.getSheet("Summary"), 1, "Highest result kept")
                            .getNumericCellValue())
                    .isCloseTo(0.034 * 1.035 + 0.07, within(1e-9));
            assertThat(cell(outliers.getSheet("Peers"), 1, "After both tests").getStringCellValue())
                    .isEqualTo("none");
            assertThat(cell(outliers.getSheet("Peers"), 7, "Growth in two stages")
                            .getNumericCellValue())
                    .isCloseTo(ByHand.twoStage(0.034, 1, 0.07, 5, 0.04), within(1e-9));
        }
        Set<String> functions = new TreeSet<>();
        for (String study : studies) {
            try (Workbook stored = read("out/" + study + "/wacc.xlsx")) {
                cells(stored)
                        .filter(cell -> cell.getCellType() == CellType.FORMULA)
                        .flatMap(cell -> Pattern.compile("([A-Z]+)\\(")
                                .matcher(cell.getCellFormula())
                                .results())
                        .forEach(call -> functions.add(call.group(1)));
            }
        }
        assertThat(functions)
                .as("the functions that are recalculated")
                .containsExactly(
                        "AVERAGE",
                        "COUNT",
                        "EXP",
                        "IF",
                        "IFERROR",
                        "IRR",
                        "LN",
                        "MAX",
                        "MEDIAN",
                        "MIN",
                        "NORMINV",
                        "ROUND",
                        "SLOPE",
                        "SUM",
                        "SUMPRODUCT",
                        "TRIMMEAN",
                        "VAR");
        try (Workbook norway = read("done/nve.xlsx")) {
            assertThat(cell(norway.getSheet("Summary"), 1, "Reference rate, nominal before tax")
                            .getNumericCellValue())
                    .isCloseTo(0.4 * (0.015 + 0.0383 + 0.875 * 0.05) / 0.78 + 0.6 * 0.0415, within(1e-9));
        }
        double other = Csv.number(cli.csv("test/betas.csv").get(1), "unlevered_beta");
        double unlevered = (80 * (0.33 + 0.67 * 3) / (1 + 0.79 / 3) + 35 * other) / 115;
        try (Workbook edited = read("done/edited.xlsx");
                Workbook before = read("out/test/wacc.xlsx")) {
            // The peers' beta of a choice stays as it is, and its WACC follows the tax rate.
            double equity =
                    (cell(before.getSheet("Beta choices"), 1, "daily, 2 years").getNumericCellValue()
                                            - 0.4 * 0.06 * 0.7)
                                    / 0.6
                            - 0.04;
            assertThat(cell(edited.getSheet("Beta choices"), 1, "daily, 2 years")
                            .getNumericCellValue())
                    .isCloseTo(0.4 * 0.06 * 0.9 + 0.6 * (0.04 + equity / (1 + 0.7 / 1.5) * 1.6), within(1e-9));
            assertThat(cell(edited.getSheet("Summary"), 1, Terms.WACC.label().english())
                            .getNumericCellValue())
                    .isCloseTo(0.4 * 0.06 * 0.9 + 0.6 * (0.04 + unlevered * 1.6 * 0.05), within(1e-9));
        }
    }

    @Test
    void valuesAreStoredAndUsersTextStaysText() throws IOException {
        Cli cli = Viewers.simulatedStudy(folder);
        cli.run("run", "test").exits(0);
        try (Workbook book = read("out/test/wacc.xlsx")) {
            assertGives(book, cli.csv("test/wacc.csv"));
            assertThat(cell(book.getSheet("Peers"), 1, "Name").getStringCellValue())
                    .isEqualTo("=1+1");
            assertThat(book.getSheet("Returns").getRow(1).getCell(1).getCellFormula())
                    .isEqualTo("SLOPE(B3:B106,C3:C106)");
            assertThat(cell(book.getSheet("Peers"), 1, "Beta").getCellStyle().getFillForegroundColor())
                    .isNotEqualTo(cell(book.getSheet("Peers"), 1, "Adjusted beta")
                            .getCellStyle()
                            .getFillForegroundColor());
        }
        assertThat(cli.csv("test/betas.csv").get(0))
                .containsEntry("symbol", "'=1+1")
                .containsEntry("sector", "'@SUM(1)");
        assertThat(cli.read("out/test/report.html") + cli.read("out/index.html"))
                .contains("&lt;script&gt;")
                .doesNotContain("<script>alert");
        assertThat(cli.run("run", cli.write("...yaml", "extends: test"))
                        .exits(2)
                        .err())
                .contains("cannot be a study's name");
    }

    @Test
    void spanishUsesTheRegulatorsTerms() throws IOException {
        Cli cli = Viewers.simulatedStudy(folder);
        cli.run("run", "test", "--lang", "es").exits(0);
        assertThat(cli.read("out/test/report.html"))
                .contains("Tasa libre de riesgo", "Beta desapalancado", "CPPC")
                .doesNotContain("Risk-free", "carried from");
        try (Workbook book = read("out/test/wacc.xlsx")) {
            assertThat(book.getSheetName(0)).isEqualTo("Resumen");
        }
    }

    @Test
    void anInputThatCasesShareHasOneCellAndTheSummaryItsChart() throws IOException {
        Cli cli = new Cli(folder).study("""
                dates: {every: year, from: 2020, to: 2022}
                risk_free: {2020: 3%, 2021: 4%, 2022: 3%}
                market_premium: 5%
                tax_rate: 30%
                debt_share: 40%
                cost_of_debt: = risk_free + ab1
                figures: {ab1: 2%}
                sectors:
                  gas: {beta: {levered: 0.8}}
                  water: {beta: {levered: 0.8}}
                  power: {beta: {levered: 1}}
                scenarios: {dear: {market_premium: 6%}}
                """);
        cli.run("run", "test").exits(0);
        try (XSSFWorkbook book = (XSSFWorkbook) read("out/test/wacc.xlsx")) {
            assertThat(book.getAllNames())
                    .extracting(name -> name.getNameName())
                    .containsExactlyInAnyOrder(
                            "tax_rate",
                            "debt_share",
                            "_ab1",
                            "risk_free_2020_12_31",
                            "risk_free_2021_12_31",
                            "risk_free_2022_12_31");
            // Beside those six: two premiums, and three betas, though two of them are equal.
            assertThat(book.getSheet("Inputs").getLastRowNum()).isEqualTo(11);
            CellReference tax = new CellReference(book.getName("tax_rate").getRefersToFormula());
            book.getSheet(tax.getSheetName())
                    .getRow(tax.getRow())
                    .getCell(tax.getCol())
                    .setCellValue(0.1);
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            assertGives(
                    book,
                    cli.run("run", "test", "--set", "tax_rate=10%", "--format", "csv")
                            .rows());
            assertThat(book.getSheet("Summary")
                            .getDrawingPatriarch()
                            .getCharts()
                            .get(0)
                            .getChartSeries()
                            .get(0)
                            .getSeries(1)
                            .getValuesData()
                            .getDataRangeReference())
                    .isEqualTo("Summary!$D$5:$D$7");
        }
    }

    @Test
    void itsBytesDoNotDependOnTheMachinesLocale(@TempDir Path own) throws IOException {
        Cli plain = new Cli(own).study(Viewers.PLAIN + "beta: {levered: 1}\n");
        plain.run("run", "test").exits(0);
        byte[] usual = Files.readAllBytes(own.resolve("out/test/wacc.xlsx"));
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("es-PE"));
            plain.run("run", "test").exits(0);
        } finally {
            Locale.setDefault(before);
        }
        assertThat(own.resolve("out/test/wacc.xlsx")).hasBinaryContent(usual);
    }

    /** LibreOffice draws a scatter without one, but the format's schema requires it. */
    @Test
    void itsChartOfLinesHasAStyle(@TempDir Path own) throws IOException {
        new Cli(own)
                .study(Viewers.PLAIN + "beta: {levered: 1}\n")
                .run("run", "test")
                .exits(0);
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(own.resolve("out/test/wacc.xlsx")))) {
            assertThat(book.getSheetAt(0)
                            .getDrawingPatriarch()
                            .getCharts()
                            .get(0)
                            .getCTChartSpace()
                            .xmlText())
                    .containsSubsequence("scatterChart>", "scatterStyle", "varyColors");
        }
    }
}
