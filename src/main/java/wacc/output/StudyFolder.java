package wacc.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import wacc.files.Content;
import wacc.files.FileSet;
import wacc.files.Limits;
import wacc.files.OutputFiles;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.parallel.InOrder;
import wacc.report.Alarms;
import wacc.report.Manifest;
import wacc.report.Movement;
import wacc.report.ResultTables;
import wacc.report.html.HtmlPage;
import wacc.report.sections.Report;
import wacc.report.xlsx.WorkbookReport;
import wacc.study.Results;
import wacc.study.StudyLimits;
import wacc.text.Language;

/** One study's folder of results. While it is open, no other thread or process compares with it or writes to it. */
public final class StudyFolder implements AutoCloseable {
    /** For a study that was run by its path: where its file is, so that the index can tell when it has gone. */
    private static final String ORIGIN = ".study-file";

    /** How far the last run moved the latest result, if it did. The manifest cannot say, since a repeated run must give the same one. */
    private static final String CHANGE = ".last-change";

    private final Path path;
    private final FileSet set;

    public StudyFolder(Path path) {
        this.path = path;
        set = FileSet.open(path);
    }

    /**
     * By name, with {@code wacc.csv} first. The CSV files stay in English whatever the language, so that scripts and repeated runs see the same bytes.
     *
     * @param table the results' own table, which a caller may have made already
     */
    public static Map<String, byte[]> files(Report report, Grid table, Language language) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        InOrder.each(
                List.copyOf(makers(report, table, language).entrySet()),
                maker -> Map.entry(maker.getKey(), maker.getValue().get()),
                file -> files.put(file.getKey(), file.getValue()));
        return files;
    }

    /** What makes each of those files, for a caller that wants only some. */
    public static Map<String, Supplier<byte[]>> makers(Report report, Grid table, Language language) {
        Results results = report.results();
        StudyLimits.requireRoomForOutputs(results);
        Map<String, Supplier<byte[]>> makers = new LinkedHashMap<>();
        makers.put(
                ResultTables.WACC_FILE,
                () -> table.render(Format.CSV, Language.EN).getBytes(UTF_8));
        makers.put(ResultTables.BETAS_FILE, () -> ResultTables.betasFile(results.rows()));
        report.audit()
                .ifPresent(audit -> makers.put(
                        ResultTables.AUDIT_FILE,
                        () -> ResultTables.auditFile(audit).getBytes(UTF_8)));
        makers.put(
                "report.html", () -> new HtmlPage(language).of(report.outline()).getBytes(UTF_8));
        makers.put(ResultTables.WORKBOOK_FILE, () -> new WorkbookReport(results, language).bytes());
        makers.put(Manifest.FILE, () -> Manifest.of(results, report.version()).getBytes(UTF_8));
        return makers;
    }

    /** {@code origin} is the study's file, unless its name alone finds it. */
    public void write(Map<String, byte[]> files, Optional<Path> origin, Movement movement) {
        Map<String, byte[]> all = new LinkedHashMap<>(files);
        origin.ifPresent(
                file -> all.put(ORIGIN, file.toAbsolutePath().toString().getBytes(UTF_8)));
        movement.change()
                .filter(change -> Math.abs(change) >= 5e-6)
                .ifPresent(change -> all.put(CHANGE, change.toString().getBytes(UTF_8)));
        movement.alarms().bytes().ifPresent(bytes -> all.put(Alarms.FILE, bytes));
        set.replace(all);
        Stream.of(ORIGIN, CHANGE, Alarms.FILE, ResultTables.AUDIT_FILE)
                .filter(name -> !all.containsKey(name))
                .forEach(name -> path.resolve(name).toFile().delete());
    }

    /** How far the last run moved the latest result in a folder; empty if it did not. */
    public static Optional<Double> lastChange(Path folder) {
        try {
            return Optional.of(Double.valueOf(Files.readString(folder.resolve(CHANGE))));
        } catch (IOException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** Marks the last results as old. False if there are none. */
    public boolean keepAsOld() {
        Optional<String> marked = Manifest.read(path).flatMap(Manifest::asOld);
        marked.ifPresent(manifest -> OutputFiles.write(path.resolve(Manifest.FILE), manifest));
        return marked.isPresent();
    }

    /** Whether the study whose results are in a folder is still there. */
    static boolean isCurrent(Path folder, List<String> studies) {
        Path origin = folder.resolve(ORIGIN);
        return Files.isRegularFile(origin)
                ? new File(Content.of(origin).text(Limits.MEGABYTE)).isFile()
                : studies.contains(String.valueOf(folder.getFileName()));
    }

    @Override
    public void close() {
        set.close();
    }
}
