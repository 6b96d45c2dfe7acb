package wacc.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wacc.study.Audit;
import wacc.study.Results;
import wacc.text.Language;

/** Writes one study's folder. */
public record StudyOutput(Results results, Optional<Audit> audit, Language language, String version) {
    public static final String WACC = "wacc.csv";

    /** Loads the workbook library, so that another thread can do so while the studies are computed. */
    public static void warmUp() {
        WorkbookWriter.bytes(List.of(new SheetPlan("Sheet", List.of(Column.text("")), 0)), Map.of(), Language.EN);
    }

    /** The CSV files stay in English whatever the language, so that scripts and repeated runs see the same bytes. */
    public void write(Path folder, Grid wacc) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(folder.resolve(WACC), wacc.render(Format.CSV, Language.EN).getBytes(UTF_8));
        files.put(
                folder.resolve("betas.csv"),
                ResultTables.betas(results.rows())
                        .render(Format.CSV, Language.EN)
                        .getBytes(UTF_8));
        files.put(
                folder.resolve("report.html"),
                HtmlReport.of(results, audit, version).render(language).getBytes(UTF_8));
        files.put(folder.resolve("wacc.xlsx"), new WorkbookReport(results, language).bytes());
        files.put(folder.resolve(Manifest.FILE), Manifest.of(results, version).getBytes(UTF_8));
        OutputFiles.write(files);
    }
}
