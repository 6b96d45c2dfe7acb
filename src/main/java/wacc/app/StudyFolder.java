package wacc.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import wacc.audit.Audit;
import wacc.files.Content;
import wacc.files.Limits;
import wacc.files.OutputFiles;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.report.Manifest;
import wacc.report.ResultTables;
import wacc.report.html.HtmlReport;
import wacc.report.xlsx.WorkbookReport;
import wacc.study.Results;
import wacc.study.read.Catalogue;
import wacc.study.read.LoadedStudy;
import wacc.text.Language;

/** One study's folder of results. */
record StudyFolder(Path path) {
    /** For a study that was run by its path: where its file is, so that the index can tell when it has gone. */
    private static final String ORIGIN = ".study-file";

    /** The CSV files stay in English whatever the language, so that scripts and repeated runs see the same bytes. */
    static Map<String, byte[]> files(
            Results results, Grid table, Optional<Audit> audit, Optional<String> reference, Language language) {
        Map<String, Supplier<byte[]>> makers = new LinkedHashMap<>();
        makers.put(
                ResultTables.WACC_FILE,
                () -> table.render(Format.CSV, Language.EN).getBytes(UTF_8));
        makers.put(ResultTables.BETAS_FILE, () -> ResultTables.betasFile(results.rows()));
        makers.put(
                "report.html",
                () -> HtmlReport.of(results, audit, reference, Wacc.version())
                        .render(language)
                        .getBytes(UTF_8));
        makers.put("wacc.xlsx", () -> new WorkbookReport(results, language).bytes());
        makers.put(Manifest.FILE, () -> Manifest.of(results, Wacc.version()).getBytes(UTF_8));
        Map<String, byte[]> files = new LinkedHashMap<>();
        InOrder.each(
                List.copyOf(makers.entrySet()),
                maker -> Map.entry(maker.getKey(), maker.getValue().get()),
                file -> files.put(file.getKey(), file.getValue()));
        return files;
    }

    void write(Results results, Grid table, Optional<Audit> audit, Optional<String> reference, Language language) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files(results, table, audit, reference, language)
                .forEach((name, bytes) -> files.put(path.resolve(name), bytes));
        OutputFiles.write(files);
    }

    /** Marks the last results as old. False if there are none. */
    boolean keepAsOld() {
        Optional<String> marked = Manifest.read(path).flatMap(Manifest::asOld);
        marked.ifPresent(manifest -> OutputFiles.write(path.resolve(Manifest.FILE), manifest));
        return marked.isPresent();
    }

    void noteOrigin(LoadedStudy loaded, Catalogue catalogue) {
        if (catalogue.lists(loaded)) {
            path.resolve(ORIGIN).toFile().delete();
        } else {
            noteOrigin(loaded.file());
        }
    }

    void noteOrigin(Path file) {
        OutputFiles.write(path.resolve(ORIGIN), file.toAbsolutePath().toString());
    }

    /** Whether its study is still there. */
    boolean isCurrent(Catalogue catalogue) {
        Path origin = path.resolve(ORIGIN);
        return Files.isRegularFile(origin)
                ? new File(Content.of(origin).text(Limits.MEGABYTE)).isFile()
                : catalogue.names().contains(String.valueOf(path.getFileName()));
    }
}
