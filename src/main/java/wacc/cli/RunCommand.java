package wacc.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.report.Format;
import wacc.report.Grid;
import wacc.report.Index;
import wacc.report.Movement;
import wacc.report.Notice;
import wacc.report.ResultTables;
import wacc.report.RunSummary;
import wacc.report.StudyOutput;
import wacc.study.Audit;
import wacc.study.Auditor;
import wacc.study.Computation;
import wacc.study.MarketData;
import wacc.study.Results;
import wacc.study.Study;
import wacc.text.Phrase;

@Command(
        name = "run",
        description = "Refresh the data, estimate, and write each study's results. The main job.",
        footer = "  wacc run peru-mining --end 2024-06-30 --lang es")
final class RunCommand extends Action {
    @Parameters(
            paramLabel = "STUDY",
            description = "A study's name, or the path of its YAML file (default: every study).")
    private List<String> references = new ArrayList<>();

    @Option(names = "--end", paramLabel = "DATE", description = "The last valuation date.")
    private @Nullable LocalDate end;

    private record Written(Results results, Grid table, List<Phrase> movements) {}

    @Override
    int run(Workspace workspace) {
        // The workbook library takes as long to load as the studies to compute.
        CompletableFuture<Void> loading =
                CompletableFuture.runAsync(StudyOutput::warmUp, task -> new Thread(task).start());
        List<Study> studies = workspace.studies(references);
        workspace.fetching().forStudies(studies, false);
        MarketData market = workspace.market();
        Map<String, Grid> tables = new LinkedHashMap<>();
        List<Results> all = new ArrayList<>();
        InOrder.each(studies, study -> write(workspace, study, market, loading), written -> {
            Results results = written.results;
            all.add(results);
            tables.put(results.study().name(), written.table);
            tell(workspace, results);
            if (common.format() == Format.TABLE && !common.quiet) {
                workspace.print(RunSummary.of(
                                results,
                                written.movements,
                                common.out.resolve(results.study().name()),
                                workspace.language())
                        + "\n");
                workspace.host().out().flush();
            }
        });
        Index.write(common.out, workspace.language());
        if (common.format() != Format.TABLE) {
            workspace.print(ResultTables.stacked(tables));
        }
        if (all.stream()
                .anyMatch(results -> results.hasFallbacks() || results.rows().isEmpty())) {
            workspace.say(Notice.HOW_TO_GET_DATA.in(workspace.language()));
        }
        return all.stream().allMatch(results -> results.rows().isEmpty()) ? Exit.NO_RESULT : workspace.done();
    }

    private Written write(Workspace workspace, Study study, MarketData market, CompletableFuture<Void> loading) {
        Results results = new Computation(study, market).run(workspace.today(), Optional.ofNullable(end));
        Path folder = common.out.resolve(study.name());
        Written written = new Written(
                results, ResultTables.wacc(results.rows()), Movement.since(folder.resolve(StudyOutput.WACC), results));
        Optional<Audit> audit = study.isPublication() ? Optional.of(Auditor.audit(study, market)) : Optional.empty();
        loading.join();
        new StudyOutput(results, audit, workspace.language(), Main.version()).write(folder, written.table);
        return written;
    }

    /** Names on stderr whatever is stale, dropped, missing or fallen back on. */
    static void tell(Workspace workspace, Results results) {
        for (Notice notice : Notice.of(results)) {
            if (!notice.kind().isRoutine() || !workspace.options().quiet) {
                workspace.warn(results.study().name() + ": " + notice.text().in(workspace.language()));
            }
        }
        if (results.rows().isEmpty()
                || results.hasFallbacks()
                || !results.stale().isEmpty()) {
            workspace.markFlawed();
        }
    }
}
