package wacc.app;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import wacc.app.workspace.Fetching;
import wacc.app.workspace.Workspace;
import wacc.audit.Audit;
import wacc.audit.Auditor;
import wacc.checks.NewestValue;
import wacc.diagnostic.Code;
import wacc.files.InputException;
import wacc.grid.Grid;
import wacc.market.MarketData;
import wacc.output.Index;
import wacc.output.StudyFolder;
import wacc.parallel.InOrder;
import wacc.refresh.Changes;
import wacc.report.Alarms;
import wacc.report.Movement;
import wacc.report.ResultTables;
import wacc.report.WhatIfComparison;
import wacc.report.sections.Report;
import wacc.report.xlsx.WorkbookReport;
import wacc.study.Computation;
import wacc.study.Results;
import wacc.study.WhatIf;
import wacc.study.read.LoadedStudy;

/**
 * The main job: read the studies, refresh, compute, write. Internal.
 *
 * @param references names or paths; none for every study
 * @param apart whether a what-if is written in a folder of its own, inside the study's
 * @param progress is given each study in turn, once its files are written
 */
public record RunStudies(
        List<String> references, Optional<LocalDate> end, WhatIf whatIf, boolean apart, Consumer<Ran> progress)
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
            throw new InputException("what-if.one-study");
        }
        List<LoadedStudy> unchanged = workspace.catalogue().load(references);
        List<LoadedStudy> studies =
                whatIf.isEmpty() ? unchanged : List.of(workspace.catalogue().load(references.get(0), whatIf));
        Fetching fetching = workspace.fetching();
        fetching.forStudies(whatIf.isEmpty() ? studies : List.of(studies.get(0), unchanged.get(0)), false);

        MarketData market = workspace.market();
        List<Ran> all = new ArrayList<>();
        InOrder.each(
                studies,
                loaded -> loaded.study().needs().series().size(),
                loaded -> {
                    Results results = new Computation(loaded.study(), market)
                            .run(workspace.today(), end)
                            .with(fetching.failures(loaded.study().needs().all(market)));
                    Movement beside = whatIf.isEmpty()
                            ? Movement.NONE
                            : Movement.saying(WhatIfComparison.lines(
                                    results, unchanged.get(0).study(), market));
                    Ran ran = new Ran(
                            results,
                            ResultTables.wacc(results),
                            beside,
                            false,
                            out.map(root -> root.resolve(loaded.study().name()).resolve(isAside() ? "what-if" : "")));
                    return ran.folder.isEmpty() ? ran : written(workspace, market, loaded, ran, loading);
                },
                ran -> {
                    all.add(ran);
                    report(workspace, ran);
                    progress.accept(ran);
                });
        out.filter(any -> !isAside())
                .ifPresent(root -> Index.write(
                        root,
                        workspace.catalogue().names(),
                        workspace.today(),
                        workspace.settings().language()));
        if (all.stream().anyMatch(ran -> ran.results.lacksData())) {
            workspace.report(Code.ADVICE.of("notice.how-to-get-data"));
        }
        return all;
    }

    private boolean isAside() {
        return apart && !whatIf.isEmpty();
    }

    /** Compares a study's results with those in its folder, and then replaces them. */
    private Ran written(
            Workspace workspace, MarketData market, LoadedStudy loaded, Ran ran, CompletableFuture<Void> loading) {
        Path path = ran.folder.orElseThrow();
        try (StudyFolder folder = new StudyFolder(path)) {
            Movement movement = whatIf.isEmpty()
                    ? Movement.since(
                            path,
                            ran.results,
                            (id, stored) -> revised(workspace, id, stored),
                            alarm -> isAccepted(workspace, market, loaded, alarm))
                    : ran.movement;
            Results results = ran.results.with(movement.diagnostics());
            boolean keptOld = results.rows().isEmpty() && folder.keepAsOld();
            if (!keptOld) {
                // A study that is run by its path may have the name of another.
                Optional<Path> origin = Optional.of(loaded.file())
                        .filter(any -> !workspace.catalogue().lists(loaded));
                Optional<Audit> audit = Auditor.audit(loaded, market);
                Report report = new Report(
                        results,
                        audit,
                        origin.map(Path::toString).orElse(loaded.study().name()),
                        isAside() ? Report.Home.ALONE : Report.Home.LISTED,
                        Wacc.version());
                loading.join();
                folder.write(
                        StudyFolder.files(
                                report, ran.table, workspace.settings().language()),
                        origin,
                        movement);
            }
            return new Ran(results, ran.table, movement, keptOld, ran.folder);
        }
    }

    private static void report(Workspace workspace, Ran ran) {
        workspace.report(ran.results);
        if (ran.keptOld) {
            workspace.report(
                    Code.MOVED.of("moved.kept").ownedBy(ran.results.study().name()));
        }
        if (!ran.results.rows().isEmpty()) {
            workspace.gotResult();
        }
    }

    /** A series' suspect value may have been accepted by an earlier command, and the move that follows is then no news. */
    private static boolean isAccepted(Workspace workspace, MarketData market, LoadedStudy loaded, Alarms.Alarm alarm) {
        List<String> accepted = workspace.settings().accept();
        return accepted.contains(loaded.study().name())
                || alarm.series().stream()
                        .anyMatch(id -> accepted.contains(id)
                                || market.find(id)
                                        .filter(stored -> NewestValue.isAcceptedAfter(
                                                stored.history(), LocalDate.parse(alarm.since())))
                                        .isPresent());
    }

    private static Optional<LocalDate> revised(Workspace workspace, String series, Instant stored) {
        return workspace
                .cache()
                .flatMap(cache -> cache.find(series, Optional.of(stored))
                        .flatMap(old -> cache.find(series, workspace.settings().asOf())
                                .flatMap(now -> Changes.first(old.history(), now.history()))));
    }
}
