package wacc.app;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import wacc.audit.Audit;
import wacc.audit.Auditor;
import wacc.files.InputException;
import wacc.grid.Grid;
import wacc.market.MarketData;
import wacc.refresh.Changes;
import wacc.report.Beside;
import wacc.report.Movement;
import wacc.report.Notice;
import wacc.report.ResultTables;
import wacc.report.html.Index;
import wacc.report.xlsx.WorkbookReport;
import wacc.study.Computation;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Supposition;
import wacc.study.read.Dossier;
import wacc.text.Phrase;

/**
 * The main job: read the studies, refresh, compute, write. Internal.
 *
 * @param references names or paths; none for every study
 * @param apart whether a what-if is written in a folder of its own, inside the study's
 * @param progress is given each study in turn, once its files are written
 */
public record RunStudies(
        List<String> references, Optional<LocalDate> end, Supposition whatIf, boolean apart, Consumer<Ran> progress)
        implements Job<List<RunStudies.Ran>> {

    /** One study's results, their table, and what moved since the run before. */
    public record Ran(Results results, Grid table, Movement movement, boolean keptOld, Optional<Path> folder) {}

    @Override
    public List<Ran> perform(Workspace workspace) {
        Optional<Path> out = workspace.settings().out();
        // The workbook library takes as long to load as the studies to compute.
        CompletableFuture<Void> loading = CompletableFuture.runAsync(
                () -> out.ifPresent(any -> WorkbookReport.warmUp()), task -> new Thread(task).start());
        if (!whatIf.isEmpty() && references.size() != 1) {
            throw new InputException("--set and --without change one study, so name it");
        }
        List<Dossier> unchanged = workspace.catalogue().load(references);
        List<Dossier> studies =
                whatIf.isEmpty() ? unchanged : List.of(workspace.catalogue().load(references.get(0), whatIf));
        workspace.fetching().forStudies(whatIf.isEmpty() ? studies : List.of(studies.get(0), unchanged.get(0)), false);
        boolean aside = apart && !whatIf.isEmpty();
        MarketData market = workspace.market();
        List<Ran> all = new ArrayList<>();
        InOrder.each(
                studies,
                dossier -> dossier.study().needs().series().size(),
                dossier -> {
                    Results results = new Computation(dossier.study(), market).run(workspace.today(), end);
                    Optional<Path> folder =
                            out.map(root -> root.resolve(dossier.study().name()).resolve(aside ? "what-if" : ""));
                    Grid table = ResultTables.wacc(results);
                    Movement movement = !whatIf.isEmpty()
                            ? Movement.saying(
                                    Beside.lines(results, unchanged.get(0).study(), market))
                            : folder.map(own -> Movement.since(
                                            own, results, (id, stored) -> revised(workspace, id, stored)))
                                    .orElse(Movement.NONE);
                    boolean keptOld = results.rows().isEmpty()
                            && folder.map(StudyFolder::new)
                                    .filter(StudyFolder::keepAsOld)
                                    .isPresent();
                    folder.filter(any -> !keptOld).map(StudyFolder::new).ifPresent(own -> {
                        Optional<Audit> audit = dossier.publication()
                                .map(publication -> Auditor.audit(dossier.study(), publication, market));
                        loading.join();
                        // A study that is run by its path may have the name of another.
                        String reference = workspace.catalogue().lists(dossier)
                                ? dossier.study().name()
                                : dossier.file().toString();
                        own.write(
                                results,
                                table,
                                audit,
                                Optional.of(reference),
                                workspace.settings().language());
                        own.noteOrigin(dossier, workspace.catalogue());
                    });
                    return new Ran(results, table, movement, keptOld, folder);
                },
                ran -> {
                    all.add(ran);
                    tell(workspace, ran);
                    progress.accept(ran);
                });
        out.filter(any -> !aside)
                .ifPresent(root -> Index.write(
                        root,
                        folder -> new StudyFolder(folder).isCurrent(workspace.catalogue()),
                        workspace.settings().language()));
        if (all.stream()
                .anyMatch(ran -> ran.results.hasFallbacks()
                        || (ran.results.rows().isEmpty()
                                && !ran.results.study().needs().series().isEmpty()))) {
            workspace.say(Listener.Level.ADVICE, Notice.HOW_TO_GET_DATA);
        }
        if (all.stream().allMatch(ran -> ran.results.rows().isEmpty())) {
            workspace.end(Job.Ending.NO_RESULT);
        }
        return all;
    }

    private static Optional<LocalDate> revised(Workspace workspace, String series, Instant stored) {
        return workspace
                .cache()
                .flatMap(cache -> cache.find(series, Optional.of(stored))
                        .flatMap(old -> cache.find(series, workspace.settings().asOf())
                                .flatMap(now -> Changes.first(old.history(), now.history()))));
    }

    private static void tell(Workspace workspace, Ran ran) {
        workspace.tell(ran.results);
        Study study = ran.results.study();
        ran.movement.revision().ifPresent(news -> workspace.tell(study, new Notice(Notice.Kind.MOVED, news)));
        ran.movement.surprise().ifPresent(news -> {
            workspace.tell(study, new Notice(Notice.Kind.UNUSUAL, news));
            workspace.end(Job.Ending.FLAWED);
        });
        if (ran.keptOld) {
            workspace.tell(study, new Notice(Notice.Kind.MOVED, Phrase.of("moved.kept")));
        }
    }
}
