package wacc.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.testing.Cli;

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
        importInto(cli);
    }

    static void importInto(Cli cli) {
        cli.run("import", "examples/review/simulated-prices.csv").exits(0);
        for (String rate : List.of("yield", "spread")) {
            cli.run(
                            "import",
                            "examples/review/simulated-" + rate + ".csv",
                            "--as",
                            "simulated:bond-" + rate,
                            "--unit",
                            "percent")
                    .exits(0);
        }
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

    static List<String> cells(XWPFTableRow row) {
        return row.getTableCells().stream().map(XWPFTableCell::getText).toList();
    }

    private static List<String> paragraphs(XWPFDocument document, String style) {
        return document.getParagraphs().stream()
                .filter(paragraph -> style.equals(paragraph.getStyle()))
                .map(XWPFParagraph::getText)
                .toList();
    }

    @Test
    void theOtherPartysStudyNeedNotHaveTheSameSectors() throws IOException {
        cli.study(PLAIN.replace("notes: notes.md", "sectors: {gas: {debt_share: 50%}, water: {debt_share: 60%}}"));
        Path other = cli.write("other/study.yaml", PLAIN.replace("notes: notes.md\n", ""));
        // 0.6 * 0.06 * 0.7 + 0.4 * 0.088, against 0.4 * 0.06 * 0.7 + 0.6 * 0.088
        try (XWPFDocument document = document("test", "--sector", "water", "--against", other)) {
            assertThat(document.getTables().get(0).getRows().stream().map(DocumentTest::cells))
                    .contains(List.of("WACC, nominal after tax", "6.04%", "6.96%"));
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
                    .startsWith("Cuadro 1. Los parámetros y el resultado al 2022-12-31")
                    .hasSize(document.getTables().size() + document.getCharts().size());
            assertThat(paragraphs(document, "BodyText"))
                    .anyMatch(text -> text.startsWith("La tasa es el rendimiento promedio"));
            assertThat(document.getDocument().xmlText()).contains("TOC \\o", "SEQ Cuadro", "Rendimiento por dividendo");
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

    @Test
    void decimalCommasChangeEveryFigureAndNothingElse() throws IOException {
        try (XWPFWordExtractor points = new XWPFWordExtractor(
                        document(DECISION, "--against", "examples/review/last-decision", "--lang", "es"));
                XWPFWordExtractor commas = new XWPFWordExtractor(document(
                        DECISION, "--against", "examples/review/last-decision", "--lang", "es", "--decimal-comma"))) {
            assertThat(commas.getText())
                    .contains("6,49%", "+115,6 pb", "0,4657", "wacc " + wacc.app.Wacc.version())
                    .doesNotContainPattern("\\d\\.\\d\\d%|\\d\\.\\d{4}|\\d\\.\\d pb");
            assertThat(commas.getText().replace(',', '.'))
                    .isEqualTo(points.getText().replace(',', '.'));
        }
    }

    @Test
    void aPackOfTheSameStudyIsCalledItsEarlierVersionAndComparedInTheFormThatIsDecided() throws IOException {
        String study =
                "title: Ours\ndates: 2022-12-31\nrisk_free: 4%\nmarket_premium: {value: 5%, low: 4%, high: 6%}\nbeta: {levered: 1}\ntax_rate: 20%\ndebt_share: 0%\ncost_of_debt: 6%\n";
        Path pack = cli.folder.resolve("approved.zip");
        cli.study(study).run("pack", "test", "--to", pack).exits(0);
        cli.study(study.replace("free: 4%", "free: 5%") + "headline: wacc_pre_tax\n");
        try (XWPFDocument document = document("test", "--against", pack)) {
            assertThat(paragraphs(document, "BodyText"))
                    .anySatisfy(text -> assertThat(text)
                            .contains(
                                    "from 11.25% (Earlier version) to 12.50% (This study)",
                                    "Earlier version leads with another figure", "9.00%"));
        }
        cli.study(study.replace("high: 6%", "high: 7%"))
                .run("compare", pack, "test")
                .exits(0);
        assertThat(cli.read("out/compare.html"))
                .contains("The range was 8.00% to 10.00%, and is 8.00% to 11.00%.")
                .doesNotContain("another figure");
    }

    @ParameterizedTest
    @CsvSource({"67, wacc, 9.44%", "75, wacc, –", "67, wacc_pre_tax, –"})
    void theOtherPartysPercentileStandsBesideOursOnlyIfItIsOfTheSameThing(int percentile, String form, String shown)
            throws IOException {
        String study =
                "dates: 2022-12-31\nrisk_free: 4%\nmarket_premium: {value: 5%, standard_error: 1%}\nbeta: {levered: 1}\ntax_rate: 20%\ndebt_share: 0%\ncost_of_debt: 6%\n";
        cli.study(study + "percentile: 67\n");
        Path theirs =
                cli.write("theirs/study.yaml", study + "percentile: " + percentile + "\nheadline: " + form + "\n");
        try (XWPFDocument document = document("test", "--against", theirs)) {
            assertThat(document.getTables().get(0).getRows().stream()
                            .map(DocumentTest::cells)
                            .filter(row -> row.get(0).contains("percentile")))
                    .singleElement()
                    .satisfies(row -> assertThat(row).endsWith("9.44%", shown));
        }
    }

    /** Each side's plain WACC is 9%, which is 6.86% without an inflation of 2%, and 10.07% with one of 3% in its place. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "basis: real | inflation: 2% | 9.00% 6.86%",
                "inflation: 2% | basis: real | 9.00% –, 6.86% 9.00%",
                "currency: PEN | currency: USD;inflation: 2%;local_currency: PEN;local_inflation: 3% | 9.00% 10.07%",
                "currency: USD;inflation: 2%;local_currency: PEN;local_inflation: 3% | currency: PEN | 9.00% –, 6.86% –, 10.07% 9.00%"
            })
    void theOtherPartysWaccStandsOnlyInTheRowOfItsOwnTermsAndCurrency(String ours, String theirs, String rows)
            throws IOException {
        String study =
                "dates: 2022-12-31\nrisk_free: 4%\nmarket_premium: 5%\nbeta: {levered: 1}\ntax_rate: 20%\ndebt_share: 0%\ncost_of_debt: 6%\n";
        cli.study(study + ours.replace(';', '\n'));
        Path other = cli.write("theirs/study.yaml", study + theirs.replace(';', '\n'));
        try (XWPFDocument document = document("test", "--against", other)) {
            assertThat(document.getTables().get(0).getRows().stream()
                            .map(DocumentTest::cells)
                            .filter(row -> row.get(0).startsWith("WACC"))
                            .map(row -> row.get(1) + " " + row.get(2)))
                    .containsExactly(rows.split(", ", -1));
        }
    }
}
