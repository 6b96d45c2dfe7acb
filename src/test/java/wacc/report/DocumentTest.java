package wacc.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wacc.study.Terms;
import wacc.testing.Cli;
import wacc.text.Words;

/** The worked review's document, read back. */
class DocumentTest {
    private static final String DECISION = "examples/review/decision";
    private static final String CONSULTANT = "examples/review/consultant";
    private static final String PLAIN =
            "dates: 2022-12-31\nrisk_free: 4%\nmarket_premium: 6%\nbeta: {levered: 0.8}\ntax_rate: 30%\ndebt_share: 40%\ncost_of_debt: 6%\nnotes: notes.md\n";
    private Cli cli;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder);
        cli.run("import", "examples/simulated-peers.csv", "examples/simulated-index.csv")
                .exits(0);
        cli.run("import", "examples/simulated-yield.csv", "--as", "simulated:yield", "--unit", "percent")
                .exits(0);
    }

    private byte[] write(Object... words) throws IOException {
        Path file = cli.folder.resolve("review.docx");
        cli.run(Stream.concat(Stream.of("document", "--to", file), Stream.of(words))
                        .toArray())
                .exits(0);
        return Files.readAllBytes(file);
    }

    private XWPFDocument document(Object... words) throws IOException {
        return new XWPFDocument(new ByteArrayInputStream(write(words)));
    }

    private static List<String> cells(XWPFTableRow row) {
        return row.getTableCells().stream().map(XWPFTableCell::getText).toList();
    }

    private static List<String> paragraphs(XWPFDocument document, String style) {
        return document.getParagraphs().stream()
                .filter(paragraph -> style.equals(paragraph.getStyle()))
                .map(XWPFParagraph::getText)
                .toList();
    }

    private static String shown(Map<String, String> row, String key) {
        return Terms.findAny(key).orElseThrow().show(Double.parseDouble(row.get(key)));
    }

    @Test
    void itsFiguresAreThoseOfTheResults() throws IOException {
        List<Map<String, String>> scenarios =
                cli.run("run", DECISION, "--format", "csv", "--strict").rows();
        Map<String, String> ours = scenarios.get(0);
        Map<String, String> theirs =
                cli.run("run", CONSULTANT, "--format", "csv").rows().get(0);
        Map<String, String> keys = new HashMap<>(Map.of("WACC, nominal after tax, at percentile 67", "at_percentile"));
        Terms.allKeys().stream()
                .filter(key -> ours.containsKey(key) || theirs.containsKey(key))
                .forEach(
                        key -> keys.put(Terms.findAny(key).orElseThrow().label().english(), key));
        try (XWPFDocument document = document(DECISION, "--against", CONSULTANT)) {
            assertThat(paragraphs(document, "Result")).containsExactly(shown(ours, "wacc"));
            List<List<String>> table = document.getTables().get(0).getRows().stream()
                    .map(DocumentTest::cells)
                    .toList();
            assertThat(table.get(0)).containsExactly("Parameter", "Low", "Base", "High", "Consultant");
            assertThat(table)
                    .hasSize(15)
                    .contains(List.of(
                            "WACC, nominal after tax",
                            shown(ours, "range_low"),
                            shown(ours, "wacc"),
                            shown(ours, "range_high"),
                            shown(theirs, "wacc")));
            int checked = 0;
            for (List<String> row : table.subList(1, table.size())) {
                String key = keys.get(row.get(0));
                if (key != null) {
                    assertThat(row.get(2))
                            .as(key)
                            .isEqualTo(ours.getOrDefault(key, "").isEmpty() ? "–" : shown(ours, key));
                    assertThat(row.get(4))
                            .as(key)
                            .isEqualTo(theirs.getOrDefault(key, "").isEmpty() ? "–" : shown(theirs, key));
                    checked++;
                }
            }
            assertThat(checked).isGreaterThanOrEqualTo(12);
            double beta = Double.parseDouble(ours.get("unlevered_beta")) * (1 + 0.7 * 0.55 / 0.45);
            assertThat(table).contains(List.of("Debt share", "55.00%", "50.00%", "45.00%", "40.00%"));
            assertThat(table.stream()
                            .filter(row -> row.get(0).equals("Cost of equity"))
                            .findFirst()
                            .orElseThrow()
                            .get(1))
                    .isEqualTo(Words.percent(0.04 + beta * 0.05, 2));

            XWPFTable annex = document.getTables().get(document.getTables().size() - 2);
            assertThat(annex.getRows().stream()
                            .map(DocumentTest::cells)
                            .filter(row -> keys.containsKey(row.get(0)))
                            .toList())
                    .hasSizeGreaterThan(9)
                    .allSatisfy(row -> assertThat(row.get(1)).isEqualTo(shown(ours, keys.get(row.get(0)))));
            List<List<String>> rows = document.getTables().stream()
                    .flatMap(one -> one.getRows().stream())
                    .map(DocumentTest::cells)
                    .toList();
            assertThat(rows)
                    .contains(Stream.concat(
                                    Stream.of("Betas without adjustment", "2024-12-31"),
                                    Stream.of(
                                                    "wacc",
                                                    "wacc_pre_tax",
                                                    "levered_beta",
                                                    "cost_of_equity",
                                                    "cost_of_debt",
                                                    "debt_share")
                                            .map(key -> shown(scenarios.get(1), key)))
                            .toList());
            for (Map<String, String> step :
                    cli.run("compare", CONSULTANT, DECISION, "--format", "csv").rows()) {
                if (!step.get("effect").isEmpty() && Double.parseDouble(step.get("effect")) != 0) {
                    assertThat(rows)
                            .anySatisfy(row -> assertThat(row)
                                    .startsWith(Terms.findAny(step.get("figure"))
                                            .orElseThrow()
                                            .label()
                                            .english())
                                    .endsWith(Words.basisPoints(Double.parseDouble(step.get("effect"))) + " bp"));
                }
            }
            assertThat(paragraphs(document, "BodyText"))
                    .anyMatch(text -> text.startsWith("The value is " + shown(ours, "risk_free")
                            + " (range: 4.00% to 4.75%). Source: mean of simulated:yield, 2024-10-01 to 2024-12-31"));

            // The first chart is of the risk-free rate, and its own workbook ends at the decision's.
            org.apache.poi.ss.usermodel.Sheet sheet =
                    document.getCharts().get(0).getWorkbook().getSheetAt(0);
            assertThat(sheet.getRow(sheet.getLastRowNum()).getCell(1).getNumericCellValue())
                    .isCloseTo(Double.parseDouble(ours.get("risk_free")), within(1e-9));
        } catch (org.apache.poi.openxml4j.exceptions.InvalidFormatException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void theSameInputsGiveTheSameBytes() throws IOException {
        byte[] first = write(DECISION, "--against", CONSULTANT);
        assertThat(write(DECISION, "--against", CONSULTANT)).isEqualTo(first);
        try (XWPFDocument document = new XWPFDocument(new ByteArrayInputStream(first))) {
            assertThat(document.getProperties().getCoreProperties().getCreated())
                    .isNull();
        }
    }

    @Test
    void itIsInSpanishWithNumberedCaptionsAndContents() throws IOException {
        try (XWPFDocument document = document(DECISION, "--against", "examples/review/last-decision", "--lang", "es")) {
            assertThat(paragraphs(document, "Heading1"))
                    .startsWith("Decisión", "Parámetros")
                    .hasSameSizeAs(paragraphs(document, "TOC1"));
            assertThat(paragraphs(document, "Caption"))
                    .startsWith("Cuadro 1. Los parámetros y el resultado al 2024-12-31")
                    .hasSize(document.getTables().size() + document.getCharts().size());
            assertThat(paragraphs(document, "BodyText"))
                    .anyMatch(text -> text.startsWith("La tasa es el rendimiento promedio"));
            assertThat(document.getDocument().xmlText()).contains("TOC \\o", "SEQ Cuadro");
        }
    }

    @Test
    void notesStayTextInTheDocumentAndOnThePage() throws IOException {
        cli.study(PLAIN)
                .write(
                        "config/studies/test/notes.md",
                        "\uFEFF# Our reasons\n\n## Risk-free rate\n\n<script>alert(1)</script>\n\n### In detail\n\n1. **Año** <b>x</b> ![chart](http://127.0.0.1:9/a.png)\n2. [link](javascript:alert(1))\n\n| a | b |\n|---|--:|\n| c | 1 |\n"
                                .replace("\n", "\r\n")
                                .getBytes(UTF_8));
        try (XWPFDocument document = document("test")) {
            assertThat(paragraphs(document, "BodyText")).contains("<script>alert(1)</script>");
            assertThat(paragraphs(document, "Heading3")).contains("Our reasons", "In detail");
            assertThat(paragraphs(document, "ListNumber"))
                    .first()
                    .isEqualTo("Año <b>x</b> chart (http://127.0.0.1:9/a.png)");
            assertThat(cells(document.getTables().get(1).getRow(1))).containsExactly("c", "1");
        }
        cli.run("run", "test").exits(0);
        assertThat(cli.read("out/test/report.html"))
                .contains("&lt;script&gt;alert(1)", "<strong>Año</strong> &lt;b&gt;")
                .doesNotContain("<script>alert", "<img", "href=\"javascript");
    }

    @Test
    void aHeadingThatNamesNoFigureIsRefused() {
        cli.study(PLAIN).table("notes.md", "## risk_free\n\nOne.\n\n## market_premum\n\nTwo.\n");
        assertThat(cli.run("run", "test").exits(2).err()).contains("notes.md, line 5", "market_premium");
        assertThat(cli.run("document", DECISION, "--to", cli.folder.resolve("review.pdf"))
                        .exits(2)
                        .err())
                .contains("must end in .docx");
    }
}
