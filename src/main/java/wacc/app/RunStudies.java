package wacc.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import wacc.audit.Audit;
import wacc.audit.Auditor;
import wacc.files.OutputFiles;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.market.MarketData;
import wacc.report.Manifest;
import wacc.report.Movement;
import wacc.report.Notice;
import wacc.report.ResultTables;
import wacc.report.html.HtmlReport;
import wacc.report.html.Index;
import wacc.report.xlsx.WorkbookReport;
import wacc.study.Computation;
import wacc.study.Results;
import wacc.study.read.Dossier;
import wacc.text.Language;
import wacc.text.Phrase;

/**
 * The main job: read the studies, refresh, compute, write. Internal.
 *
 * @param references names or paths; none for every study
 * @param progress is given each study in turn, once its files are written
 */
public record RunStudies(List<String> references, Optional<LocalDate> end, Consumer<Ran> progress)
        implements Job<List<RunStudies.Ran>> {
    private static final String WACC = "wacc.csv";

    /** One study's results, their table, and what moved since the run before. */
    public record Ran(Results results, Grid table, List<Phrase> movements) {}

    @Override
    public List<Ran> perform(Workspace workspace) {
        Optional<Path> out = workspace.settings().out();
        // The workbook library takes as long to load as the studies to compute.
        CompletableFuture<Void> loading = CompletableFuture.runAsync(
                () -> out.ifPresent(any -> WorkbookReport.warmUp()), task -> new Thread(task).start());
        List<Dossier> studies = workspace.catalogue().load(references);
        workspace.fetching().forStudies(studies, false);
        MarketData market = workspace.market();
        List<Ran> all = new ArrayList<>();
        InOrder.each(
                studies,
                dossier -> {
                    Results results = new Computation(dossier.study(), market).run(workspace.today(), end);
                    Optional<Path> folder =
                            out.map(root -> root.resolve(dossier.study().name()));
                    Ran ran = new Ran(
                            results,
                            ResultTables.wacc(results.rows()),
                            folder.map(own -> Movement.since(own.resolve(WACC), results))
                                    .orElse(List.of()));
                    folder.ifPresent(own -> {
                        Optional<Audit> audit = dossier.publication()
                                .map(publication -> Auditor.audit(dossier.study(), publication, market));
                        loading.join();
                        write(own, ran, audit, workspace.settings().language());
                    });
                    return ran;
                },
                ran -> {
                    all.add(ran);
                    workspace.tell(ran.results);
                    progress.accept(ran);
                });
        out.ifPresent(root -> Index.write(root, workspace.settings().language()));
        if (all.stream()
                .anyMatch(
                        ran -> ran.results.hasFallbacks() || ran.results.rows().isEmpty())) {
            workspace.say(Listener.Level.ADVICE, Notice.HOW_TO_GET_DATA);
        }
        if (all.stream().allMatch(ran -> ran.results.rows().isEmpty())) {
            workspace.end(Job.Ending.NO_RESULT);
        }
        return all;
    }

    /** The CSV files stay in English whatever the language, so that scripts and repeated runs see the same bytes. */
    private static void write(Path folder, Ran ran, Optional<Audit> audit, Language language) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(
                folder.resolve(WACC), ran.table.render(Format.CSV, Language.EN).getBytes(UTF_8));
        files.put(
                folder.resolve("betas.csv"),
                ResultTables.betas(ran.results.rows())
                        .render(Format.CSV, Language.EN)
                        .getBytes(UTF_8));
        files.put(
                folder.resolve("report.html"),
                HtmlReport.of(ran.results, audit, Wacc.version())
                        .render(language)
                        .getBytes(UTF_8));
        files.put(folder.resolve("wacc.xlsx"), new WorkbookReport(ran.results, language).bytes());
        files.put(
                folder.resolve(Manifest.FILE),
                Manifest.of(ran.results, Wacc.version()).getBytes(UTF_8));
        OutputFiles.write(files);
    }
}
