package wacc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wacc.calendar.Days;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Simulated;

/** A study of many peers is worked out on every core, and its workbook and page keep less. */
class LargeStudyTest {
    private static final String RATES =
            "risk_free: 4%\nmarket_premium: 5%\ntax_rate: 0%\ndebt_share: 0%\ncost_of_debt: 6%\n";

    @TempDir
    Path folder;

    @Test
    void manyPeersGetTheBetasAndNotesThatEachHasAlone() {
        Series index = Simulated.index(1, "2018-01-01", "2022-12-31");
        Cli cli = new Cli(folder).prices("^M", index);
        StringBuilder peers = new StringBuilder("symbol,market,debt_to_equity,tax_rate\n");
        for (int i = 0; i < 64; i++) {
            Series levels = Simulated.stock(index, 0.5 + 0.01 * i, 0.02, 2 + i);
            // The first trades on two days in three from 2021, and the second is listed late.
            Series own = i == 0
                    ? levels.where(day -> Days.date(day).getYear() < 2021 || day % 3 > 0)
                    : i == 1 ? levels.where(day -> Days.date(day).getYear() > 2019) : levels;
            cli.write("stocks/S" + i + ".csv", Simulated.csv(own));
            peers.append("S" + i + ",^M,0,0%\n");
        }
        cli.run("import", folder.resolve("stocks")).exits(0);
        cli.table("peers.csv", peers.toString())
                .study(RATES + "dates: {every: quarter, from: 2020-03, to: 2022-12}\nbeta: {peers: peers.csv}\n");
        cli.run("run", "test").exits(0);
        List<Map<String, String>> betas = cli.csv("test/betas.csv");
        assertThat(cli.csv("test/wacc.csv")).hasSize(12).allSatisfy(row -> {
            List<Map<String, String>> alone = cli.run(
                            "beta",
                            folder.resolve("stocks"),
                            "--market",
                            "^M",
                            "--end",
                            row.get("date"),
                            "--format",
                            "csv")
                    .rows();
            double mean = alone.stream()
                    .mapToDouble(beta -> Csv.number(beta, "beta"))
                    .average()
                    .orElseThrow();
            assertThat(Csv.number(row, "wacc")).isCloseTo(0.04 + 0.05 * mean, within(1e-11));
        });
        assertThat(betas)
                .filteredOn(row -> row.get("beta").isEmpty())
                .hasSize(6)
                .allMatch(row -> row.get("symbol").equals("S1"));
        assertThat(betas)
                .filteredOn(row -> row.get("note").contains("thin"))
                .hasSize(4)
                .allSatisfy(row -> assertThat(cli.run("beta", "S0", "--market", "^M", "--end", row.get("date"))
                                .err())
                        .contains(row.get("note")));
    }

    @Test
    void theWorkbookAndThePageKeepTheLatestDatesAndSaySo() throws IOException {
        Cli cli = new Cli(folder)
                .table(
                        "peers.csv",
                        IntStream.range(0, 1000)
                                .mapToObj(i -> "S" + i + "," + (i % 2 == 0 ? "0.6" : "1.2") + ",0.5,0%\n")
                                .collect(Collectors.joining("", "symbol,beta,debt_to_equity,tax_rate\n", "")))
                .study(RATES + "dates: {every: month, from: 2020-01, to: 2022-12}\nbeta: {peers: peers.csv}\n");
        cli.run("run", "test").exits(0);
        assertThat(cli.read("out/test/betas.csv").lines()).hasSize(1 + 36 * 1000);
        try (Workbook book =
                new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("out/test/wacc.xlsx"))))) {
            assertThat(book.getSheet("Peers").getLastRowNum()).isEqualTo(2 * 1000);
            assertThat(book.getSheet("Notices").getRow(2).getCell(0).getStringCellValue())
                    .contains("only the dates after 2022-10-31");
            FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
            Sheet summary = book.getSheet("Summary");
            // The mean of 0.6 and 1.2, unlevered by 1.5, is 0.6.
            assertThat(IntStream.rangeClosed(1, 36)
                            .mapToObj(row -> summary.getRow(row).getCell(3)))
                    .allSatisfy(wacc -> assertThat(evaluator.evaluate(wacc).getNumberValue())
                            .isCloseTo(0.07, within(1e-12)));
        }
        Document page = Jsoup.parse(cli.read("out/test/report.html"));
        JsonNode dates =
                Manifest.JSON.readTree(page.selectFirst("script[type]").data()).at("/cases/0/dates");
        assertThat(dates.size()).isBetween(12, 35);
        assertThat(dates.get(0).get("date").asText()).isEqualTo("2022-12-31");
        assertThat(page.getElementById("what-if").text()).contains("only its latest dates");
    }
}
